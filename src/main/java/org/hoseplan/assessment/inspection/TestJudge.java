package org.hoseplan.assessment.inspection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Holds one test against its rule, by itself. The workbook's {@code RegisterFormulas} do the same.
 */
public final class TestJudge {
  /** A residual may read this many times the static pressure before that is worth a word. */
  public static final double GAUGE_SLACK = 1.05;

  /** Mains are rarely built for more, Pa. */
  private static final double HIGH_FOR_A_MAIN = 16e5;

  private final HydrantTest test;
  private final @Nullable Rule rule;

  // A reading that is missing is NaN here, so that every comparison with it is false.
  private final double atRest;
  private final double residual;
  private final double flow;

  private final List<Check> checks = new ArrayList<>();
  private final List<Judgement.Finding> failures = new ArrayList<>();
  private final List<Judgement.Finding> doubts = new ArrayList<>();
  private final Set<String> lacking = new LinkedHashSet<>();
  private final List<Message> remarks = new ArrayList<>();
  private Judgement.Basis basis = Judgement.Basis.MEASURED;
  private double atRule = Double.NaN;
  private double shown = Double.NaN;
  private String grade = "";

  private TestJudge(HydrantTest test, @Nullable Rule rule) {
    this.test = test;
    this.rule = rule;
    atRest = test.measured().atRest().orElse(Double.NaN);
    residual = test.measured().residual().orElse(Double.NaN);
    flow = test.measured().flow().orElse(Double.NaN);
  }

  static Judgement of(HydrantTest test, Policy policy) {
    Rule rule = test.rule();
    return new TestJudge(test, rule == null ? null : rule.tightened(policy, rule.minPressure()))
        .judge();
  }

  private static boolean reaches(double value, double least) {
    return value >= least * (1 - Check.TOLERANCE);
  }

  /** The flow at a pressure: as read, if it was read there, else by the NFPA 291 curve. */
  static OptionalDouble flowAt(HydrantTest.Measured measured, double at) {
    double residual = measured.residual().orElse(Double.NaN);
    if (measured.flow().isEmpty()
        || measured.flow().getAsDouble() == 0
        || Math.abs(residual - at) <= Check.TOLERANCE * at) {
      return measured.flow();
    }
    if (residual < at && measured.atRest().orElse(Double.NaN) <= at) {
      return OptionalDouble.of(0);
    }
    return measured.curve().stream().mapToDouble(curve -> curve.flowAt(at)).findFirst();
  }

  private Judgement judge() {
    if (rule != null) {
      if (rule.at().isPresent()) {
        flowAtPressure(rule, rule.at().getAsDouble());
      } else {
        flowAsDrawn(rule);
      }
      pressures(rule);
      plausibility(rule);
    }
    boolean broken = test.condition() == HydrantTest.Condition.OUT_OF_ORDER;
    if (broken || flow == 0) {
      failures.clear();
      grade = "";
      basis = Judgement.Basis.MEASURED;
      failures.add(
          broken
              ? new Judgement.Finding(
                  Message.of("found.out_of_order", test.state()), Message.of("remedy.repair"))
              : new Judgement.Finding(Message.of("found.dry"), Message.of("remedy.dry")));
    }
    if (!failures.isEmpty()) {
      return judgement(Verdict.FAIL, failures);
    }

    if (test.condition() == HydrantTest.Condition.UNKNOWN) {
      doubts.add(
          new Judgement.Finding(
              Message.of("found.state", test.state()), Message.of("remedy.state")));
    } else if (!lacking.isEmpty() && test.badCells().isEmpty()) {
      doubts.add(
          test.measured().isEmpty()
              ? new Judgement.Finding(Message.of("found.untested"), Message.of("remedy.test"))
              : new Judgement.Finding(
                  Message.of(
                      "found.lacks",
                      lacking.stream()
                          .map(Message::of)
                          .reduce((a, b) -> Message.of("text.listed", a, b))
                          .orElseThrow()),
                  Message.of("remedy.lacks")));
    }
    basis = isBlind() ? Judgement.Basis.NONE : basis;
    return judgement(isBlind() || !doubts.isEmpty() ? Verdict.NOT_PROVEN : Verdict.PASS, doubts);
  }

  private boolean isBlind() {
    return rule == null
        || !lacking.isEmpty()
        || test.condition() != HydrantTest.Condition.IN_ORDER
        || !test.badCells().isEmpty();
  }

