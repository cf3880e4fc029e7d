package org.hoseplan.assessment;

import java.util.List;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Marker;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.supply.ShuttlePlan;

/**
 * What was found about a system that has a working state.
 *
 * @param way the way to the governing outlet
 * @param losses along that way
 */
public record Findings(
    Solution solution, Way way, Losses losses, List<Check> checks, List<RelayPlan> relays) {
  public Layout layout() {
    return solution.layout();
  }

  /** All outlets together. */
  public double flow() {
    return flowOf(solution);
  }

  static double flowOf(Solution solution) {
    double flow = 0;
    for (int outlet : solution.layout().indexesOf(Outlet.class)) {
      flow += solution.state(outlet).flow();
    }
    return flow;
  }

  /** The first pump, or the first source where there is no pump. */
  public int supplyLink() {
    List<Integer> pumps = pumps();
    return pumps.isEmpty() ? layout().indexesOf(Source.class).get(0) : pumps.get(0);
  }

  public double supply() {
    return solution.state(supplyLink()).outlet();
  }

  public List<Integer> pumps() {
    return layout().indexesOf(Pump.class);
  }

  public Link governing() {
    return layout().link(way.outlet());
  }

  /** The pressure at the governing outlet. */
  public double atOutlet() {
    return solution.state(way.outlet()).inlet();
  }

  public List<Check> failed() {
    return checks.stream().filter(check -> !check.passed()).toList();
  }

  /** The metres of hose laid, every line counted. */
  public double hoseLength() {
    return layout().links().stream()
        .mapToDouble(
            link ->
                link.kind() == Kind.HOSE && link.part() instanceof Hose hose
                    ? hose.length() * hose.lines()
                    : 0)
        .sum();
  }

  /** The water that hoses and pipes hold. */
  public double waterHeld() {
    return layout().links().stream()
        .mapToDouble(link -> link.part() instanceof Hose hose ? hose.volume() : 0)
        .sum();
  }

  /** The metres of hose between the source and a pump. */
  public double distanceTo(int pump) {
    return Way.to(solution, pump).length(layout());
  }

  public List<ShuttlePlan> shuttles() {
    return layout().indexesOf(Source.Shuttle.class).stream()
        .map(
            i ->
                new ShuttlePlan(
                    layout().link(i).id(),
                    (Source.Shuttle) layout().link(i).part(),
                    solution.state(i).flow()))
        .toList();
  }

  /** Flow times net pressure, W. */
  public double hydraulicPower(int pump) {
    LinkState state = solution.state(pump);
    return state.flow() * Math.max(0, state.outlet() - state.inlet());
  }

  /** The pressures, and the flow between them, of a junction or a parallel. */
  public LinkState state(Marker marker) {
    double flow = solution.flowAt(marker.from() == Link.OUTSIDE ? marker.to() : marker.from());
    double outlet = solution.pressureAt(marker.to());
    return new LinkState(
        flow,
        flow,
        marker.from() == Link.OUTSIDE ? outlet : solution.pressureAt(marker.from()),
        outlet,
        0);
  }
}
