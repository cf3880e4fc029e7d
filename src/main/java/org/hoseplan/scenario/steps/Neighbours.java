package org.hoseplan.scenario.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Adjacency;
import org.hoseplan.model.Link;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Relay;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** What lies before and after a step: the bores next to it, and what feeds it. */
public final class Neighbours {
  /**
   * A bore, and the cross-section of all the lines that share the flow.
   *
   * @param hoses the ids of those lines; none where a step states its own bore
   */
  record Bore(double diameter, double area, List<String> hoses) {
    static Bore of(double diameter) {
      return new Bore(diameter, Water.area(diameter), List.of());
    }

    Bore beside(Bore other) {
      return new Bore(
          diameter,
          area + other.area,
          Stream.concat(hoses.stream(), other.hoses.stream()).toList());
    }

    /**
     * The resistance of a loss of so many velocity heads here. The step notes what that rests on.
     */
    double resistance(double zeta, Step step) {
      step.sizing = new Sizing(hoses, true);
      return zeta * Water.velocityHead(area);
    }
  }

  /** A hose more steps away than this says nothing about a step's bore. */
  private static final int FURTHEST_HOSE = 100;

  private final List<Step> steps;
  private final int[][] into;
  private final int[][] outOf;
  private double coldest = Double.NaN;

  public Neighbours(List<Step> steps, int points) {
    this.steps = steps;
    into = Adjacency.of(points, steps.size(), i -> steps.get(i).to);
    outOf = Adjacency.of(points, steps.size(), i -> steps.get(i).from);
  }

  /** The coldest temperature that a source gives, since cold water loses most; else 15 °C. */
  double coldest() {
    if (Double.isNaN(coldest)) {
      coldest =
          steps.stream()
              .mapToDouble(step -> step.temperature)
              .filter(Double::isFinite)
              .min()
              .orElse(Water.TEMPERATURE);
    }
    return coldest;
  }

  public List<Step> into(int point) {
    return point == Link.OUTSIDE
        ? List.of()
        : Arrays.stream(into[point]).mapToObj(steps::get).toList();
  }

  public List<Step> outOf(int point) {
    return point == Link.OUTSIDE
        ? List.of()
        : Arrays.stream(outOf[point]).mapToObj(steps::get).toList();
  }

  /** The step's own 'diameter', else the hose before it in its own line, else the one after. */
  Bore boreAt(Step step) {
    if (step.fields.has(Keys.DIAMETER)) {
      return Bore.of(step.fields.get(Keys.DIAMETER, Double.NaN));
    }
    Bore bore = nextHose(step, false, true);
    bore = bore != null ? bore : nextHose(step, true, true);
    bore = bore != null ? bore : nextHose(step, false, false);
    if (bore == null && step.fields.sound()) {
      step.fields.fault(
          Keys.DIAMETER, Message.of("step.no_bore", step.kind.key(), Keys.DIAMETER.usage()));
    }
    return bore == null ? Bore.of(Double.NaN) : bore;
  }

  /**
   * The first hose, or hoses side by side, met on the way from a step.
   *
   * @param ownLine whether the way ends at a pump, a tank, a divider or another line
   */
  @Nullable Bore nextHose(Step start, boolean downstream, boolean ownLine) {
    Step at = start;
    for (int walked = 0; walked < FURTHEST_HOSE; walked++) {
      int point = downstream ? at.to : at.from;
      List<Step> next = downstream ? outOf(point) : into(point);
      if (next.isEmpty() || (ownLine && (downstream ? into(point) : outOf(point)).size() > 1)) {
        return null;
      }
      Bore hoses =
          next.stream()
              .map(Neighbours::boreOf)
              .filter(Objects::nonNull)
              .reduce(Bore::beside)
              .orElse(null);
      if (hoses != null) {
        return hoses;
      }
      at = next.get(0);
      if (ownLine && !at.kind.inLine()) {
        return null;
      }
    }
    return null;
  }

  static @Nullable Bore boreOf(Step step) {
    if (step.part instanceof Relay relay) {
      return new Bore(
          relay.hose().diameter(),
          relay.lines() * Water.area(relay.hose().diameter()),
          List.of(step.id));
    }
    return step.part instanceof Hose hose
        ? new Bore(hose.type().diameter(), hose.area(), List.of(step.id))
        : null;
  }

  /**
   * Every step reached from this one, itself left out. The walk stops at those that {@code ends}.
   */
  List<Step> reach(Step start, boolean downstream, Predicate<Step> ends) {
    Set<Step> seen = new HashSet<>(List.of(start));
    List<Step> found = new ArrayList<>(List.of(start));
    for (int i = 0; i < found.size(); i++) {
      Step at = found.get(i);
      if (i == 0 || !ends.test(at)) {
        (downstream ? outOf(at.to) : into(at.from)).stream().filter(seen::add).forEach(found::add);
      }
    }
    return found.subList(1, found.size());
  }
}
