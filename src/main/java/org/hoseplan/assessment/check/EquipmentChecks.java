package org.hoseplan.assessment.check;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;

/** What would make each kind of step fail on the ground. */
final class EquipmentChecks {
  private final Checks checks;
  private final int index;
  private final Link link;
  private final LinkState state;

  private EquipmentChecks(Checks checks, int index) {
    this.checks = checks;
    this.index = index;
    this.link = checks.layout.link(index);
    this.state = checks.solution.state(index);
  }

  static void add(Checks checks, int index) {
    new EquipmentChecks(checks, index).add();
  }

  private void add() {
    Part part = link.part();
    switch (part.role()) {
      case NOZZLE, DEMAND -> outlet((Outlet) part);
      case HOSE -> hose((Hose) part);
      case PUMP -> pump((Pump) part);
      case INDUCTOR -> inductor((Inductor) part);
      case HYDRANT ->
          tight(
              Check.Type.RESIDUAL,
              state.outlet(),
              OptionalDouble.of(((Source.Hydrant) part).minResidual()),
              after());
      case SHUTTLE -> StoreChecks.shuttle(checks, index);
      case OPEN_WATER, TANK -> StoreChecks.store(checks, index, ((Source.Stored) part).store());
      case BREAK_TANK -> StoreChecks.tank(checks, index, (BreakTank) part);
      // These have no limit of their own, and a relay has become pumps and hose.
      case RESTRICTION, LIMITER, FIXED, RELAY -> {}
    }
  }

  private void inductor(Inductor inductor) {
    if (state.flow() > 0) {
      tight(Check.Type.BACK_PRESSURE, state.outlet(), inductor.backPressure(), after());
      checks.addGuarded(
          Check.Type.INDUCTOR_INLET, index, state.inlet(), inductor.minInlet(), before());
    }
  }

  private List<Readings.Reading> before() {
    return checks.readings.atInlet(index);
  }

  private List<Readings.Reading> after() {
    return checks.readings.atOutlet(index);
  }

  private void tight(
      Check.Type type, double value, OptionalDouble limit, List<Readings.Reading> read) {
    checks.addGuarded(type, index, value, checks.tightened(type, limit), read);
  }

  private void hose(Hose hose) {
    double weight = checks.solution.system().weight();
    List<Readings.Reading> ends = checks.readings.atEnds(index);
    tight(
        Check.Type.HOSE_RATING,
        hose.highest(state.inlet(), state.outlet(), weight).pressure(),
        hose.type().maxPressure(),
        ends);
    if (state.flow() != 0) {
      checks.addGuarded(
          Check.Type.HOSE_FULL,
          index,
          hose.lowest(state.inlet(), state.outlet(), weight).pressure(),
          hose.floor(),
          ends);
    }
  }

  private void outlet(Outlet outlet) {
    if (outlet.closed()) {
      return;
    }
    HoseSystem system = checks.solution.system();
    boolean needed = system.asksNeed();
    Nozzle nozzle = outlet instanceof Nozzle own ? own : null;
    FlowPoint target = needed || nozzle == null || nozzle.statesTarget() ? outlet.target() : null;
    List<Readings.Reading> flows = checks.readings.flowThrough(index);
    if (target == null
        || (nozzle != null
            && nozzle.stated() == Nozzle.Stated.ONLY_A_RULE
            && !(before().isEmpty() && flows.isEmpty()))) {
      // A target that only stands for a rule is left to the readings that decide that rule.
      checks.addGuarded(Check.Type.OUTLET_WET, index, state.inlet(), 0, before());
    } else {
      boolean byFlow = nozzle != null && nozzle.stated() == Nozzle.Stated.FLOW;
      boolean flowTested =
          !flows.isEmpty() && (nozzle == null || nozzle.stated() != Nozzle.Stated.PRESSURE);
      if (flowTested || (byFlow && !(needed && system.gated()))) {
        double least =
            needed || nozzle == null ? target.flow() : checks.policy.raised(target.flow());
        checks.addDecided(Check.Type.OUTLET_FLOW, index, index, state.flow(), least, null, flows);
      }
      if (!byFlow || (needed && system.gated())) {
        boolean exact = needed || (nozzle != null && nozzle.pattern() == Nozzle.Pattern.AUTOMATIC);

        double least = exact ? target.pressure() : checks.policy.raised(target.pressure());
        if (!needed && outlet instanceof Demand demand && demand.byRule()) {
          // The rule's own check says the rest.
          checks.addGuarded(Check.Type.OUTLET_PRESSURE, index, state.inlet(), 0, before());
        } else if (byFlow && flowTested) {
          checks.add(Check.Type.OUTLET_PRESSURE, index, state.inlet(), least);
        } else if (least > 0) {
          checks.addDecided(
              Check.Type.OUTLET_PRESSURE, index, index, state.inlet(), least, null, before());
        } else {
          checks.addGuarded(Check.Type.OUTLET_PRESSURE, index, state.inlet(), least, before());
        }
      }
    }
    if (nozzle != null && nozzle.opensAt() > 0) {
      checks.addGuarded(Check.Type.TIP_OPENS, index, state.inlet(), nozzle.opensAt(), before());
    }
  }

  private void pump(Pump pump) {
    if (state.flow() == 0) {
      return;
    }
    checks.addGuarded(Check.Type.PUMP_INLET, index, state.inlet(), pump.minInlet(), before());
    if (link.from() != Link.OUTSIDE) {
      double limit = pump.cavitatesBelow(checks.solution.system().boilingAt(link.from()));
      // Where a higher least inlet pressure, or a tank right beside it, rules cavitation out, a
      // check would say nothing.
      double assured = pump.minInlet().orElse(besideTank() ? 0 : Double.NEGATIVE_INFINITY);
      if (assured < checks.policy.raised(limit)) {
        tight(Check.Type.CAVITATION, state.inlet(), OptionalDouble.of(limit), before());
      }
    }
    Source.OpenWater water = pump.draft();
    if (water != null && water.lift() > 0) {
      List<Integer> suction = Suctions.hoses(checks.layout, index);
      if (!suction.isEmpty()) {
        checks.add(
            Check.Type.SUCTION_REACH, index, Suctions.length(checks.layout, suction), water.lift());
      }
    }
    if (pump.free()) {
      double most = state.inlet() + pump.boost(state.flow());
      // A relay has its margin at every inlet, and its pumps are placed for their whole curves.
      checks.add(
          Check.Type.PUMP_CAPACITY,
          index,
          state.outlet(),
          checks.inRelay(index) ? most : checks.policy.lowered(most));
    }
    FlowCurve curve = pump.curve();
    if (curve != null && state.flow() > curve.lastFlow() * (1 + 1e-6)) {
      checks.add(Check.Type.PUMP_RUN_OUT, index, state.flow(), curve.runOut());
    }
  }

  private boolean besideTank() {
    return Arrays.stream(checks.layout.into(link.from()))
        .mapToObj(before -> checks.layout.link(before).part())
        .anyMatch(
            part ->
                EnumSet.of(Part.Role.BREAK_TANK, Part.Role.TANK, Part.Role.SHUTTLE)
                    .contains(part.role()));
  }
}
