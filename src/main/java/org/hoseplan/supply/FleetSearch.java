package org.hoseplan.supply;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of some unlike pumps stand where.
 *
 * <p>As in {@link Placement}, a higher level is never worse. So for each selection of pumps and
 * each place for the last of them only the highest level matters, whatever the order of the others.
 * That makes the search exact, with work in proportion to selections × places × types.
 */
final class FleetSearch {
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final double SLACK = 1e-4;

  /** The best margin is found to within so many Pa. */
  private static final double FINE = 10;

  /** Pumps at fixed places may fall short by up to so many Pa. */
  private static final double WORST = -1e10;

  /**
   * What one type can do at the relay's flow, in Pa.
   *
   * @param first its outlet pressure as the first pump; minus infinity where it cannot be that
   * @param setting the most that it may put out
   * @param boost the most that it can add
   * @param inlet what must reach it
   */
  record Ability(double first, double setting, double boost, double inlet, int count) {}

  /**
   * What the relay demands.
   *
   * @param order the type of each pump, where that is given; otherwise empty
   * @param open whether boosters start from a tank rather than from the pressure that arrives
   * @param fixed how many of the line's places, from its start, must each have a pump; 0 where they
   *     are to be chosen
   */
  record Task(
      RelayLine line,
      List<Ability> types,
      List<Integer> order,
      boolean open,
      double floor,
      double end,
      int fixed) {}

  /** A pump of a type at a place. */
  record Stand(int place, int type) {}

  private record Pick(int place, int type, double level, @Nullable Pick before) {}

  private final Task task;
  private final double[] cost;

  /** A selection is a number with a digit for each type, or for a list its length. */
  private final int[] digits;

  private int furthest;
  private double leastMargin;

  FleetSearch(Task task) {
    this.task = task;
    cost = task.line().cost();
    digits = new int[task.types().size()];
    for (int type = 0; type < digits.length; type++) {
      digits[type] =
          type == 0 || !task.order().isEmpty()
              ? 1
              : digits[type - 1] * (task.types().get(type - 1).count() + 1);
    }
  }

  /** The fewest pumps, up to so many, that work. Empty if none do. */
  List<Stand> any(int most) {
    return fewest(0, most);
  }

