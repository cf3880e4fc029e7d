package org.hoseplan.geo.road;

import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;

/**
 * A line or an area of a map.
 *
 * @param name empty for none
 * @param points packed positions
 */
@SuppressWarnings(
    "ArrayRecordComponent") // A map has millions of points, and features are never compared.
public record Feature(Type type, Level level, String name, long[] points, Extent extent) {
  /** What it is, in the order in which a map draws them. */
  public enum Type {
    LAKE,
    ISLAND,
    STREAM,
    RIVER,
    BUILDING,
    PATH,
    TRACK,
    SERVICE,
    STREET,
    MINOR_ROAD,
    MAJOR_ROAD,
    MOTORWAY,
    RAILWAY;

    public boolean isArea() {
      return this == LAKE || this == ISLAND || this == BUILDING;
    }

    /** Whether hose across it needs ramps. */
    public boolean isMainRoad() {
      return this == MINOR_ROAD || this == MAJOR_ROAD || this == MOTORWAY;
    }
  }

  /** Whether it lies on the ground. */
  public enum Level {
    GROUND,
    BRIDGE,
    TUNNEL
  }

  public static Feature of(Type type, Level level, String name, long[] points) {
    int south = Integer.MAX_VALUE;
    int west = Integer.MAX_VALUE;
    int north = Integer.MIN_VALUE;
    int east = Integer.MIN_VALUE;
    for (long point : points) {
      south = Math.min(south, (int) (point >> 32));
      north = Math.max(north, (int) (point >> 32));
      west = Math.min(west, (int) point);
      east = Math.max(east, (int) point);
    }
    return new Feature(
        type,
        level,
        name,
        points,
        new Extent(
            south / Position.PER_DEGREE,
            west / Position.PER_DEGREE,
            north / Position.PER_DEGREE,
            east / Position.PER_DEGREE));
  }

  public Position at(int index) {
    return Position.unpack(points[index]);
  }

  public int size() {
    return points.length;
  }
}
