package org.hoseplan.assessment.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.BreakTank;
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
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** Finds what an answer rests on that nobody has shown. */
public final class Doubts {

  /** The share by which an inductor's flow may differ from what it is built for. */
  public static final double INDUCTOR_RANGE = 0.15;

  /** A curve is trusted this share past its last flow, and above its highest pressure. */
  public static final double PAST_CURVE = 0.1;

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

  /** Whether what a hydrant gives counts as required of it. */
  private final boolean drawRequired;

  private Doubts(Findings findings, Readings readings, boolean drawRequired) {
    this.drawRequired = drawRequired;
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
      case HYDRANT -> hydrant(i, (Source.Hydrant) part);
      case PUMP -> pump(i, (Pump) part, flow);
      case OPEN_WATER, TANK -> store(i, ((Source.Stored) part).store());
      case SHUTTLE -> shuttle(i);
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
    if (curve != null && flow > curve.lastFlow() * (1 + PAST_CURVE + 1e-9)) {
      // A pump whose flows have shrunk with its lift ends short of its curve's printed points.
      doubt(
          i,
          Doubt.Ground.PUMP_RANGE,
          pump.derated() ? "doubt.pump_range_lifted" : "doubt.pump_range",
          Measure.FLOW.of(flow),
          Measure.FLOW.of(curve.lastFlow()));
    }
    double net = solution.state(i).outlet() - solution.state(i).inlet();
    if (curve != null
        && curve.points().get(0).flow() > 0
        && net > curve.points().get(0).pressure() * (1 + PAST_CURVE + 1e-9)) {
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
    if (layout.link(i).from() == Link.OUTSIDE && timed()) {
      doubt(i, Doubt.Ground.DURATION, "doubt.duration_own_tank");
    }
  }

  private void hydrant(int i, Source.Hydrant hydrant) {
    double tested = readings.flowTest(i).orElse(hydrant.curve().test()).flow();
    double drawn = solution.state(i).flow();
    double ruled = 0;
    double atOutlets = 0;
    for (Check check : findings.checks()) {
      double least = check.limit() / (1 + findings.policy().margin());
      boolean calculated = check.type() == Check.Type.RULE_FLOW && !check.measured();
      if (check.link() == i
          && check.passed()
          && (calculated || check.type() == Check.Type.RULE_RATED_FLOW)) {
        ruled = least;
      } else if (calculated
          && check.passed()
          && Way.to(solution, check.link()).legs().get(0).link() == i) {
        atOutlets += least;
      }
    }
    ruled = Math.max(ruled, Math.min(drawn, atOutlets));
    Budget budget = findings.policy().budget();
    double required =
        budget == null
            ? 0
            : Math.min(
                layout.isLoneHydrant() ? findings.curveOf(i).flowAt(hydrant.minResidual()) : drawn,
                budget.flow().orElse(0));
    required = drawRequired ? drawn : required;
    // With nothing but its test to go by, neither a lone hydrant nor the greatest flow is projected
    // from a drop that is too small.
    double furthest =
        (layout.isLoneHydrant() || drawRequired) && !findings.curveOf(i).droppedEnough()
            ? 1
            : FURTHEST_PROJECTION;
    double asked = Math.max(ruled, required > furthest * tested ? required : 0);
    asked =
        drawn > FURTHEST_PROJECTION * tested * (1 + Check.TOLERANCE)
            ? Math.max(asked, drawn)
            : asked;
    if (tested < asked * (1 - Check.TOLERANCE)) {
      doubt(
          i,
          Doubt.Ground.PROJECTED,
          "doubt.projected",
          Measure.FLOW.of(tested),
          Measure.FLOW.of(asked));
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
    if (plan.tankNeeded() > 0 && StoreChecks.bridged(solution, i) == 0) {
      doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.buffer",
          Measure.TIME.of(plan.tankNeeded() / plan.drawn()),
          Measure.VOLUME.of(
              Amount.atLeast(findings.policy().raised(plan.tankNeeded()), Unit.LITRE, 10).si()));
    } else if (plan.tankNeeded() > 0 && plan.drawn() < plan.dumpRate() && pumpsFromTankers(i)) {
      doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.buffer_behind_pump",
          Measure.FLOW.of(plan.drawn()),
          Measure.FLOW.of(plan.dumpRate()));
    } else if (Double.isInfinite(plan.room())
        && plan.flow() >= plan.needed()
        && plan.withRoom(0).flow() < plan.needed()) {
      doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.first_tank",
          Measure.FLOW.of(plan.dumpRate()),
          Measure.FLOW.of(plan.drawn()));
    }
  }

  /** Whether a pump draws from a shuttle with no tank before it. */
  private boolean pumpsFromTankers(int shuttle) {
    return findings.pumps().stream()
        .map(pump -> Way.to(solution, pump).legs())
        .anyMatch(
            legs ->
                legs.get(0).link() == shuttle
                    && legs.stream()
                        .noneMatch(leg -> layout.link(leg.link()).part() instanceof BreakTank));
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
  private void doubt(int link, Doubt.Ground ground, String key, Object... values) {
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
