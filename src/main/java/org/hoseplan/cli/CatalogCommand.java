package org.hoseplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.scenario.CatalogListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the catalogue. */
@Command(
    description = "List hoses, pumps, nozzles, appliances and rules, with limits and sources.",
    footer = {
      "",
      "Examples:",
      "  hoseplan catalog hose",
      "  hoseplan catalog B75",
      "  hoseplan catalog pump unconfirmed"
    })
final class CatalogCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "WORD",
      description = "List only what mentions every word.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    List<CatalogListing.Item> items = CatalogListing.find(words);
    if (items.isEmpty()) {
      out().println("Nothing in the catalogue mentions that. 'hoseplan catalog' lists it all.");
    }
    for (CatalogListing.Item item : items) {
      out()
          .println(
              item.family()
                  + ": "
                  + item.name()
                  + (item.confidence() == Confidence.CONFIRMED
                      ? ""
                      : "  [" + item.confidence().name().toLowerCase(Locale.ROOT) + "]"));
      Stream.of(item.values(), item.note(), "Source: " + item.source())
          .filter(line -> !line.isEmpty())
          .forEach(line -> out().println("    " + line));
    }
    return Main.OK;
  }
}
