package org.hoseplan.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a completion script. */
@Command(
    description = "Print a completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(hoseplan completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("hoseplan", spec.root().commandLine()));
    return Main.OK;
  }
}
