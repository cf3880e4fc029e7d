package org.hoseplan.geo;

import java.util.Collection;
import java.util.Locale;

/** A box on the earth, in degrees. It never spans the 180th meridian. */
public record Extent(double south, double west, double north, double east) {
  /** Holds nothing, and adds nothing to another. */
  public static final Extent NONE = new Extent(90, 180, -90, -180);

  public static Extent of(Collection<Position> positions) {
    Extent all = NONE;
    for (Position each : positions) {
      all =
          all.with(
              new Extent(each.latitude(), each.longitude(), each.latitude(), each.longitude()));
    }
    return all;
  }

  public boolean isEmpty() {
    return south > north;
  }

  public Extent with(Extent other) {
    return new Extent(
        Math.min(south, other.south),
        Math.min(west, other.west),
        Math.max(north, other.north),
        Math.max(east, other.east));
  }

  /** With so many metres more on every side. */
  public Extent grown(double metres) {
    Position centre = centre();
    Position moved = centre.moved(metres, metres);
    double up = moved.latitude() - centre.latitude();
    double across = moved.longitude() - centre.longitude();
    return isEmpty()
        ? this
        : new Extent(
            Math.max(-90, south - up),
            Math.max(-180, west - across),
            Math.min(90, north + up),
            Math.min(180, east + across));
  }

  public Position centre() {
    return new Position((south + north) / 2, (west + east) / 2);
  }

  /** The metres from corner to corner. */
  public double diagonal() {
    return new Position(south, west).to(new Position(north, east));
  }

  public boolean contains(Position point) {
    return point.latitude() >= south
        && point.latitude() <= north
        && point.longitude() >= west
        && point.longitude() <= east;
  }

  public boolean meets(Extent other) {
    return other.south <= north && other.north >= south && other.west <= east && other.east >= west;
  }

  /** The metres from a point inside to the nearest side. */
  public double inset(Position point) {
    return Math.min(
        Math.min(
            point.to(new Position(south, point.longitude())),
            point.to(new Position(north, point.longitude()))),
        Math.min(
            point.to(new Position(point.latitude(), west)),
            point.to(new Position(point.latitude(), east))));
  }

  /** Its corners, for a message. */
  public String typed() {
    return String.format(Locale.ROOT, "%.3f, %.3f – %.3f, %.3f", south, west, north, east);
  }
}
