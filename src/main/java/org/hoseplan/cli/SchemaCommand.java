package org.hoseplan.cli;

import org.hoseplan.report.json.JsonTree;
import org.hoseplan.scenario.Schema;
import picocli.CommandLine.Command;

/** Prints the JSON Schema. */
@Command(
    description = "${bundle:help.schema}",
    footer = {"", "${bundle:help.example}", "  hoseplan schema > hoseplan.schema.json"})
final class SchemaCommand extends Subcommand {
  @Override
  int run() {
    out().print(JsonTree.write(Schema.tree()));
    return Main.OK;
  }
}
