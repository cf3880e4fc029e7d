package org.hoseplan.report.route;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Pump;

/**
 * Gives each hose to one crew. Only the attack lines, from a divider to the outlets, are left to
 * those who hold the nozzles.
 */
final class HoseShares {
  private final Map<Integer, List<Integer>> intake = new HashMap<>();
  private final Map<Integer, List<Integer>> further = new HashMap<>();
  private final Layout layout;
  private final BitSet given;

  HoseShares(CrewWork work, List<Integer> pumps) {
    layout = work.layout();
    given = attackLines();
    pumps.forEach(pump -> work.lines(pump).forEach(line -> line.forEach(given::set)));
    pumps.forEach(pump -> intake.put(pump, take(work.fromSource(pump).stream())));
    pumps.forEach(
        pump ->
            further.put(
                pump, take(layout.below(pump, link -> !(link.part() instanceof Pump)).stream())));
    // What no pump feeds, such as a hydrant's line to a collector.
    further.merge(
        pumps.get(0),
        take(IntStream.range(0, layout.size()).boxed()),
        (own, rest) -> Stream.concat(own.stream(), rest.stream()).toList());
  }

  /** The hose from its source. */
  List<Integer> intake(int pump) {
    return intake.getOrDefault(pump, List.of());
  }

  /** The hose beyond the first place where its line branches or enters a tank. */
  List<Integer> further(int pump) {
    return further.getOrDefault(pump, List.of());
  }

  private List<Integer> take(Stream<Integer> links) {
    List<Integer> hoses =
        links.filter(i -> layout.link(i).kind() == Kind.HOSE && !given.get(i)).toList();
    hoses.forEach(given::set);
    return hoses;
  }

  private BitSet attackLines() {
    BitSet attack =
        reached(
            link -> link.kind() == Kind.DIVIDER,
            link -> link.kind().feeds() ? Link.OUTSIDE : link.to(),
            layout::outOf);
    attack.andNot(reached(link -> link.kind().feeds(), Link::from, layout::into));
    return attack;
  }

  /** Every link that a walk from some links meets, going on by the links at each one's far end. */
  private BitSet reached(Predicate<Link> start, ToIntFunction<Link> end, IntFunction<int[]> at) {
    BitSet seen = new BitSet();
    Deque<Link> open = new ArrayDeque<>(layout.links().stream().filter(start).toList());
    while (!open.isEmpty()) {
      int point = end.applyAsInt(open.pop());
      for (int i : point == Link.OUTSIDE ? new int[0] : at.apply(point)) {
        if (!seen.get(i)) {
          seen.set(i);
          open.push(layout.link(i));
        }
      }
    }
    return seen;
  }
}
