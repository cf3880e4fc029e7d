package org.hoseplan.assessment.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.model.part.Store;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Finds what an answer rests on that nobody has shown. */
public final class Doubts {

  /** The share by which an inductor's flow may differ from what it is built for. */
  public static final double INDUCTOR_RANGE = 0.15;

  /** A draw may be projected from a hydrant's test up to this many times its flow. */
  public static final double FURTHEST_PROJECTION = 2;

  /** A nozzle without a target throws no useful jet below half its rated pressure, or this, Pa. */
  private static final double WEAKEST_JET = 1e5;

  private final Findings findings;
  private final Solution solution;
  private final Layout layout;
  private final Readings readings;

  /** By id, so that the stages of one relay give one doubt. */
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();

  private final SourceDoubts sources;

  private Doubts(Findings findings, Readings readings, boolean drawRequired) {
    this.sources = new SourceDoubts(this, findings, readings, drawRequired);
    this.findings = findings;
    this.solution = findings.solution();
    this.layout = findings.layout();
    this.readings = readings;
  }

  static List<Doubt> of(Findings findings, Readings readings) {
    Doubts all =
        new Doubts(findings, readings, findings.solution().system().greatest().isPresent());
    findings
        .solution()
        .system()
        .doubts()
        .forEach(doubt -> all.doubts.putIfAbsent(doubt.id(), doubt));
    for (int i = 0; i < all.layout.size(); i++) {
      all.link(i);
    }
    all.unratedHose();
    all.throttledTanks();
    all.frictionRange();
    all.unownedHose();
    RuleDoubts.of(findings).forEach(doubt -> all.doubts.putIfAbsent(doubt.id(), doubt));
    ReadingDoubts.of(findings, readings)
        .forEach(doubt -> all.doubts.putIfAbsent(doubt.id(), doubt));
    return List.copyOf(all.doubts.values());
  }

  /** Those that the flows and pressures of its equipment give cause for. */
  static List<Doubt> ofEquipment(Findings findings) {
    Doubts all = new Doubts(findings, findings.weighedReadings(), false);
    IntStream.range(0, all.layout.size()).forEach(all::link);
    all.unratedHose();
    all.throttledTanks();
    return List.copyOf(all.doubts.values());
  }

  /** For each hydrant that gives more than a required flow may be projected to from its test. */
  public static List<Doubt> ofDraw(Findings findings) {
    Doubts all = new Doubts(findings, findings.weighedReadings(), true);
    findings.layout().indexesOf(Source.Hydrant.class).forEach(all::link);
    return List.copyOf(all.doubts.values());
  }

