package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built zip and jar, each run as a process from an empty folder elsewhere. */
class DistributionIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir static Path install;
  private static Path home;
  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    home = Installed.unpack(install);
  }

  private Installed zip() {
    return new Installed(home, work, Map.of("JAVA_HOME", System.getProperty("java.home")));
  }

  private String run(Object... command) throws IOException, InterruptedException {
    return zip().run(command);
  }

  @Test
  void theLauncherMakesItsArchiveAndReplacesOneThatJavaCannotUse() throws Exception {
    assertThat(zip().startsFromArchive()).isTrue();
    Files.writeString(home.resolve("lib/hoseplan.jsa"), "of another Java".repeat(1000));
    assertThat(run(zip().launcher(), "--version").lines())
        .singleElement()
        .asString()
        .startsWith("hoseplan ");
    assertThat(zip().startsFromArchive()).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatIsDroppedIsReportedBesideItAndShown() throws Exception {
    Path viewer = Files.createDirectory(work.resolve("bin")).resolve("xdg-open");
    Files.writeString(viewer, "#!/bin/sh\necho \"$LC_ALL $1\" >>shown\n");
    assertThat(viewer.toFile().setExecutable(true)).isTrue();
    Installed desktop = zip().with("PATH", viewer.getParent() + ":" + System.getenv("PATH"));
    Path launcher = desktop.launcher();
    desktop.run(launcher, "new", "relay", "młyn & co.yaml");
    desktop.run(launcher, work.resolve("młyn & co.yaml"));
    desktop.ending(4, launcher, work.resolve("młyn & co.xlsx"));
    desktop.run(launcher, "report", home.resolve("scenarios/sites.yaml"), "--open");
    assertThat(Files.readAllLines(work.resolve("shown")))
        .containsExactlyElementsOf(
            Stream.of("młyn & co.pdf", "młyn & co-v2.xlsx", "out/summary.pdf")
                .map(file -> "C " + work.resolve(file))
                .toList());
    Files.writeString(viewer, "#!/bin/sh\nexit 3\n");
    assertThat(desktop.run(launcher, "report", "młyn & co.yaml", "--open"))
        .contains("open it yourself");
  }

  @Test
  void theZipWritesReportsThroughALinkWhateverTheLocale() throws Exception {
    assertThat(
            Stream.of(
                    "licenses/Apache-2.0.txt",
                    "licenses/DejaVu.txt",
                    "LICENSE",
                    "templates/plan.yaml",
                    "hoseplan.cmd",
                    "docs/tutorial.md")
                .map(home::resolve))
        .allMatch(Files::isRegularFile);
    Path launcher =
        Installed.WINDOWS
            ? home.resolve("hoseplan.cmd")
            : Files.createSymbolicLink(install.resolve("link"), Path.of("straż pożarna/hoseplan"));
    run(launcher, "new", "relay", "młyn 1.yaml");
    assertThat(run(launcher, "report", "młyn 1.yaml", home.resolve("scenarios/sites.yaml")))
        .contains("Wrote 4 reports");
    assertThat(run(launcher, "verify", "out/młyn 1.pdf")).startsWith("The recorded results stand.");
    assertThat(work.resolve("out/sites/school.xlsx")).isNotEmptyFile();
  }

  @Test
  void theBareJarWritesReportsAndLoadsNoOfficeLibraryForJson() throws Exception {
    Path jar = Files.copy(Path.of("target/hoseplan.jar"), install.resolve("hoseplan.jar"));
    run(JAVA, "-jar", jar, "new");
    assertThat(run(JAVA, "-jar", jar, "report", "attack.yaml").lines()).hasSize(3);
    assertThat(work.resolve("out/attack.pdf")).isNotEmptyFile();
    assertThat(
            run(JAVA, "-verbose:class", "-jar", jar, "report", "attack.yaml", "--format", "json")
                + run(JAVA, "-verbose:class", "-jar", jar, "check", "attack.yaml"))
        .contains("org.hoseplan.solver.Newton")
        .doesNotContain("org.apache.poi", "com.lowagie");
  }
}
