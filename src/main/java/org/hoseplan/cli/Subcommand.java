package org.hoseplan.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Names;
import org.hoseplan.report.Words;
import org.hoseplan.units.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the streams that it prints to. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints the faults collected so far, and says whether there were any. */
  final boolean printed(Faults faults) {
    faults.sorted().forEach(err()::println);
    return faults.count() > 0;
  }

  /** A message in English, for a terminal. */
  static String plain(Message message) {
    return Names.printable(Words.plain(message));
  }
}
