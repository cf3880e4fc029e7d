package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;

/** The room on a map that symbols and labels have taken, so that none covers another. */
final class Room {
  /** Points between two things. */
  private static final double GAP = 1;

  /** A rectangle about its middle, turned clockwise by an angle in radians. */
  record Spot(double x, double y, double width, double height, double angle) {
    /** Half its extent along a direction. */
    private double reach(double direction) {
      return (width * Math.abs(Math.cos(angle - direction))
              + height * Math.abs(Math.sin(angle - direction)))
          / 2;
    }

    /** Two rectangles are apart if they are so along a side of either. */
    boolean meets(Spot other) {
      double far = (width + height + other.width + other.height) / 2;
      return Math.abs(x - other.x) < far
          && Math.abs(y - other.y) < far
          && DoubleStream.of(angle, angle + Math.PI / 2, other.angle, other.angle + Math.PI / 2)
              .noneMatch(
                  direction ->
                      Math.abs(
                              (other.x - x) * Math.cos(direction)
                                  + (other.y - y) * Math.sin(direction))
                          > reach(direction) + other.reach(direction) + GAP);
    }

    private boolean onPage() {
      return x > reach(0) + GAP
          && x < MapFrame.WIDTH - reach(0) - GAP
          && y > reach(Math.PI / 2) + GAP
          && y < MapFrame.HEIGHT - reach(Math.PI / 2) - GAP;
    }
  }

  private final List<Spot> taken = new ArrayList<>();

  void take(Spot spot) {
    taken.add(spot);
  }

  /** Takes a line of this width, piece by piece. */
  void take(double[] line, double width) {
    for (int i = 2; i < line.length; i += 2) {
      double across = line[i] - line[i - 2];
      double down = line[i + 1] - line[i - 1];
      taken.add(
          new Spot(
              line[i] - across / 2,
              line[i + 1] - down / 2,
              Math.hypot(across, down),
              width,
              Math.atan2(down, across)));
    }
  }

  /** Takes it, if it is free and on the page. */
  boolean claim(Spot spot) {
    boolean free = spot.onPage() && taken.stream().noneMatch(spot::meets);
    if (free) {
      taken.add(spot);
    }
    return free;
  }

  /** Takes the free room nearest to a point, from so many points off it up to so many. */
  Optional<Spot> beside(
      Coordinate at, double width, double height, double nearest, double furthest) {
    for (double off = nearest; off <= furthest; off += 6) {
      for (int eighth : new int[] {0, 4, 6, 2, 7, 1, 5, 3}) {
        double cos = Math.cos(eighth * Math.PI / 4);
        double sin = Math.sin(eighth * Math.PI / 4);
        Spot spot =
            new Spot(
                at.x + off * cos + Math.rint(cos) * width / 2,
                at.y + off * sin + Math.rint(sin) * height / 2,
                width,
                height,
                0);
        if (claim(spot)) {
          return Optional.of(spot);
        }
      }
    }
    return Optional.empty();
  }
}
