package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.BreakTank;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Inductor;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Nozzle;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Part;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Restriction;
import org.hoseplan.model.Rule;
import org.hoseplan.model.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.Endurance;
import org.hoseplan.supply.ShuttlePlan;

/**
 * Holds a solution against the limits of its equipment, its rules and its water budget.
 *
 * <p>The scenario's safety margin tightens every limit but those that a sought pressure meets
 * exactly by its making: outlet targets and pump inlets when the question is what is needed.
 */
final class Checks {
  private final Solution solution;
  private final Layout layout;
  private final Policy policy;
  private final double targetMargin;
  private final List<Check> checks = new ArrayList<>();

  private Checks(Solution solution, Policy policy) {
    this.solution = solution;
    this.layout = solution.layout();
    this.policy = policy;
    this.targetMargin = solution.system().asksNeed() ? 0 : policy.margin();
  }

  static List<Check> of(Solution solution, Policy policy) {
    Checks all = new Checks(solution, policy);
    for (int i = 0; i < all.layout.size(); i++) {
      all.equipment(i);
      Rule rule = all.layout.link(i).rule();
      if (rule != null) {
        all.rule(i, rule);
      }
    }
    Budget budget = policy.budget();
    if (budget != null) {
      all.budget(budget);
    }
    return List.copyOf(all.checks);
  }

  private void equipment(int i) {
    Link link = layout.link(i);
    Part part = link.part();
    LinkState state = solution.state(i);
    if (part instanceof Outlet outlet && !outlet.closed()) {
      outlet(i, outlet, state);
    } else if (part instanceof Hose hose) {
      double weight = solution.system().weight();
      add(
          Check.Type.HOSE_RATING,
          i,
          hose.highest(state.inlet(), state.outlet(), weight).pressure(),
          hose.type().maxPressure(),
          policy.margin());
      if (state.flow() != 0) {
        add(
            Check.Type.HOSE_FULL,
            i,
            hose.lowest(state.inlet(), state.outlet(), weight).pressure(),
            hose.floor(),
            0);
      }
    } else if (part instanceof Pump pump) {
      pump(i, pump, state);
    } else if (part instanceof Inductor inductor && state.flow() > 0) {
      add(Check.Type.BACK_PRESSURE, i, state.outlet(), inductor.backPressure(), policy.margin());
    } else if (part instanceof Source.Hydrant hydrant) {
      add(Check.Type.RESIDUAL, i, state.outlet(), hydrant.minResidual(), policy.margin());
    } else if (part instanceof Source.Shuttle shuttle) {
      add(
          Check.Type.SHUTTLE_FLOW,
          i,
          new ShuttlePlan(link.id(), shuttle, state.flow()).flow(),
          state.flow(),
          policy.margin());
    } else if (part instanceof BreakTank tank) {
      tank(i, tank, state);
    }
  }

  private void outlet(int i, Outlet outlet, LinkState state) {
    FlowPoint target = outlet.target();
    Nozzle.Stated stated =
        outlet instanceof Nozzle nozzle ? nozzle.stated() : Nozzle.Stated.PRESSURE;
    boolean needed = solution.system().asksNeed();
    if (target == null || (stated == Nozzle.Stated.NOTHING && !needed)) {
      add(Check.Type.OUTLET_WET, i, state.inlet(), 0, 0);
    } else if (stated == Nozzle.Stated.FLOW && !(needed && solution.system().gated())) {
      add(Check.Type.OUTLET_FLOW, i, state.flow(), target.flow(), targetMargin);
    } else {
      boolean selfRegulating =
          outlet instanceof Nozzle nozzle && nozzle.pattern() == Nozzle.Pattern.AUTOMATIC;
      add(
          Check.Type.OUTLET_PRESSURE,
          i,
          state.inlet(),
          target.pressure(),
          selfRegulating ? 0 : targetMargin);
    }
    if (outlet instanceof Nozzle nozzle && nozzle.opensAt() > 0) {
      add(Check.Type.TIP_OPENS, i, state.inlet(), nozzle.opensAt(), 0);
    }
  }

