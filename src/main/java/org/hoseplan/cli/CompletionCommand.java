package org.hoseplan.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a completion script. */
@Command(
    description = "${bundle:help.completion}",
    footer = {"", "${bundle:help.example}", "  source <(hoseplan completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  int run() {
    out().print(AutoComplete.bash("hoseplan", spec.root().commandLine()));
    return Main.OK;
  }
}
