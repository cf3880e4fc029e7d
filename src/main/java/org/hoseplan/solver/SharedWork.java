package org.hoseplan.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;

/**
 * Solves a system whose sought pumps may stand in series. Each gives the next only its least inlet
 * pressure. Where that overtaxes a pump, the pumps before it take over some of its work.
 */
public final class SharedWork {
  /** The shares of its curve that no pump is to pass. The lowest that works is the most even. */
  private static final List<Double> LOADS = List.of(0.5, 0.6, 0.7, 0.8, 0.9, 1.0);

  /** Pa. */
  private static final double TOLERANCE = 0.5;

  private final HoseSystem system;
  private final Policy policy;
  private final List<Integer> pumps;

  /** Whether a pump must stay within the pressures that its curve is trusted for. */
  private final boolean trustedOnly;

  private SharedWork(HoseSystem system, Policy policy, List<Integer> pumps, boolean trustedOnly) {
    this.trustedOnly = trustedOnly;
    this.system = system;
    this.policy = policy;
    this.pumps = pumps;
  }

  /**
   * Solves, with the work shared only where that is needed and helps.
   *
   * @param ofRelays the links of relays' pumps, which are placed for no more than they must give
   */
  public static Solution solve(HoseSystem system, Policy policy, Set<Integer> ofRelays)
      throws Infeasible {
    Solution alone = Solver.solve(system);
    Layout layout = system.layout();
    List<Integer> sought = layout.indexesOf(Pump.class);
    sought.removeIf(i -> !layout.link(i).free());
    if (sought.size() < 2) {
      return alone;
    }
    sought.removeAll(ofRelays);
    List<Double> loads = ofRelays.isEmpty() ? LOADS : List.of(1.0);
    return new SharedWork(system, policy, sought, true)
        .evenest(alone, loads)
        .or(() -> new SharedWork(system, policy, sought, false).evenest(alone, loads))
        .orElse(alone);
  }

  private Optional<Solution> evenest(Solution alone, List<Double> loads) {
    if (overtaxed(alone, 1).isEmpty()) {
      return Optional.of(alone);
    }
    // What the whole of each curve cannot do, a share of it cannot either.
    Optional<Solution> atFullLoad = shared(alone, 1);
    if (atFullLoad.isEmpty()) {
      return Optional.empty();
    }
    return loads.stream()
        .flatMap(
            load ->
                (load == 1 ? atFullLoad : shared(alone, load))
                    .filter(found -> harmless(alone, found, load)).stream())
        .findFirst();
  }

  /** The inlet pressure with which a pump does its work within this share of its curve. */
  private double inletNeeded(Solution solution, int pump, double load) {
    LinkState state = solution.state(pump);
    Pump part = (Pump) system.layout().link(pump).part();
    double inlet = state.outlet() / (1 - policy.margin()) - load * part.boost(state.flow());
    return trustedOnly ? Math.max(inlet, state.outlet() - load * part.trustedBoost()) : inlet;
  }

  private List<Integer> overtaxed(Solution solution, double load) {
    return pumps.stream()
        .filter(
            i ->
                solution.state(i).flow() > 0
                    && solution.state(i).inlet() < inletNeeded(solution, i, load) - TOLERANCE)
        .toList();
  }

  /** Each round asks for more at the overtaxed pumps' inlets, which moves work one pump back. */
  private Optional<Solution> shared(Solution alone, double load) {
    Solution solution = alone;
    for (int round = 0; round < pumps.size() + 10; round++) {
      Solution before = solution;
      List<Integer> overtaxed = overtaxed(before, load);
      if (overtaxed.isEmpty()) {
        return Optional.of(
            new Solution(
                system,
                before.states(),
                before.setters(),
                before.gatedAt(),
                before.empty(),
                before.residuals()));
      }
      if (!overtaxed.stream().allMatch(this::hasPumpBefore)) {
        return Optional.empty();
      }
      Layout asking =
          before
              .layout()
              .with(
                  overtaxed,
                  i -> {
                    Link link = before.layout().link(i);
                    return link.withPart(
                        ((Pump) link.part())
                            .needing(OptionalDouble.of(inletNeeded(before, i, load))));
                  });
      try {
        solution = Solver.solve(system.withLayout(asking));
      } catch (Infeasible | SolverFailure e) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Whether a sought pump stands before this one, to take over some of its work. */
  private boolean hasPumpBefore(int pump) {
    Layout layout = system.layout();
    Set<Integer> seen = new HashSet<>(Set.of(Link.OUTSIDE));
    Deque<Integer> open = new ArrayDeque<>(List.of(layout.link(pump).from()));
    while (!open.isEmpty()) {
      int point = open.pop();
      if (!seen.add(point)) {
        continue;
      }
      for (int i : layout.into(point)) {
        if (i != pump && layout.link(i).part() instanceof Pump && layout.link(i).free()) {
          return true;
        }
        open.push(layout.link(i).from());
      }
      // A hose may be written against its flow.
      for (int i : layout.outOf(point)) {
        if (layout.link(i).part().twoWay()) {
          open.push(layout.link(i).to());
        }
      }
    }
    return false;
  }

  /** Whether sharing asks no more of a source, and puts no further hose over its rating. */
  private boolean harmless(Solution alone, Solution shared, double load) {
    for (int i = 0; i < system.layout().size(); i++) {
      Part part = system.layout().link(i).part();
      if (part instanceof Source.Fixed && shared.state(i).outlet() > alone.state(i).outlet() + 1) {
        return false;
      }
      if (part instanceof Hose hose) {
        // Evenness is not worth a doubt about hose of unknown rating.
        double most =
            policy
                .lowered(hose.type().maxPressure())
                .orElse(load < 1 ? HoseType.UNRATED : Double.POSITIVE_INFINITY);
        if (shared.highestIn(i) > Math.max(most, alone.highestIn(i)) + 1) {
          return false;
        }
      }
    }
    return true;
  }
}
