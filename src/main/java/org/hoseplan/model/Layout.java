package org.hoseplan.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;

/** A hose system as a graph: links in the order written, between points that have heights. */
public final class Layout {
  private final List<Link> links;
  private final List<Marker> markers;
  private final double[] heights;
  private final int[][] into;
  private final int[][] outOf;

  public Layout(List<Link> links, List<Marker> markers, double[] heights) {
    this.links = List.copyOf(links);
    this.markers = List.copyOf(markers);
    this.heights = heights.clone();
    this.into = Adjacency.of(heights.length, links.size(), i -> links.get(i).to());
    this.outOf = Adjacency.of(heights.length, links.size(), i -> links.get(i).from());
  }

  private Layout(List<Link> links, Layout shape, double[] heights) {
    this.links = List.copyOf(links);
    this.markers = shape.markers;
    this.heights = heights;
    this.into = shape.into;
    this.outOf = shape.outOf;
  }

  /** An equal layout that takes less memory, since it holds what others hold already. */
  public Layout sharing(Layout other, Shared<Link> known) {
    boolean alike =
        markers.equals(other.markers)
            && Arrays.deepEquals(into, other.into)
            && Arrays.deepEquals(outOf, other.outOf);
    List<Link> shared = new ArrayList<>(links.size());
    links.forEach(link -> shared.add(known.of(link)));
    return new Layout(
        shared,
        alike ? other : this,
        Arrays.equals(heights, other.heights) ? other.heights : heights);
  }

  public List<Link> links() {
    return links;
  }

  public Link link(int index) {
    return links.get(index);
  }

  public int size() {
    return links.size();
  }

  public List<Marker> markers() {
    return markers;
  }

  public int points() {
    return heights.length;
  }

  public double[] heights() {
    return heights.clone();
  }

  public double height(int point) {
    return heights[point];
  }

  /** The links that end at a point. The array is shared: do not change it. */
  public int[] into(int point) {
    return into[point];
  }

  /** The links that start at a point. The array is shared: do not change it. */
  public int[] outOf(int point) {
    return outOf[point];
  }

  public double rise(Link link) {
    return link.from() == Link.OUTSIDE || link.to() == Link.OUTSIDE
        ? 0
        : heights[link.to()] - heights[link.from()];
  }

  /** The indexes of the links whose part is of this type. */
  public List<Integer> indexesOf(Class<? extends Part> type) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      if (type.isInstance(links.get(i).part())) {
        found.add(i);
      }
    }
    return found;
  }

  public Layout map(UnaryOperator<Link> change) {
    return new Layout(links.stream().map(change).toList(), markers, heights);
  }

  /** With the links at these indexes changed. */
  public Layout with(Collection<Integer> indexes, IntFunction<Link> changed) {
    List<Link> all = new ArrayList<>(links);
    indexes.forEach(i -> all.set(i, changed.apply(i)));
    return new Layout(all, this, heights);
  }

  /** Whether it is one hydrant and nothing else: a flow test, with no lay. */
  public boolean isLoneHydrant() {
    return links.size() == 1 && links.get(0).part() instanceof Source.Hydrant;
  }

  /** The links that water reaches from one, through those that pass it on, in order of index. */
  public List<Integer> below(int start, Predicate<Link> passes) {
    Set<Integer> seen = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int point = link(open.pop()).to();
      for (int i : point == Link.OUTSIDE ? new int[0] : outOf(point)) {
        if (passes.test(link(i)) && seen.add(i)) {
          open.push(i);
        }
      }
    }
    return List.copyOf(seen);
  }

  /** Whether water has one way to every point. */
  public boolean isTree() {
    return Arrays.stream(into).allMatch(entering -> entering.length == 1);
  }

  /** The index of the link with this id. */
  public OptionalInt indexOf(String id) {
    return IntStream.range(0, size()).filter(i -> links.get(i).id().equals(id)).findFirst();
  }

  /**
   * The links from the valve at which a link's rule counts, up to that link. A nozzle's valve is
   * before its last hose; anything else is its own valve.
   */
  public List<Integer> fromValve(int link) {
    Deque<Integer> line = new ArrayDeque<>(List.of(link));
    while (link(link).part() instanceof Nozzle && into(link(line.getFirst()).from()).length == 1) {
      line.addFirst(into(link(line.getFirst()).from())[0]);
      Link before = link(line.getFirst());
      if (before.kind() == Kind.HOSE) {
        return List.copyOf(line);
      }
      if (!(before.part() instanceof Restriction || before.part() instanceof Inductor)) {
        break;
      }
    }
    return List.of(link);
  }

  /** The link at whose inlet a link's rule counts. */
  public int valveOf(int link) {
    return fromValve(link).get(0);
  }

  /** The ways that its relays, and its hoses with a route or marks, take. */
  public Stream<Course> courses() {
    return links.stream()
        .map(Link::part)
        .flatMap(
            part ->
                part instanceof Relay relay
                    ? Stream.of(relay.course())
                    : part instanceof Hose hose
                        ? Stream.ofNullable(hose.course())
                        : Stream.empty());
  }
}
