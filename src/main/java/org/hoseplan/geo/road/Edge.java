package org.hoseplan.geo.road;

import java.util.List;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A stretch of one way between two junctions. Each equals only itself. */
final class Edge {
  /**
   * The point of an edge that is nearest to a position, on its segment from a point to the next.
   */
  record Snap(Edge edge, int segment, Position at, double off) {
    /** The metres along the edge to one of its ends. */
    double toEnd(boolean last) {
      double along = edge.along[segment - edge.first] + edge.way.at(segment).to(at);
      return last ? Math.max(0, edge.length() - along) : along;
    }
  }

  final Feature way;

  /** The indexes of its ends among the way's points. */
  final int first;

  final int last;
  private final double[] along;

  Edge(Feature way, int first, int last) {
    this.way = way;
    this.first = first;
    this.last = last;
    along = new double[last - first + 1];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + way.at(first + i - 1).to(way.at(first + i));
    }
  }

  double length() {
    return along[along.length - 1];
  }

  long end(boolean atLast) {
    return way.points()[atLast ? last : first];
  }

  Envelope envelope() {
    Envelope box = new Envelope();
    for (int i = first; i <= last; i++) {
      box.expandToInclude(way.at(i).longitude(), way.at(i).latitude());
    }
    return box;
  }

  static Envelope envelope(Extent box) {
    return new Envelope(box.west(), box.east(), box.south(), box.north());
  }

  Snap nearest(Position to) {
    int best = first;
    double bestShare = 0;
    double least = Double.POSITIVE_INFINITY;
    Coordinate origin = new Coordinate(0, 0);
    Coordinate from = flat(way.at(first), to);
    for (int i = first; i < last; i++) {
      LineSegment segment = new LineSegment(from, flat(way.at(i + 1), to));
      double off = segment.distance(origin);
      if (off < least) {
        least = off;
        best = i;
        bestShare = segment.segmentFraction(origin);
      }
      from = segment.p1;
    }
    return new Snap(this, best, way.at(best).towards(way.at(best + 1), bestShare).rounded(), least);
  }

  /** Metres east and north of an origin. */
  static Coordinate flat(Position point, Position origin) {
    return new Coordinate(point.eastOf(origin), point.northOf(origin));
  }

  /** Adds its points from one index to another, both included, in either direction. */
  void addTo(List<Walk.Stop> stops, int from, int to) {
    for (int n = 0; n <= Math.abs(to - from); n++) {
      stops.add(new Walk.Stop(way.at(from + n * Integer.signum(to - from)), way));
    }
  }
}
