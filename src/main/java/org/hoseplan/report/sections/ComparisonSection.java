package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.EquipmentList;
import org.hoseplan.assessment.Ranking;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Measure;

/** Systems ranked side by side, with their losses by cause. */
final class ComparisonSection {
  private static final int MOST_BARS = 30;

  private final Subject subject;
  private final Words words;

  /** The systems that have a working state, best first. */
  private final List<Integer> solved;

  private final boolean live;

  private ComparisonSection(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
    this.solved =
        subject.ranking.order().stream().filter(i -> subject.system(i).findings() != null).toList();
    this.live = solved.stream().allMatch(i -> subject.live(i).exists());
  }

  static List<Block> of(Subject subject) {
    if (!subject.several()
        || (subject.evaluation.isSweep() && subject.count() > Subject.MOST_DETAILED)) {
      return List.of();
    }
    ComparisonSection section = new ComparisonSection(subject);
    List<Block> blocks =
        new ArrayList<>(
            subject.noted(
                section.ranking(),
                subject.ranking.byFlow() ? "text.ranked_by_flow" : "text.ranked_by_need"));
    blocks.addAll(section.alternatives());
    blocks.addAll(section.chart());
    blocks.addAll(section.causes());
    return blocks;
  }

  private Findings findings(int index) {
    return Objects.requireNonNull(subject.system(index).findings());
  }

  private String name(int index) {
    return subject.system(index).system().name();
  }

  private List<Block> ranking() {
    boolean byFlow = subject.ranking.byFlow();
    Ranking.Criterion main = byFlow ? Ranking.Criterion.FLOW : Ranking.Criterion.PEAK;
    boolean pumped = solved.stream().anyMatch(i -> !findings(i).pumps().isEmpty());
    boolean unitsDiffer =
        !byFlow && solved.stream().map(i -> findings(i).units()).distinct().count() > 1;
    TableBuilder table =
        subject
            .table()
            .text("col.system")
            .figure("col.rank", Measure.COUNT)
            .text("col.verdict")
            .figure("col.units", Measure.COUNT)
            .ifUsed()
            .figure(pumped ? "fact.peak" : "fact.supply", Measure.PRESSURE)
            .figure("col.flow", Measure.FLOW)
            .figure("col.from_best", main.measure())
            .onPagesIfUsed()
            .figure(byFlow ? "fact.at_outlet" : "col.total_loss", Measure.PRESSURE)
            .onPagesIfUsed()
            .figure("col.headroom", Measure.SHARE)
            .ifUsed()
            .figure("col.hose_length", Measure.LENGTH)
            .ifUsed()
            .figure("col.water", Measure.VOLUME)
            .ifUsed()
            .figure("col.mass", Measure.MASS)
            .ifUsed()
            .figure("col.price", Measure.PRICE)
            .ifUsed();
    String best =
        solved.stream()
            .limit(live ? solved.size() : 0)
            .map(i -> "IF({rank" + i + "}=1," + reference(i, main) + ",0)")
            .collect(Collectors.joining("+"));
    for (int place = 0; place < solved.size(); place++) {
      int i = solved.get(place);
      Findings findings = findings(i);
      LiveCells own = subject.live(i);
      table.row(
          name(i),
          words
              .cell(place + 1, Measure.COUNT)
              .computed(live ? rankFormula(i) : null)
              .named("rank" + i),
          subject.verdict(i),
          unitsDiffer ? findings.units() : "",
          own.figure(findings.peak(), LiveCells.Total.PEAK),
          own.figure(findings.flow(), LiveCells.Total.FLOW),
          new TableBuilder.Figure(
              main.of(findings) - main.of(findings(solved.get(0))),
              live ? reference(i, main) + "-(" + best + ")" : null),
          byFlow
              ? own.figure(findings.atOutlet(), LiveCells.Total.END)
              : own.figure(findings.losses().total(), LiveCells.Total.LOSS),
          headroom(i),
          own.figure(findings.hoseLength(), LiveCells.Total.HOSE),
          own.figure(findings.waterHeld(), LiveCells.Total.WATER),
          EquipmentSections.asIssued(
              words, own, EquipmentList.total(findings, HoseType.Merits::mass), Measure.MASS),
          EquipmentSections.asIssued(
              words, own, EquipmentList.total(findings, HoseType.Merits::price), Measure.PRICE));
    }
    subject.ranking.order().stream()
        .skip(solved.size())
        .forEach(
            i -> table.row(name(i), subject.ranking.order().indexOf(i) + 1, subject.verdict(i)));
    return table.build();
  }