  private Judgement judgement(Verdict verdict, List<Judgement.Finding> findings) {
    return new Judgement(
        test,
        rule,
        verdict,
        basis,
        isBlind(),
        known(atRule),
        known(shown),
        basis == Judgement.Basis.NONE ? "" : grade,
        List.copyOf(checks),
        List.copyOf(findings),
        List.copyOf(remarks));
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private void need(double reading, String word) {
    if (Double.isNaN(reading)) {
      lacking.add(word);
    }
  }

  /** Adds a check, where there are both a figure and a limit, and says whether it fails. */
  private boolean breaks(Check.Type type, double value, OptionalDouble limit) {
    if (Double.isNaN(value) || limit.orElse(0) == 0) {
      return false;
    }
    Check check =
        new Check(
            type,
            test.id(),
            Link.OUTSIDE,
            Link.OUTSIDE,
            value,
            limit.getAsDouble(),
            rule,
            basis == Judgement.Basis.MEASURED);
    checks.add(check);
    return Judgement.share(check) < -Check.TOLERANCE;
  }

  /**
   * The last check has failed. Its words take the figure, the limit, the share that is missing, and
   * more.
   */
  private void fail(String why, String remedy, Object... more) {
    Check check = checks.get(checks.size() - 1);
    Measure measure = check.type().measure();
    Quantity off = Measure.SHARE.of(Math.max(0.001, -Judgement.share(check)));
    failures.add(
        new Judgement.Finding(
            new Message(
                why,
                Stream.concat(
                        Stream.of(measure.of(check.value()), measure.of(check.limit()), off),
                        Stream.of(more))
                    .toList()),
            Message.of(remedy)));
  }

  private void flowAsDrawn(Rule rule) {
    shown = flow;
    if (rule.minFlow().isPresent() || rule.totalFlow().isPresent()) {
      need(flow, "reading.flow");
    }
    if (breaks(Check.Type.RULE_FLOW, flow, rule.minFlow())) {
      fail("found.flow", "remedy.supply");
    }
  }

  private void flowAtPressure(Rule rule, double at) {
    atRule = flowAt(test.measured(), at).orElse(Double.NaN);
    boolean held = reaches(residual, at);
    shown = held ? flow : atRule;
    if (rule.minFlow().isEmpty() && rule.totalFlow().isEmpty() && rule.classes().isEmpty()) {
      return;
    }
    need(residual, "reading.residual");
    need(flow, "reading.flow");
    if (Double.isNaN(residual) || Double.isNaN(flow)) {
      return;
    }
    Quantity pressure = Measure.PRESSURE.of(at);
    boolean enough = reaches(flow, rule.minFlow().orElse(0));
    boolean above = residual > at * (1 + Check.TOLERANCE);
    if (enough && held) {
      breaks(Check.Type.RULE_RATED_FLOW, flow, rule.minFlow());
    } else if (!enough && !above) {
      breaks(Check.Type.RULE_RATED_FLOW, Double.isNaN(atRule) ? flow : atRule, rule.minFlow());
      failures.add(
          new Judgement.Finding(
              Message.of(
                  "found.flow_at",
                  Measure.FLOW.of(flow),
                  Measure.PRESSURE.of(residual),
                  Measure.FLOW.of(rule.minFlow().orElseThrow()),
                  pressure),
              Message.of("remedy.supply")));
    } else {
      need(atRest, "reading.static");
      basis = above ? Judgement.Basis.PROJECTED : Judgement.Basis.INTERPOLATED;
      if (breaks(Check.Type.RULE_RATED_FLOW, atRule, rule.minFlow())) {
        fail("found.by_curve", "remedy.supply", pressure);
      } else if (above && !Double.isNaN(atRest)) {
        Quantity least = Measure.FLOW.of(rule.minFlow().orElseThrow());
        doubts.add(
            new Judgement.Finding(
                Message.of(
                    "found.projected", Measure.FLOW.of(flow), Measure.PRESSURE.of(residual), least),
                Message.of("remedy.draw_more", least)));
      }
    }
    if (!rule.classes().isEmpty()) {
      classify(rule, held, above);
    }
    if (basis != Judgement.Basis.MEASURED) {
      test.measured()
          .curve()
          .filter(curve -> !curve.droppedEnough())
          .ifPresent(
              curve ->
                  remarks.add(
                      Message.of("remark.small_drop", Measure.SHARE.of(curve.dropShare()))));
    }
  }

  private void classify(Rule rule, boolean held, boolean above) {
    if (!Double.isNaN(atRule)) {
      grade = rule.classOf(atRule);
      basis = rule.minFlow().isEmpty() && above ? Judgement.Basis.PROJECTED : basis;
    } else if (held && flow >= rule.classes().get(0).from()) {
      grade = rule.classOf(flow);
    } else if (rule.onlyClasses()) {
      lacking.add(Double.isNaN(atRest) ? "reading.static" : "reading.drop");
    }
  }

  private void pressures(Rule rule) {
    if (rule.minPressure().isPresent() || rule.maxPressure().isPresent()) {
      need(residual, "reading.residual");
    }
    if (rule.maxStatic().isPresent()) {
      need(atRest, "reading.static");
    }
    int before = failures.size();
    if (breaks(Check.Type.RULE_MIN_PRESSURE, residual, rule.minPressure())) {
      fail("found.low_pressure", "remedy.supply");
    }
    if (breaks(Check.Type.RULE_MAX_PRESSURE, residual, rule.maxPressure())) {
      fail("found.high_pressure", "remedy.reduce");
    }
    // No pressure at rest is lower than one that was read with water flowing.
    if (breaks(
        Check.Type.RULE_MAX_STATIC,
        residual > atRest || Double.isNaN(atRest) ? residual : atRest,
        rule.maxStatic())) {
      fail("found.high_static", "remedy.reduce");
    }
    basis = failures.size() > before ? Judgement.Basis.MEASURED : basis;
    if (rule.maxStatic().isEmpty()
        && atRest > rule.maxPressure().orElse(Double.NaN) * (1 + Check.TOLERANCE)) {
      remarks.add(
          Message.of("remark.static_above", Measure.PRESSURE.of(rule.maxPressure().orElseThrow())));
    }
  }

  private void plausibility(Rule rule) {

    if (rule.onlyClasses() && atRule == 0 && flow > 0) {
      remarks.add(Message.of("remark.nothing_at", Measure.PRESSURE.of(rule.at().orElseThrow())));
    }
    if (residual > GAUGE_SLACK * atRest) {
      if (reaches(atRest, rule.leastWhileDrawn().orElse(0))) {
        remarks.add(Message.of("remark.rose"));
      } else {
        doubts.add(
            new Judgement.Finding(Message.of("found.swapped"), Message.of("remedy.swapped")));
      }
    }
    if (rule.maxPressure().isEmpty() && (atRest > HIGH_FOR_A_MAIN || residual > HIGH_FOR_A_MAIN)) {
      remarks.add(Message.of("remark.high", Measure.PRESSURE.of(HIGH_FOR_A_MAIN)));
    }
  }
}
