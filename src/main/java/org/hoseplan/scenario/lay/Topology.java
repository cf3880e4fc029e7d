package org.hoseplan.scenario.lay;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.model.Link;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.Neighbours;
import org.hoseplan.scenario.steps.Step;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Checks that a network holds together: every part has a source, and every point one height. */
final class Topology {
  private static final double HEIGHT_TOLERANCE = 0.011;

  private Topology() {}

  /** Reports the first step of each part that no water can reach. */
  static void checkSupplied(List<Step> steps, List<Step> markers, Neighbours around) {
    BitSet wet = new BitSet();
    steps.stream()
        .filter(step -> step.from == Link.OUTSIDE)
        .forEach(step -> flood(step.to, wet, around));
    for (List<Step> some : List.of(steps, markers)) {
      for (Step step : some) {
        if (step.from != Link.OUTSIDE && !wet.get(step.from)) {
          step.fields.context.fault(step.fields.place, Message.of("lay.cut_off", step.kind.key()));
          flood(step.from, wet, around);
        }
      }
    }
  }

  private static void flood(int start, BitSet wet, Neighbours around) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int point = open.remove();
      if (point != Link.OUTSIDE && !wet.get(point)) {
        wet.set(point);
        around.outOf(point).forEach(step -> open.add(step.to));
        around.into(point).stream()
            .filter(step -> step.part != null && step.part.twoWay())
            .forEach(step -> open.add(step.from));
      }
    }
  }

  /** Each point's height above the first point of its part of the network. */
  static double[] heights(Neighbours around, int points) {
    double[] heights = new double[points];
    Arrays.fill(heights, Double.NaN);
    Set<Step> passed = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int start = 0; start < points; start++) {
      if (Double.isNaN(heights[start])) {
        heights[start] = 0;
        open.add(start);
      }
      while (!open.isEmpty()) {
        int point = open.remove();
        for (List<Step> side : List.of(around.outOf(point), around.into(point))) {
          for (Step step : side) {
            int other = step.from == point ? step.to : step.from;
            if (other != Link.OUTSIDE && passed.add(step)) {
              double height = heights[point] + (step.from == point ? rise(step) : -rise(step));
              if (Double.isNaN(heights[other])) {
                heights[other] = height;
                open.add(other);
              } else if (Math.abs(heights[other] - height) > HEIGHT_TOLERANCE) {
                step.fields.fault(
                    Keys.RISE,
                    Message.of(
                        "lay.two_heights",
                        metres(height),
                        step.kind.key(),
                        metres(heights[other])));
              }
            }
          }
        }
      }
    }
    return heights;
  }

  private static String metres(double height) {
    return Context.shown(Math.round(height * 1000) / 1000.0, Measure.HEIGHT);
  }

  private static double rise(Step step) {
    return step.part == null ? 0 : step.part.rise();
  }
}
