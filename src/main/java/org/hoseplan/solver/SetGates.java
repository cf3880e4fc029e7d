package org.hoseplan.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Limiter;

/** Solves a system whose gates are set to pressures, and whose nozzles take what they then get. */
public final class SetGates {
  private SetGates() {}

  /**
   * Each gate is solved as a limiter, and the solution has it as a gate again.
   *
   * @param gates the pressure behind each gate, by the link that it stands before
   * @param gatedAt as in a {@link Solution}
   * @param ofRelays as for {@link SharedWork}
   */
  public static Solution solve(
      HoseSystem system,
      Map<Integer, Double> gates,
      Map<Integer, Integer> gatedAt,
      Policy policy,
      Set<Integer> ofRelays)
      throws Infeasible {
    Layout layout = system.layout();
    List<Link> links = new ArrayList<>(layout.links());
    double[] heights = Arrays.copyOf(layout.heights(), layout.points() + gates.size());
    List<Integer> gated = List.copyOf(gates.keySet());
    for (int n = 0; n < gated.size(); n++) {
      Link link = layout.link(gated.get(n));
      int behind = layout.points() + n;
      heights[behind] = layout.height(link.from());
      links.set(gated.get(n), link.startingAt(behind));
      Limiter limiter = new Limiter(Objects.requireNonNull(gates.get(gated.get(n))));
      links.add(
          new Link(
              link.id(),
              Kind.LIMITER,
              limiter,
              link.from(),
              behind,
              link.label(),
              null,
              Gauges.NONE,
              Sizing.NONE,
              true));
    }
    Solution limited =
        SharedWork.solve(
            system.withLayout(new Layout(links, layout.markers(), heights), false),
            policy,
            ofRelays);
    List<LinkState> states = new ArrayList<>(limited.states().subList(0, layout.size()));
    for (int n = 0; n < gated.size(); n++) {
      LinkState own = states.get(gated.get(n));
      LinkState limiter = limited.state(layout.size() + n);
      states.set(
          gated.get(n),
          new LinkState(
              own.flow(),
              own.outflow(),
              own.inlet(),
              own.outlet(),
              Math.max(0, limiter.inlet() - limiter.outlet())));
    }
    return new Solution(
        system.withLayout(layout, false),
        List.copyOf(states),
        limited.setters().stream().filter(link -> link < layout.size()).toList(),
        gatedAt,
        limited.empty().stream().filter(point -> point < layout.points()).toList(),
        limited.residuals());
  }
}
