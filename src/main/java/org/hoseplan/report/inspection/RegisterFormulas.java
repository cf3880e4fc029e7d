package org.hoseplan.report.inspection;

import static org.hoseplan.report.live.Logic.BLANK;
import static org.hoseplan.report.live.Logic.all;
import static org.hoseplan.report.live.Logic.any;
import static org.hoseplan.report.live.Logic.has;
import static org.hoseplan.report.live.Logic.lacks;
import static org.hoseplan.report.live.Logic.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.TestJudge;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of one row of the register. They judge as {@link TestJudge} does, and a test holds
 * them to that. SUM of one cell is its number, or 0 where it has none.
 */
final class RegisterFormulas {

  static final String LESS = LiveCells.number(1 - Check.TOLERANCE);
  private static final String MORE = LiveCells.number(1 + Check.TOLERANCE);

  /** Stands for a flow without end. */
  static final double ENDLESS = 1e9;

  final HydrantResult hydrant;
  private final @Nullable Rule rule;
  private final String row;
  final int number;
  final Words words;

  private final String atRest;
  private final String residual;
  private final String flow;
  private final String atRule;

  /**
   * Prepares a row.
   *
   * @param row what the names of its cells begin with
   * @param number its rule's place in the table of rules
   */
  RegisterFormulas(HydrantResult hydrant, String row, int number, Words words) {
    this.hydrant = hydrant;
    this.rule = hydrant.latest().rule();
    this.row = row;
    this.number = number;
    this.words = words;

    atRest = at("static");
    residual = at("residual");
    flow = at("flow");
    atRule = at("at");
  }

  Cell named(String name, Cell cell) {
    return cell.named(row + name);
  }

  Cell input(String name, Cell cell) {
    return named(name, cell).marked(Cell.Mark.INPUT);
  }

  String at(String name) {
    return "{~" + row + name + "}";
  }

  boolean sets(RuleTable.Limit limit) {
    return rule != null && limit.of(rule).orElse(0) > 0;
  }

  String limit(RuleTable.Limit limit) {
    return sets(limit) ? "{" + limit.cell(number) + "}" : "0";
  }

  String below(String cell, RuleTable.Limit limit) {
    return all(has(cell), "SUM(" + cell + ")<" + limit(limit) + "*" + LESS);
  }

  private String above(String cell, RuleTable.Limit limit) {
    return "SUM(" + cell + ")>" + limit(limit) + "*" + MORE;
  }

  String says(String key) {
    return LiveCells.quoted(words.say(key));
  }

  boolean byCurve() {
    return rule != null && rule.at().isPresent();
  }

  String broken() {
    return at("state") + "=" + says("test.out_of_order");
  }

  String dry() {
    return all(has(flow), "SUM(" + flow + ")=0");
  }

  /** Whether the rule's pressure was left while the flow was drawn. */
  String held() {
    return all(has(residual), "SUM(" + residual + ")>=" + limit(RuleTable.Limit.AT) + "*" + LESS);
  }

  private boolean readsFlow() {
    return sets(RuleTable.Limit.MIN_FLOW)
        || sets(RuleTable.Limit.TOTAL_FLOW)
        || (rule != null && !rule.classes().isEmpty());
  }

  /** Whether the readings as they stand decide the flow, so that no curve is needed. */
  String decided() {
    return when(
        below(flow, RuleTable.Limit.MIN_FLOW),
        "NOT(" + above(residual, RuleTable.Limit.AT) + ")",
        held());
  }

  String topClass() {
    return all(
        held(),
        "SUM("
            + flow
            + ")>="
            + LiveCells.number(
                words
                    .unit(Measure.FLOW)
                    .fromSi(Objects.requireNonNull(rule).classes().get(0).from())));
  }

  /** The highest pressure that was read. */
  String highest() {
    return "MAX(SUM(" + atRest + "),SUM(" + residual + "))";
  }

  private List<String> pressureFailures() {
    List<String> failures = new ArrayList<>(List.of(broken(), dry()));
    if (sets(RuleTable.Limit.MIN_PRESSURE)) {
      failures.add(below(residual, RuleTable.Limit.MIN_PRESSURE));
    }
    if (sets(RuleTable.Limit.MAX_PRESSURE)) {
      failures.add(above(residual, RuleTable.Limit.MAX_PRESSURE));
    }
    if (sets(RuleTable.Limit.MAX_STATIC)) {
      failures.add(above(highest(), RuleTable.Limit.MAX_STATIC));
    }
    return failures;
  }

