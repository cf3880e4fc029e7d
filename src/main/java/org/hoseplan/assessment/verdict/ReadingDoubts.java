package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Where readings belie the calculation that the other checks rest on. */
final class ReadingDoubts {
  private static final double LOW = 0.1;

  /** A reading may lose so many Pa, or this share of a flow, to a pump that ran too high. */
  private static final double GAUGE_ERROR = 1e4;

  private static final double METER_ERROR = 0.01;

  private final Findings findings;
  private final Solution solution;
  private final Readings readings;
  private final List<Doubt> doubts = new ArrayList<>();

  private ReadingDoubts(Findings findings, Readings readings) {
    this.findings = findings;
    this.solution = findings.solution();
    this.readings = readings;
  }

  static List<Doubt> of(Findings findings, Readings readings) {
    ReadingDoubts all = new ReadingDoubts(findings, readings);
    readings.undeciding().forEach(all::low);
    if (!readings.isEmpty()) {
      findings.checks().stream()
          .filter(check -> check.rule() != null && check.passed() && !check.measured())
          .forEach(all::carriedOver);
    }
    findings.checks().stream()
        .filter(check -> check.passed() && check.measured())
        .forEach(all::overPumped);
    return all.doubts;
  }

  /** A reading proves a check only for the pump setting at which it was taken. */
  private void overPumped(Check check) {
    int pump = findings.feederOf(check.probe());
    Link link = solution.layout().link(pump);
    OptionalDouble read = readings.highestAfter(pump);
    if (!(link.part() instanceof Pump) || read.isEmpty() || !check.type().atLeast()) {
      return;
    }
    GaugeSteps gauge = findings.policy().gauge();
    double calculated = solution.state(pump).outlet();
    double set = link.free() ? gauge.up(calculated, gauge.coarse()) : calculated;
    double excess = read.getAsDouble() - set;
    if (excess <= 0) {
      return;
    }
    // A nozzle's pressure goes with what the height leaves of the pump's. A fixed draw loses it
    // all.
    Layout layout = solution.layout();
    double climb =
        solution.system().weight()
            * (layout.height(layout.link(check.probe()).from()) - layout.height(link.to()));
    double share = Math.max(0, 1 - excess / Math.max(excess, read.getAsDouble() - climb));
    boolean squareLaw =
        layout.link(check.link()).part() instanceof Nozzle nozzle
            && nozzle.pattern() != Nozzle.Pattern.AUTOMATIC;
    double implied =
        check.type().measure() == Measure.PRESSURE
            ? (squareLaw ? check.value() * share : check.value() - excess) + GAUGE_ERROR
            : check.value() * Math.sqrt(share) * (1 + METER_ERROR);
    if (!check.withValue(implied).passed()) {
      doubts.add(
          new Doubt(
              findings.stepOf(pump),
              Doubt.Ground.READING,
              Message.of(
                  "doubt.over_pumped",
                  link.id(),
                  Measure.PRESSURE.of(read.getAsDouble()),
                  Measure.PRESSURE.of(set),
                  check.label())));
    }
  }

  private void low(Readings.Reading reading) {
    boolean flow = reading.gauge() == Readings.Gauge.FLOW;
    double measured = flow ? Math.abs(reading.value()) : reading.value();
    double calculated = flow ? Math.abs(reading.calculated()) : reading.calculated();
    if (calculated - measured > LOW * Math.abs(calculated) * (1 + 1e-6) + (flow ? 1e-9 : 1)) {
      Measure measure = measureOf(reading);
      doubts.add(
          new Doubt(
              reading.step(),
              Doubt.Ground.READING,
              Message.of(
                  "doubt.reading", reading.step(), measure.of(measured), measure.of(calculated))));
    }
  }

  /** A rule's calculated pass is worth nothing if the nearest reading on its way would break it. */
  private void carriedOver(Check check) {
    List<Way.Leg> legs = Way.to(solution, check.link()).legs();
    List<Readings.Reading> nearest = List.of();
    for (int n = legs.size() - 1; n >= 0 && nearest.isEmpty(); n--) {
      nearest = readings.at(legs.get(n).link());
    }
    for (Readings.Reading reading : nearest) {
      double implied = implied(check, reading);
      if (!check.withValue(implied).passed()) {
        Measure measure = check.type().measure();
        doubts.add(
            new Doubt(
                check.subject(),
                Doubt.Ground.READING,
                Message.of(
                    "doubt.carried_over",
                    check.label(),
                    reading.step(),
                    measureOf(reading).of(reading.value()),
                    measure.of(implied),
                    measure.of(check.limit()))));
      }
    }
  }

  /** A check's value if a reading's difference from the calculation holds there too. */
  private double implied(Check check, Readings.Reading reading) {
    Part part = solution.layout().link(check.link()).part();
    LinkState state = solution.state(check.link());
    if (reading.gauge() == Readings.Gauge.FLOW) {
      double share =
          reading.calculated() == 0 ? 1 : Math.abs(reading.value() / reading.calculated());
      boolean byFlow = check.type() == Check.Type.RULE_FLOW;
      boolean byNozzle = part instanceof Nozzle && check.type().measure() == Measure.PRESSURE;
      return check.value() * (byFlow ? share : byNozzle ? share * share : 1);
    }
    double difference = reading.value() - reading.calculated();
    if (check.type().measure() == Measure.PRESSURE) {
      return check.value() + difference;
    }
    if (check.type() == Check.Type.RULE_FLOW && part instanceof Nozzle && state.inlet() > 0) {
      return check.value() * Math.sqrt(Math.max(0, 1 + difference / state.inlet()));
    }
    Rule rule = Objects.requireNonNull(check.rule());
    if (check.type() == Check.Type.RULE_RATED_FLOW
        && part instanceof Source.Hydrant hydrant
        && difference < 0
        && state.flow() > 0) {
      return new HydrantCurve(
              hydrant.curve().staticPressure(), new FlowPoint(state.flow(), reading.value()))
          .flowAt(rule.at().orElseThrow());
    }
    return check.value();
  }

  private static Measure measureOf(Readings.Reading reading) {
    return reading.gauge() == Readings.Gauge.FLOW ? Measure.FLOW : Measure.PRESSURE;
  }
}
