package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Axis;
import org.hoseplan.report.drawing.Plot;

/**
 * A spreadsheet has no axis that is spaced as a power. Such a chart is drawn from 0 to 1, and a
 * last series of points is its scale.
 */
final class PowerPaper {
  /** Ticks nearer than this share of the width get no figure. */
  private static final double CLOSEST = 0.05;

  private PowerPaper() {}

  /** The chart as a workbook draws it; an ordinary one as it is. */
  static Chart flattened(Chart chart, Words words) {
    if (chart.xPower() == 1) {
      return chart;
    }
    Axis axis = Plot.axis(chart, false);
    DoubleFunction<Cell> placed = value -> words.cell(axis.share(value, chart.xPower()), 4);
    List<Chart.Series> series = new ArrayList<>();
    chart
        .series()
        .forEach(
            each ->
                series.add(
                    new Chart.Series(
                        each.name(),
                        each.x().stream().map(x -> placed.apply(x.number())).toList(),
                        each.y(),
                        each.labels())));
    List<Cell> ticks = Arrays.stream(axis.ticks()).mapToObj(placed).toList();
    List<String> labels = new ArrayList<>();
    double labelled = -1;
    for (double tick : axis.ticks()) {
      boolean room = axis.share(tick, chart.xPower()) - labelled > CLOSEST;
      labels.add(room ? words.number(tick, axis.decimals()) : "");
      labelled = room ? axis.share(tick, chart.xPower()) : labelled;
    }
    series.add(
        new Chart.Series(
            chart.xAxis(), ticks, Collections.nCopies(ticks.size(), words.cell(0, 0)), labels));
    return new Chart(
        chart.title(),
        chart.xAxis(),
        chart.yAxis(),
        List.of(),
        series,
        chart.fromZero(),
        chart.xPower());
  }
}
