package org.hoseplan.assessment.check;

import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Targets;

/** Holds a source or an outlet against the rule that it names. */
final class RuleChecks {
  private final Checks checks;
  private final int index;
  private final int valve;
  private final Rule rule;
  private final List<Readings.Reading> pressures;
  private final List<Readings.Reading> flows;

  private RuleChecks(Checks checks, int index, Rule rule) {
    this.checks = checks;
    this.index = index;
    this.rule = rule;
    valve = checks.layout.valveOf(index);
    if (checks.layout.isLoneHydrant()) {
      // Nothing is drawn, so its test is all that has been seen of it flowing.
      FlowPoint test = checks.readings.curveOf(index).test();
      String id = checks.layout.link(index).id();
      pressures =
          List.of(
              new Readings.Reading(id, Readings.Gauge.OUTLET, test.pressure(), test.pressure()));
      flows = List.of(new Readings.Reading(id, Readings.Gauge.FLOW, test.flow(), test.flow()));
    } else {
      pressures = checks.readings.atInlet(valve);
      flows = checks.readings.flowThrough(index);
    }
  }

  static void add(Checks checks, int index, Rule rule) {
    RuleChecks own = new RuleChecks(checks, index, rule);
    if (!(checks.layout.link(index).part() instanceof Outlet outlet && outlet.closed())) {
      own.flowing();
    }
    if (rule.maxStatic().isPresent()) {
      own.atRest();
    }
  }

  private void flowing() {
    Solution solution = checks.solution;
    Part part = checks.layout.link(index).part();
    Runnable drawn =
        () -> decided(Check.Type.RULE_FLOW, solution.state(index).flow(), rule.minFlow(), flows);
    Runnable atItsPressure =
        switch (part.role()) {
          case HYDRANT -> this::onHydrantsCurve;
          case NOZZLE -> () -> onCurve((Nozzle) part);
          // Without a curve to read, the flow drawn must be there at the rule's pressure or more.
          case HOSE,
              RESTRICTION,
              INDUCTOR,
              LIMITER,
              PUMP,
              RELAY,
              FIXED,
              OPEN_WATER,
              TANK,
              SHUTTLE,
              BREAK_TANK,
              DEMAND ->
              drawn;
        };
    (rule.at().isPresent() ? atItsPressure : drawn).run();
    double pressure = solution.state(valve).inlet();
    decided(Check.Type.RULE_MIN_PRESSURE, pressure, rule.minPressure(), pressures);
    // The valve itself is what gates its line down, so it has the pressure from before that.
    double gated =
        solution.gatesUpTo(index, valve).stream().mapToDouble(i -> solution.state(i).gate()).sum();
    decided(Check.Type.RULE_MAX_PRESSURE, pressure + gated, rule.maxPressure(), pressures);
  }

  private void decided(
      Check.Type type, double value, OptionalDouble limit, List<Readings.Reading> read) {
    limit.ifPresent(set -> checks.addDecided(type, index, valve, value, set, rule, read));
  }

  /** A flow and a pressure read together are a flow test, and take the place of the stated one. */
  private void onHydrantsCurve() {
    rated(
        checks.readings.curveOf(index).flowAt(rule.at().orElseThrow()),
        checks.readings.flowTest(index).isPresent(),
        pressures);
  }

  /**
   * A measured flow scales the nozzle's curve, at the nearest pressure measured, or else
   * calculated.
   */
  private void onCurve(Nozzle nozzle) {
    List<Readings.Reading> atNozzle = checks.readings.atInlet(index);
    List<Readings.Reading> nearest = atNozzle.isEmpty() ? pressures : atNozzle;
    double expected =
        nearest.stream()
            .mapToDouble(
                read ->
                    atNozzle.isEmpty()
                        ? Targets.flowWith(checks.solution.system(), index, read.value())
                        : nozzle.curve().flowAt(read.value()))
            .max()
            .orElse(nozzle.curve().flowAt(checks.solution.state(index).inlet()));
    OptionalDouble read = flows.stream().mapToDouble(Readings.Reading::value).min();
    double share = read.isEmpty() ? 1 : expected > 0 ? read.getAsDouble() / expected : 0;
    rated(share * nozzle.curve().flowAt(rule.at().orElseThrow()), read.isPresent(), nearest);
  }

  private void rated(double flow, boolean measured, List<Readings.Reading> withPressures) {
    if (rule.minFlow().isPresent()
        && checks.add(
            checks.check(
                Check.Type.RULE_RATED_FLOW,
                index,
                valve,
                flow,
                rule.minFlow().getAsDouble(),
                rule,
                measured))
        && measured) {
      checks.readings.decided(flows);
      checks.readings.decided(withPressures);
    }
  }

  /** No pressure at rest is lower than one that was read with water flowing. */
  private void atRest() {
    double calculated = checks.atRest(ShutIn.pointOf(checks.layout, index));
    boolean still = checks.solution.flow() == 0 && !checks.layout.isLoneHydrant();
    OptionalDouble read = pressures.stream().mapToDouble(Readings.Reading::value).max();
    boolean measured = read.isPresent() && (still || read.getAsDouble() > calculated);
    checks.add(
        checks.check(
            Check.Type.RULE_MAX_STATIC,
            index,
            valve,
            measured ? read.getAsDouble() : calculated,
            rule.maxStatic().orElseThrow(),
            rule,
            measured));
  }
}