  private void link(int i) {
    Part part = layout.link(i).part();
    double flow = solution.state(i).flow();
    if (flow == 0 && part.role() != Part.Role.HYDRANT) {
      return;
    }
    switch (part.role()) {
      case HYDRANT -> sources.hydrant(i, (Source.Hydrant) part);
      case PUMP -> pump(i, (Pump) part, flow);
      case OPEN_WATER, TANK -> store(i, ((Source.Stored) part).store());
      case SHUTTLE -> sources.shuttle(i);
      case INDUCTOR -> ((Inductor) part).ratedFlow().ifPresent(rated -> inductor(i, flow, rated));
      case NOZZLE -> nozzle(i, (Nozzle) part);
      case HOSE -> {
        if (((Hose) part).type().merits().evidence().doubtful()) {
          doubt(
              i,
              Doubt.Ground.FRICTION_TESTS,
              "doubt.friction_tests",
              layout.link(i).label().type());
        }
      }
      case RESTRICTION, LIMITER, RELAY, FIXED, BREAK_TANK, DEMAND -> {}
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
    if (curve != null && flow > curve.lastFlow() * (1 + Pump.PAST_CURVE + 1e-9)) {
      // A pump whose flows have shrunk with its lift ends short of its curve's printed points.
      doubt(
          i,
          Doubt.Ground.PUMP_RANGE,
          pump.derated() ? "doubt.pump_range_lifted" : "doubt.pump_range",
          Measure.FLOW.of(flow),
          Measure.FLOW.of(curve.lastFlow()));
    }
    double net = solution.state(i).outlet() - solution.state(i).inlet();
    if (curve != null && net > pump.trustedBoost() + 1) {
      doubt(
          i,
          Doubt.Ground.PUMP_RANGE,
          "doubt.pump_pressure",
          Measure.PRESSURE.of(net),
          Measure.PRESSURE.of(curve.points().get(0).pressure()));
    }
    double trusted = pump.trustedAtLift().orElse(Double.POSITIVE_INFINITY);
    if (flow > trusted * (1 + Check.TOLERANCE)) {
      doubt(
          i,
          Doubt.Ground.PUMP_RANGE,
          "doubt.pump_lift",
          Measure.FLOW.of(flow),
          Measure.FLOW.of(trusted));
    }
    Suctions.withoutStrainer(layout, i).ifPresent(hose -> strainer(i, hose));
    if (layout.link(i).from() == Link.OUTSIDE && timed()) {
      doubt(i, Doubt.Ground.DURATION, "doubt.duration_own_tank");
    }
  }

  /** The crew fits a strainer whether or not the lay has one. */
  private void strainer(int pump, int hose) {
    double loss =
        Suctions.STRAINER_ZETA
            * Water.velocityHead(((Hose) layout.link(hose).part()).area())
            * Math.pow(solution.state(hose).flow(), 2);
    if (findings.checks().stream()
        .anyMatch(
            check ->
                check.type() == Check.Type.CAVITATION
                    && check.link() == pump
                    && check.passed()
                    && loss > check.margin() + Suctions.SMALL_LOSS)) {
      doubt(pump, Doubt.Ground.PUMP_RANGE, "doubt.strainer", Measure.PRESSURE.of(loss));
    }
  }

  private void nozzle(int i, Nozzle nozzle) {
    FlowPoint rating = nozzle.target();
    double pressure = solution.state(i).inlet();
    Rule rule = layout.link(i).rule();
    boolean unjudged =
        !nozzle.statesTarget()
            && (rule == null || (rule.at().isPresent() && rule.minPressure().isEmpty()))
            && nozzle.pattern() != Nozzle.Pattern.OPEN
            && (rating == null || !solution.system().asksNeed());

    if (unjudged && pressure < (rating == null ? WEAKEST_JET : rating.pressure() / 2)) {
      doubt(i, Doubt.Ground.WEAK_JET, "doubt.weak_jet", Measure.PRESSURE.of(pressure));
    }
  }

  /** The highest pressure comes first, so that it is the one named for a relay. */
  private void unratedHose() {
    Map<Integer, Double> over = new LinkedHashMap<>();
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Hose hose && isUnrated(hose)) {
        double highest = solution.highestIn(i);
        double read = readings.highestAt(i).orElse(highest);
        if (Math.max(highest, read) > HoseType.UNRATED * (1 + Check.TOLERANCE)) {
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
                    Measure.PRESSURE.of(HoseType.UNRATED)));
  }

  private void throttledTanks() {
    ThrottledTank.overload(findings)
        .ifPresent(
            over ->
                doubt(
                    over.hose(),
                    Doubt.Ground.HOSE_RATING,
                    "doubt.throttled_tank",
                    Measure.PRESSURE.of(over.pressure()),
                    Measure.PRESSURE.of(over.rating())));
  }

  private void unownedHose() {
    Map<String, Integer> owned = findings.policy().stock().sections();
    for (RelayPlan plan : findings.relays()) {
      String type = plan.relay().hoseLabel().type();
      if (!owned.isEmpty() && !owned.containsKey(type)) {
        doubt(
            plan.stations().get(0).pump(),
            Doubt.Ground.STOCK,
            "doubt.stock",
            type,
            plan.sections() * plan.relay().lines());
      }
    }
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

  /** Every reason has what it is about as value 0. */
  void doubt(int link, Doubt.Ground ground, String key, Object... values) {
    String step = findings.stepOf(link);
    // A relay has no curve; one of its pumps has.
    String about = ground == Doubt.Ground.PUMP_RANGE ? layout.link(link).id() : step;
    Doubt doubt =
        new Doubt(
            step,
            ground,
            new Message(key, Stream.concat(Stream.of(about), Stream.of(values)).toList()));
    doubts.putIfAbsent(doubt.id(), doubt);
  }
}
