package org.hoseplan.solver;

import java.util.List;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;
import org.hoseplan.units.Message;

/**
 * Checks a finished solve against the model, without the solver's own elements: flows balance,
 * every loss closes, and every device's state agrees with its pressures.
 */
final class Audit {
  /** Leaks are left out of the states, so a balance may be out by this many of them. */
  private static final double LEAKS_ALLOWED = 10;

  private static final double PRESSURE_LIMIT = 1;

  private final HoseSystem system;
  private final boolean atTargets;
  private final double leak;

  Audit(HoseSystem system, boolean atTargets, double leak) {
    this.system = system;
    this.atTargets = atTargets;
    this.leak = leak;
  }

  Solution.Residuals of(List<LinkState> states, int iterations) {
    Layout layout = system.layout();
    double worstFlow = 0;
    for (int point = 0; point < layout.points(); point++) {
      double net = 0;
      for (int link : layout.into(point)) {
        net += states.get(link).outflow();
      }
      for (int link : layout.outOf(point)) {
        net -= states.get(link).flow();
      }
      worstFlow = Math.max(worstFlow, Math.abs(net));
    }
    for (int i = 0; i < layout.size(); i++) {
      Part part = layout.link(i).part();
      if (states.get(i).outflow() < 0 && !part.twoWay()) {
        throw new SolverFailure(Message.of("solve.backwards", layout.link(i).id()));
      }
    }
    double worstPressure = 0;
    for (int i = 0; i < layout.size(); i++) {
      LinkState state = states.get(i);
      double gap = Math.abs(gap(layout.link(i), state));
      if (!(gap <= PRESSURE_LIMIT + 1e-9 * Math.abs(state.inlet()))) {
        throw new SolverFailure(Message.of("solve.losses", layout.link(i).id(), gap));
      }
      worstPressure = Math.max(worstPressure, gap);
    }
    if (!(worstFlow <= LEAKS_ALLOWED * leak)) {
      throw new SolverFailure(Message.of("solve.balance", worstFlow));
    }
    return new Solution.Residuals(iterations, worstFlow, worstPressure);
  }

  /** How far a link's pressures are from what its law allows at its flow. */
  private double gap(Link link, LinkState state) {
    Part part = link.part();
    double drop = state.inlet() - state.outlet();
    return switch (part.role()) {
      case HOSE -> offLaw(drop - system.weight() * part.rise(), (Hose) part, state.flow());
      case RESTRICTION -> {
        Restriction restriction = (Restriction) part;
        yield restriction.fixed() == 0
            ? offLaw(drop, LossLaw.square(restriction.resistance()), state.flow())
            : offStep(drop, restriction, state.flow());
      }
      case INDUCTOR -> {
        double excess = drop - ((Inductor) part).share() * Math.max(0, state.inlet());
        yield state.flow() > 0 ? excess : Math.max(0, excess);
      }
      case LIMITER -> offFeed(state, ((Limiter) part).passes(state.inlet()));
      case NOZZLE ->
          ((Nozzle) part).closed() || atTargets
              ? 0
              : offLaw(Math.max(0, state.inlet()), (Nozzle) part, state.flow());
      case DEMAND, RELAY -> 0;
      case PUMP ->
          link.free() ? 0 : offFeed(state, ((Pump) part).offers(state.inlet(), state.flow()));
      case FIXED -> offFeed(state, ((Source.Fixed) part).setting().held().orElse(state.outlet()));
      case HYDRANT -> offFeed(state, ((Source.Hydrant) part).curve().pressureAt(state.flow()));
      case OPEN_WATER -> offFeed(state, -system.weight() * ((Source.OpenWater) part).lift());
      case TANK, SHUTTLE, BREAK_TANK -> offFeed(state, 0);
    };
  }

  /** A feed at rest may be held shut by a higher pressure beyond it, never by a lower one. */
  private static double offFeed(LinkState state, double offered) {
    double excess = state.outlet() - offered;
    return state.outflow() > 0 ? excess : Math.min(0, excess);
  }

  private double offLaw(double loss, LossLaw law, double flow) {
    double unsure = flow == 0 ? leak : 0;
    return beyond(loss, law.at(flow - unsure).value(), law.at(flow + unsure).value());
  }

  /** Right at its threshold, a fixed loss may be anything from none to all of it. */
  private double offStep(double loss, Restriction restriction, double flow) {
    double width = restriction.above() == 0 ? leak : 1e-5;
    double least = fixedLoss(restriction, flow - width);
    return beyond(loss, least, fixedLoss(restriction, flow + width));
  }

  private static double fixedLoss(Restriction restriction, double flow) {
    return Math.abs(flow) >= restriction.above() ? Math.signum(flow) * restriction.fixed() : 0;
  }

  private static double beyond(double value, double least, double most) {
    return value - Math.max(least, Math.min(most, value));
  }
}
