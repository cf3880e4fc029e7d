package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Checks;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.SharedWork;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Solver;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.supply.RelayPlan;

/** Whether a system that is ok stays so if its hose loses more than its data say. */
public final class OtherFriction {
  /** The headroom is found to within a thousandth, and never overstated. */
  private static final int HALVINGS = 10;

  private final Findings findings;
  private final Solution solution;

  public OtherFriction(Findings findings) {
    this.findings = findings;
    this.solution = findings.solution();
  }

  /** With the square law in place of these hoses' tables, and every pump set as printed. */
  boolean holdsBySquareLaw(Map<Integer, Friction.Tabulated> tables) {
    return holds(
        variation((i, friction) -> tables.containsKey(i) ? tables.get(i).trustedOnly() : friction),
        true);
  }

  /** For the same plan with its hose in whole sections; empty where that cannot be solved. */
  public static Optional<OtherFriction> inWholeSections(Findings findings) {
    try {
      Solution whole = findings.solve(findings.solution().system().inWholeSections());
      return Optional.of(
          new OtherFriction(Findings.of(whole, findings.relays(), findings.policy())));
    } catch (Infeasible | SolverFailure e) {
      return Optional.empty();
    }
  }

  /** The share by which all friction may grow; empty where it may double. */
  public OptionalDouble headroom() {
    if (findings.layout().indexesOf(Hose.class).isEmpty() || holdsWith(1)) {
      return OptionalDouble.empty();
    }
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double share = (low + high) / 2;
      if (holdsWith(share)) {
        low = share;
      } else {
        high = share;
      }
    }
    return OptionalDouble.of(low);
  }

  private boolean holdsWith(double share) {
    return holds(variation((i, friction) -> new Friction.Scaled(friction, 1 + share)), false);
  }

  private HoseSystem variation(BiFunction<Integer, Friction, Friction> change) {
    Layout layout = findings.layout();
    List<Link> links = new ArrayList<>(layout.links());
    for (int i : layout.indexesOf(Hose.class)) {
      Hose hose = (Hose) layout.link(i).part();
      links.set(
          i, layout.link(i).withPart(hose.withFriction(change.apply(i, hose.type().friction()))));
    }
    return solution.system().withLayout(new Layout(links, layout.markers(), layout.heights()));
  }

  private boolean holds(HoseSystem variation, boolean asPrinted) {
    try {
      Solution varied =
          asPrinted
              ? Solver.atSettingsOf(solution, variation)
              : SharedWork.solve(
                  variation, findings.policy(), RelayPlan.pumpsOf(findings.relays()));
      return Checks.of(varied, findings.relays(), findings.policy(), new Readings(varied)).stream()
          .allMatch(Check::passed);
    } catch (Infeasible | SolverFailure e) {
      // What cannot be shown to hold does not hold.
      return false;
    }
  }
}
