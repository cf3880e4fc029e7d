package org.hoseplan.assessment.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.assessment.check.StoreChecks;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.model.part.Store;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Finds what an answer rests on that nobody has shown. */
public final class Doubts {
  /** Lay-flat hose of unknown rating is trusted up to the lowest rating in common use, Pa. */
  public static final double UNRATED_HOSE = 12e5;

  /** The share by which an inductor's flow may differ from what it is built for. */
  public static final double INDUCTOR_RANGE = 0.15;

  private static final double PAST_CURVE = 0.1;
  private static final double LOW_READING = 0.1;

  /** A nozzle without a target throws no useful jet below half its rated pressure, or this, Pa. */
  private static final double WEAKEST_JET = 1e5;

  private final Findings findings;
  private final Solution solution;
  private final Layout layout;
  private final Readings readings;

  /** By id, so that the stages of one relay give one doubt. */
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();

  private Doubts(Findings findings, Readings readings) {
    this.findings = findings;
    this.solution = findings.solution();
    this.layout = findings.layout();
    this.readings = readings;
  }

  static List<Doubt> of(Findings findings, Readings readings) {
    Doubts all = new Doubts(findings, readings);
    findings
        .solution()
        .system()
        .doubts()
        .forEach(doubt -> all.doubts.putIfAbsent(doubt.id(), doubt));
    for (int i = 0; i < all.layout.size(); i++) {
      all.link(i);
    }
    all.unratedHose();
    all.frictionRange();
    readings.undeciding().forEach(all::reading);
    return List.copyOf(all.doubts.values());
  }

  private void link(int i) {
    Part part = layout.link(i).part();
    double flow = solution.state(i).flow();
    if (flow == 0 && part.role() != Part.Role.HYDRANT) {
      return;
    }
    switch (part.role()) {
      case HYDRANT -> hydrant(i, (Source.Hydrant) part);
      case PUMP -> pump(i, (Pump) part, flow);
      case OPEN_WATER, TANK -> store(i, ((Source.Stored) part).store());
      case SHUTTLE -> shuttle(i);
      case INDUCTOR -> ((Inductor) part).ratedFlow().ifPresent(rated -> inductor(i, flow, rated));
      case NOZZLE -> nozzle(i, (Nozzle) part);
      // Hoses are looked at all together.
      case HOSE, RESTRICTION, RELAY, FIXED, BREAK_TANK, DEMAND -> {}
    }
  }

  private void store(int i, Store store) {
    if (!store.stated() && timed()) {
      doubt(i, Doubt.Ground.DURATION, "doubt.duration");
    }
  }

  private void inductor(int i, double flow, double rated) {
    if (Math.abs(flow / rated - 1) > INDUCTOR_RANGE) {
      doubt(
          i,
          Doubt.Ground.INDUCTOR_FLOW,
          "doubt.inductor_flow",
          Measure.FLOW.of(flow),
          Measure.FLOW.of(rated));
    }
  }

  private boolean timed() {
    Budget budget = findings.policy().budget();
    return budget != null && budget.timed();
  }

  private void pump(int i, Pump pump, double flow) {
    FlowCurve curve = pump.curve();
    if (curve != null && flow > curve.lastFlow() * (1 + PAST_CURVE + 1e-9)) {
      doubt(
          i,
          Doubt.Ground.PUMP_RANGE,
          "doubt.pump_range",
          Measure.FLOW.of(flow),
          Measure.FLOW.of(curve.lastFlow()));
    }
    if (layout.link(i).from() == Link.OUTSIDE && timed()) {
      doubt(i, Doubt.Ground.DURATION, "doubt.duration_own_tank");
    }
  }

  private void hydrant(int i, Source.Hydrant hydrant) {
    double tested = readings.flowTest(i).orElse(hydrant.curve().test()).flow();
    for (Check check : findings.checks()) {
      if (check.link() == i
          && (check.type() == Check.Type.RULE_RATED_FLOW
              || (check.type() == Check.Type.RULE_FLOW && !check.measured()))
          && check.passed()
          && tested < check.limit() / (1 + findings.policy().margin()) * (1 - Check.TOLERANCE)) {
        doubt(
            i,
            Doubt.Ground.PROJECTED,
            "doubt.projected",
            Measure.FLOW.of(tested),
            Measure.FLOW.of(check.limit() / (1 + findings.policy().margin())));
      }
    }
    if (!hydrant.independent()
        && solution.state(i).flow() > 0
        && layout.indexesOf(Source.Hydrant.class).stream()
            .anyMatch(other -> other != i && solution.state(other).flow() > 0)) {
      doubt(i, Doubt.Ground.SHARED_MAIN, "doubt.shared_main");
    }
  }

