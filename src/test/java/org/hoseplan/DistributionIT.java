package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.hoseplan.resources.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built zip and jar, each run as a process from an empty folder elsewhere. */
class DistributionIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  @TempDir Path install;
  @TempDir Path work;

  private String run(Object... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(work.toFile())
            .redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "LC_ALL", "C", "TZ", "Asia/Tokyo", "JAVA_HOME", System.getProperty("java.home")));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void theZipWritesReportsThroughALinkWhateverTheLocale() throws Exception {
    Path home = install.resolve("straż pożarna");
    for (Map.Entry<String, byte[]> part :
        Documents.parts(
                Files.readAllBytes(Path.of("target/hoseplan-" + Resources.version() + ".zip")))
            .entrySet()) {
      Path file = home.resolve(part.getKey().substring(part.getKey().indexOf('/') + 1));
      if (!part.getKey().endsWith("/")) {
        Files.createDirectories(file.getParent());
        Files.write(file, part.getValue());
      }
    }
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
    assertThat(home.resolve("hoseplan").toFile().setExecutable(true)).isTrue();
    Path launcher =
        WINDOWS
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
