package org.hoseplan.report.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Trends;
import org.hoseplan.units.Measure;

/** How the hydrants have changed since their earlier tests. */
record History(InspectionResult result, Words words) {
  /** Of more hydrants than this, only those that weaken or do not pass get a chart. */
  private static final int ALL_CHARTED = 24;

  private static final int MOST_CHARTS = 96;

  /** Each hydrant that has an earlier test, the greatest loss first. */
  List<Block> changes() {
    TableBuilder table =
        new TableBuilder(words)
            .text("test.id")
            .text("protocol.earlier_test")
            .text("protocol.verdict_then")
            .figure("protocol.flow_then", Measure.FLOW)
            .figure("protocol.flow_now", Measure.FLOW)
            .figure("worked.change", Measure.SHARE)
            .text("col.remark")
            .ifUsed();
    result.hydrants().stream()
        .filter(each -> previous(each).isPresent())
        .sorted(Comparator.comparingDouble(each -> each.change().orElse(Double.MAX_VALUE)))
        .forEach(
            each -> {
              Judgement then = previous(each).orElseThrow();
              Optional<HydrantResult.Dated> before = each.before();
              Rule rule = then.rule();
              table.row(
                  each.id(),
                  Objects.requireNonNull(then.test().date()),
                  words.say(
                      then.verdict() == Verdict.PASS && rule != null && rule.onlyClasses()
                          ? "status.classed"
                          : "status." + then.verdict().key()),
                  before.map(HydrantResult.Dated::flow).orElse(Double.NaN),
                  before.isEmpty() ? Double.NaN : each.trend().get(each.trend().size() - 1).flow(),
                  each.change(),
                  each.weakened()
                      ? Cell.of(words.say("protocol.lost")).marked(Cell.Mark.BOLD)
                      : before.isEmpty() ? words.say("protocol.incomparable") : "");
            });
    List<Block> blocks = new ArrayList<>(table.build());
    if (!blocks.isEmpty()) {
      blocks.add(Block.note(words.say("protocol.key_change")));
    }
    return blocks;
  }

  /** The test that the change counts from, or else the last of an earlier day. */
  private static Optional<Judgement> previous(HydrantResult hydrant) {
    LocalDate now = hydrant.latest().test().date();
    return hydrant.earlier().stream()
        .filter(
            each -> {
              LocalDate date = each.test().date();
              return date != null
                  && now != null
                  && hydrant
                      .before()
                      .map(day -> day.date().equals(date))
                      .orElse(date.isBefore(now));
            })
        .findFirst();
  }

  List<Block> charts(int accent) {
    List<HydrantResult> years =
        result.hydrants().stream()
            .filter(
                each ->
                    each.trend().stream().map(day -> day.date().getYear()).distinct().count() > 1)
            .toList();
    List<HydrantResult> shown =
        years.size() <= ALL_CHARTED
            ? years
            : years.stream()
                .filter(each -> each.weakened() || each.verdict() != Verdict.PASS)
                .sorted(Comparator.comparingDouble(each -> each.change().orElse(0)))
                .limit(MOST_CHARTS)
                .toList();
    if (shown.isEmpty()) {
      return List.of();
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.note(
                    words.say("protocol.key_trends", words.unit(Measure.FLOW).symbol())
                        + (shown.size() < years.size()
                            ? " " + words.say("protocol.some_trends", shown.size(), years.size())
                            : ""))));
    blocks.addAll(Trends.of(shown.stream().map(this::trend).toList(), accent));
    return blocks;
  }

  private Trends.Trend trend(HydrantResult hydrant) {
    List<HydrantResult.Dated> days = hydrant.trend();
    return new Trends.Trend(
        (hydrant.weakened() ? "▼ " : "") + hydrant.id(),
        days.stream().map(HydrantResult.Dated::date).toList(),
        days.stream().map(day -> words.cell(day.flow(), Measure.FLOW)).toList(),
        TableBuilder.cell(
            words, Objects.requireNonNull(hydrant.latest().rule()).minFlow(), Measure.FLOW));
  }
}
