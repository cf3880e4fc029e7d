package org.hoseplan.report.drawing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Drawing;

/** Small charts side by side, each of one figure over the years, with its limit. */
public final class Trends {
  private static final int ACROSS = 4;
  private static final double WIDTH = Drawing.WIDTH / ACROSS;
  private static final double TOP = 24;
  private static final double BOTTOM = 62;
  private static final double TEXT = 6.5;

  /**
   * One chart.
   *
   * @param days oldest first, at least two
   * @param limit empty for none
   */
  public record Trend(String title, List<LocalDate> days, List<Cell> values, Cell limit) {}

  private Trends() {}

  /** A drawing for each row of charts, so that a page may end between them. */
  public static List<Drawing> of(List<Trend> trends, int accent) {
    List<Drawing> rows = new ArrayList<>();
    for (int first = 0; first < trends.size(); first += ACROSS) {
      Canvas canvas = new Canvas();
      for (int i = first; i < Math.min(trends.size(), first + ACROSS); i++) {
        draw(canvas, trends.get(i), (i - first) * WIDTH, accent);
      }
      rows.add(canvas.drawing(BOTTOM + 16, true));
    }
    return rows;
  }

  private static void draw(Canvas canvas, Trend trend, double start, int accent) {
    double left = start + 2;
    double right = start + WIDTH - 14;
    int last = trend.days().size() - 1;
    Cell limit = trend.limit();
    Axis up =
        new Axis(
            0,
            Stream.concat(trend.values().stream(), Stream.of(limit))
                .filter(Cell::numeric)
                .mapToDouble(Cell::number)
                .reduce(1e-9, Math::max),
            1);
    Axis across =
        new Axis(
            (double) trend.days().get(0).toEpochDay(),
            (double) trend.days().get(last).toEpochDay(),
            1);
    canvas.bold(Canvas.fit(trend.title(), 8.4, right - left), left, 10, 7.5, 0);
    canvas.line(0.5, Canvas.GREY, left, BOTTOM, right, BOTTOM);
    if (limit.numeric()) {
      double y = up.place(limit.number(), BOTTOM, TOP);
      canvas.dashed(0.6, Canvas.GREY, 1, left, y, right, y);
    }
    double[] points = new double[2 * last + 2];
    for (int i = 0; i <= last; i++) {
      points[2 * i] = across.place((double) trend.days().get(i).toEpochDay(), left + 3, right - 3);
      points[2 * i + 1] = up.place(trend.values().get(i).number(), BOTTOM, TOP);
    }
    canvas.line(1.1, accent, points);
    IntStream.rangeClosed(0, last)
        .forEach(i -> canvas.disc(accent, points[2 * i], points[2 * i + 1], 1.6));
    for (int end : List.of(0, last)) {
      // A figure goes on the side of its point that is away from the limit's line.
      boolean under =
          trend.values().get(end).number() < limit.number() && points[2 * end + 1] < BOTTOM - 10;
      canvas.text(
          trend.values().get(end).text(),
          end == 0 ? left : right,
          points[2 * end + 1] + (under ? 8 : -4),
          TEXT,
          end == 0 ? 0 : 1);
    }
    canvas.text(Integer.toString(trend.days().get(0).getYear()), left, BOTTOM + 8, TEXT, 0);
    canvas.text(Integer.toString(trend.days().get(last).getYear()), right, BOTTOM + 8, TEXT, 1);
  }
}
