package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The sources of a site: the first choice, the fallbacks, and why the nearer ones lost. */
public final class SourceBlocks {
  private static final int MOST_LOSERS = 10;

  /** A source that works with under this share of the route is worth a word in the answer. */
  private static final double MUCH_NEARER = 0.5;

  private SourceBlocks() {}

  /** Such as "H12 (Hydrant, Mill Lane)". */
  public static String named(SourceSearch.Lead lead, Words words) {
    return lead.point().id()
        + " ("
        + words.say("type.source." + lead.point().sort().key())
        + (lead.street().isEmpty() ? "" : ", " + lead.street())
        + ")";
  }

  /**
   * What the answer says of the choice: where to draw, what is not known of that, and any source
   * that works with much less hose.
   */
  public static List<Block> answer(SourceChoice choice, Words words) {
    SourceChoice.Tried first = choice.ranked().get(0);
    Assessment solved = first.assessment();
    List<Message> said =
        new ArrayList<>(
            List.of(
                Message.of(
                    choice.works() ? "text.draw_from" : "text.none_works",
                    named(first.lead(), words),
                    Measure.LENGTH.of(first.lead().route()))));
    if (choice.works()
        && solved.system().layout().links().stream()
            .anyMatch(
                link -> link.part() instanceof Source.Stored water && !water.store().stated())) {
      said.add(Message.of("text.size_unknown"));
    }
    choice
        .all()
        .filter(
            tried ->
                tried.solved() != null
                    && tried.assessment().status() == Status.OK
                    && tried.lead().route() < MUCH_NEARER * first.lead().route())
        .sorted(Comparator.comparingDouble(tried -> tried.lead().route()))
        .limit(2)
        .forEach(
            tried ->
                said.add(
                    Message.of(
                        "text.much_nearer",
                        named(tried.lead(), words),
                        Measure.LENGTH.of(tried.lead().route()),
                        choice.whyNot(tried))));
    return List.of(Block.body(said.stream().map(words::say).collect(Collectors.joining(" "))));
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
      if (choice.ranked().indexOf(tried) < (choice.works() ? 2 : 1)) {
        table.group(
            words.say(
                !choice.works()
                    ? "text.tried_in_vain"
                    : first ? "fact.first_choice" : "text.fallbacks"));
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
        named(tried.lead(), words),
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
