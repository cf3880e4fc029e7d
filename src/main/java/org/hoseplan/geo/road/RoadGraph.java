package org.hoseplan.geo.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.WeightedPseudograph;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The ways of an area that hose may follow, and the shortest walk over them. It may be shared
 * between threads.
 */
public final class RoadGraph {
  /** No leg to a way is longer than this, m. */
  public static final double LONGEST_LEG = 2000;

  /**
   * A way that is joined to the rest, or is no tunnel, may be so many metres further off than the
   * nearest.
   */
  private static final double NEAR = 500;

  private static final int TREES_KEPT = 16;

  private final Graph<Long, Edge> graph = new WeightedPseudograph<>(null, null);
  private final STRtree index = new STRtree();

  /** The number of the connected part that each junction is in. */
  private final Map<Long, Integer> parts = new HashMap<>();

  /** The shortest ways from the junctions that were last asked for. */
  private final Map<List<Object>, SingleSourcePaths<Long, Edge>> trees = new LinkedHashMap<>();

  /** Takes the segments that lie wholly within an area. */
  public RoadGraph(List<Feature> features, Extent area, Ways ways) {
    List<Feature> followed =
        features.stream()
            .filter(way -> ways.follows(way.type()) && way.extent().meets(area))
            .toList();
    Set<Long> seen = new HashSet<>();
    Set<Long> junctions = new HashSet<>();
    followed.forEach(
        way ->
            Arrays.stream(way.points()).filter(point -> !seen.add(point)).forEach(junctions::add));
    for (Feature way : followed) {
      int first = 0;
      for (int i = 0; i < way.size(); i++) {
        if (!area.contains(way.at(i))) {
          first = i + 1;
        } else if (i > first
            && (i + 1 == way.size()
                || junctions.contains(way.points()[i])
                || !area.contains(way.at(i + 1)))) {
          add(new Edge(way, first, i));
          first = i;
        }
      }
    }
    index.build();
    List<Set<Long>> connected = new ConnectivityInspector<>(graph).connectedSets();
    for (int part = 0; part < connected.size(); part++) {
      for (Long junction : connected.get(part)) {
        parts.put(junction, part);
      }
    }
  }

  private void add(Edge edge) {
    graph.addVertex(edge.end(false));
    graph.addVertex(edge.end(true));
    graph.addEdge(edge.end(false), edge.end(true), edge);
    graph.setEdgeWeight(edge, edge.length());
    index.insert(edge.envelope(), edge);
  }

  /** Nearest first; of equals, the same whatever else the area holds. */
  private List<Edge.Snap> around(Position point, double radius) {
    List<?> found = index.query(Edge.envelope(Extent.of(List.of(point)).grown(radius)));
    return found.stream()
        .map(edge -> ((Edge) edge).nearest(point))
        .filter(snap -> snap.off() <= radius)
        .sorted(
            Comparator.comparingDouble(RoadGraph::cost)
                .thenComparingLong(snap -> snap.edge().end(false)))
        .toList();
  }

  /** Nobody reaches a tunnel from above. */
  private static double cost(Edge.Snap snap) {
    return snap.off() + (snap.edge().way.level() == Feature.Level.TUNNEL ? NEAR : 0);
  }

  private Optional<Edge.Snap> nearest(Position point) {
    for (double radius = LONGEST_LEG / 64; radius <= LONGEST_LEG; radius *= 4) {
      Optional<Edge.Snap> nearest = around(point, radius).stream().findFirst();
      if (nearest.isPresent() && (cost(nearest.get()) <= radius || radius == LONGEST_LEG)) {
        return nearest;
      }
    }
    return Optional.empty();
  }

  private int part(Edge.Snap snap) {
    return Objects.requireNonNull(parts.get(snap.edge().end(false)));
  }

