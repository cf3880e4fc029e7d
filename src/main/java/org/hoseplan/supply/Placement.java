package org.hoseplan.supply;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoseplan.supply.RelayTask.Stand;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which pumps of a relay stand where.
 *
 * <p>A pump that can reach a higher {@link RelayTask level} is never worse, since it can run lower.
 * So for each selection of pumps and each place for the last of them only the highest level
 * matters, whatever the order of the others. That makes the search exact, with work in proportion
 * to selections × places × types.
 */
final class Placement {
  static final int MOST_PUMPS = 500;

  private static final double SLACK = RelayTask.SLACK;

  /** The best margin is found to within so many Pa. */
  private static final double FINE = 1;

  /** Pumps at fixed places may fall short by up to so many Pa. */
  private static final double WORST = -1e10;

  private record Pick(int place, int type, double level, @Nullable Pick before) {}

  /** For one selection of pumps, the best last one at each place. */
  private static final class Picks {
    final @Nullable Pick[] at;
    int first = Integer.MAX_VALUE;
    int last = -1;

    Picks(int places) {
      at = new Pick[places];
    }

    void put(Pick pick) {
      at[pick.place()] = pick;
      first = Math.min(first, pick.place());
      last = Math.max(last, pick.place());
    }
  }

  private final RelayTask task;
  private final RangeMax needed;

  /** A selection is a number with a digit for each type, or for a list its length. */
  private final int[] digits;

  /** With one type in any number, the highest level that fewer pumps have reached at each place. */
  private final double[] highest;

  private int furthest;

  Placement(RelayTask task) {
    this.task = task;
    needed = new RangeMax(IntStream.range(0, task.places()).mapToDouble(task::needed).toArray());
    highest = new double[task.places()];
    digits = new int[task.types().size()];
    for (int type = 0; type < digits.length; type++) {
      digits[type] =
          type == 0 || !task.order().isEmpty()
              ? 1
              : digits[type - 1] * (task.types().get(type - 1).count() + 1);
    }
  }

  /**
   * The fewest pumps that keep this much in hand and, among such placements, the best least margin.
   * Empty if none does. Pumps at fixed places are placed even where they fall short.
   */
  List<Stand> best(double inHand, int most) {
    double low = task.fixed() > 0 ? 0 : inHand;
    List<Stand> best = fewest(low, most);
    double high =
        task.types().stream().mapToDouble(RelayTask.Ability::first).max().orElseThrow()
            - task.floor();
    if (best.isEmpty() && task.fixed() > 0) {
      high = 0;
      low = WORST;
      best = fewest(WORST, most);
    }
    while (!best.isEmpty() && high - low > FINE) {
      double margin = (low + high) / 2;
      List<Stand> found = fewest(margin, best.size());
      if (found.isEmpty()) {
        high = margin;
      } else {
        low = margin;
        best = found;
      }
    }
    return best;
  }

  /** For pumps at full throttle: as many, where the peak pressure is lowest with this in hand. */
  List<Stand> gentlest(List<Stand> stands, double inHand) {
    return task.open() ? leastPumping(stands, inHand) : latest(stands, inHand);
  }

  /**
   * Pump to pump at full throttle, the level after each is the same wherever it stands. So the
   * pressure is lowest everywhere at once when each stands as late as it can.
   */
  private List<Stand> latest(List<Stand> stands, double inHand) {
    double[] levels = new double[stands.size()];
    for (int n = 0; n < levels.length; n++) {
      RelayTask.Ability type = task.types().get(stands.get(n).type());
      levels[n] = n == 0 ? type.first() : levels[n - 1] + type.boost();
    }
    List<Stand> late = new ArrayList<>(stands);
    for (int n = late.size() - 1; n > 0; n--) {
      int before = n + 1 < late.size() ? late.get(n + 1).place() : task.places();
      int type = late.get(n).type();
      for (int at = late.get(n).place();
          at + 1 < before && levels[n - 1] + SLACK >= task.needed(at) + inHand;
          at++) {
        if (takes(type, at + 1, levels[n - 1], inHand)) {
          late.set(n, new Stand(at + 1, type));
        }
      }
    }
    return late;
  }

  /**
   * Pump to tank, each pump gives only what its stage takes. This finds the lowest such ceiling.
   */
  private List<Stand> leastPumping(List<Stand> stands, double inHand) {
    List<Stand> best = stands;
    double low = 0;
    double high =
        task.types().stream()
            .mapToDouble(type -> Math.max(type.first(), type.boost()))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    while (high - low > FINE) {
      double most = (low + high) / 2;
      List<Stand> found = new Placement(task.upTo(most)).fewest(inHand, stands.size());
      if (found.isEmpty()) {
        low = most;
      } else {
        high = most;
        best = found;
      }
    }
    return best;
  }

  /** After a search has found nothing: the last place that water can be brought to. */
  int furthest() {
    return furthest;
  }

