package org.hoseplan.assessment.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Source;
import org.hoseplan.model.part.Store;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.Endurance;
import org.hoseplan.supply.ShuttlePlan;

/** Whether the water lasts: ponds, tanks, shuttles, and the site's requirement. */
public final class StoreChecks {
  /** Hose that holds less than this share of a store is within the error of any stated volume. */
  public static final double TELLING_SHARE = 0.05;

  private StoreChecks() {}

  static void store(Checks checks, int index, Store store) {
    double drawn = checks.solution.state(index).flow();
    if (drawn > 0 && store.volume().isEmpty() && store.inflow().isPresent()) {
      checks.add(
          Check.Type.STORE_INFLOW,
          index,
          store.inflow().getAsDouble(),
          checks.policy.raised(drawn));
    }
    boolean alone =
        checks.layout.links().stream().filter(link -> link.from() == Link.OUTSIDE).count() == 1;
    if (drawn > 0 && alone && store.inflow().isEmpty() && store.volume().isPresent()) {
      double held =
          checks.layout.links().stream()
              .mapToDouble(
                  link ->
                      link.kind() == Kind.HOSE && link.part() instanceof Hose hose
                          ? hose.volume()
                          : 0)
              .sum();
      double volume = store.volume().getAsDouble();
      if (held > 0) {
        checks.add(Check.Type.STORE_FILLS_HOSE, index, volume, held);
      }
      Budget budget = checks.policy.budget();
      if (budget != null && budget.timed() && held > TELLING_SHARE * volume) {
        double needed = Math.max(budget.volume().orElse(0), drawn * budget.duration().orElse(0));
        checks.add(Check.Type.STORE_AFTER_HOSE, index, volume - held, checks.policy.raised(needed));
      }
    }
  }

  static void tank(Checks checks, int index, BreakTank tank) {
    LinkState state = checks.solution.state(index);
    Budget budget = checks.policy.budget();
    if (state.flow() == state.outflow()) {
      checks.add(Check.Type.TANK_FED, index, state.inlet() + state.gate(), 0);
    } else if (budget == null || budget.duration().isEmpty() || tank.volume().isEmpty()) {
      // With a required duration, a tank may run down as long as it lasts.
      checks.add(
          Check.Type.TANK_INFLOW, index, state.flow(), checks.policy.raised(state.outflow()));
    }
  }

  static void shuttle(Checks checks, int index) {
    ShuttlePlan plan = ShuttlePlan.of(checks.solution, index, checks.policy);
    checks.add(Check.Type.SHUTTLE_FLOW, index, plan.sustained(), plan.needed());
    double bridged = bridged(checks.solution, index);
    double tank = plan.tankNeeded();
    if (tank > 0 && bridged > 0) {
      checks.add(
          Check.Type.SHUTTLE_BUFFER, index, bridged * plan.drawn(), checks.policy.raised(tank));
    }
  }

  /**
   * How long tanks of known volume keep every outlet after a source going without it, in seconds.
   */
  public static double bridged(Solution solution, int source) {
    Layout layout = solution.layout();
    record Reached(int point, double time) {}
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::time));
    open.add(new Reached(layout.link(source).to(), 0));
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      Reached at = open.remove();
      if (at.point() == Link.OUTSIDE) {
        return at.time();
      }
      if (seen.get(at.point())) {
        continue;
      }
      seen.set(at.point());
      for (int i : layout.outOf(at.point())) {
        double outflow = solution.state(i).outflow();
        if (outflow > 0) {
          double volume =
              layout.link(i).part() instanceof BreakTank tank ? tank.volume().orElse(0) : 0;
          open.add(new Reached(layout.link(i).to(), at.time() + volume / outflow));
        }
      }
      Arrays.stream(layout.into(at.point()))
          .filter(i -> solution.state(i).flow() < 0)
          .forEach(i -> open.add(new Reached(layout.link(i).from(), at.time())));
    }
    return Double.POSITIVE_INFINITY;
  }

  static void budget(Checks checks, Budget budget) {
    if (checks.layout.isLoneHydrant()) {
      double least =
          checks.policy.raised(((Source.Hydrant) checks.layout.link(0).part()).minResidual());
      checks.add(
          Check.Type.BUDGET_FLOW,
          Link.OUTSIDE,
          checks.readings.curveOf(0).flowAt(least),
          checks.policy.raised(budget.flow()));
      return;
    }
    double flow = checks.solution.flow();
    double time = Endurance.of(checks.solution, checks.policy.margin()).time();
    Policy policy = checks.policy;
    // What the outlets were seen to give counts where it is less than was calculated.
    double seen = 0;
    for (int outlet : checks.layout.indexesOf(Outlet.class)) {
      seen +=
          checks.readings.flowThrough(outlet).stream()
              .mapToDouble(Readings.Reading::value)
              .min()
              .orElse(checks.solution.state(outlet).flow());
    }
    checks.addGuarded(
        Check.Type.BUDGET_FLOW,
        Link.OUTSIDE,
        flow,
        policy.raised(budget.flow()),
        List.of(new Readings.Reading("", Readings.Gauge.FLOW, seen, flow)));
    checks.add(Check.Type.BUDGET_DURATION, Link.OUTSIDE, time, policy.raised(budget.duration()));
    checks.add(
        Check.Type.BUDGET_VOLUME,
        Link.OUTSIDE,
        flow == 0 ? 0 : flow * time,
        policy.raised(budget.volume()));
  }
}
