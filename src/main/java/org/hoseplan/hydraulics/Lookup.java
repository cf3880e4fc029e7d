package org.hoseplan.hydraulics;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A printed table, read linearly between its points. Outside them it holds its end values. */
public final class Lookup {
  private final double[] xs;
  private final double[] ys;

  Lookup(double[] xs, double... ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /**
   * The rows of a printed table by their labels. The first row, which is left out, heads them all.
   */
  static Map<String, Lookup> rows(String printed) {
    Map<String, Lookup> rows = new LinkedHashMap<>();
    List<String> lines = printed.lines().toList();
    double[] heading = figures(lines.get(0));
    lines.stream()
        .skip(1)
        .forEach(
            line ->
                rows.put(
                    line.substring(0, line.indexOf('|')).strip(),
                    new Lookup(heading, figures(line))));
    return Collections.unmodifiableMap(rows);
  }

  /** A printed table of one row under its heading. */
  static Lookup of(String printed) {
    return rows(printed).values().iterator().next();
  }

  private static double[] figures(String line) {
    return Arrays.stream(line.substring(line.indexOf('|') + 1).split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  public double first() {
    return xs[0];
  }

  public double last() {
    return xs[xs.length - 1];
  }

  public boolean covers(double x) {
    return x >= first() * (1 - 1e-6) && x <= last() * (1 + 1e-6);
  }

  public double at(double x) {
    int i = 0;
    while (i < xs.length - 2 && x > xs[i + 1]) {
      i++;
    }
    double share = Math.max(0, Math.min(1, (x - xs[i]) / (xs[i + 1] - xs[i])));
    return ys[i] + share * (ys[i + 1] - ys[i]);
  }
}
