package org.hoseplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hoseplan.units.Measure;

/** Builds a chart of lines from figures in SI. */
public final class LineChart {
  private final Words words;
  private final Measure across;
  private final Measure up;
  private final List<Chart.Series> series = new ArrayList<>();

  public LineChart(Words words, Measure across, Measure up) {
    this.words = words;
    this.across = across;
    this.up = up;
  }

  /** Starts a line. */
  public LineChart line(String name) {
    series.add(new Chart.Series(name, new ArrayList<>(), new ArrayList<>(), null));
    return this;
  }

  /** Starts a set of points that stand alone. */
  public LineChart points(String name) {
    series.add(new Chart.Series(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    return this;
  }

  /** A line through a function's values at even steps. */
  public LineChart curve(
      String name, double from, double to, int steps, DoubleUnaryOperator function) {
    line(name);
    for (int i = 0; i <= steps; i++) {
      double x = from + (to - from) * i / steps;
      add(x, function.applyAsDouble(x));
    }
    return this;
  }

  /** Adds a point, as numbers or figures, unless one of them is missing. */
  public LineChart add(Object x, Object y) {
    return add(x, y, "");
  }

  public LineChart add(Object x, Object y, String label) {
    Chart.Series last = series.get(series.size() - 1);
    Cell first = TableBuilder.cell(words, x, across);
    Cell second = TableBuilder.cell(words, y, up);
    if (first.numeric() && second.numeric()) {
      last.x().add(first);
      last.y().add(second);
      if (last.labels() != null) {
        last.labels().add(label);
      }
    }
    return this;
  }

  /** The chart, or nothing where it has no line to show. */
  public List<Block> build(String title, String xAxis, String yAxis, boolean fromZero) {
    List<Chart.Series> shown =
        series.stream().filter(each -> each.y().size() >= (each.labels() == null ? 2 : 1)).toList();
    return shown.isEmpty()
        ? List.of()
        : List.of(new Chart(title, xAxis, yAxis, List.of(), shown, fromZero));
  }

  /** As the other {@code build}, with both axes named by keys and the vertical one from zero. */
  public List<Block> build(String title, String xKey, String yKey) {
    return build(title, words.heading(xKey, across), words.heading(yKey, up), true);
  }
}
