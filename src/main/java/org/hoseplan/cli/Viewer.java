package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hoseplan.batch.Format;

/** Shows a file in the program that the user's desktop has for it. */
final class Viewer {
  /** Some openers stay until their window is closed; one that fails says so at once. */
  private static final long FAILS_WITHIN_MILLIS = 1500;

  private Viewer() {}

  /** Whether a program could be started. */
  static boolean show(Path file) throws InterruptedException {
    try {
      Process opener =
          command(System.getProperty("os.name", ""), file.toAbsolutePath().toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      opener.getOutputStream().close();
      return !opener.waitFor(FAILS_WITHIN_MILLIS, TimeUnit.MILLISECONDS) || opener.exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  static ProcessBuilder command(String system, String file) {
    if (system.startsWith("Windows")) {
      // In a variable, no sign of the name can be taken for part of the command.
      ProcessBuilder start =
          new ProcessBuilder(
              "cmd.exe", "/d", "/v:off", "/c", "start", "\"\"", "\"%HOSEPLAN_SHOW%\"");
      start.environment().put("HOSEPLAN_SHOW", file);
      return start;
    }
    ProcessBuilder open = new ProcessBuilder(system.startsWith("Mac") ? "open" : "xdg-open", file);
    // The launcher has replaced the user's locale, which the viewer is to speak.
    String usual = open.environment().remove("HOSEPLAN_LC_ALL");
    if (usual != null) {
      open.environment().put("LC_ALL", usual);
    }
    return open;
  }

  /** The one to show among a report's files: a workbook for those who work in one, else pages. */
  static Optional<Path> choice(Collection<Path> files, boolean workbookFirst) {
    return (workbookFirst ? Stream.of(Format.XLSX, Format.PDF) : Stream.of(Format.PDF, Format.XLSX))
        .flatMap(
            format -> files.stream().filter(file -> file.toString().endsWith(format.extension())))
        .findFirst();
  }
}
