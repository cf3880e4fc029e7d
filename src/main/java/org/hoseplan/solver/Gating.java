package org.hoseplan.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.units.Message;

/**
 * Gates each outlet down to its target at the start of its own branch. Where that would empty the
 * hose over a hill, the rest is taken at the outlet itself.
 */
final class Gating {
  private static final double TOLERANCE = 0.01;
  private static final int MOST_ROUNDS = 5000;

  private Gating() {}

  /** Sets the gates, and returns for each outlet the link at whose inlet its branch is gated. */
  static Map<Integer, Integer> apply(Network network) throws Infeasible {
    network.keepAllFull();
    List<List<Integer>> branches = new ArrayList<>();
    for (int outlet : network.layout.indexesOf(Outlet.class)) {
      if (network.flow(outlet) > 0) {
        branches.add(ownBranch(network.layout, outlet));
      }
    }
    // Past an inductor only a share of a gate's effect is left, so this can take several rounds.
    for (int round = 0; tighten(network, branches); round++) {
      if (round == MOST_ROUNDS) {
        throw new SolverFailure(Message.of("solve.gates"));
      }
      network.solve();
    }
    tighten(network, branches.stream().map(branch -> branch.subList(0, 1)).toList());
    Map<Integer, Integer> starts = new HashMap<>();
    branches.forEach(branch -> starts.put(branch.get(0), branch.get(branch.size() - 1)));
    return starts;
  }

  private static boolean tighten(Network network, List<List<Integer>> branches) {
    boolean moved = false;
    for (List<Integer> branch : branches) {
      double spare = Double.POSITIVE_INFINITY;
      for (int link : branch) {
        spare = Math.min(spare, network.margin(link));
      }
      if (spare > TOLERANCE && Double.isFinite(spare)) {
        network.circuit.gates[branch.get(branch.size() - 1)] += spare;
        moved = true;
      }
    }
    return moved;
  }

  /**
   * The links that serve this outlet alone, from the outlet back to the one that feeds them all.
   */
  private static List<Integer> ownBranch(Layout layout, int outlet) {
    List<Integer> walked = new ArrayList<>(List.of(outlet));
    Set<Integer> frontier = new LinkedHashSet<>(walked);
    int single = 1;
    while (true) {
      OptionalInt next =
          frontier.stream()
              .mapToInt(link -> layout.link(link).from())
              .filter(point -> isOwn(layout, point, frontier))
              .findFirst();
      if (next.isEmpty()) {
        return walked.subList(0, single);
      }
      for (int link : layout.outOf(next.getAsInt())) {
        frontier.remove(link);
      }
      int before = walked.size();
      for (int link : layout.into(next.getAsInt())) {
        frontier.add(link);
        walked.add(link);
      }
      if (frontier.size() == 1 && walked.size() == before + 1) {
        single = walked.size();
      }
    }
  }

  private static boolean isOwn(Layout layout, int point, Set<Integer> frontier) {
    for (int link : layout.outOf(point)) {
      if (!frontier.contains(link)) {
        return false;
      }
    }
    // A gate before a limiter would do nothing for the outlet.
    for (int index : layout.into(point)) {
      Link link = layout.link(index);
      if (!link.part().passive() || link.kind() == Kind.DIVIDER || link.kind() == Kind.LIMITER) {
        return false;
      }
    }
    return layout.into(point).length > 0;
  }
}
