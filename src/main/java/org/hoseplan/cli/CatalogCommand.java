package org.hoseplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.report.Words;
import org.hoseplan.scenario.CatalogListing;
import org.hoseplan.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the catalogue. */
@Command(
    description = "${bundle:help.catalog}",
    footer = {
      "",
      "${bundle:help.examples}",
      "  hoseplan catalog hose",
      "  hoseplan catalog B75",
      "  hoseplan catalog pump unconfirmed"
    })
final class CatalogCommand extends Subcommand {
  @Parameters(arity = "0..*", paramLabel = "WORD", description = "${bundle:help.catalog_words}")
  private List<String> words = new ArrayList<>();

  @Override
  int run() {
    List<CatalogListing.Item> items = CatalogListing.find(words);
    if (items.isEmpty()) {
      say("console.nothing_listed");
    }
    for (CatalogListing.Item item : items) {
      out()
          .println(
              item.family()
                  + ": "
                  + item.name()
                  + (item.confidence() == Confidence.CONFIRMED
                      ? ""
                      : "  ["
                          + language()
                              .say(
                                  item.confidence() == Confidence.DERIVED
                                      ? "console.derived"
                                      : "console.unconfirmed")
                          + "]"));
      Stream.of(
              item.values(),
              item.note(),
              language()
                  .say(
                      "console.source",
                      new Words(language(), UnitSystem.METRIC).citation(item.source())))
          .filter(line -> !line.isEmpty())
          .forEach(line -> out().println("    " + line));
    }
    return Main.OK;
  }
}
