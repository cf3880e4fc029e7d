package org.hoseplan.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** Whether a person is watching the output, and in which encoding they see it. */
final class Terminal {
  private Terminal() {}

  /** Java 22 to 24 have a console even where output is redirected; they say so by a new method. */
  static boolean present() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /**
   * Up to Java 18 the encoding of the output is named only for a console. Later it is named for a
   * file too, as the system's code page, and a file is to have UTF-8.
   */
  static Charset charset(Properties system, boolean present) {
    String named =
        system.getProperty(
            "sun.stdout.encoding", present ? system.getProperty("stdout.encoding", "") : "");
    return system.getProperty("os.name", "").startsWith("Windows")
            && !named.isEmpty()
            && Charset.isSupported(named)
        ? Charset.forName(named)
        : StandardCharsets.UTF_8;
  }
}
