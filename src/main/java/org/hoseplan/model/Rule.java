package org.hoseplan.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
 * @param atOnce how many outlets must meet it at the same time
 * @param totalFlow the least that those drawn at once must give together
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
    List<Grade> classes,
    int atOnce,
    OptionalDouble totalFlow) {
  /** This rule with a scenario's margin on its limits. */
  public Rule tightened(Policy policy, OptionalDouble leastPressure) {
    return new Rule(
        name,
        citation,
        confidence,
        policy.raised(minFlow),
        at,
        policy.raised(leastPressure),
        policy.lowered(maxPressure),
        policy.lowered(maxStatic),
        classes,
        atOnce,
        policy.raised(totalFlow));
  }

  /** A class that begins at a flow. */
  public record Grade(String name, double from) {}

  /** The class that a hydrant earns; empty where the rule has none for it. */
  public String classOf(HydrantCurve hydrant) {
    return classes.isEmpty() ? "" : classOf(hydrant.flowAt(at.orElseThrow()));
  }

  /** The class of a flow at the rule's pressure. */
  public String classOf(double flow) {
    return classes.stream()
        .filter(grade -> flow >= grade.from() * (1 - 1e-9))
        .map(Grade::name)
        .findFirst()
        .orElse("");
  }

  /** Whether it has no limit that a hydrant could fail. */
  public boolean onlyClasses() {
    return Stream.of(minFlow, minPressure, maxPressure, maxStatic, totalFlow)
        .allMatch(OptionalDouble::isEmpty);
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

  /**
   * No main that feeds hydrants holds over 21 bar, and no riser over 40. A higher reading is bar
   * under a heading in MPa.
   */
  public double mostPlausiblePressure() {
    return at.isPresent() ? Math.max(21e5, 2 * at.getAsDouble()) : 40e5;
  }

  /**
   * A reading of over six times what is asked, and more than such an outlet gives, has a slipped
   * comma or the wrong unit. Large mains vary more.
   */
  public double mostPlausibleFlow() {
    double asked = Math.max(minFlow.orElse(0), totalFlow.orElse(0));
    return asked > 0
        ? Math.min(0.5, Math.max((asked > 0.0201 ? 20 : 6) * asked, at.isPresent() ? 0.05 : 0.006))
        : 0.5;
  }
}
