package org.hoseplan.model.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.geo.Position;
import org.jspecify.annotations.Nullable;

/** The ground under a hose: two or more points in order of distance, from distance 0. */
public record Terrain(List<Terrain.Point> points) {
  /** A point of the ground, with its position where that is known. */
  public record Point(double distance, double height, @Nullable Position position) {
    public static Point of(double distance, double height) {
      return new Point(distance, height, null);
    }

    /** The position of a point of ground that is located. */
    public Position place() {
      return Objects.requireNonNull(position);
    }

    public Point withDistance(double moved) {
      return new Point(moved, height, position);
    }
  }

  public static Terrain slope(double length, double rise) {
    return new Terrain(List.of(Point.of(0, 0), Point.of(length, rise)));
  }

  public double length() {
    return points.get(points.size() - 1).distance();
  }

  public double rise() {
    return points.get(points.size() - 1).height() - points.get(0).height();
  }

  public boolean located() {
    return points.get(0).position() != null;
  }

  public Point at(double distance) {
    int next = Math.min(firstBeyond(distance), points.size() - 1);
    Point a = points.get(next - 1);
    Point b = points.get(next);
    double share = (distance - a.distance()) / (b.distance() - a.distance());
    return new Point(
        distance,
        a.height() + share * (b.height() - a.height()),
        a.position() == null || b.position() == null
            ? null
            : a.position().towards(b.position(), share));
  }

  /** Both ends of a stretch and every point between them. */
  public List<Point> between(double from, double to) {
    List<Point> stretch = new ArrayList<>(List.of(at(from)));
    for (int i = firstBeyond(from); i < points.size() && points.get(i).distance() < to; i++) {
      stretch.add(points.get(i));
    }
    stretch.add(at(to));
    return stretch;
  }

  /** A stretch, with distances and heights counted from its own start. */
  public Terrain slice(double from, double to) {
    double base = at(from).height();
    return new Terrain(
        between(from, to).stream()
            .map(p -> Point.of(p.distance() - from, p.height() - base))
            .toList());
  }

  /** The same ground with this much hose for each metre of it. */
  public Terrain stretched(double slack) {
    return new Terrain(points.stream().map(p -> p.withDistance(p.distance() * slack)).toList());
  }

  /** With level ground added at its end, on which surplus hose lies. */
  public Terrain extendedTo(double length) {
    Point end = Point.of(length, points.get(points.size() - 1).height());
    return length > length() + 1e-6
        ? new Terrain(Stream.concat(points.stream(), Stream.of(end)).toList())
        : this;
  }

  /** With every point but the first this much higher. */
  public Terrain raisedBy(double height) {
    return new Terrain(
        points.stream()
            .map(
                p ->
                    p.distance() == 0
                        ? p
                        : new Point(p.distance(), p.height() + height, p.position()))
            .toList());
  }

  public Terrain reversed() {
    List<Point> turned = new ArrayList<>();
    for (int i = points.size() - 1; i >= 0; i--) {
      turned.add(points.get(i).withDistance(length() - points.get(i).distance()));
    }
    return new Terrain(List.copyOf(turned));
  }

  private int firstBeyond(double distance) {
    int found =
        Collections.binarySearch(
            points, Point.of(distance, 0), Comparator.comparingDouble(Point::distance));
    return Math.max(1, found >= 0 ? found + 1 : -found - 1);
  }

  /** Its length on the map. */
  public double mapLength() {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      double along = points.get(i).distance() - points.get(i - 1).distance();
      double up = points.get(i).height() - points.get(i - 1).height();
      length += Math.sqrt(Math.max(0, along * along - up * up));
    }
    return length;
  }
}
