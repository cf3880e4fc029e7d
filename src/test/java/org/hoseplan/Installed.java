package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hoseplan.resources.Resources;

/** The built program in a folder with spaces and accents, run as a process from another. */
record Installed(Path home, Path work, Map<String, String> environment) {
  static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  /** Unpacks the zip, and returns its folder. */
  static Path unpack(Path parent) throws IOException {
    Path home = parent.resolve("straż pożarna");
    byte[] zip = Files.readAllBytes(Path.of("target/hoseplan-" + Resources.version() + ".zip"));
    for (Map.Entry<String, byte[]> part : Documents.parts(zip).entrySet()) {
      Path file = home.resolve(part.getKey().substring(part.getKey().indexOf('/') + 1));
      if (!part.getKey().endsWith("/")) {
        Files.createDirectories(file.getParent());
        Files.write(file, part.getValue());
      }
    }
    assertThat(home.resolve("hoseplan").toFile().setExecutable(true)).isTrue();
    return home;
  }

  Path launcher() {
    return home.resolve(WINDOWS ? "hoseplan.cmd" : "hoseplan");
  }

  Installed with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Installed(home, work, more);
  }

  /** What a command printed, which must end well. */
  String run(Object... command) throws IOException, InterruptedException {
    return ending(0, command);
  }

  String ending(int status, Object... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(work.toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(Map.of("LC_ALL", "C", "TZ", "Asia/Tokyo"));
    builder.environment().remove("HOSEPLAN_OPTS");
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  /** Whether our own classes come from the class-data archive. */
  boolean startsFromArchive() throws IOException, InterruptedException {
    return with("HOSEPLAN_OPTS", "-Xlog:class+load")
        .run(launcher(), "--version")
        .contains("org.hoseplan.cli.Main source: shared objects file");
  }
}
