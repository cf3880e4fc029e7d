package org.hoseplan.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** A route from above, north up, with its pumps and places, a scale bar and a north arrow. */
public final class RouteSketch {
  private static final double HEIGHT = 250;
  private static final double BORDER = 26;
  private static final int MOST_POINTS = 600;
  private static final int BARRED = 0xE8B79F;

  private RouteSketch() {}

  public static Drawing of(Course course, List<Terrain.Point> pumps, Words words, int accent) {
    List<Terrain.Point> points = course.ground().points();
    Terrain.Point origin = points.get(0);
    ToDoubleFunction<Terrain.Point> east = point -> point.place().eastOf(origin.place());
    ToDoubleFunction<Terrain.Point> north = point -> point.place().northOf(origin.place());
    DoubleSummaryStatistics wide = points.stream().mapToDouble(east).summaryStatistics();
    DoubleSummaryStatistics tall = points.stream().mapToDouble(north).summaryStatistics();
    double scale =
        Math.min(
            (Drawing.WIDTH - 4 * BORDER) / Math.max(1, wide.getMax() - wide.getMin()),
            (HEIGHT - 2.6 * BORDER) / Math.max(1, tall.getMax() - tall.getMin()));
    ToDoubleFunction<Terrain.Point> x =
        point ->
            Drawing.WIDTH / 2
                + (east.applyAsDouble(point) - (wide.getMin() + wide.getMax()) / 2) * scale;
    ToDoubleFunction<Terrain.Point> y =
        point ->
            HEIGHT / 2
                - 6
                - (north.applyAsDouble(point) - (tall.getMin() + tall.getMax()) / 2) * scale;

    Canvas canvas = new Canvas();
    canvas.box(Canvas.WHITE, 0.5, 0.5, Drawing.WIDTH - 1, HEIGHT - 1);
    canvas.bold(words.say("chart.route"), 8, 14, 8.5, 0);
    Function<List<Terrain.Point>, double[]> path =
        along ->
            IntStream.range(0, along.size())
                .filter(i -> i % (1 + along.size() / MOST_POINTS) == 0 || i == along.size() - 1)
                .mapToObj(along::get)
                .flatMapToDouble(
                    point -> DoubleStream.of(x.applyAsDouble(point), y.applyAsDouble(point)))
                .toArray();
    course.places().stream()
        .filter(Course.Place::barred)
        .forEach(
            place ->
                canvas.line(
                    7, BARRED, path.apply(course.ground().between(place.from(), place.to()))));
    canvas.line(1.8, accent, path.apply(points));
    for (Course.Place place : course.places()) {
      double middle = (place.from() + place.to()) / 2;
      sign(
          canvas,
          place.letter(),
          path.apply(
              List.of(
                  course.ground().at(middle),
                  course.ground().at(Math.max(0, middle - 8 / scale)),
                  course.ground().at(Math.min(course.ground().length(), middle + 8 / scale)))));
    }
    Terrain.Point end = points.get(points.size() - 1);
    canvas.box(Canvas.INK, x.applyAsDouble(end) - 3.5, y.applyAsDouble(end) - 3.5, 7, 7);
    canvas.bold(
        words.say("text.route_end"), x.applyAsDouble(end), y.applyAsDouble(end) - 8, 7, 0.5);
    for (int n = 0; n < pumps.size(); n++) {
      Terrain.Point at = pumps.get(n);
      canvas.badge(Integer.toString(n + 1), x.applyAsDouble(at), y.applyAsDouble(at));
    }

    double arrow = Drawing.WIDTH - 20;
    canvas.polygon(Canvas.INK, arrow, 20, arrow + 5, 42, arrow, 37, arrow - 5, 42);
    canvas.bold("N", arrow, 16, 9, 0.5);
    Unit unit = words.unit(Measure.LENGTH);
    double bar = unit.toSi(Axis.round(unit.fromSi(50 / scale)));
    canvas.line(
        1.2,
        Canvas.INK,
        12,
        HEIGHT - 14,
        12,
        HEIGHT - 10,
        12 + bar * scale,
        HEIGHT - 10,
        12 + bar * scale,
        HEIGHT - 14);
    canvas.text(words.quantity(bar, Measure.LENGTH), 18 + bar * scale, HEIGHT - 9, 7.5, 0);
    return canvas.drawing(HEIGHT, false);
  }

  /**
   * Sets a letter beside the line, so that it hides no pump.
   *
   * @param at the place, then a point before it and one after it
   */
  private static void sign(Canvas canvas, String letter, double[] at) {
    double turn = Math.atan2(at[5] - at[3], at[4] - at[2]) + Math.PI / 2;
    double x = at[0] + 16 * Math.cos(turn);
    double y = at[1] + 16 * Math.sin(turn);
    canvas.line(0.6, Canvas.INK, at[0], at[1], x, y);
    canvas.sign(letter, x, y);
  }
}
