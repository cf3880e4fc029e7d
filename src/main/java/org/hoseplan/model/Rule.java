package org.hoseplan.model;

import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.part.Confidence;

/**
 * A requirement from a regulation or standard. It need not set every limit.
 *
 * @param at the pressure at which {@code minFlow} is read from a curve; without it, the flow drawn
 *     counts
 * @param maxPressure a working pressure; a static one above it gives a notice
 * @param maxStatic the most with no water flowing
 * @param classes ratings by flow, greatest first
 */
public record Rule(
    String name,
    String citation,
    Confidence confidence,
    OptionalDouble minFlow,
    OptionalDouble at,
    OptionalDouble minPressure,
    OptionalDouble maxPressure,
    OptionalDouble maxStatic,
    List<Grade> classes) {
  /** A class that begins at a flow. */
  public record Grade(String name, double from) {}

  /** The class that a hydrant earns; empty where the rule has none for it. */
  public String classOf(HydrantCurve hydrant) {
    return classes.stream()
        .filter(grade -> hydrant.flowAt(at.orElseThrow()) >= grade.from() * (1 - 1e-9))
        .map(Grade::name)
        .findFirst()
        .orElse("");
  }

  /**
   * The least pressure at the valve of an outlet or source that has no curve to read at {@code at}.
   */
  public OptionalDouble leastWhileDrawn() {
    return minPressure.isEmpty() ? at : minPressure;
  }

  /** Whether it sets a least value, which only flowing water can show. */
  public boolean asksFlowing() {
    return minFlow.isPresent() || minPressure.isPresent();
  }
}