  private String fails() {
    List<String> failures = pressureFailures();
    if (sets(RuleTable.Limit.MIN_FLOW)) {
      failures.add(
          byCurve()
              ? all(
                  has(residual),
                  when(
                      decided(),
                      below(flow, RuleTable.Limit.MIN_FLOW),
                      below(atRule, RuleTable.Limit.MIN_FLOW)))
              : below(flow, RuleTable.Limit.MIN_FLOW));
    }
    return any(failures);
  }

  /** Whether a reading that the verdict needs is missing or is no reading. */
  String blind() {
    List<String> gaps =
        new ArrayList<>(
            List.of(
                all(at("state") + "<>" + BLANK, at("state") + "<>" + says("test.in_order")),
                rule == null || !hydrant.latest().test().badCells().isEmpty()
                    ? "TRUE"
                    : at("rule") + "<>" + LiveCells.quoted(rule.name())));
    Stream.of(atRest, residual, flow)
        .forEach(cell -> gaps.add(when(has(cell), cell + "<0", cell + "<>" + BLANK)));
    if (rule != null) {
      gaps.add(
          highest()
              + ">"
              + LiveCells.number(
                  words.unit(Measure.PRESSURE).fromSi(rule.mostPlausiblePressure())));
      gaps.add(
          "SUM("
              + flow
              + ")>"
              + LiveCells.number(
                  words
                      .unit(Measure.FLOW)
                      .fromSi(
                          Math.max(
                              rule.mostPlausibleFlow(),
                              1.001 * hydrant.latest().test().measured().flow().orElse(0)))));
    }
    if (readsFlow()) {
      gaps.add(lacks(flow));
    }
    if (sets(RuleTable.Limit.MIN_PRESSURE)
        || sets(RuleTable.Limit.MAX_PRESSURE)
        || (byCurve() && readsFlow())) {
      gaps.add(lacks(residual));
    }
    if (sets(RuleTable.Limit.MAX_STATIC)) {
      gaps.add(lacks(atRest));
    }
    if (byCurve() && readsFlow()) {
      gaps.add(all(lacks(atRest), "NOT(" + decided() + ")"));
    }
    if (rule != null && rule.onlyClasses()) {
      gaps.add(all(lacks(atRule), "NOT(" + topClass() + ")"));
    }
    return any(gaps);
  }

  /** The verdict on this test by itself. */
  String own() {
    String least =
        limit(
            sets(RuleTable.Limit.MIN_PRESSURE) ? RuleTable.Limit.MIN_PRESSURE : RuleTable.Limit.AT);
    List<String> doubts =
        new ArrayList<>(
            List.of(
                at("blind") + "=1",
                all(
                    has(atRest),
                    "SUM(" + residual + ")>" + TestJudge.GAUGE_SLACK + "*SUM(" + atRest + ")",
                    "SUM(" + atRest + ")<" + least + "*" + LESS)));
    if (byCurve()) {
      doubts.add(below(flow, RuleTable.Limit.MIN_FLOW));
    }
    return when(fails(), "2", hydrant.certified() ? when(any(doubts), "1", "0") : "1");
  }

  String basis() {
    String measured = says("rests.measured");
    String curve =
        !byCurve() || !readsFlow()
            ? measured
            : when(
                sets(RuleTable.Limit.MIN_FLOW) || Objects.requireNonNull(rule).classes().isEmpty()
                    ? decided()
                    : all(
                        held(),
                        any(
                            List.of(
                                lacks(atRule),
                                "NOT(" + above(residual, RuleTable.Limit.AT) + ")"))),
                measured,
                when(
                    above(residual, RuleTable.Limit.AT),
                    says("rests.projected"),
                    says("rests.interpolated")));
    return when(
        broken(),
        says("protocol.by_state"),
        when(
            any(pressureFailures()),
            measured,
            when(all(at("own") + "<2", at("blind") + "=1"), says("rests.none"), curve)));
  }
}
