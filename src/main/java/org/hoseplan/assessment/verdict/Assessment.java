package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Checks;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Solver;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.RelayPlanner;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one system.
 *
 * @param system as written, with its relays not yet placed
 * @param findings null where it is infeasible; the first notice then says why
 */
public record Assessment(
    HoseSystem system, @Nullable Findings findings, List<Doubt> doubts, List<Message> notices) {
  public static Assessment of(HoseSystem system, Policy policy) {
    List<Message> notices = new ArrayList<>(system.notices());
    try {
      RelayPlanner.Placed placed = RelayPlanner.place(Targets.of(system, policy));
      Solution solution = Solver.solve(placed.system());
      Way way = Way.to(solution, governing(solution));
      Readings readings = new Readings(solution);
      Findings findings =
          new Findings(
              solution,
              way,
              way.losses(solution),
              Checks.of(solution, placed.plans(), policy, readings),
              placed.plans(),
              policy);
      notices.addAll(Notices.of(findings));
      return new Assessment(
          system,
          findings,
          Doubts.of(findings, readings),
          List.copyOf(new LinkedHashSet<>(notices)));
    } catch (Infeasible e) {
      notices.add(0, e.reason());
      return new Assessment(system, null, system.doubts(), List.copyOf(notices));
    } catch (SolverFailure e) {
      throw new SolverFailure(Message.of("solve.system", system.name(), e.reason()));
    }
  }

  /** The open outlet with the least margin; where none has a target, with the lowest pressure. */
  private static int governing(Solution solution) {
    boolean needed = solution.system().asksNeed();
    // A lone hydrant has no outlet, and governs itself.
    int governing = 0;
    int bestRank = Integer.MAX_VALUE;
    double least = 0;
    for (int i : solution.layout().indexesOf(Outlet.class)) {
      Outlet outlet = (Outlet) solution.layout().link(i).part();
      FlowPoint target =
          needed || !(outlet instanceof Nozzle nozzle) || nozzle.statesTarget()
              ? outlet.target()
              : null;
      int rank = outlet.closed() ? 2 : target == null ? 1 : 0;
      double margin =
          solution.state(i).inlet() + solution.gateOf(i) - (target == null ? 0 : target.pressure());
      if (rank < bestRank || (rank == bestRank && margin < least - 0.1)) {
        governing = i;
        bestRank = rank;
        least = margin;
      }
    }
    return governing;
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