  private void shuttle(int i) {
    ShuttlePlan plan = ShuttlePlan.of(solution, i, findings.policy());
    if (plan.shuttle().dumpPoints().isEmpty() && plan.dumpPointsNeeded() > 1) {
      doubt(i, Doubt.Ground.DUMP_POINTS, "doubt.dump_points", plan.dumpPointsNeeded());
    }
    if (plan.buffer() > 0 && StoreChecks.bridged(solution, i) == 0) {
      doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.buffer",
          Measure.TIME.of(plan.buffer() / plan.drawn()),
          Measure.VOLUME.of(findings.policy().raised(plan.buffer())));
    }
  }

  private void nozzle(int i, Nozzle nozzle) {
    FlowPoint rating = nozzle.target();
    double pressure = solution.state(i).inlet();
    boolean unjudged =
        !nozzle.statesTarget()
            && layout.link(i).rule() == null
            && nozzle.pattern() != Nozzle.Pattern.OPEN
            && (rating == null || !solution.system().asksNeed());
    halfMeasured(i);
    if (unjudged && pressure < (rating == null ? WEAKEST_JET : rating.pressure() / 2)) {
      doubt(i, Doubt.Ground.WEAK_JET, "doubt.weak_jet", Measure.PRESSURE.of(pressure));
    }
  }

  /**
   * Where a rule tests flow and pressure and only one was read, the other's calculated pass is
   * worth nothing if that reading, on the nozzle's own line, would break it.
   */
  private void halfMeasured(int i) {
    Check flow = passing(i, Check.Type.RULE_FLOW);
    Check pressure = passing(i, Check.Type.RULE_MIN_PRESSURE);
    if (flow == null || pressure == null || flow.measured() == pressure.measured()) {
      return;
    }
    double slack = 1 - Check.TOLERANCE;
    if (flow.measured()
        && flow.value() < slack * Targets.flowWith(solution.system(), i, pressure.limit())) {
      doubt(
          i,
          Doubt.Ground.READING,
          "doubt.pressure_unread",
          Measure.FLOW.of(flow.value()),
          Measure.PRESSURE.of(pressure.limit()));
    } else if (pressure.measured()
        && Targets.flowWith(solution.system(), i, pressure.value()) < slack * flow.limit()) {
      doubt(
          i,
          Doubt.Ground.READING,
          "doubt.flow_unread",
          Measure.PRESSURE.of(pressure.value()),
          Measure.FLOW.of(flow.limit()));
    }
  }

  private @Nullable Check passing(int link, Check.Type type) {
    return layout.link(link).rule() == null
        ? null
        : findings.checks().stream()
            .filter(check -> check.link() == link && check.type() == type && check.passed())
            .findFirst()
            .orElse(null);
  }

  /** The highest pressure comes first, so that it is the one named for a relay. */
  private void unratedHose() {
    Map<Integer, Double> over = new LinkedHashMap<>();
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Hose hose && isUnrated(hose)) {
        LinkState state = solution.state(i);
        double highest =
            hose.highest(state.inlet(), state.outlet(), solution.system().weight()).pressure();
        double read = readings.highestAt(i).orElse(highest);
        if (Math.max(highest, read) > UNRATED_HOSE * (1 + Check.TOLERANCE)) {
          over.put(i, Math.max(highest, read));
        }
      }
    }
    over.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .forEach(
            hose ->
                doubt(
                    hose.getKey(),
                    Doubt.Ground.HOSE_RATING,
                    "doubt.hose_rating",
                    Measure.PRESSURE.of(hose.getValue()),
                    Measure.PRESSURE.of(UNRATED_HOSE)));
  }

  /** Whether it is lay-flat hose whose working pressure nobody has stated. */
  public static boolean isUnrated(Hose hose) {
    return !hose.type().rigid() && hose.type().maxPressure().isEmpty();
  }

  private void frictionRange() {
    Map<Integer, Friction.Tabulated> beyond = new LinkedHashMap<>();
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Hose hose
          && hose.type().friction() instanceof Friction.Tabulated table) {
        double flow = Math.abs(solution.state(i).flow()) / hose.lines();
        if (flow > table.trustedTo() * (1 + 1e-6)
            && table.squareLawAt(flow) > table.at(flow).value()) {
          beyond.put(i, table);
        }
      }
    }
    if (!beyond.isEmpty()
        && findings.failed().isEmpty()
        && !new OtherFriction(findings).holdsBySquareLaw(beyond)) {
      beyond.forEach(
          (i, table) ->
              doubt(
                  i,
                  Doubt.Ground.FRICTION_RANGE,
                  "doubt.friction_range",
                  Measure.FLOW.of(
                      Math.abs(solution.state(i).flow()) / ((Hose) layout.link(i).part()).lines()),
                  Measure.FLOW.of(table.trustedTo())));
    }
  }

  private void reading(Readings.Reading reading) {
    boolean flow = reading.gauge() == Readings.Gauge.FLOW;
    double measured = flow ? Math.abs(reading.value()) : reading.value();
    double calculated = flow ? Math.abs(reading.calculated()) : reading.calculated();
    if (calculated - measured
        > LOW_READING * Math.abs(calculated) * (1 + 1e-6) + (flow ? 1e-9 : 1)) {
      Measure measure = flow ? Measure.FLOW : Measure.PRESSURE;
      add(
          reading.step(),
          Doubt.Ground.READING,
          "doubt.reading",
          measure.of(measured),
          measure.of(calculated));
    }
  }

  private void doubt(int link, Doubt.Ground ground, String key, Object... values) {
    add(findings.stepOf(link), ground, key, values);
  }

  /** Every reason has its step as value 0. */
  private void add(String step, Doubt.Ground ground, String key, Object... values) {
    Doubt doubt =
        new Doubt(
            step,
            ground,
            new Message(key, Stream.concat(Stream.of(step), Stream.of(values)).toList()));
    doubts.putIfAbsent(doubt.id(), doubt);
  }
}
