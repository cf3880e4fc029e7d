package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The sources of a site: the first choice, the fallbacks, and why the nearer ones lost. */
public final class SourceBlocks {
  private static final int MOST_LOSERS = 10;

  private SourceBlocks() {}

  /** Such as "H12 (hydrant)". */
  public static String named(WaterPoint point, Words words) {
    return point.id() + " (" + words.say("type.source." + point.sort().key()) + ")";
  }

  public static List<Block> of(SourceChoice choice, Words words) {
    TableBuilder table =
        new TableBuilder(words)
            .text("kind.source")
            .text("col.verdict")
            .ifUsed()
            .figure("col.by_air", Measure.LENGTH)
            .figure("col.by_route", Measure.LENGTH)
            .ifUsed()
            .figure("col.pumps", Measure.COUNT)
            .ifUsed()
            .text("col.tested_on")
            .ifUsed()
            .text("col.coordinates");
    for (SourceChoice.Tried tried : choice.ranked()) {
      boolean first = choice.ranked().indexOf(tried) == 0;
      if (choice.ranked().indexOf(tried) < 2) {
        table.group(words.say(first ? "fact.first_choice" : "text.fallbacks"));
      }
      row(table, tried, words);
      table.note(first ? "" : words.say(choice.whyNot(tried)));
    }
    table.group(words.say(choice.ranked().isEmpty() ? "text.not_tried" : "text.nearer_lost"));
    for (SourceChoice.Tried tried : choice.nearer().stream().limit(MOST_LOSERS).toList()) {
      row(table, tried, words);
      table.note(words.say(choice.whyNot(tried)));
    }
    List<Block> blocks = new ArrayList<>(table.build());
    blocks.add(
        Block.note(
            words.say(
                    "text.sources_known",
                    Measure.LENGTH.of(choice.search().within()),
                    choice.search().leads().size(),
                    (int)
                        choice.search().leads().stream()
                            .filter(lead -> lead.point().origin() == WaterPoint.Origin.LIST)
                            .count())
                + (choice.nearer().size() > MOST_LOSERS
                    ? " " + words.say("text.first_only", MOST_LOSERS)
                    : "")));
    return blocks;
  }

  private static void row(TableBuilder table, SourceChoice.Tried tried, Words words) {
    Assessment solved = tried.solved();
    Findings findings = solved == null ? null : solved.findings();
    table.row(
        named(tried.point(), words),
        solved == null ? "" : words.verdict(solved.verdict()),
        tried.lead().air(),
        tried.lead().route(),
        findings == null ? "" : findings.pumps().size(),
        Objects.requireNonNullElse(tried.point().tested(), ""),
        tried.point().position().typed().replace(' ', '\u00A0'));
  }

  /** The answer where no source could be tried. */
  public static Message none(SourceChoice choice) {
    return Message.of(
        choice.others().isEmpty() ? "text.no_source" : "text.no_usable_source",
        Measure.LENGTH.of(choice.search().within()));
  }
}