  /**
   * Straight to the nearest way, along ways, and straight to the end. Many walks to one end are
   * quick.
   *
   * @param longest no walk is sought that is much longer than so many metres
   */
  public Optional<Walk> walk(Position from, Position to, double longest) {
    Edge.Snap start = nearest(from).orElse(null);
    Edge.Snap end = nearest(to).orElse(null);
    if (start == null || end == null) {
      return Optional.empty();
    }
    List<Edge.Snap> ends =
        part(start) == part(end)
            ? List.of(start, end)
            : joined(around(from, start.off() + NEAR), around(to, end.off() + NEAR));
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    return between(ends.get(0), ends.get(1), longest)
        .map(
            along ->
                Walk.of(
                    Stream.of(
                            List.of(
                                new Walk.Stop(from, null), new Walk.Stop(ends.get(0).at(), null)),
                            along,
                            List.of(new Walk.Stop(to, null)))
                        .flatMap(List::stream)
                        .toList()));
  }

  /**
   * The two points of one connected part with the shortest legs to them; none if there is no such
   * part.
   */
  private List<Edge.Snap> joined(List<Edge.Snap> starts, List<Edge.Snap> ends) {
    Map<Integer, Edge.Snap> nearestEnd = new HashMap<>();
    ends.forEach(end -> nearestEnd.putIfAbsent(part(end), end));
    return starts.stream()
        .flatMap(
            start -> Stream.ofNullable(nearestEnd.get(part(start))).map(end -> List.of(start, end)))
        .min(Comparator.comparingDouble(pair -> cost(pair.get(0)) + cost(pair.get(1))))
        .orElse(List.of());
  }

  private SingleSourcePaths<Long, Edge> tree(long root, double longest) {
    List<Object> key = List.of(root, longest);
    SingleSourcePaths<Long, Edge> tree;
    synchronized (trees) {
      tree = trees.remove(key);
    }
    tree = tree == null ? new DijkstraShortestPath<>(graph, longest).getPaths(root) : tree;
    synchronized (trees) {
      trees.put(key, tree);
      if (trees.size() > TREES_KEPT) {
        trees.remove(trees.keySet().iterator().next());
      }
    }
    return tree;
  }

  /** The points after the start, up to and including the end. */
  private Optional<List<Walk.Stop>> between(Edge.Snap start, Edge.Snap end, double longest) {
    double least =
        start.edge() == end.edge()
            ? Math.abs(start.toEnd(false) - end.toEnd(false))
            : Double.POSITIVE_INFINITY;
    int best = -1;
    for (int choice = 0; choice < 4; choice++) {
      boolean leaves = choice % 2 == 1;
      boolean enters = choice > 1;
      double length =
          start.toEnd(leaves)
              + tree(end.edge().end(enters), longest).getWeight(start.edge().end(leaves))
              + end.toEnd(enters);
      if (length < least - 1e-6) {
        least = length;
        best = choice;
      }
    }
    if (Double.isInfinite(least)) {
      return Optional.empty();
    }
    List<Walk.Stop> stops = new ArrayList<>();
    if (best >= 0) {
      through(start, best % 2 == 1, end, best > 1, longest, stops);
    } else if (start.segment() != end.segment()) {
      boolean onwards = end.segment() > start.segment();
      start
          .edge()
          .addTo(stops, start.segment() + (onwards ? 1 : 0), end.segment() + (onwards ? 0 : 1));
    }
    stops.add(new Walk.Stop(end.at(), end.edge().way));
    return Optional.of(stops);
  }

  /** Leaves the start's edge, and enters the end's, each by its last point or else its first. */
  private void through(
      Edge.Snap start,
      boolean leaves,
      Edge.Snap end,
      boolean enters,
      double longest,
      List<Walk.Stop> stops) {
    start
        .edge()
        .addTo(
            stops,
            start.segment() + (leaves ? 1 : 0),
            leaves ? start.edge().last : start.edge().first);
    long at = start.edge().end(leaves);
    List<Edge> edges = tree(end.edge().end(enters), longest).getPath(at).getEdgeList();
    for (int n = edges.size() - 1; n >= 0; n--) {
      Edge edge = edges.get(n);
      boolean onwards = edge.end(false) == at;
      edge.addTo(stops, onwards ? edge.first + 1 : edge.last - 1, onwards ? edge.last : edge.first);
      at = edge.end(onwards);
    }
    int from = enters ? end.edge().last - 1 : end.edge().first + 1;
    int to = end.segment() + (enters ? 1 : 0);
    if (enters ? from >= to : from <= to) {
      end.edge().addTo(stops, from, to);
    }
  }
}
