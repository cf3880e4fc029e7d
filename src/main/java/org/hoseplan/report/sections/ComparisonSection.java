package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Cause;
import org.hoseplan.assessment.Findings;
import org.hoseplan.assessment.Kit;
import org.hoseplan.report.Block;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.Live;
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
                subject.ranking.byFlow() ? "text.ranked_by_flow" : "text.ranked_by_loss"));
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
    Measure ranked = byFlow ? Measure.FLOW : Measure.PRESSURE;
    Live.Total figure = byFlow ? Live.Total.FLOW : Live.Total.LOSS;
    ToDoubleFunction<Findings> value = byFlow ? Findings::flow : each -> each.losses().total();
    TableBuilder table =
        subject
            .table()
            .text("col.system")
            .figure("col.rank", Measure.COUNT)
            .text("col.verdict")
            .figure("fact.supply", Measure.PRESSURE)
            .figure("col.flow", Measure.FLOW)
            .figure("col.total_loss", Measure.PRESSURE)
            .figure("col.from_best", ranked)
            .figure("col.hose_length", Measure.LENGTH)
            .ifUsed()
            .figure("col.water", Measure.VOLUME)
            .ifUsed();
    String best =
        solved.stream()
            .limit(live ? solved.size() : 0)
            .map(i -> "IF({rank" + i + "}=1," + subject.live(i).at(figure) + ",0)")
            .collect(Collectors.joining("+"));
    for (int place = 0; place < solved.size(); place++) {
      int i = solved.get(place);
      Findings findings = findings(i);
      Live own = subject.live(i);
      table.row(
          name(i),
          words
              .cell(place + 1, Measure.COUNT)
              .computed(live ? rankFormula(place) : null)
              .named("rank" + i),
          subject.verdict(i),
          own.figure(findings.supply(), Live.Total.SUPPLY),
          own.figure(findings.flow(), Live.Total.FLOW),
          own.figure(findings.losses().total(), Live.Total.LOSS),
          new TableBuilder.Figure(
              value.applyAsDouble(findings) - value.applyAsDouble(findings(solved.get(0))),
              live ? own.at(figure) + "-(" + best + ")" : null),
          own.figure(findings.hoseLength(), Live.Total.HOSE),
          own.figure(findings.waterHeld(), Live.Total.WATER));
    }
    subject.ranking.order().stream()
        .skip(solved.size())
        .forEach(i -> table.row(name(i), "", subject.verdict(i)));
    return table.build();
  }

  /** One more than the systems that score better; on a tie the one ranked higher now stays so. */
  private String rankFormula(int place) {
    StringBuilder formula = new StringBuilder("1");
    for (int other = 0; other < solved.size(); other++) {
      if (other != place) {
        formula
            .append("+IF(")
            .append(score(solved.get(other)))
            .append(other < place ? "-0.0001<" : "+0.0001<")
            .append(score(solved.get(place)))
            .append(",1,0)");
      }
    }
    return formula.toString();
  }

  private String score(int index) {
    Live own = subject.live(index);
    String figure =
        subject.ranking.byFlow()
            ? "-" + own.at(Live.Total.FLOW)
            : "+"
                + findings(index).pumps().size()
                + "E6+"
                + own.at(Live.Total.LOSS)
                + "*"
                + Live.number(words.unit(Measure.PRESSURE).size() / 1e3);
    return "SIGN(" + own.at(Live.Total.FAILED) + ")*1E9" + figure;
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
          Kit.sections(Kit.of(findings, subject.scenario.policy())),
          shuttles.isEmpty() ? Double.NaN : shuttles.stream().mapToInt(ShuttlePlan::tankers).sum(),
          findings.flow(),
          findings.relays().stream().mapToDouble(RelayPlan::margin).min().orElse(Double.NaN),
          shuttles.stream()
              .mapToDouble(plan -> plan.flow() - plan.drawn())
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
    TableBuilder table = subject.table().text("col.system");
    for (Cause cause : Cause.values()) {
      table.figure("cause." + cause.key(), Measure.PRESSURE);
    }
    table.figure("col.total_loss", Measure.PRESSURE).figure("fact.at_outlet", Measure.PRESSURE);
    for (int i : solved) {
      Findings findings = findings(i);
      List<Object> row = new ArrayList<>(List.of(name(i)));
      Arrays.stream(Cause.values()).forEach(cause -> row.add(loss(i, cause)));
      row.add(subject.live(i).figure(findings.losses().total(), Live.Total.LOSS));
      row.add(subject.live(i).figure(findings.atOutlet(), Live.Total.END));
      table.row(row.toArray());
    }
    return table.build();
  }
}
