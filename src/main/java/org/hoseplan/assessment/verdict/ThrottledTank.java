package org.hoseplan.assessment.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.SolverFailure;

/**
 * A crew throttles a tank that overflows. Less water then loses less pressure on its way, and a
 * hose that held may no longer.
 */
final class ThrottledTank {
  /** A hose, the pressure that it reaches, and what it is trusted to. */
  record Overload(int hose, double pressure, double rating) {}

  private ThrottledTank() {}

  /** The hose that is furthest over its rating once every overflowing tank is throttled. */
  static Optional<Overload> overload(Findings findings) {
    Solution open = findings.solution();
    Layout layout = findings.layout();
    List<Integer> overflowing =
        layout.indexesOf(BreakTank.class).stream().filter(i -> open.state(i).overflows()).toList();
    if (overflowing.isEmpty() || !findings.failed().isEmpty()) {
      return Optional.empty();
    }
    HoseSystem system =
        open.system()
            .withLayout(
                layout.with(
                    overflowing,
                    i -> layout.link(i).withPart(((BreakTank) layout.link(i).part()).throttle())));
    try {
      Solution throttled = findings.solve(system);
      return layout.indexesOf(Hose.class).stream()
          .map(
              i -> new Overload(i, throttled.highestIn(i), trustedTo((Hose) layout.link(i).part())))
          .filter(each -> each.pressure() > each.rating() * (1 + Check.TOLERANCE))
          .filter(each -> open.highestIn(each.hose()) <= each.rating() * (1 + Check.TOLERANCE))
          .max(Comparator.comparingDouble(each -> each.pressure() - each.rating()));
    } catch (Infeasible | SolverFailure e) {
      // The notices on shut lines give the most that any throttling can bring.
      return Optional.empty();
    }
  }

  private static double trustedTo(Hose hose) {
    return hose.type()
        .maxPressure()
        .orElse(hose.type().rigid() ? Double.POSITIVE_INFINITY : HoseType.UNRATED);
  }
}
