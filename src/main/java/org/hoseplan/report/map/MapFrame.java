package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Drawing;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** The part of the earth that a map shows, north up, and where each position lies on its page. */
final class MapFrame {
  static final double WIDTH = Drawing.WIDTH;
  static final double HEIGHT = 360;

  /** What is to be shown keeps so many points from the edge. */
  private static final double BORDER = 30;

  /** A map shows at least so many metres from top to bottom. */
  private static final double LEAST_SPAN = 300;

  /** Points that lie nearer than this on the page are one. */
  private static final double FINEST = 0.4;

  private static final Envelope PAGE = new Envelope(0, WIDTH, 0, HEIGHT);
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final Position centre;
  private final double perDegreeEast;
  private final double perDegreeNorth;

  /** Points to a metre. */
  final double scale;

  MapFrame(Extent shown) {
    centre = shown.centre();
    Position corner = new Position(shown.north(), shown.east());
    scale =
        Math.min(
            HEIGHT / LEAST_SPAN,
            Math.min(
                (WIDTH / 2 - BORDER) / Math.abs(corner.eastOf(centre)),
                (HEIGHT / 2 - BORDER) / Math.abs(corner.northOf(centre))));
    Position moved = centre.moved(1, 1);
    perDegreeEast = scale / (moved.longitude() - centre.longitude());
    perDegreeNorth = scale / (moved.latitude() - centre.latitude());
  }

  Coordinate of(Position position) {
    return new Coordinate(
        WIDTH / 2 + (position.longitude() - centre.longitude()) * perDegreeEast,
        HEIGHT / 2 - (position.latitude() - centre.latitude()) * perDegreeNorth);
  }

  Position at(double x, double y) {
    return new Position(
        centre.latitude() + (HEIGHT / 2 - y) / perDegreeNorth,
        centre.longitude() + (x - WIDTH / 2) / perDegreeEast);
  }

  Extent extent() {
    return Extent.of(List.of(at(0, 0), at(WIDTH, HEIGHT)));
  }

  /** Whether a position lies at least so many points inside it. */
  boolean shows(Position position, double inset) {
    Coordinate at = of(position);
    return at.x >= inset && at.x <= WIDTH - inset && at.y >= inset && at.y <= HEIGHT - inset;
  }

  /** The pieces of a line, or the part of an area, that lie on the page. */
  List<double[]> clipped(int size, IntFunction<Position> points, boolean area) {
    List<Coordinate> kept = new ArrayList<>();
    boolean inside = true;
    for (int i = 0; i < size; i++) {
      Coordinate next = of(points.apply(i));
      if (i == 0
          || i == size - 1
          || Math.abs(next.x - kept.get(kept.size() - 1).x)
                  + Math.abs(next.y - kept.get(kept.size() - 1).y)
              > FINEST) {
        kept.add(next);
        inside &= PAGE.contains(next);
      }
    }
    Coordinate[] all = kept.toArray(Coordinate[]::new);
    if (inside || area) {
      Coordinate[] part = inside ? all : new RingClipper(PAGE).clip(all);
      return part.length < (area ? 3 : 2) ? List.of() : List.of(flat(part));
    }
    Geometry cut =
        all.length < 2
            ? SHAPES.createLineString()
            : OverlayNGRobust.overlay(
                SHAPES.createLineString(all), SHAPES.toGeometry(PAGE), OverlayNG.INTERSECTION);
    return IntStream.range(0, cut.getNumGeometries())
        .mapToObj(n -> cut.getGeometryN(n).getCoordinates())
        .filter(part -> part.length > 1)
        .map(MapFrame::flat)
        .toList();
  }

  List<double[]> line(List<Terrain.Point> points) {
    return clipped(points.size(), i -> points.get(i).place(), false);
  }

  private static double[] flat(Coordinate[] points) {
    double[] flat = new double[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      flat[2 * i] = points[i].x;
      flat[2 * i + 1] = points[i].y;
    }
    return flat;
  }
}