  /** The fewest pumps, up to so many, that keep this margin. Empty if none do. */
  List<Stand> fewest(double margin, int most) {
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    Map<Integer, Picks> layer = new TreeMap<>();
    for (int type = 0; type < digits.length; type++) {
      double first = task.types().get(type).first();
      if (has(0, type) && first > Double.NEGATIVE_INFINITY) {
        picksOf(layer, digits[type]).put(new Pick(0, type, first, null));
      }
    }
    for (int count = 1; count <= most && !layer.isEmpty(); count++) {
      Map<Integer, Picks> next = new TreeMap<>();
      for (Map.Entry<Integer, Picks> selection : layer.entrySet()) {
        Pick last = advance(selection.getKey(), selection.getValue(), margin, count < most, next);
        if (last != null) {
          Deque<Stand> stands = new ArrayDeque<>();
          for (Pick pick = last; pick != null; pick = pick.before()) {
            stands.addFirst(new Stand(pick.place(), pick.type()));
          }
          return List.copyOf(stands);
        }
      }
      next.values().removeIf(picks -> picks.last < 0);
      layer = next;
    }
    return List.of();
  }

  private Picks picksOf(Map<Integer, Picks> layer, int selection) {
    return layer.computeIfAbsent(selection, absent -> new Picks(task.places()));
  }

  /** Whether a pump of this type can be added to a selection. */
  private boolean has(int selection, int type) {
    if (!task.order().isEmpty()) {
      return selection < task.order().size() && task.order().get(selection) == type;
    }
    int count = task.types().get(type).count();
    return selection / digits[type] % (count + 1) < count;
  }

  /** Whether a pump can stand at a place that this level reaches. */
  private boolean takes(int type, int at, double level, double margin) {
    return task.line().allowed()[at] && level + SLACK >= task.neededBy(type, at) + margin;
  }

  /**
   * Follows the water from the last pumps of one selection. Returns the one that reaches the end,
   * if any; otherwise collects every place for one more.
   */
  private @Nullable Pick advance(
      int selection, Picks picks, double margin, boolean mayAdd, Map<Integer, Picks> next) {
    int[] more =
        IntStream.range(0, mayAdd ? digits.length : 0)
            .filter(type -> has(selection, type))
            .toArray();
    Picks[] longer =
        Arrays.stream(more)
            .mapToObj(type -> picksOf(next, selection + digits[type]))
            .toArray(Picks[]::new);
    // The pumps whose water may get this far, the highest level first and later pumps after it.
    Deque<Pick> feeding = new ArrayDeque<>();
    for (int at = picks.first;
        at < task.places() && (at <= picks.last || !feeding.isEmpty());
        at++) {
      for (int n = 0; n < more.length && !feeding.isEmpty(); n++) {
        place(feeding.getFirst(), more[n], at, margin, longer[n]);
      }
      if (at < task.fixed()) {
        // Water cannot run past a fixed place without going through its pump.
        feeding.clear();
      }
      Pick here = picks.at[at];
      if (here != null) {
        while (!feeding.isEmpty() && feeding.getLast().level() < here.level()) {
          feeding.removeLast();
        }
        feeding.addLast(here);
      }
      furthest = feeding.isEmpty() ? furthest : Math.max(furthest, at);
      pass(feeding, at, margin);
    }
    return feeding.peekFirst();
  }

  /**
   * Takes the water on to the next place. A pump runs lower for a valley, and drops out once that
   * leaves it short of a crest behind it. A later and weaker one then takes over.
   */
  private void pass(Deque<Pick> feeding, int at, double margin) {
    while (!feeding.isEmpty()) {
      Pick pick = feeding.removeFirst();
      double level = task.withinRating(pick.level(), pick.place(), at);
      Pick before = pick.before();
      if ((feeding.isEmpty() || feeding.getFirst().level() <= level)
          && !(before != null && level < pick.level() && task.holdsBack(level, before.level()))
          && level + SLACK >= needed.of(pick.place(), at) + margin) {
        feeding.addFirst(
            level < pick.level() ? new Pick(pick.place(), pick.type(), level, before) : pick);
        return;
      }
    }
  }

  private void place(Pick feeding, int type, int at, double margin, Picks picks) {
    double level = task.boosted(type, at, feeding.level());
    // A pump that adds nothing stands only where the list or the places demand it.
    boolean wanted =
        task.fixed() > 0
            ? at < task.fixed()
            : task.types().get(type).boost() > 0
                && (!task.order().isEmpty() || level > feeding.level());
    Pick rival = picks.at[at];
    double toBeat = rival == null ? highest[at] : rival.level();
    if (wanted && takes(type, at, feeding.level(), margin) && level > toBeat + SLACK) {
      picks.put(new Pick(at, type, level, feeding));
      if (digits.length == 1 && task.order().isEmpty()) {
        highest[at] = level;
      }
    }
  }
}
