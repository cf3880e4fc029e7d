package org.hoseplan.scenario.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.terrain.Relief;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Crossings;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.model.map.Trace;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Gives a walk its heights, and notes what lies on it. See docs/maps.md. */
final class Tracer {
  /** Heights are taken every half cell, within these bounds in metres. */
  private static final double LEAST_STEP = 5;

  private static final double MOST_STEP = 20;

  /** A leg off any way is noted from this length, m. */
  private static final double LONG_LEG = 50;

  /** A point of the route, with its metres on the map and what leads to it. */
  private record Spot(Position at, double map, @Nullable Feature along) {
    Feature.Level level() {
      return along == null ? Feature.Level.GROUND : along.level();
    }
  }

  private final Landscape landscape;
  private final Place place;
  private final List<Spot> spots = new ArrayList<>();
  private final List<Trace.Note> notes = new ArrayList<>();
  private final Set<String> files;
  private double cell;

  /**
   * Prepares one walk.
   *
   * @param files gains the names of the terrain files that it rests on
   */
  Tracer(Landscape landscape, Place place, Set<String> files) {
    this.landscape = landscape;
    this.place = place;
    this.files = files;
  }

  /**
   * Follows a walk.
   *
   * @param byWays whether it was to follow ways, so that a leg off them is worth a note
   */
  Trace trace(Walk walk, List<Crossings.Crossing> crossings, boolean byWays) throws InputException {
    if (walk.length() > Limits.MAPPED_ROUTE) {
      throw new InputException(place, Message.of("map.too_long", Limits.MAPPED_ROUTE / 1000));
    }
    Position start = walk.stops().get(0).at();
    // A source at the very site still takes some hose.
    divide(
        walk.length() < 1 ? Walk.straight(List.of(start, start.moved(0, 1))) : walk,
        Math.max(LEAST_STEP, Math.min(MOST_STEP, landscape.ground(start, place).cell() / 2)));
    double[] heights = heights();
    List<int[]> voids = fill(heights);
    double[] along = new double[heights.length];
    double steepest = 0;
    List<Terrain.Point> points = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      heights[i] = rounded(heights[i]);
      if (i > 0) {
        double run = spots.get(i).map - spots.get(i - 1).map;
        along[i] = rounded(along[i - 1] + Math.hypot(run, heights[i] - heights[i - 1]));
        steepest = Math.max(steepest, run < 1 ? 0 : Math.abs(heights[i] - heights[i - 1]) / run);
      }
      points.add(new Terrain.Point(along[i], heights[i], spots.get(i).at));
    }
    voids.forEach(
        gap -> notes.add(new Trace.Note(Trace.Sort.VOID, along[gap[0]], along[gap[1]], "")));
    stretches(along, byWays);
    crossings.forEach(crossing -> cross(crossing, along));
    return new Trace(
        new Terrain(List.copyOf(points)),
        List.copyOf(notes),
        rounded(cell),
        rounded((cell >= 20 ? 5 : cell >= 4 ? 2 : 0.5) + steepest * cell / 4));
  }

  /** To the millimetre, as the record keeps it. */
  private static double rounded(double metres) {
    return Math.round(1000 * metres) / 1000.0;
  }

  private void divide(Walk walk, double step) {
    List<Walk.Stop> stops = walk.stops();
    spots.add(new Spot(stops.get(0).at().rounded(), 0, null));
    for (int i = 1; i < stops.size(); i++) {
      Position from = stops.get(i - 1).at();
      Walk.Stop to = stops.get(i);
      double start = spots.get(spots.size() - 1).map;
      double length = from.to(to.at());
      int parts = (int) Math.ceil(length / step);
      for (int n = 1; n <= parts; n++) {
        spots.add(
            new Spot(
                from.towards(to.at(), (double) n / parts).rounded(),
                start + length * n / parts,
                to.along()));
      }
    }
  }

  /** Whether a spot lies between the two ends of a bridge or a tunnel. */
  private boolean spanned(int i) {
    return i + 1 < spots.size()
        && spots.get(i).level() != Feature.Level.GROUND
        && spots.get(i + 1).level() != Feature.Level.GROUND;
  }

  private double[] heights() throws InputException {
    double[] heights = new double[spots.size()];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Double.NaN;
      if (!spanned(i)) {
        Relief.Sample sample = landscape.ground(spots.get(i).at, place);
        heights[i] = sample.height();
        cell = Math.max(cell, sample.cell());
        files.add(sample.file());
      }
    }
    return heights;
  }

  /**
   * Runs straight across what has no height, and level beyond the first and the last that there is.
   * Returns the ends of each void.
   */
  private List<int[]> fill(double[] heights) throws InputException {
    if (Arrays.stream(heights).allMatch(Double::isNaN)) {
      throw new InputException(
          place,
          Message.of(
              "map.all_void",
              spots.get(0).at.typed(),
              landscape.ground(spots.get(0).at, place).file()));
    }
    List<int[]> voids = new ArrayList<>();
    int known = -1;
    for (int next = 0; next <= heights.length; next++) {
      if (next < heights.length && Double.isNaN(heights[next])) {
        continue;
      }
      int from = Math.max(0, known);
      int to = Math.min(next, heights.length - 1);
      double start = heights[known < 0 ? to : from];
      double end = next == heights.length ? start : heights[to];
      for (int i = known + 1; i < next; i++) {
        heights[i] =
            start
                + (end - start)
                    * (spots.get(i).map - spots.get(from).map)
                    / (spots.get(to).map - spots.get(from).map);
      }
      if (!IntStream.range(known + 1, next).allMatch(this::spanned)) {
        voids.add(new int[] {from, to});
      }
      known = next;
    }
    return voids;
  }

  private Trace.@Nullable Sort sortAt(int i) {
    return spots.get(i).along == null
        ? Trace.Sort.OFF_WAY
        : spots.get(i).level() == Feature.Level.BRIDGE
            ? Trace.Sort.BRIDGE
            : spots.get(i).level() == Feature.Level.TUNNEL ? Trace.Sort.TUNNEL : null;
  }

  private void stretches(double[] along, boolean byWays) {
    int first = 0;
    for (int i = 1; i < spots.size(); i++) {
      Trace.Sort sort = sortAt(i);
      Feature way = spots.get(i).along;
      if (i + 1 == spots.size() || sortAt(i + 1) != sort) {
        if (sort != null && (way != null || (byWays && along[i] - along[first] >= LONG_LEG))) {
          notes.add(new Trace.Note(sort, along[first], along[i], way == null ? "" : way.name()));
        }
        first = i;
      }
    }
  }

  private void cross(Crossings.Crossing crossing, double[] along) {
    int next = 1;
    while (next + 1 < spots.size() && spots.get(next).map < crossing.at()) {
      next++;
    }
    double share =
        Math.min(
            1,
            (crossing.at() - spots.get(next - 1).map)
                / (spots.get(next).map - spots.get(next - 1).map));
    double at = rounded(along[next - 1] + share * (along[next] - along[next - 1]));
    Feature.Type type = crossing.of().type();
    notes.add(
        new Trace.Note(
            type.isMainRoad()
                ? Trace.Sort.ROAD
                : type == Feature.Type.RAILWAY ? Trace.Sort.RAILWAY : Trace.Sort.WATER,
            at,
            at,
            crossing.of().name()));
  }
}
