package org.hoseplan.cli;

import org.hoseplan.report.json.JsonTree;
import org.hoseplan.scenario.Schema;
import picocli.CommandLine.Command;

/** Prints the JSON Schema. */
@Command(
    description = "Print a JSON Schema, with which editors complete and check a scenario.",
    footer = {"", "Example:", "  hoseplan schema > hoseplan.schema.json"})
final class SchemaCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(JsonTree.write(Schema.tree()));
    return Main.OK;
  }
}
