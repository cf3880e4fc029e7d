package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.LaidPlan.Outcome;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.GaugeSteps;

/** Finds the roundest settings with which a plan holds as it is laid. */
final class OrderSearch {

  /** Up to so many fine settings are each tried coarse again. */
  private static final int MOST_COARSENED = 12;

  /** Pumps are set in up to so many turns, and all that are left in the last. */
  private static final int MOST_TURNS = 8;

  private final LaidPlan plan;
  private final Findings calculated;
  private final GaugeSteps gauge;

  /**
   * The laid system with what its pressures are to cover: the margin, and perhaps the terrain's
   * error.
   */
  private final HoseSystem aimed;

  /** Its exact pressures and gates. */
  private final Solution need;

  private final List<Integer> sought = new ArrayList<>();
  private final List<Integer> assumed = new ArrayList<>();

  /** The exact pressure behind each gate, by the link that it stands before. */
  private final Map<Integer, Double> gated = new TreeMap<>();

  private OrderSearch(LaidPlan plan, HoseSystem system) {
    this.plan = plan;
    calculated = plan.calculated;
    gauge = calculated.policy().gauge();
    aimed =
        system.withLayout(
            system.layout().map(link -> Targets.withMargin(link, calculated.policy())));
    need = need();
    for (int i = 0; i < aimed.layout().size(); i++) {
      Link link = aimed.layout().link(i);
      if (link.free()) {
        sought.add(i);
      }
      if (link.part() instanceof Pump pump && pump.setting().assumed()) {
        assumed.add(i);
      }
      if (!(link.part() instanceof BreakTank)
          && (throttles(need, i) || throttles(calculated.solution(), i))) {
        int place = gatePlace(i);
        gated.put(place, need.state(place).inlet() - (place == i ? 0 : need.state(i).gate()));
      }
    }
  }

  /**
   * The orders of a system that is ok. Where none hold, they are the nearest, and say why.
   *
   * @param doubts those of the calculation
   */
  static Orders of(HoseSystem written, Findings calculated, List<Doubt> doubts) {
    LaidPlan plan = new LaidPlan(written, calculated, doubts);
    CoarseTerrain terrain = new CoarseTerrain(calculated);
    Outcome found = new OrderSearch(plan, terrain.atItsWorst(plan.system)).best();
    if (terrain.matters() && !found.doubts().isEmpty()) {
      Outcome asMapped = new OrderSearch(plan, plan.system).best();
      found =
          asMapped.holds() && asMapped.doubts().size() < found.doubts().size() ? asMapped : found;
    }
    return orders(calculated, found, found.holds() ? terrain.doubts(plan, found) : List.of());
  }

  private static boolean throttles(Solution solution, int link) {
    return solution.state(link).gate() > Orders.GATED;
  }

  /**
   * An automatic nozzle has one pressure at many flows, so a gauge before it sets nothing. What an
   * inductor leaves over is taken at the start of the hose to such a nozzle.
   */
  private int gatePlace(int link) {
    Layout layout = aimed.layout();
    int at = link;
    while (isAutomatic(link)
        && layout.into(layout.link(at).from()).length == 1
        && layout.outOf(layout.link(at).from()).length == 1) {
      int before = layout.into(layout.link(at).from())[0];
      if (layout.link(before).part() instanceof Inductor) {
        return at;
      }
      if (!layout.link(before).part().twoWay()) {
        break;
      }
      at = before;
    }
    return link;
  }

  private boolean isAutomatic(int link) {
    return aimed.layout().link(link).part() instanceof Nozzle nozzle
        && nozzle.pattern() == Nozzle.Pattern.AUTOMATIC;
  }

  private Solution need() {
    if (!aimed.asksNeed() || aimed.layout().links().equals(calculated.layout().links())) {
      return calculated.solution();
    }
    try {
      return calculated.solve(aimed);
    } catch (Infeasible | SolverFailure e) {
      // No pressure is enough. The calculation's settings will show what falls short.
      return calculated.solution();
    }
  }

  private Outcome best() {
    Outcome coarse = withFine(Set.of());
    if (isSound(coarse, Set.of())) {
      return coarse;
    }
    Set<Integer> fine = new TreeSet<>();
    Stream.of(sought, assumed, gated.keySet()).forEach(fine::addAll);
    Outcome best = withFine(fine);
    if (!best.doubts().isEmpty()) {
      return coarse.holds() && !best.holds() ? coarse : best;
    }
    for (int link : fine.size() <= MOST_COARSENED ? List.copyOf(fine) : List.<Integer>of()) {
      fine.remove(link);
      Outcome rounder = withFine(fine);
      if (isSound(rounder, fine)) {
        best = rounder;
      } else {
        fine.add(link);
      }
    }
    return best;
  }

