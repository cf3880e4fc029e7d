package org.hoseplan.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** A run that loads the classes which real runs need, for {@link ClassArchive}. */
final class Training {
  private Training() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    String plans = folder.toString();
    String out = folder.resolve("out").toString();
    PrintWriter unread = new PrintWriter(Writer.nullWriter());
    for (NewCommand.Starter starter : NewCommand.Starter.values()) {
      Main.run(new String[] {"new", starter.name(), plans}, unread, unread);
    }
    Main.run(
        new String[] {"report", plans, "--format", "xlsx,pdf,json", "-o", out}, unread, unread);
    Main.main(new String[] {"report", Path.of(out, "relay.xlsx").toString()});
  }
}
