package org.hoseplan.assessment.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Marker;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;

/**
 * A system's gauge readings by what they measure. A pressure is the same on whichever side of a
 * coupling it was written, and a flow anywhere along an unbranched line.
 */
public final class Readings {
  /** What a gauge at a step shows. */
  public enum Gauge {
    INLET,
    OUTLET,
    FLOW
  }

  /** One reading at a step, beside the figure calculated for it. */
  public record Reading(String step, Gauge gauge, double value, double calculated) {}

  /** With no flow, this share of the static pressure or more is only a reading of that. */
  private static final double STILL_STATIC = 0.9;

  private final Solution solution;
  private final Layout layout;
  private final List<Reading> all = new ArrayList<>();
  private final Map<Integer, List<Reading>> atPoints = new HashMap<>();

  /** Pressures after a gate, which are not those of the point before it. */
  private final Map<Integer, Reading> behindGates = new HashMap<>();

  private final Map<Integer, List<Reading>> inLinks = new HashMap<>();
  private final Set<Reading> deciding = new HashSet<>();

  /** As if nothing had been measured. */
  public static Readings none(Solution solution) {
    Readings none = new Readings(solution);
    Stream.of(none.atPoints, none.behindGates, none.inLinks).forEach(Map::clear);
    none.all.clear();
    return none;
  }

  public Readings(Solution solution) {
    this.solution = solution;
    this.layout = solution.layout();
    for (int i = 0; i < layout.size(); i++) {
      if (!layout.link(i).gauges().equals(Gauges.NONE)) {
        link(i);
      }
    }
    for (Marker marker : layout.markers()) {
      if (!marker.gauges().equals(Gauges.NONE)) {
        marker(marker);
      }
    }
  }

  private void link(int index) {
    Link link = layout.link(index);
    LinkState state = solution.state(index);
    Gauges gauges = link.gauges();
    int before = link.part() instanceof Source ? link.to() : link.from();
    take(link.id(), Gauge.INLET, gauges.inlet(), state.inlet())
        .ifPresent(
            reading -> {
              if (isGated(index) || before == Link.OUTSIDE) {
                behindGates.put(index, reading);
              } else {
                file(atPoints, before, reading);
              }
            });
    take(link.id(), Gauge.OUTLET, gauges.outlet(), state.outlet())
        .ifPresent(reading -> file(atPoints, link.to(), reading));
    take(link.id(), Gauge.FLOW, gauges.flow(), state.flow())
        .ifPresent(reading -> file(inLinks, index, reading));
  }

  private void marker(Marker marker) {
    LinkState state = solution.state(marker);
    Gauges gauges = marker.gauges();
    int before = marker.from() == Link.OUTSIDE ? marker.to() : marker.from();
    take(marker.id(), Gauge.INLET, gauges.inlet(), state.inlet())
        .ifPresent(reading -> file(atPoints, before, reading));
    take(marker.id(), Gauge.OUTLET, gauges.outlet(), state.outlet())
        .ifPresent(reading -> file(atPoints, marker.to(), reading));
    take(marker.id(), Gauge.FLOW, gauges.flow(), state.flow())
        .filter(reading -> layout.outOf(marker.to()).length == 1)
        .ifPresent(reading -> file(inLinks, layout.outOf(marker.to())[0], reading));
  }

  private boolean isGated(int link) {
    return solution.state(link).gate() > 1;
  }

  private Optional<Reading> take(
      String step, Gauge gauge, OptionalDouble value, double calculated) {
    if (value.isEmpty()) {
      return Optional.empty();
    }
    Reading reading = new Reading(step, gauge, value.getAsDouble(), calculated);
    all.add(reading);
    return Optional.of(reading);
  }

  private static void file(Map<Integer, List<Reading>> where, int key, Reading reading) {
    where.computeIfAbsent(key, absent -> new ArrayList<>()).add(reading);
  }

  /** The pressures read where water enters a link; for a source, where it leaves. */
  List<Reading> atInlet(int link) {
    Link step = layout.link(link);
    if (behindGates.containsKey(link)) {
      return List.of(behindGates.get(link));
    }
    return atPoints.getOrDefault(
        step.part() instanceof Source ? step.to() : step.from(), List.of());
  }

  List<Reading> atOutlet(int link) {
    return atPoints.getOrDefault(layout.link(link).to(), List.of());
  }

  List<Reading> atEnds(int link) {
    return all.isEmpty()
        ? List.of()
        : Stream.concat(atInlet(link).stream(), atOutlet(link).stream()).toList();
  }

  /** The highest pressure read at either end of a link. */
  public OptionalDouble highestAt(int link) {
    return atEnds(link).stream().mapToDouble(Reading::value).max();
  }

  /** The highest pressure read where water leaves a link. */
  public OptionalDouble highestAfter(int link) {
    return atOutlet(link).stream().mapToDouble(Reading::value).max();
  }

  /** The flows read in a source or an outlet, or in the line that carries its water alone. */
  List<Reading> flowThrough(int end) {
    List<Reading> found = new ArrayList<>();
    boolean upstream = layout.link(end).to() == Link.OUTSIDE;
    for (int at = end; !inLinks.isEmpty(); ) {
      found.addAll(inLinks.getOrDefault(at, List.of()));
      int point = upstream ? layout.link(at).from() : layout.link(at).to();
      if (point == Link.OUTSIDE
          || layout.into(point).length != 1
          || layout.outOf(point).length != 1) {
        break;
      }
      at = (upstream ? layout.into(point) : layout.outOf(point))[0];
      if (layout.link(at).part() instanceof BreakTank) {
        break;
      }
    }
    return found;
  }

  /** What was read at a link's inlet and, as flow, in the link itself. */
  public List<Reading> at(int link) {
    return Stream.concat(atInlet(link).stream(), inLinks.getOrDefault(link, List.of()).stream())
        .toList();
  }

  /** A hydrant's curve by its readings where they are a flow test, else as it is stated. */
  public HydrantCurve curveOf(int hydrant) {
    HydrantCurve stated = ((Source.Hydrant) layout.link(hydrant).part()).curve();
    // A dry hydrant has the curve of a trickle.
    return flowTest(hydrant)
        .map(
            test ->
                new HydrantCurve(
                    stated.staticPressure(),
                    new FlowPoint(Math.max(test.flow(), LossLaw.TRICKLE), test.pressure())))
        .orElse(stated);
  }

  /** The least flow and pressure read at a hydrant, if both were and the pressure had dropped. */
  public Optional<FlowPoint> flowTest(int hydrant) {
    OptionalDouble flow = flowThrough(hydrant).stream().mapToDouble(Reading::value).min();
    OptionalDouble pressure = atOutlet(hydrant).stream().mapToDouble(Reading::value).min();
    double atRest = ((Source.Hydrant) layout.link(hydrant).part()).curve().staticPressure();
    return flow.isPresent()
            && pressure.isPresent()
            && pressure.getAsDouble() < (flow.getAsDouble() > 0 ? atRest : STILL_STATIC * atRest)
        ? Optional.of(new FlowPoint(flow.getAsDouble(), pressure.getAsDouble()))
        : Optional.empty();
  }

  void decided(List<Reading> readings) {
    deciding.addAll(readings);
  }

  /** The readings that decide no check of a rule or a target. */
  public List<Reading> undeciding() {
    return all.stream().filter(reading -> !deciding.contains(reading)).toList();
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }
}
