package org.hoseplan.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Marker;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;

/**
 * The audited working state of a system.
 *
 * @param states one for each link
 * @param setters the links whose needs set the pressures that were sought
 * @param gatedAt for each gated outlet, the link at whose inlet its branch begins
 * @param empty the points of shut lines that water does not rise to
 */
public record Solution(
    HoseSystem system,
    List<LinkState> states,
    List<Integer> setters,
    Map<Integer, Integer> gatedAt,
    List<Integer> empty,
    Residuals residuals) {
  /** The worst flow balance (m³/s) and loss closure (Pa) that the audit found. */
  public record Residuals(int iterations, double flow, double pressure) {}

  public Layout layout() {
    return system.layout();
  }

  public LinkState state(int link) {
    return states.get(link);
  }

  /** The link at whose inlet an outlet is gated: the start of its branch, else the outlet. */
  public int gateLink(int outlet) {
    return gatedAt.getOrDefault(outlet, outlet);
  }

  /** All that an outlet is gated down by, at the start of its branch and at the outlet. */
  public double gateOf(int outlet) {
    int start = gateLink(outlet);
    return state(outlet).gate() + (start == outlet ? 0 : state(start).gate());
  }

  /** The links at whose inlets an outlet is gated, at or before a link of its line. */
  public List<Integer> gatesUpTo(int outlet, int link) {
    int start = gateLink(outlet);
    boolean later = start != link && layout().fromValve(outlet).contains(start) && link != outlet;
    return later || start == link ? List.of(link) : List.of(start, link);
  }

  /** The highest pressure in the hose that is this link. */
  public double highestIn(int hose) {
    LinkState state = state(hose);
    return ((Hose) layout().link(hose).part())
        .highest(state.inlet(), state.outlet(), system.weight())
        .pressure();
  }

  public double pressureAt(int point) {
    int[] entering = layout().into(point);
    if (entering.length > 0) {
      return state(entering[0]).outlet();
    }
    LinkState leaving = state(layout().outOf(point)[0]);
    return leaving.inlet() + leaving.gate();
  }

  /** All the water that arrives at a point. */
  public double flowAt(int point) {
    return Arrays.stream(layout().into(point))
            .mapToDouble(i -> Math.max(0, state(i).outflow()))
            .sum()
        + Arrays.stream(layout().outOf(point))
            .mapToDouble(i -> Math.max(0, -state(i).flow()))
            .sum();
  }

  /** What all outlets give together. */
  public double flow() {
    double flow = 0;
    for (int outlet : layout().indexesOf(Outlet.class)) {
      flow += state(outlet).flow();
    }
    return flow;
  }

  /** The pressures, and the flow between them, of a junction or a parallel. */
  public LinkState state(Marker marker) {
    double flow = flowAt(marker.from() == Link.OUTSIDE ? marker.to() : marker.from());
    double outlet = pressureAt(marker.to());
    return new LinkState(
        flow, flow, marker.from() == Link.OUTSIDE ? outlet : pressureAt(marker.from()), outlet, 0);
  }
}
