package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The folder of the profile "standalone", moved elsewhere and run where no Java can be found. */
@EnabledIfSystemProperty(named = "hoseplan.standalone", matches = ".+")
class StandaloneIT {
  @TempDir Path install;
  @TempDir Path work;

  @Test
  void itReadsAndWritesEveryKindOfFileWithItsOwnRuntime() throws Exception {
    Path built = Path.of(System.getProperty("hoseplan.standalone"));
    Path home = install.resolve("straż pożarna");
    try (Stream<Path> files = Files.walk(built)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(built.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Installed alone = new Installed(home, work, Map.of("JAVA_HOME", "", "PATH", work.toString()));
    Path launcher = alone.launcher();
    alone.run(launcher, "new", "inspection", "--language", "pl");
    Files.write(
        work.resolve("młyn.yaml"),
        "title: Młyn Київ\n"
            .concat(Fixtures.lay("pump: M8/8", "hose: W75, length: 20 m", "demand: 1 l/s"))
            .getBytes(StandardCharsets.UTF_16));
    Files.copy(
        Path.of("src/test/resources/format-1/edited-relay.xlsx"), work.resolve("relay.xlsx"));
    alone.run(
        launcher,
        "report",
        home.resolve("scenarios"),
        "inspection.yaml",
        "młyn.yaml",
        "relay.xlsx",
        "--format",
        "xlsx,pdf,json,inp,gpx,geojson");
    assertThat(alone.run(launcher, "verify", "out/młyn.pdf"))
        .startsWith("The recorded results stand.");
    assertThat(work.resolve("out/relay.yaml")).isNotEmptyFile();
    assertThat(alone.startsFromArchive()).isTrue();
  }
}
