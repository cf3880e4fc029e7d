package org.hoseplan.model;

import java.util.List;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.part.Confidence;

/**
 * A requirement from a regulation or standard. A limit that it does not set is NaN.
 *
 * @param at the pressure at which {@code minFlow} is read from a curve; NaN for the flow drawn
 * @param maxPressure a working pressure; a static one above it gives a notice
 * @param maxStatic the most with no water flowing
 * @param classes ratings by flow, greatest first
 */
public record Rule(
    String name,
    String citation,
    Confidence confidence,
    double minFlow,
    double at,
    double minPressure,
    double maxPressure,
    double maxStatic,
    List<Grade> classes) {
  /** A class that begins at a flow. */
  public record Grade(String name, double from) {}

  /** The class that a hydrant earns; empty where the rule has none for it. */
  public String classOf(HydrantCurve hydrant) {
    return classes.stream()
        .filter(grade -> hydrant.flowAt(at) >= grade.from() * (1 - 1e-9))
        .map(Grade::name)
        .findFirst()
        .orElse("");
  }

  /**
   * The least pressure at the valve of an outlet or source that has no curve to read at {@code at}.
   */
  public double leastWhileDrawn() {
    return Double.isNaN(minPressure) ? at : minPressure;
  }
}
