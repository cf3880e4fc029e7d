package org.hoseplan.report.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.jspecify.annotations.Nullable;

/** Draws a chart as lines and text, for formats that have no charts of their own. */
public final class Plot {
  private static final double TEXT = 7.5;
  private static final double TOP = 22;
  private static final double RIGHT = Drawing.WIDTH - 16;
  private static final double LINES_HEIGHT = 135;

  /** On power paper the first ticks crowd, and those nearer than this get no figure. */
  private static final double CLOSEST_TICKS = 22;

  private final Chart chart;
  private final Words words;
  private final int accent;
  private final Canvas canvas = new Canvas();

  private Plot(Chart chart, Words words, int accent) {
    this.chart = chart;
    this.words = words;
    this.accent = accent;
  }

  public static Drawing of(Chart chart, Words words, int accent) {
    Plot plot = new Plot(chart, words, accent);
    plot.canvas.bold(Canvas.fit(chart.title(), 9.6, Drawing.WIDTH), 0, 10, 8.5, 0);
    double bottom = chart.bars() ? plot.bars() : plot.lines();
    return plot.canvas.drawing(plot.legend(bottom + 36), false);
  }

  private double bars() {
    List<String> names = chart.categories();
    double left =
        8
            + Math.min(
                170,
                names.stream().mapToDouble(name -> Canvas.width(name, TEXT)).max().orElseThrow());
    double pitch = names.size() > 20 ? 11 : 17;
    double bottom = TOP + pitch * names.size();
    Axis axis = Axis.covering(extent(-1), extent(1), 8);
    horizontalAxis(axis, left, bottom);
    for (int row = 0; row < names.size(); row++) {
      double y = TOP + row * pitch;
      canvas.text(
          Canvas.fit(names.get(row), TEXT, left - 7), left - 5, y + pitch / 2 + 2.6, TEXT, 1);
      double[] ends = {0, 0};
      for (int s = 0; s < chart.series().size(); s++) {
        double value = chart.series().get(s).y().get(row).number();
        if (Math.abs(value) > 1e-9) {
          int side = value < 0 ? 0 : 1;
          double from = axis.place(ends[side], left, RIGHT);
          ends[side] += value;
          canvas.box(
              chart.colour(s, accent),
              from,
              y + 2.5,
              axis.place(ends[side], left, RIGHT) - from,
              pitch - 5);
        }
      }
    }
    canvas.line(
        0.7, Canvas.INK, axis.place(0, left, RIGHT), TOP, axis.place(0, left, RIGHT), bottom);
    return bottom;
  }

  /** How far the longest bar reaches on the side with this sign. */
  private double extent(int sign) {
    return sign
        * IntStream.range(0, chart.categories().size())
            .mapToDouble(
                row ->
                    chart.series().stream()
                        .mapToDouble(series -> series.y().get(row).number() * sign)
                        .filter(value -> value > 0)
                        .sum())
            .max()
            .orElse(0);
  }

  /** The scale of a line chart's x or y values. */
  public static Axis axis(Chart chart, boolean vertical) {
    double[] values =
        chart.series().stream()
            .flatMap(series -> (vertical ? series.y() : series.x()).stream())
            .mapToDouble(Cell::number)
            .sorted()
            .toArray();
    boolean zero = vertical && chart.fromZero();
    return Axis.covering(
        zero ? Math.min(0, values[0]) : values[0],
        zero ? Math.max(0, values[values.length - 1]) : values[values.length - 1],
        vertical ? 7 : 10);
  }

