package org.hoseplan.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.part.BreakTank;
import org.jspecify.annotations.Nullable;

/** Answers a system's question: what is needed, or what is delivered. Relays are placed first. */
public final class Solver {
  private Solver() {}

  /**
   * Solves and audits.
   *
   * @throws Infeasible where the system has no working state
   * @throws SolverFailure where the solve does not converge or fails its audit
   */
  public static Solution solve(HoseSystem system) throws Infeasible {
    return solve(system, null);
  }

  /** Solves a variation of a solved system, with every sought pressure left as it was found. */
  public static Solution atSettingsOf(Solution found, HoseSystem variation) throws Infeasible {
    return solve(variation, found);
  }

  private static Solution solve(HoseSystem system, @Nullable Solution settings) throws Infeasible {
    boolean needed = system.asksNeed();
    boolean atTargets = needed && system.gated();
    Network network = new Network(system, atTargets);
    List<Integer> setters = List.of();
    if (settings != null) {
      IntStream.range(0, system.layout().size())
          .filter(i -> system.layout().link(i).free())
          .forEach(i -> network.hold(i, settings.state(i).outlet()));
      network.solve();
    } else if (needed) {
      setters = PressureSearch.run(network);
    } else {
      network.solve();
    }
    Map<Integer, Integer> gatedAt = atTargets ? Gating.apply(network) : Map.of();
    for (int tank : system.layout().indexesOf(BreakTank.class)) {
      // Whoever tends a tank throttles away the pressure that arrives there.
      network.circuit.gates[tank] = Math.max(0, network.state(tank).inlet());
    }
    List<LinkState> states =
        IntStream.range(0, system.layout().size()).mapToObj(network::state).toList();
    Solution.Residuals residuals =
        new Audit(system, atTargets, network.leak()).of(states, network.iterations());
    BitSet empty = EmptyLines.points(system, states);
    return new Solution(
        system,
        EmptyLines.drained(system.layout(), states, empty),
        setters,
        gatedAt,
        empty.stream().boxed().toList(),
        residuals);
  }
}
