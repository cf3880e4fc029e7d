package org.hoseplan.hydraulics;

import java.util.ArrayList;
import java.util.List;

/** Pressure against flow, linear in Q² between two or more points and beyond the end ones. */
public record FlowCurve(List<FlowPoint> points) {
  /** A loss table: the square law holds below its first point and above its last. */
  public static FlowCurve ofLosses(List<FlowPoint> measured) {
    List<FlowPoint> points = new ArrayList<>(measured);
    if (measured.get(0).flow() > 0) {
      points.add(0, new FlowPoint(0, 0));
    }
    FlowPoint last = measured.get(measured.size() - 1);
    points.add(new FlowPoint(2 * last.flow(), 4 * last.pressure()));
    return new FlowCurve(List.copyOf(points));
  }

  public Loss at(double flow) {
    int stretch = 0;
    while (stretch < points.size() - 2 && flow >= points.get(stretch + 1).flow()) {
      stretch++;
    }
    FlowPoint start = points.get(stretch);
    double rate = rate(stretch);
    return new Loss(
        start.pressure() + rate * (flow * flow - start.flow() * start.flow()), 2 * rate * flow);
  }

  /** The change of pressure per Q² between this point and the next. */
  public double rate(int stretch) {
    FlowPoint a = points.get(stretch);
    FlowPoint b = points.get(stretch + 1);
    return (b.pressure() - a.pressure()) / (b.flow() * b.flow() - a.flow() * a.flow());
  }

  /** On a curve that never falls, the greatest flow at this pressure. */
  public double flowAt(double pressure) {
    int stretch = 0;
    while (stretch < points.size() - 2 && pressure >= points.get(stretch + 1).pressure()) {
      stretch++;
    }
    FlowPoint start = points.get(stretch);
    return Math.sqrt(
        Math.max(0, start.flow() * start.flow() + (pressure - start.pressure()) / rate(stretch)));
  }

  public double lastFlow() {
    return points.get(points.size() - 1).flow();
  }

  /** The same pressures at this share of each flow. */
  public FlowCurve withFlowsTimes(double share) {
    return new FlowCurve(
        points.stream().map(p -> new FlowPoint(p.flow() * share, p.pressure())).toList());
  }

  /**
   * On a curve that never rises, the flow at which its pressure is 0; infinity if it ends level.
   */
  public double runOut() {
    FlowPoint last = points.get(points.size() - 1);
    double rate = rate(points.size() - 2);
    return rate < 0
        ? Math.sqrt(last.flow() * last.flow() - last.pressure() / rate)
        : Double.POSITIVE_INFINITY;
  }
}