  private double lines() {
    Axis across = axis(chart, false);
    Axis up = axis(chart, true);
    double left =
        22
            + Math.max(
                Canvas.width(words.number(up.low(), up.decimals()), TEXT),
                Canvas.width(words.number(up.high(), up.decimals()), TEXT));
    double bottom = TOP + LINES_HEIGHT;
    for (double tick : up.ticks()) {
      double y = up.place(tick, bottom, TOP);
      canvas.line(0.4, Canvas.FAINT, left, y, RIGHT, y);
      canvas.text(words.number(tick, up.decimals()), left - 7, y + 2.6, TEXT, 1);
    }
    canvas.upright(
        Canvas.fit(chart.yAxis(), TEXT, LINES_HEIGHT + 30), 7, (TOP + bottom) / 2 + 6, TEXT);
    horizontalAxis(across, left, bottom);
    for (int s = 0; s < chart.series().size(); s++) {
      Chart.Series series = chart.series().get(s);
      double[] points = new double[2 * series.y().size()];
      for (int i = 0; i < series.y().size(); i++) {
        points[2 * i] =
            left + (RIGHT - left) * across.share(series.x().get(i).number(), chart.xPower());
        points[2 * i + 1] = up.place(series.y().get(i).number(), bottom, TOP);
      }
      draw(s, points, series.labels());
    }
    return bottom;
  }

  private void draw(int index, double[] points, @Nullable List<String> labels) {
    int colour = chart.colour(index, accent);
    if (labels == null) {
      canvas.dashed(index < 4 ? 1.2 : 2.2, colour, index % 4, points);
      return;
    }
    double lastLabelled = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < labels.size(); i++) {
      // Badges that would overlap become plain dots.
      if (!labels.get(i).isEmpty() && points[2 * i] - lastLabelled > 11) {
        if (Character.isLetter(labels.get(i).charAt(0))) {
          canvas.sign(labels.get(i), points[2 * i], points[2 * i + 1]);
        } else {
          canvas.badge(labels.get(i), points[2 * i], points[2 * i + 1]);
        }
        lastLabelled = points[2 * i];
      } else {
        canvas.disc(colour, points[2 * i], points[2 * i + 1], labels.get(i).isEmpty() ? 3 : 1.5);
      }
    }
  }

  private void horizontalAxis(Axis axis, double left, double bottom) {
    double labelled = Double.NEGATIVE_INFINITY;
    for (double tick : axis.ticks()) {
      double x = left + (RIGHT - left) * axis.share(tick, chart.xPower());
      canvas.line(0.4, Canvas.FAINT, x, TOP, x, bottom);
      if (x - labelled > CLOSEST_TICKS) {
        canvas.text(words.number(tick, axis.decimals()), x, bottom + 13, TEXT, 0.5);
        labelled = x;
      }
    }
    canvas.line(0.7, Canvas.GREY, left, bottom, RIGHT, bottom);
    canvas.text(
        Canvas.fit(chart.xAxis(), TEXT, RIGHT - left), (left + RIGHT) / 2, bottom + 24, TEXT, 0.5);
  }

  /** Returns where the drawing ends. */
  private double legend(double top) {
    if (chart.series().size() == 1 && !chart.bars()) {
      return top - 8;
    }
    double x = 0;
    double y = top;
    for (int s = 0; s < chart.series().size(); s++) {
      Chart.Series series = chart.series().get(s);
      if (chart.bars() && series.y().stream().allMatch(cell -> Math.abs(cell.number()) <= 1e-9)) {
        continue;
      }
      String name = Canvas.fit(series.name(), TEXT, 220);
      double width = 34 + Canvas.width(name, TEXT);
      if (x + width > Drawing.WIDTH + 10) {
        x = 0;
        y += 11;
      }
      List<String> labels = series.labels();
      if (chart.bars()) {
        canvas.box(chart.colour(s, accent), x + 6, y - 6, 13, 7);
      } else if (labels == null) {
        draw(s, new double[] {x, y - 2.5, x + 20, y - 2.5}, null);
      } else {
        draw(s, new double[] {x + 12, y - 2.5}, labels.subList(0, 1));
      }
      canvas.text(name, x + 23, y, TEXT, 0);
      x += width;
    }
    return y + 5;
  }
}