  private void pump(int i, Pump pump, LinkState state) {
    if (state.flow() == 0) {
      return;
    }
    add(Check.Type.PUMP_INLET, i, state.inlet(), pump.minInlet(), targetMargin);
    Pump.Draft draft = pump.draft();
    if (draft != null) {
      add(Check.Type.CAVITATION, i, state.inlet(), draft.leastInlet(), policy.margin());
    }
    if (pump.free()) {
      add(
          Check.Type.PUMP_CAPACITY,
          i,
          state.outlet(),
          state.inlet() + pump.boost(state.flow()),
          policy.margin());
    }
  }

  private void tank(int i, BreakTank tank, LinkState state) {
    Budget budget = policy.budget();
    if (state.flow() == state.outflow()) {
      add(Check.Type.TANK_FED, i, state.inlet() + state.gate(), 0, 0);
    } else if (budget == null || Double.isNaN(budget.duration()) || Double.isNaN(tank.volume())) {
      // With a required duration, a tank may run down as long as it lasts.
      add(Check.Type.TANK_INFLOW, i, state.flow(), state.outflow(), policy.margin());
    }
  }

  private void rule(int i, Rule rule) {
    Part part = layout.link(i).part();
    if (part instanceof Outlet outlet && outlet.closed()) {
      return;
    }
    int probe = part instanceof Nozzle ? valve(layout, i) : i;
    double pressure = solution.state(probe).inlet();
    double onCurve = Double.NaN;
    if (part instanceof Source.Hydrant hydrant) {
      onCurve = hydrant.curve().flowAt(rule.at());
    } else if (part instanceof Nozzle nozzle) {
      onCurve = nozzle.curve().flowAt(rule.at());
    }
    if (Double.isNaN(onCurve)) {
      // Without a curve to read, the flow drawn must be there at the rule's pressure or more.
      add(Check.Type.RULE_FLOW, i, probe, solution.state(i).flow(), rule.minFlow(), rule);
      add(
          Check.Type.RULE_MIN_PRESSURE,
          i,
          probe,
          pressure,
          Double.isNaN(rule.minPressure()) ? rule.at() : rule.minPressure(),
          rule);
    } else {
      add(Check.Type.RULE_RATED_FLOW, i, probe, onCurve, rule.minFlow(), rule);
      add(Check.Type.RULE_MIN_PRESSURE, i, probe, pressure, rule.minPressure(), rule);
    }
    add(Check.Type.RULE_MAX_PRESSURE, i, probe, pressure, rule.maxPressure(), rule);
  }

  /** The link at whose inlet a nozzle's hydrant valve is: its last hose, else the nozzle. */
  static int valve(Layout layout, int nozzle) {
    int at = nozzle;
    while (layout.into(layout.link(at).from()).length == 1) {
      at = layout.into(layout.link(at).from())[0];
      Link before = layout.link(at);
      if (before.kind() == Kind.HOSE) {
        return at;
      }
      if (!(before.part() instanceof Restriction || before.part() instanceof Inductor)) {
        break;
      }
    }
    return nozzle;
  }

  private void budget(Budget budget) {
    double flow = Findings.flowOf(solution);
    double time = Endurance.of(solution).time();
    add(Check.Type.BUDGET_FLOW, Link.OUTSIDE, flow, budget.flow(), policy.margin());
    add(Check.Type.BUDGET_DURATION, Link.OUTSIDE, time, budget.duration(), policy.margin());
    add(Check.Type.BUDGET_VOLUME, Link.OUTSIDE, flow * time, budget.volume(), policy.margin());
  }

  private void add(Check.Type type, int link, int probe, double value, double limit, Rule rule) {
    add(
        new Check(
            type,
            layout.link(link).id(),
            link,
            probe,
            value,
            tightened(type, limit, policy.margin()),
            rule));
  }

  private void add(Check.Type type, int link, double value, double limit, double margin) {
    add(
        new Check(
            type,
            link == Link.OUTSIDE ? "" : layout.link(link).id(),
            link,
            link,
            value,
            tightened(type, limit, margin),
            null));
  }

  /** A limit that is not set, or a supply without end, makes no check. */
  private void add(Check check) {
    if (Double.isFinite(check.limit()) && Double.isFinite(check.value())) {
      checks.add(check);
    }
  }

  private static double tightened(Check.Type type, double limit, double margin) {
    return limit + (type.atLeast() ? margin : -margin) * Math.abs(limit);
  }
}
