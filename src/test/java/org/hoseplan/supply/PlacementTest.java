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
  @Property(tries = 400, seed = "6")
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
    Placement.Limits limits =
        new Placement.Limits(
            random.nextDouble(6e5, 8e5),
            8e5,
            random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(2e5, 8e5),
            open,
            open ? 0 : 1.5e5,
            random.nextDouble(7e5));

    int fewest = Integer.MAX_VALUE;
    double best = Double.NEGATIVE_INFINITY;
    for (int mask = 1; mask < 1 << (sections + 1); mask += 2) {
      double margin = margin(mask, cost, peak, allowed, limits);
      int count = Integer.bitCount(mask);
      if (margin >= 0 && (count < fewest || (count == fewest && margin > best))) {
        fewest = count;
        best = margin;
      }
    }

    List<Integer> placed = new Placement(new RelayLine(cost, cost, peak, allowed), limits).best();
    if (fewest == Integer.MAX_VALUE) {
      assertThat(placed).isEmpty();
    } else {
      assertThat(placed).hasSize(fewest);
      assertThat(margin(placed.stream().mapToInt(at -> 1 << at).sum(), cost, peak, allowed, limits))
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
    Placement.Limits limits =
        new Placement.Limits(
            random.nextDouble(6e5, 8e5),
            Double.POSITIVE_INFINITY,
            8e5,
            open,
            open ? 0 : 1.5e5,
            random.nextDouble(7e5));
    Placement placement = new Placement(new RelayLine(cost, cost, peak, allowed), limits);
    int placed = placement.gentlest().stream().mapToInt(at -> 1 << at).sum();
    for (int mask = 1; mask < 1 << (sections + 1); mask += 2) {
      if (margin(mask, cost, peak, allowed, limits) >= 0) {
        assertThat(Integer.bitCount(placed)).isBetween(1, Integer.bitCount(mask));
        assertThat(placement.leastMargin())
            .isCloseTo(margin(placed, cost, peak, allowed, limits), within(1.0));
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
  private static double highest(int pumps, double[] cost, double[] peak, Placement.Limits limits) {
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
      int pumps, double[] cost, double[] peak, boolean[] allowed, Placement.Limits limits) {
    double pressure = limits.first();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < peak.length; i++) {
      least = Math.min(least, pressure - (peak[i] - cost[i]) - limits.floor());
      pressure -= cost[i + 1] - cost[i];
      if ((pumps >> (i + 1) & 1) == 1) {
        if (!allowed[i + 1]) {
          return -1;
        }
        pressure = Math.min(limits.setting(), (limits.open() ? 0 : pressure) + limits.boost());
      }
    }
    return Math.min(least, pressure - Math.max(limits.end(), limits.floor()));
  }
}