  /** Only where some system's is short of ample. It stays as issued, so an edit blanks it. */
  private Cell headroom(int index) {
    if (subject.system(index).status() != Status.OK
        || solved.stream()
            .allMatch(i -> subject.evaluation.outlooks().get(i).headroom().isEmpty())) {
      return Cell.EMPTY;
    }
    OptionalDouble share = subject.evaluation.outlooks().get(index).headroom();
    String text =
        (share.isEmpty() ? "> " : "")
            + words.number(100 * VerdictGrounds.wholePercent(share.orElse(1)), 0);
    return Cell.of(text)
        .computed(
            live
                ? "IF("
                    + subject.live(index).at(LiveCells.Total.EDITED)
                    + ">0,\"\","
                    + LiveCells.quoted(text)
                    + ")"
                : null);
  }

  /** One more than the systems that are better. On a tie the one written first is. */
  private String rankFormula(int index) {
    StringBuilder formula = new StringBuilder("1");
    for (int other : solved) {
      if (other != index) {
        // The first key that differs outweighs all those after it.
        int keys = 1 + subject.ranking.criteria().size();
        String lead =
            IntStream.range(0, keys)
                .mapToObj(
                    k ->
                        (1 << (keys - k))
                            + "*SIGN("
                            + subject.live(index).key(k)
                            + "-"
                            + subject.live(other).key(k)
                            + ")")
                .collect(Collectors.joining("+"));
        formula.append("+IF(").append(lead).append(other < index ? ">=0" : ">0").append(",1,0)");
      }
    }
    return formula.toString();
  }

  private String reference(int index, Ranking.Criterion criterion) {
    return subject
        .live(index)
        .at(criterion == Ranking.Criterion.FLOW ? LiveCells.Total.FLOW : LiveCells.Total.PEAK);
  }

  /** For ways of moving water a long distance: what each takes, and what it has in hand. */
  private List<Block> alternatives() {
    if (solved.stream()
        .map(this::findings)
        .allMatch(each -> each.relays().isEmpty() && each.shuttles().isEmpty())) {
      return List.of();
    }
    TableBuilder table =
        subject
            .table()
            .text("col.system")
            .figure("col.pumps", Measure.COUNT)
            .figure("col.sections", Measure.COUNT)
            .figure("col.tankers", Measure.COUNT)
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.spare_pressure", Measure.PRESSURE)
            .ifUsed()
            .figure("col.spare_flow", Measure.FLOW)
            .ifUsed()
            .figure("col.water", Measure.VOLUME)
            .figure("col.fill_time", Measure.TIME);
    for (int i : solved) {
      Findings findings = findings(i);
      List<ShuttlePlan> shuttles = findings.shuttles();
      table.row(
          name(i),
          findings.pumps().size(),
          EquipmentList.sections(EquipmentList.of(findings, subject.scenario.policy())),
          shuttles.isEmpty() ? Double.NaN : shuttles.stream().mapToInt(ShuttlePlan::tankers).sum(),
          findings.flow(),
          findings.relays().stream().mapToDouble(RelayPlan::margin).min().orElse(Double.NaN),
          shuttles.stream()
              .mapToDouble(plan -> plan.sustained() - plan.drawn())
              .min()
              .orElse(Double.NaN),
          findings.waterHeld(),
          findings.waterHeld() / findings.flow());
    }
    return table.build();
  }

  private TableBuilder.Figure loss(int index, Cause cause) {
    return subject
        .live(index)
        .figure(findings(index).losses().by(cause), subject.live(index).at(cause));
  }

  private List<Block> chart() {
    List<Integer> drawn = solved.subList(0, Math.min(MOST_BARS, solved.size()));
    return BreakdownSection.bars(
        words,
        words.say("chart.by_cause"),
        drawn.stream().map(this::name).toList(),
        (row, cause) -> loss(drawn.get(row), cause));
  }

  private List<Block> causes() {
    if (solved.stream()
        .allMatch(
            i ->
                Arrays.stream(Cause.values())
                    .allMatch(cause -> findings(i).losses().by(cause) == 0))) {
      return List.of();
    }
    TableBuilder table = subject.table().text("col.system");
    for (Cause cause : Cause.values()) {
      table.figure("cause." + cause.key(), Measure.PRESSURE).onPagesIfUsed();
    }
    table
        .figure("col.total_loss", Measure.PRESSURE)
        .figure("fact.at_outlet", Measure.PRESSURE)
        .onPagesIfUsed();
    for (int i : solved) {
      Findings findings = findings(i);
      List<Object> row = new ArrayList<>(List.of(name(i)));
      Arrays.stream(Cause.values()).forEach(cause -> row.add(loss(i, cause)));
      row.add(subject.live(i).figure(findings.losses().total(), LiveCells.Total.LOSS));
      row.add(subject.live(i).figure(findings.atOutlet(), LiveCells.Total.END));
      table.row(row.toArray());
    }
    return table.build();
  }
}
