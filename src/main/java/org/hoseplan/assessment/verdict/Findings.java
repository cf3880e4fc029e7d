package org.hoseplan.assessment.verdict;

import java.util.List;
import java.util.Optional;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Checks;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.SharedWork;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.supply.RelayPlanner;
import org.hoseplan.supply.ShuttlePlan;

/**
 * What was found about a system that has a working state.
 *
 * @param way the way to the governing outlet
 * @param losses along that way
 * @param policy the margin and the requirement that it was checked with
 */
public record Findings(
    Solution solution,
    Way way,
    Losses losses,
    List<Check> checks,
    List<RelayPlan> relays,
    Policy policy) {
  /** Places a system's relays, solves it and checks it. */
  static Findings of(HoseSystem system, RelayPlanner.Bounds bounds) throws Infeasible {

    Policy policy = bounds.policy();
    RelayPlanner.Placed placed = RelayPlanner.place(Targets.of(system, policy), bounds);
    return of(
        SharedWork.solve(placed.system(), policy, RelayPlan.pumpsOf(placed.plans())),
        placed.plans(),
        policy);
  }

  /** Checks a solution. */
  static Findings of(Solution solution, List<RelayPlan> relays, Policy policy) {
    return of(solution, governing(solution), relays, policy);
  }

  private static Findings of(
      Solution solution, int governing, List<RelayPlan> relays, Policy policy) {
    Way way = Way.to(solution, governing);
    return new Findings(
        solution,
        way,
        way.losses(solution),
        Checks.of(solution, relays, policy, new Readings(solution)),
        relays,
        policy);
  }

  /** Solves a variation of this system, with its relays as they are placed. */
  Solution solve(HoseSystem variation) throws Infeasible {
    return SharedWork.solve(variation, policy, RelayPlan.pumpsOf(relays));
  }

  /** Checks another state of the same lay, with the same governing outlet. */
  Findings withSolution(Solution other) {
    return of(other, way.outlet(), relays, policy);
  }

  /** The open outlet with the least margin; where none has a target, with the lowest pressure. */
  private static int governing(Solution solution) {
    boolean needed = solution.system().asksNeed();
    // A lone hydrant has no outlet, and governs itself.
    int governing = 0;
    int bestRank = Integer.MAX_VALUE;
    double least = 0;
    for (int i : solution.layout().indexesOf(Outlet.class)) {
      Outlet outlet = (Outlet) solution.layout().link(i).part();
      FlowPoint target =
          needed || !(outlet instanceof Nozzle nozzle) || nozzle.statesTarget()
              ? outlet.target()
              : null;
      int rank = outlet.closed() ? 2 : target == null ? 1 : 0;
      double margin =
          solution.state(i).inlet() + solution.gateOf(i) - (target == null ? 0 : target.pressure());
      if (rank < bestRank || (rank == bestRank && margin < least - 0.1)) {
        governing = i;
        bestRank = rank;
        least = margin;
      }
    }
    return governing;
  }

  public Layout layout() {
    return solution.layout();
  }

  /** All outlets together; of a lone hydrant, what it has at its {@link #supply} pressure. */
  public double flow() {
    return layout().isLoneHydrant() ? curveOf(0).flowAt(supply()) : solution.flow();
  }

  /** The first pump, or the first source where there is no pump. */
  public int supplyLink() {
    List<Integer> pumps = pumps();
    return pumps.isEmpty() ? layout().indexesOf(Source.class).get(0) : pumps.get(0);
  }

  /**
   * The pressure of the supply; of a lone hydrant, that of its rule, or else its least residual.
   */
  public double supply() {
    if (layout().isLoneHydrant()) {
      Rule rule = layout().link(0).rule();
      double least = ((Source.Hydrant) layout().link(0).part()).minResidual();
      return rule == null ? least : rule.at().orElse(least);
    }
    return solution.state(supplyLink()).outlet();
  }

  public List<Integer> pumps() {
    return layout().indexesOf(Pump.class);
  }

  public Link governing() {
    return layout().link(way.outlet());
  }

  /** The pressure at the governing outlet. */
  public double atOutlet() {
    return solution.state(way.outlet()).inlet();
  }

  public List<Check> failed() {
    return checks.stream().filter(check -> !check.passed()).toList();
  }

  /** The metres of hose laid, every line counted. */
  public double hoseLength() {
    return layout().links().stream()
        .mapToDouble(
            link ->
                link.kind() == Kind.HOSE && link.part() instanceof Hose hose
                    ? hose.length() * hose.lines()
                    : 0)
        .sum();
  }

  /** The water that hoses and pipes hold. */
  public double waterHeld() {
    return layout().links().stream()
        .mapToDouble(link -> link.part() instanceof Hose hose ? hose.volume() : 0)
        .sum();
  }

  /** The metres of hose between the source and a pump. */
  public double distanceTo(int pump) {
    return Way.to(solution, pump).length(layout());
  }

  public List<ShuttlePlan> shuttles() {
    return layout().indexesOf(Source.Shuttle.class).stream()
        .map(i -> ShuttlePlan.of(solution, i, policy))
        .toList();
  }

  /** Pumps and tankers. A shuttle counts one more pump, at its fill site. */
  public int units() {
    return pumps().size() + shuttles().stream().mapToInt(plan -> plan.tankers() + 1).sum();
  }

  /** The links whose pressure drives the system: its pumps, or else its sources. */
  public List<Integer> drivers() {
    List<Integer> pumps = pumps();
    return pumps.isEmpty() ? layout().indexesOf(Source.class) : pumps;
  }

  /** The highest pressure of any of its {@link #drivers}. */
  public double peak() {
    return drivers().stream().mapToDouble(i -> solution.state(i).outlet()).max().orElseThrow();
  }

  /** The relay that a link is a pump or a hose of, if any. */
  public Optional<RelayPlan> relayOf(int link) {
    return relays.stream()
        .filter(
            plan ->
                plan.stations().stream()
                    .anyMatch(station -> station.pump() == link || station.hose() == link))
        .findFirst();
  }

  /** Where a relay's pump stands; empty for any other link. */
  public Optional<RelayPlan.Station> stationOf(int pump) {
    return relays.stream()
        .flatMap(plan -> plan.stations().stream())
        .filter(station -> station.pump() == pump)
        .findFirst();
  }

  /** The last pump before a link, or else its source. */
  public int feederOf(int link) {
    List<Way.Leg> legs = Way.to(solution, link).legs();
    return legs.subList(0, Math.max(1, legs.size() - 1)).stream()
        .map(Way.Leg::link)
        .filter(i -> layout().link(i).part() instanceof Pump)
        .reduce(legs.get(0).link(), (earlier, later) -> later);
  }

  /** The id of the step, as written, that a link stands for. */
  public String stepOf(int link) {
    return relayOf(link).map(RelayPlan::id).orElse(layout().link(link).id());
  }

  /** Flow times net pressure, W. */
  public double hydraulicPower(int pump) {
    LinkState state = solution.state(pump);
    return state.flow() * Math.max(0, state.outlet() - state.inlet());
  }

  /** A hydrant's curve, by its readings where they are a flow test. */
  public HydrantCurve curveOf(int hydrant) {
    return new Readings(solution).curveOf(hydrant);
  }

  /** Its readings, which know the checks that they decided. */
  Readings weighedReadings() {
    Readings readings = new Readings(solution);
    if (!readings.isEmpty()) {
      Checks.of(solution, relays, policy, readings);
    }
    return readings;
  }
}
