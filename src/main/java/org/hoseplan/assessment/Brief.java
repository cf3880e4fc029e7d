package org.hoseplan.assessment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Shared;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a list of many systems says of one. It keeps no solution.
 *
 * @param figures null where it is infeasible
 */
public record Brief(
    HoseSystem system,
    Verdict verdict,
    @Nullable Figures figures,
    List<Doubt> doubts,
    List<Message> notices) {
  /** A system's main figures, as {@link Findings} has them. */
  public record Figures(
      double supply, double peak, double flow, double loss, double atOutlet, int pumps, int units) {
    public static Figures of(Findings findings) {
      return new Figures(
          findings.supply(),
          findings.peak(),
          findings.flow(),
          findings.losses().total(),
          findings.atOutlet(),
          findings.pumps().size(),
          findings.units());
    }
  }

  public static Brief of(Assessment assessed) {
    Findings findings = assessed.findings();
    return new Brief(
        assessed.system(),
        assessed.verdict(),
        findings == null ? null : Figures.of(findings),
        assessed.doubts(),
        assessed.notices());
  }

  /** The same, holding the lists that others hold already. */
  Brief sharing(Shared<List<Doubt>> knownDoubts, Shared<List<Message>> knownNotices) {
    return new Brief(system, verdict, figures, knownDoubts.of(doubts), knownNotices.of(notices));
  }

  /** One of its figures; NaN where it has none. */
  public double figure(ToDoubleFunction<Figures> which) {
    return figures == null ? Double.NaN : which.applyAsDouble(figures);
  }
}
