package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.supply.RelayPlanner;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one system.
 *
 * @param system as written, with its relays not yet placed
 * @param findings null where it is infeasible; the first notice then says why
 * @param limit what keeps its flow from being greater, where the greatest was asked for and works
 */
public record Assessment(
    HoseSystem system,
    @Nullable Findings findings,
    List<Doubt> doubts,
    List<Message> notices,
    @Nullable Message limit) {
  public static Assessment of(HoseSystem system, Policy policy) {
    List<Message> notices = new ArrayList<>(system.notices());
    try {
      GreatestFlow.Found greatest =
          system.greatest().isPresent() ? new GreatestFlow(system, policy).find() : null;
      Findings findings =
          greatest != null
              ? greatest.findings()
              : Findings.of(system, RelayPlanner.Bounds.of(policy));
      notices.addAll(Notices.of(findings));
      return new Assessment(
          system,
          findings,
          Doubts.of(findings, findings.weighedReadings()),
          List.copyOf(new LinkedHashSet<>(notices)),
          greatest == null ? null : greatest.limit());
    } catch (Infeasible e) {
      notices.add(0, e.reason());
      return new Assessment(system, null, system.doubts(), List.copyOf(notices), null);
    } catch (SolverFailure e) {
      throw new SolverFailure(Message.of("solve.system", system.name(), e.reason()));
    }
  }

  public Status status() {
    return verdict().status();
  }

  public Verdict verdict() {
    if (findings == null) {
      return Verdict.INFEASIBLE;
    }
    for (Check check : findings.checks()) {
      if (!check.passed()) {
        return Verdict.FAIL;
      }
    }
    return doubts.isEmpty() ? Verdict.PASS : Verdict.NOT_PROVEN;
  }
}
