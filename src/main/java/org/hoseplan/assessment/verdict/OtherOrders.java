package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Relay;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.supply.RelayPlan;

/**
 * The search for a stock's best order sees only too little pressure. Where its answer has too much
 * for the hose, this tries the other orders.
 */
final class OtherOrders {
  /** All the orders of four unlike pumps. */
  private static final int MOST_ORDERS = 24;

  /** Places, solves and checks a system. */
  interface Solving {
    Findings of(HoseSystem system) throws Infeasible;
  }

  private OtherOrders() {}

  /**
   * Of the orders that fail nothing new and keep the hose's rating, one with the fewest pumps and
   * then the best margin; else what was found.
   */
  static Findings orBetter(Findings found, HoseSystem system, Solving solving) {
    RelayPlan plan =
        bursts(found)
            .flatMap(check -> found.relayOf(check.link()).stream())
            .filter(each -> each.relay().fleet().mode() == Fleet.Mode.STOCK)
            .findFirst()
            .orElse(null);
    if (plan == null) {
      return found;
    }
    Set<String> failing = found.failed().stream().map(Check::id).collect(Collectors.toSet());
    List<List<Integer>> orders = new ArrayList<>();
    arrange(plan.relay().fleet(), new ArrayList<>(), orders);
    List<Findings> sound = new ArrayList<>();
    for (List<Integer> order : orders) {
      try {
        Findings tried =
            solving.of(
                system.withLayout(
                    system
                        .layout()
                        .map(
                            link ->
                                link.id().equals(plan.id()) && link.part() instanceof Relay relay
                                    ? link.withPart(relay.inOrder(order))
                                    : link)));
        if (bursts(tried).findAny().isEmpty()
            && tried.failed().stream().allMatch(check -> failing.contains(check.id()))) {
          sound.add(tried);
        }
      } catch (Infeasible tooWeak) {
        // This order does not reach the end.
      }
    }
    return sound.stream()
        .min(
            Comparator.<Findings>comparingInt(each -> each.pumps().size())
                .thenComparingDouble(
                    each ->
                        -each.relays().stream().mapToDouble(RelayPlan::margin).min().orElseThrow()))
        .orElse(found);
  }

  private static Stream<Check> bursts(Findings findings) {
    return findings.failed().stream().filter(check -> check.type() == Check.Type.HOSE_RATING);
  }

  private static void arrange(Fleet fleet, List<Integer> begun, List<List<Integer>> orders) {
    if (begun.size() == fleet.size()) {
      orders.add(List.copyOf(begun));
    }
    for (int type = 0; type < fleet.types().size() && orders.size() < MOST_ORDERS; type++) {
      if (Collections.frequency(begun, type) < fleet.types().get(type).count()) {
        begun.add(type);
        arrange(fleet, begun, orders);
        begun.remove(begun.size() - 1);
      }
    }
  }
}
