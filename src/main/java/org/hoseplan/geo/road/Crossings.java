package org.hoseplan.geo.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where a walk crosses main roads, railways and rivers. It may be shared between threads. */
public final class Crossings {
  /**
   * One crossing.
   *
   * @param at metres of map from the walk's start
   */
  public record Crossing(double at, Feature of) {}

  /** A point within so many metres of a road's centre line is on neither side of it. */
  private static final double ON_THE_LINE = 1;

  /** Crossings of one kind within so many metres are one, as of two tracks or two carriageways. */
  private static final double TOGETHER = 30;

  private final Map<Long, List<Feature>> atPoints = new HashMap<>();
  private final STRtree index = new STRtree();

  public Crossings(List<Feature> features, Extent area) {
    for (Feature line : features) {
      Feature.Type type = line.type();
      if ((type.isMainRoad()
              || type == Feature.Type.RAILWAY
              || type == Feature.Type.RIVER
              || type == Feature.Type.LAKE)
          && line.extent().meets(area)) {
        if (line.level() == Feature.Level.GROUND) {
          index.insert(Edge.envelope(line.extent()), line);
        }
        if (type.isMainRoad() || type == Feature.Type.RAILWAY) {
          Arrays.stream(line.points())
              .forEach(
                  point -> atPoints.computeIfAbsent(point, key -> new ArrayList<>(1)).add(line));
        }
      }
    }
    index.build();
  }

  /** In the order met. */
  public List<Crossing> on(Walk walk) {
    List<Walk.Stop> stops = walk.stops();
    List<Crossing> found = new ArrayList<>();
    double at = 0;
    int joined = 0;
    for (int i = 1; i < stops.size(); i++) {
      if (stops.get(i).along() == null) {
        ofLeg(stops.get(i - 1).at(), stops.get(i).at(), at, found);
      }
      at += stops.get(i - 1).at().to(stops.get(i).at());
      joined = onMainRoad(stops.get(i)) ? joined : i;
      for (Feature met : atPoints.getOrDefault(stops.get(i).at().packed(), List.of())) {
        if (met.type() == Feature.Type.RAILWAY || (i + 1 < stops.size() && passes(met, stops, i))) {
          found.add(new Crossing(at, met));
        }
      }
      if (joined > 0
          && joined < i
          && i + 1 < stops.size()
          && !onMainRoad(stops.get(i + 1))
          && side(stops.get(joined).at(), stops.get(joined + 1).at(), stops.get(joined - 1).at())
                  * side(stops.get(i - 1).at(), stops.get(i).at(), stops.get(i + 1).at())
              < 0) {
        // It has followed a main road, and leaves on the other side.
        found.add(new Crossing(at, Objects.requireNonNull(stops.get(i).along())));
      }
    }
    found.sort(Comparator.comparingDouble(Crossing::at));
    List<Crossing> apart = new ArrayList<>();
    found.stream()
        .filter(
            next ->
                apart.stream()
                    .noneMatch(kept -> next.at - kept.at < TOGETHER && alike(kept.of, next.of)))
        .forEachOrdered(apart::add);
    return apart;
  }

  private static boolean alike(Feature one, Feature other) {
    return one.type().isMainRoad() == other.type().isMainRoad()
        && (one.type() == Feature.Type.RAILWAY) == (other.type() == Feature.Type.RAILWAY);
  }

  private static boolean onMainRoad(Walk.Stop stop) {
    Feature along = stop.along();
    return along != null && along.type().isMainRoad();
  }

  /**
   * Whether a walk goes over a main road that it meets at one of its points and does not follow.
   */
  private static boolean passes(Feature road, List<Walk.Stop> stops, int i) {
    Walk.Stop here = stops.get(i);
    Walk.Stop next = stops.get(i + 1);
    if (onMainRoad(here) || onMainRoad(next)) {
      // Which side of a junction the hose keeps to is not known, so the other road counts.
      return onMainRoad(here)
          && onMainRoad(next)
          && Stream.of(here, next)
              .map(stop -> Objects.requireNonNull(stop.along()))
              .noneMatch(
                  own ->
                      own.points() == road.points()
                          || (!own.name().isEmpty() && own.name().equals(road.name())));
    }
    long point = here.at().packed();
    int n =
        IntStream.range(0, road.size())
            .filter(each -> road.points()[each] == point)
            .findFirst()
            .orElseThrow();
    Position ahead = road.at(n + 1 < road.size() ? n + 1 : n - 1);
    return side(here.at(), ahead, stops.get(i - 1).at()) * side(here.at(), ahead, next.at()) < 0;
  }

  /** 1 on the left of a line, −1 on its right, and 0 on it. */
  private static double side(Position from, Position to, Position point) {
    Coordinate line = Edge.flat(to, from);
    Coordinate off = Edge.flat(point, from);
    double left = (line.x * off.y - line.y * off.x) / Math.hypot(line.x, line.y);
    return Math.abs(left) < ON_THE_LINE ? 0 : Math.signum(left);
  }

  private void ofLeg(Position from, Position to, double start, List<Crossing> found) {
    LineSegment leg = new LineSegment(new Coordinate(0, 0), Edge.flat(to, from));
    for (Object near : index.query(Edge.envelope(Extent.of(List.of(from, to))))) {
      Feature line = (Feature) near;
      for (int i = 1; i < line.size(); i++) {
        Coordinate cut =
            leg.intersection(
                new LineSegment(Edge.flat(line.at(i - 1), from), Edge.flat(line.at(i), from)));
        // A line that starts in a pond leaves it, and crosses nothing.
        double clear =
            line.type() == Feature.Type.LAKE || line.type() == Feature.Type.RIVER
                ? TOGETHER / 2
                : ON_THE_LINE;
        if (cut != null
            && cut.distance(leg.p0) > (start == 0 ? clear : ON_THE_LINE)
            && cut.distance(leg.p1) > ON_THE_LINE) {
          found.add(new Crossing(start + cut.distance(leg.p0), line));
        }
      }
    }
  }
}
