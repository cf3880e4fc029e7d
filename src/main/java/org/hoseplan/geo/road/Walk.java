package org.hoseplan.geo.road;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.geo.Position;
import org.jspecify.annotations.Nullable;

/** A way over the map, from point to point. */
public record Walk(List<Walk.Stop> stops) {
  /**
   * A point of it.
   *
   * @param along what leads here from the point before; null for the first, and for a leg off any
   *     way
   */
  public record Stop(Position at, @Nullable Feature along) {}

  /** Two points nearer than this, m, are one. */
  private static final double SAME = 0.02;

  /** Of points that are one, the first stays, unless the later is a point of the map. */
  public static Walk of(List<Stop> all) {
    List<Stop> stops = new ArrayList<>();
    for (Stop stop : all) {
      Stop last = stops.isEmpty() ? null : stops.get(stops.size() - 1);
      if (last == null || last.at.to(stop.at) > SAME) {
        stops.add(stop);
      } else if (stop.along != null) {
        stops.set(stops.size() - 1, new Stop(stop.at, last.along));
      }
    }
    return new Walk(List.copyOf(stops));
  }

  public static Walk straight(List<Position> points) {
    return of(points.stream().map(point -> new Stop(point, null)).toList());
  }

  /** Its metres on the map. */
  public double length() {
    return IntStream.range(1, stops.size())
        .mapToDouble(i -> stops.get(i - 1).at.to(stops.get(i).at))
        .sum();
  }
}
