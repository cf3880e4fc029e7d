package org.hoseplan.assessment.verdict;

import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;

/** Pressure lost, by cause, in Pa. */
public record Losses(
    double friction, double couplings, double fittings, double appliances, double elevation) {
  public static final Losses NONE = new Losses(0, 0, 0, 0, 0);

  /** One link's losses, in the direction in which it is written. */
  public static Losses of(Solution solution, int index) {
    Link link = solution.layout().link(index);
    LinkState state = solution.state(index);
    if (link.part() instanceof Hose hose) {
      double couplings = hose.couplingLoss(state.flow());
      return new Losses(
          hose.at(state.flow()).value() - couplings,
          couplings,
          0,
          0,
          solution.system().weight() * hose.rise());
    }
    double drop =
        !link.part().loses() || Math.abs(state.inlet() - state.outlet()) < 1e-3
            ? 0
            : state.inlet() - state.outlet();
    return link.kind() == Kind.FITTING
        ? new Losses(0, 0, drop, 0, 0)
        : new Losses(0, 0, 0, drop, 0);
  }

  public double by(Cause cause) {
    return switch (cause) {
      case FRICTION -> friction;
      case COUPLINGS -> couplings;
      case FITTINGS -> fittings;
      case APPLIANCES -> appliances;
      case ELEVATION -> elevation;
    };
  }

  public double withoutElevation() {
    return friction + couplings + fittings + appliances;
  }

  public double total() {
    return withoutElevation() + elevation;
  }

  /** These losses with another's added ({@code sign} 1) or taken away (−1). */
  Losses plus(Losses other, int sign) {
    return new Losses(
        friction + sign * other.friction,
        couplings + sign * other.couplings,
        fittings + sign * other.fittings,
        appliances + sign * other.appliances,
        elevation + sign * other.elevation);
  }
}
