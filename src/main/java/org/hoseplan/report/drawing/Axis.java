package org.hoseplan.report.drawing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale with round ticks, laid between two places on the page. */
public record Axis(double low, double high, double step) {
  /** The round scale that covers these values in about so many steps. */
  public static Axis covering(double least, double most, int steps) {
    double span =
        most - least > 1e-9 * Math.max(1, Math.abs(most))
            ? most - least
            : Math.max(1, Math.abs(most) / 10);
    double step = round(span / steps);
    double low = Math.floor(least / step + 1e-9) * step;
    return new Axis(low, Math.max(low + step, Math.ceil(most / step - 1e-9) * step), step);
  }

  /** The first of 1, 2, 5, 10… times a power of ten that is at least this much. */
  public static double round(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power
        * DoubleStream.of(1, 2, 5)
            .filter(factor -> factor * power >= rough * (1 - 1e-9))
            .findFirst()
            .orElse(10);
  }

  public double[] ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
        .mapToDouble(i -> low + i * step)
        .toArray();
  }

  public int decimals() {
    return Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
  }

  double place(double value, double from, double to) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /**
   * How far along a value lies, from 0 to 1, where the scale is spaced as a power of its values.
   */
  public double share(double value, double power) {
    return Math.pow((value - low) / (high - low), power);
  }
}
