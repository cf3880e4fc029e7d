package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The placement against every placement there is, on short routes. */
class PlacementTest {
  /** What pumps of one type and their route demand, in Pa. */
  private record Limits(
      double first, double setting, double boost, boolean open, double floor, double end) {
    RelayTask task(double[] cost, double[] peak, boolean[] allowed, double rating) {
      double[] trough =
          IntStream.range(0, peak.length)
              .mapToDouble(i -> Math.min(cost[i], cost[i + 1]))
              .toArray();
      return new RelayTask(
          new RelayLine(cost, cost, peak, trough, allowed),
          List.of(new RelayTask.Ability(first, setting, boost, floor, 500)),
          List.of(),
          open,
          floor,
          end,
          0,
          new RelayTask.Rating(rating, 1e-3));
    }
  }

  private static int maskOf(List<RelayTask.Stand> stands) {
    return stands.stream().mapToInt(stand -> 1 << stand.place()).sum();
  }

  @Property(tries = 1500, seed = "6")
  void noPlacementHasFewerPumpsOrABetterMargin(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int sections = 3 + random.nextInt(9);
    double[] cost = new double[sections + 1];
    double[] peak = new double[sections];
    boolean[] allowed = new boolean[sections + 1];
    for (int i = 0; i < sections; i++) {
      cost[i + 1] = cost[i] + random.nextDouble(-2e5, 4.5e5);
      peak[i] =
          Math.max(cost[i], cost[i + 1]) + (random.nextInt(4) == 0 ? random.nextDouble(1e5) : 0);
      allowed[i + 1] = random.nextInt(6) > 0;
    }
    boolean open = random.nextInt(3) == 0;
    Limits limits =
        new Limits(
            random.nextDouble(6e5, 8e5),
            8e5,
            random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(2e5, 8e5),
            open,
            open ? 0 : 1.5e5,
            random.nextDouble(7e5));

    double rating =
        open || random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(5e5, 9e5);
    int fewest = Integer.MAX_VALUE;
    double best = Double.NEGATIVE_INFINITY;
    for (int mask = 1; mask < 1 << (sections + 1); mask += 2) {
      double margin = margin(mask, cost, peak, allowed, limits, rating);
      int count = Integer.bitCount(mask);
      if (margin >= 0 && (count < fewest || (count == fewest && margin > best))) {
        fewest = count;
        best = margin;
      }
    }

    List<RelayTask.Stand> placed =
        new Placement(limits.task(cost, peak, allowed, rating)).best(0, 500);
    if (fewest == Integer.MAX_VALUE) {
      assertThat(placed).isEmpty();
    } else {
      assertThat(placed).hasSize(fewest);
      assertThat(margin(maskOf(placed), cost, peak, allowed, limits, rating))
          .isCloseTo(best, within(2.0));
    }
  }

  @Property(tries = 400, seed = "7")
  void atFullThrottleNoPlacementOfAsFewPumpsHasALowerPeak(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int sections = 3 + random.nextInt(9);
    double[] cost = new double[sections + 1];
    double[] peak = new double[sections];
    boolean[] allowed = new boolean[sections + 1];
    for (int i = 0; i < sections; i++) {
      cost[i + 1] = cost[i] + random.nextDouble(-2e5, 5e5);
      peak[i] = Math.max(cost[i], cost[i + 1]) + random.nextDouble(1e5);
      allowed[i + 1] = random.nextInt(5) > 0;
    }
    boolean open = random.nextInt(3) == 0;
    Limits limits =
        new Limits(
            random.nextDouble(6e5, 8e5),
            Double.POSITIVE_INFINITY,
            8e5,
            open,
            open ? 0 : 1.5e5,
            random.nextDouble(7e5));
    double rating = Double.POSITIVE_INFINITY;
    RelayTask task = limits.task(cost, peak, allowed, rating);
    Placement placement = new Placement(task);
    List<RelayTask.Stand> stands = placement.gentlest(placement.best(0, 500), 0);
    int placed = maskOf(stands);
    for (int mask = 1; mask < 1 << (sections + 1); mask += 2) {
      if (margin(mask, cost, peak, allowed, limits, rating) >= 0) {
        assertThat(Integer.bitCount(placed)).isBetween(1, Integer.bitCount(mask));
        assertThat(task.follow(stands).margin())
            .isCloseTo(margin(placed, cost, peak, allowed, limits, rating), within(1.0));
        if (Integer.bitCount(mask) == Integer.bitCount(placed)) {
          assertThat(highest(placed, cost, peak, limits))
              .isLessThanOrEqualTo(highest(mask, cost, peak, limits) + 2);
        }
      }
    }
  }

  /**
   * The highest pressure in the line, or at a pump if each fills a tank. Throttled pumps give their
   * need.
   */
  private static double highest(int pumps, double[] cost, double[] peak, Limits limits) {
    int[] at = IntStream.range(0, cost.length).filter(i -> (pumps >> i & 1) == 1).toArray();
    double highest = 0;
    for (int n = 0; n < at.length; n++) {
      boolean last = n == at.length - 1;
      int end = last ? peak.length : at[n + 1];
      double need = Arrays.stream(peak, at[n], end).max().orElse(cost[at[n]]) + limits.floor();
      double level =
          last
              ? Math.max(need, cost[end] + limits.end())
              : limits.open() ? need : limits.first() + n * limits.boost();
      highest =
          Math.max(
              highest,
              level
                  - Arrays.stream(cost, at[n], (limits.open() ? at[n] : end) + 1)
                      .min()
                      .orElseThrow());
    }
    return highest;
  }

  /** Follows the pressure down the line with a pump at each coupling whose bit is set. */
  private static double margin(
      int pumps, double[] cost, double[] peak, boolean[] allowed, Limits limits, double rating) {
    double pressure = Math.min(limits.first(), bearable(pumps, 0, cost, rating));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < peak.length; i++) {
      least = Math.min(least, pressure - (peak[i] - cost[i]) - limits.floor());
      pressure -= cost[i + 1] - cost[i];
      if ((pumps >> (i + 1) & 1) == 1) {
        if (!allowed[i + 1]) {
          return -1;
        }
        double arriving = pressure;
        pressure = Math.min(limits.setting(), (limits.open() ? 0 : pressure) + limits.boost());
        pressure = Math.min(pressure, bearable(pumps, i + 1, cost, rating));
        if (pressure < arriving && Double.isFinite(rating)) {
          // A pump is no reducing valve.
          return -1;
        }
      }
    }
    return Math.min(least, pressure - Math.max(limits.end(), limits.floor()));
  }

  /** The outlet pressure at which the hose up to the next pump just reaches its rating. */
  private static double bearable(int pumps, int from, double[] cost, double rating) {
    double most = from == cost.length - 1 ? Double.POSITIVE_INFINITY : rating;
    for (int i = from + 1; i < cost.length && (i == from + 1 || (pumps >> (i - 1) & 1) == 0); i++) {
      most = Math.min(most, rating + cost[i] - cost[from]);
    }
    return most;
  }
}
