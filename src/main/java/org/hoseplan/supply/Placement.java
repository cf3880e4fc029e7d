package org.hoseplan.supply;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the couplings at which a relay's pumps stand.
 *
 * <p>Let a point's cost be the friction and height between the start and it. A pump lifts the line
 * to a level, its outlet pressure plus its own cost, and the pressure further on is that level less
 * the cost there. A higher level is never worse, so for each count of pumps and each coupling only
 * the highest level matters. That makes the search exact and nearly linear.
 */
final class Placement {
  static final int MOST_PUMPS = 500;

  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final double SLACK = 1e-4;

  /**
   * What pumps and route demand, in Pa.
   *
   * @param first the first pump's outlet pressure
   * @param setting the most that a booster may put out
   * @param boost the most that a booster can add
   * @param open whether boosters start from a tank rather than from the pressure that arrives
   * @param floor the least pressure anywhere
   * @param end the pressure that the rest of the lay needs
   */
  record Limits(
      double first, double setting, double boost, boolean open, double floor, double end) {}

  private record Pick(int coupling, double level, @Nullable Pick before) {}

  private final double[] cost;
  private final RelayLine line;
  private final boolean[] allowed;
  private final Limits limits;
  private int furthest;
  private double leastMargin;

  Placement(RelayLine line, Limits limits) {
    this.line = line;
    this.cost = line.cost();
    this.allowed = line.allowed();
    this.limits = limits;
  }

  /** The fewest pumps and, among such placements, the best least margin. Empty if none works. */
  List<Integer> best() {
    List<Integer> best = fewest(0, MOST_PUMPS);
    double high = limits.first() - limits.floor();
    while (!best.isEmpty() && high - leastMargin > 1) {
      double margin = (leastMargin + high) / 2;
      List<Integer> found = fewest(margin, best.size());
      if (found.isEmpty()) {
        high = margin;
      } else {
        leastMargin = margin;
        best = found;
      }
    }
    return best;
  }

  /**
   * For pumps at full throttle: the fewest and, among such placements, the lowest peak pressure.
   */
  List<Integer> gentlest() {
    List<Integer> fewest = fewest(0, MOST_PUMPS);
    if (fewest.isEmpty()) {
      return fewest;
    }
    List<Integer> gentlest = limits.open() ? leastPumping(fewest) : latest(fewest.size());
    leastMargin = Double.POSITIVE_INFINITY;
    for (int n = 0; n < gentlest.size(); n++) {
      int from = gentlest.get(n);
      int to = n + 1 < gentlest.size() ? gentlest.get(n + 1) : cost.length;
      double level = n > 0 && limits.open() ? cost[from] + limits.boost() : level(n + 1);
      for (int at = from; at < to; at++) {
        leastMargin = Math.max(0, Math.min(leastMargin, level - needed(at)));
      }
    }
    return gentlest;
  }

  /**
   * Pump to pump at full throttle, the level after so many pumps is the same wherever they stand.
   * So the pressure is lowest everywhere at once when each stands as late as it can.
   */
  private List<Integer> latest(int pumps) {
    Deque<Integer> couplings = new ArrayDeque<>();
    int at = cost.length;
    for (int before = pumps - 1; before > 0; before--) {
      int reach = 0;
      while (reach < at - 1 && level(before) + SLACK >= needed(reach)) {
        reach++;
      }
      at = reach;
      while (!allowed[at]) {
        at--;
      }
      couplings.addFirst(at);
    }
    couplings.addFirst(0);
    return List.copyOf(couplings);
  }

  private double level(int pumps) {
    return limits.first() + (pumps > 1 ? (pumps - 1) * limits.boost() : 0);
  }

  /**
   * Pump to tank, each pump gives only what its stage takes. This finds the lowest such ceiling.
   */
  private List<Integer> leastPumping(List<Integer> any) {
    List<Integer> best = any;
    double low = 0;
    double high = Math.max(limits.first(), limits.boost());
    while (high - low > 1) {
      double most = (low + high) / 2;
      Limits capped =
          new Limits(
              Math.min(most, limits.first()),
              most,
              limits.boost(),
              true,
              limits.floor(),
              limits.end());
      List<Integer> found = new Placement(line, capped).fewest(0, any.size());
      if (found.isEmpty()) {
        low = most;
      } else {
        high = most;
        best = found;
      }
    }
    return best;
  }

  /** The level that gets water past the section after a coupling, or out of the last coupling. */
  private double needed(int at) {
    return line.needed(at, limits.floor(), limits.end());
  }

  /** After a search: the pressure to spare at the tightest point, with no pump throttled. */
  double leastMargin() {
    return leastMargin;
  }

  /** After a search has found nothing: the last coupling that water can be brought to. */
  int furthest() {
    return furthest;
  }

  private List<Integer> fewest(double margin, int most) {
    double[] record = new double[cost.length];
    Arrays.fill(record, NONE);
    List<Pick> layer = List.of(new Pick(0, limits.first(), null));
    for (int count = 1; count <= most && !layer.isEmpty(); count++) {
      List<Pick> next = new ArrayList<>();
      Pick last = advance(layer, margin, record, next);
      if (last != null) {
        Deque<Integer> couplings = new ArrayDeque<>();
        for (Pick pick = last; pick != null; pick = pick.before()) {
          couplings.addFirst(pick.coupling());
        }
        return List.copyOf(couplings);
      }
      layer = next;
    }
    return List.of();
  }

  /**
   * Follows the water from the pumps of one layer. Returns the pump that reaches the end, if any;
   * otherwise collects every place where one more pump sets a record level.
   */
  private @Nullable Pick advance(
      List<Pick> layer, double margin, double[] record, List<Pick> next) {
    Pick feeding = null;
    int taken = 0;
    for (int at = layer.get(0).coupling();
        at < cost.length && (feeding != null || taken < layer.size());
        at++) {
      if (feeding != null && allowed[at]) {
        double arriving = limits.open() ? cost[at] : feeding.level();
        double level = Math.min(cost[at] + limits.setting(), arriving + limits.boost());
        if (level > record[at] + SLACK && level > feeding.level()) {
          record[at] = level;
          next.add(new Pick(at, level, feeding));
        }
      }
      if (taken < layer.size() && layer.get(taken).coupling() == at) {
        Pick here = layer.get(taken++);
        feeding = feeding == null || here.level() > feeding.level() ? here : feeding;
      }
      if (feeding != null) {
        furthest = Math.max(furthest, at);
        feeding = feeding.level() + SLACK >= needed(at) + margin ? feeding : null;
      }
    }
    return feeding;
  }
}
