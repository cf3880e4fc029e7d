package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
 * @param orders null unless it is ok, and for one of a large sweep
 * @param limit what keeps its flow from being greater, where the greatest was asked for and works
 */
public record Assessment(
    HoseSystem system,
    @Nullable Findings findings,
    @Nullable Orders orders,
    List<Doubt> doubts,
    List<Message> notices,
    @Nullable Message limit) {
  /** Where its orders do not hold, a relay is placed again with so many Pa to spare. */
  private static final List<Double> SPARES = List.of(1e3, 2.5e4, 5e4, 1e5);

  /** The verdict on a system as its crews lay it. */
  public static Assessment of(HoseSystem system, Policy policy) {
    Assessment first = of(system, RelayPlanner.Bounds.of(policy), true);
    if (first.orders == null
        || first.orders.hold()
        || system.greatest().isPresent()
        || first.orders.laid().relays().stream()
            .noneMatch(plan -> plan.relay().places().isEmpty())) {
      return first;
    }
    return SPARES.stream()
        .map(spare -> of(system, RelayPlanner.Bounds.sparing(policy, spare), true))
        .filter(other -> other.orders != null && other.orders.hold())
        .findFirst()
        .orElse(first);
  }

  /** The verdict on the calculation alone. */
  public static Assessment withoutOrders(HoseSystem system, Policy policy) {
    return of(system, RelayPlanner.Bounds.of(policy), false);
  }

  private static Assessment of(HoseSystem system, RelayPlanner.Bounds bounds, boolean ordered) {
    List<Message> notices = new ArrayList<>(system.notices());
    notices.addAll(Notices.ofAssumedPressure(system, bounds.policy()));
    try {
      GreatestFlow.Found greatest =
          system.greatest().isPresent()
              ? GreatestFlow.find(system, bounds.policy(), ordered)
              : null;
      Findings findings = greatest != null ? greatest.findings() : Findings.of(system, bounds);

      List<Doubt> doubts = new ArrayList<>(Doubts.of(findings, findings.weighedReadings()));
      Orders orders =
          ordered && findings.failed().isEmpty() && !findings.layout().isLoneHydrant()
              ? OrderSearch.of(system, findings, doubts)
              : null;
      notices.addAll(
          orders == null || findings.pumps().isEmpty() || orders.laid().equals(findings)
              ? Notices.of(findings, findings)
              : LaidNotices.of(findings, orders));
      for (Doubt doubt : orders == null ? List.<Doubt>of() : orders.doubts()) {
        // Without a pump nobody is given orders, and the lengths may be those of hose in place.
        if (findings.pumps().isEmpty() && doubt.ground() != Doubt.Ground.HEIGHTS) {
          notices.add(doubt.reason());
        } else if (doubts.stream().noneMatch(known -> known.id().equals(doubt.id()))) {
          doubts.add(doubt);
        }
      }
      return new Assessment(
          system,
          findings,
          orders,
          List.copyOf(doubts),
          List.copyOf(new LinkedHashSet<>(notices)),
          greatest == null ? null : greatest.limit());
    } catch (Infeasible e) {
      notices.add(0, e.reason());
      return new Assessment(system, null, null, system.doubts(), List.copyOf(notices), null);
    } catch (SolverFailure e) {
      throw new SolverFailure(Message.of("solve.system", system.name(), e.reason()));
    }
  }

  /** The orders of a system that has a pump, and so a crew to give them to. */
  public Optional<Orders> crewOrders() {
    return Optional.ofNullable(orders).filter(own -> !own.laid().pumps().isEmpty());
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