  /**
   * The fewest pumps and, among such placements, the best least margin. At fixed places that margin
   * may be below zero.
   */
  List<Stand> best(int most) {
    leastMargin = 0;
    List<Stand> best = fewest(0, most);
    double high =
        task.types().stream().mapToDouble(Ability::first).max().orElseThrow() - task.floor();
    if (best.isEmpty() && task.fixed() > 0) {
      high = 0;
      leastMargin = WORST;
      best = fewest(WORST, most);
    }
    while (!best.isEmpty() && high - leastMargin > FINE) {
      double margin = (leastMargin + high) / 2;
      List<Stand> found = fewest(margin, best.size());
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
   * The same pumps, each as late as it can stand. Pump to pump at full throttle, the level after
   * each is the same wherever it stands, so that keeps the pressure lowest.
   */
  List<Stand> latest(List<Stand> stands) {
    double[] levels = new double[stands.size()];
    for (int n = 0; n < levels.length; n++) {
      Ability type = task.types().get(stands.get(n).type());
      levels[n] = n == 0 ? type.first() : levels[n - 1] + type.boost();
    }
    List<Stand> late = new ArrayList<>(stands);
    for (int n = late.size() - 1; n > 0; n--) {
      int before = n + 1 < late.size() ? late.get(n + 1).place() : cost.length;
      int type = late.get(n).type();
      for (int at = late.get(n).place();
          at + 1 < before && levels[n - 1] + SLACK >= needed(at);
          at++) {
        if (takes(type, at + 1, levels[n - 1], 0)) {
          late.set(n, new Stand(at + 1, type));
        }
      }
    }
    leastMargin = Double.POSITIVE_INFINITY;
    for (int n = 0; n < late.size(); n++) {
      for (int at = late.get(n).place();
          at < (n + 1 < late.size() ? late.get(n + 1).place() : cost.length);
          at++) {
        leastMargin = Math.min(leastMargin, levels[n] - needed(at));
      }
      leastMargin =
          n == 0
              ? leastMargin
              : Math.min(
                  leastMargin,
                  levels[n - 1]
                      - cost[late.get(n).place()]
                      - task.types().get(late.get(n).type()).inlet());
    }
    return late;
  }

  /** After a search: the pressure to spare at the tightest point, with no pump throttled. */
  double leastMargin() {
    return leastMargin;
  }

  /** After a search has found nothing: the last place that water can be brought to. */
  int furthest() {
    return furthest;
  }

  private double needed(int at) {
    return task.line().needed(at, task.floor(), task.end());
  }

  private boolean has(int selection, int type) {
    if (!task.order().isEmpty()) {
      return selection < task.order().size() && task.order().get(selection) == type;
    }
    int count = task.types().get(type).count();
    return selection / digits[type] % (count + 1) < count;
  }

  /** Whether a pump can stand at a place that this level reaches. */
  private boolean takes(int type, int at, double level, double margin) {
    return task.line().allowed()[at]
        && level + SLACK >= cost[at] + task.types().get(type).inlet() + margin;
  }

  private List<Stand> fewest(double margin, int most) {
    Map<Integer, @Nullable Pick[]> layer = new TreeMap<>();
    for (int type = 0; type < digits.length; type++) {
      if (has(0, type) && task.types().get(type).first() > NONE) {
        layer.computeIfAbsent(digits[type], selection -> new Pick[cost.length])[0] =
            new Pick(0, type, task.types().get(type).first(), null);
      }
    }
    for (int count = 1; count <= most && !layer.isEmpty(); count++) {
      Map<Integer, @Nullable Pick[]> next = new TreeMap<>();
      for (Map.Entry<Integer, @Nullable Pick[]> selection : layer.entrySet()) {
        Pick last =
            advance(selection.getKey(), selection.getValue(), margin, count < most ? next : null);
        if (last != null) {
          Deque<Stand> stands = new ArrayDeque<>();
          for (Pick pick = last; pick != null; pick = pick.before()) {
            stands.addFirst(new Stand(pick.place(), pick.type()));
          }
          return List.copyOf(stands);
        }
      }
      layer = next;
    }
    return List.of();
  }

  /**
   * Follows the water from the last pumps of one selection. Returns the one that reaches the end,
   * if any; otherwise collects every place for one more.
   */
  private @Nullable Pick advance(
      int selection,
      @Nullable Pick[] picks,
      double margin,
      @Nullable Map<Integer, @Nullable Pick[]> next) {
    int[] more =
        IntStream.range(0, next == null ? 0 : digits.length)
            .filter(type -> has(selection, type))
            .toArray();
    Pick feeding = null;
    for (int at = 0; at < cost.length; at++) {
      for (int n = 0; n < more.length && feeding != null && next != null; n++) {
        place(
            feeding,
            more[n],
            at,
            margin,
            next.computeIfAbsent(selection + digits[more[n]], key -> new Pick[cost.length]));
      }
      Pick here = picks[at];
      // Water cannot run past a fixed place without going through its pump.
      if (at < task.fixed()
          || (here != null && (feeding == null || here.level() > feeding.level()))) {
        feeding = here;
      }
      if (feeding != null) {
        furthest = Math.max(furthest, at);
        feeding = feeding.level() + SLACK >= needed(at) + margin ? feeding : null;
      }
    }
    return feeding;
  }

  private void place(Pick feeding, int type, int at, double margin, @Nullable Pick[] picks) {
    Ability pump = task.types().get(type);
    double level =
        Math.min(
            cost[at] + pump.setting(), (task.open() ? cost[at] : feeding.level()) + pump.boost());
    Pick rival = picks[at];
    // A pump that adds nothing stands only where the list or the places demand it.
    boolean wanted =
        task.fixed() > 0
            ? at < task.fixed()
            : pump.boost() > 0 && (!task.order().isEmpty() || level > feeding.level());
    if (wanted
        && takes(type, at, feeding.level(), margin)
        && (rival == null || level > rival.level() + SLACK)) {
      picks[at] = new Pick(at, type, level, feeding);
    }
  }
}
