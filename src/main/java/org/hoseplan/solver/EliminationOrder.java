package org.hoseplan.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.hoseplan.model.Link;

/** Numbers a network's points by least degree, which keeps the factors of its matrix sparse. */
final class EliminationOrder {
  private EliminationOrder() {}

  /** Each point's place in the order. */
  static int[] of(int points, int[] from, int[] to) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      neighbours.add(new HashSet<>(4));
    }
    for (int i = 0; i < from.length; i++) {
      if (from[i] != Link.OUTSIDE && to[i] != Link.OUTSIDE && from[i] != to[i]) {
        neighbours.get(from[i]).add(to[i]);
        neighbours.get(to[i]).add(from[i]);
      }
    }
    // An entry is degree · points + point. One whose degree is out of date is skipped.
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int point = 0; point < points; point++) {
      queue.add((long) neighbours.get(point).size() * points + point);
    }
    int[] place = new int[points];
    Arrays.fill(place, -1);
    int next = 0;
    while (next < points) {
      long entry = queue.remove();
      int point = (int) (entry % points);
      Set<Integer> around = neighbours.get(point);
      if (place[point] < 0 && entry / points == around.size()) {
        place[point] = next++;
        for (Integer other : around) {
          Set<Integer> theirs = neighbours.get(other);
          theirs.addAll(around);
          theirs.remove(other);
          theirs.remove(point);
          queue.add((long) theirs.size() * points + other);
        }
      }
    }
    return place;
  }
}