  /**
   * Whether settings hold without a new doubt, draw no more than their water allows, and tell no
   * pump a round figure that it cannot reach.
   */
  private boolean isSound(Outcome outcome, Set<Integer> fine) {
    return outcome.doubts().isEmpty()
        && !drawsTooMuch(outcome.laid())
        && outcome.settings().pumps().entrySet().stream()
            .filter(set -> !fine.contains(set.getKey()) && !isFlatOut(calculated, set.getKey()))
            .allMatch(
                set ->
                    outcome.laid().solution().state(set.getKey()).outlet()
                        > set.getValue() - Pump.SHORT);
  }

  private boolean drawsTooMuch(Findings laid) {
    return Orders.flooded(calculated, laid).stream().anyMatch(this::isAutomatic)
        || laid.failed().stream().anyMatch(check -> check.type() == Check.Type.SHUTTLE_FLOW);
  }

  /** The settings with fine steps at these links and coarse ones elsewhere. */
  private Outcome withFine(Set<Integer> fine) {
    IntToDoubleFunction step = link -> fine.contains(link) ? gauge.fine() : gauge.coarse();
    Map<Integer, Double> gates = new TreeMap<>();
    gated.forEach((i, exact) -> gates.put(i, gauge.up(exact, step.applyAsDouble(i))));
    Map<Integer, Double> pumps = new TreeMap<>();
    for (int i : assumed) {
      pumps.put(
          i,
          gauge.up(
              ((Pump) aimed.layout().link(i).part()).setting().held().orElseThrow(),
              step.applyAsDouble(i)));
    }
    Map<Integer, Double> all = new TreeMap<>(pumps);
    sought.forEach(i -> all.put(i, setting(i, need, step)));
    Outcome atOnce = plan.outcomeOf(new LaidPlan.Settings(all, gates, need.gatedAt()));
    if (atOnce.exact() || sought.isEmpty()) {
      return atOnce;
    }
    try {
      Outcome inTurn = plan.outcomeOf(inTurn(pumps, gates, step));
      return inTurn.holds() || !atOnce.holds() ? inTurn : atOnce;
    } catch (Infeasible | SolverFailure e) {
      return atOnce;
    }
  }

  /**
   * Whatever is rounded up draws more water than was calculated. So the gates are set first, then
   * the pumps nearest to the fire, and each pump before them is found for what they now take.
   */
  private LaidPlan.Settings inTurn(
      Map<Integer, Double> known, Map<Integer, Double> gates, IntToDoubleFunction step)
      throws Infeasible {
    Map<Integer, Double> pumps = new TreeMap<>(known);
    Set<Integer> open = new TreeSet<>(sought);
    for (int turn = 1; !open.isEmpty(); turn++) {
      Solution now = plan.solve(aimed, new LaidPlan.Settings(pumps, gates, need.gatedAt()));
      List<Integer> last =
          open.stream()
              .filter(i -> Collections.disjoint(open, aimed.layout().below(i, link -> true)))
              .toList();
      for (int i : last.isEmpty() || turn == MOST_TURNS ? List.copyOf(open) : last) {
        pumps.put(i, setting(i, now, step));
        open.remove(i);
      }
    }
    return new LaidPlan.Settings(pumps, gates, need.gatedAt());
  }

  /** A sought pressure rounded up; in a relay, to no more than the relay's own. */
  private double setting(int link, Solution solution, IntToDoubleFunction step) {
    double up = gauge.up(solution.state(link).outlet(), step.applyAsDouble(link));
    return calculated
        .stationOf(link)
        .map(RelayPlan.Station::setting)
        .map(
            most ->
                most.assumed()
                    ? Math.min(up, gauge.up(most.held().orElseThrow(), step.applyAsDouble(link)))
                    : most.cap(up))
        .orElse(up);
  }

  /** Whether a pump that is not sought gives all that it can. */
  private static boolean isFlatOut(Findings findings, int link) {
    return findings.layout().link(link).part() instanceof Pump pump
        && !pump.free()
        && !pump.holds(findings.solution().state(link).outlet());
  }

  private static Orders orders(Findings calculated, Outcome found, List<Doubt> more) {
    Findings laid = found.laid();
    GaugeSteps gauge = calculated.policy().gauge();
    List<Orders.Order> settings = new ArrayList<>();
    List<Orders.Gate> gates = new ArrayList<>();
    for (int i = 0; i < laid.layout().size(); i++) {
      Part part = laid.layout().link(i).part();
      LinkState state = laid.solution().state(i);
      Double set = found.settings().pumps().get(i);
      if (set == null && part instanceof Pump pump) {
        set = pump.setting().held().orElse(gauge.up(state.outlet(), gauge.coarse()));
      }
      if (set != null) {
        settings.add(new Orders.Order(i, set, isFlatOut(laid, i)));
      }
      Double gate = found.settings().gates().get(i);
      if (gate != null
          || (part instanceof BreakTank
              && (throttles(laid.solution(), i) || throttles(calculated.solution(), i)))) {
        gates.add(new Orders.Gate(i, gate == null ? Double.NaN : gate, state.flow()));
      }
    }
    return new Orders(
        List.copyOf(settings),
        List.copyOf(gates),
        laid,
        Stream.concat(found.doubts().stream(), more.stream()).toList());
  }
}
