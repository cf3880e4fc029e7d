package org.hoseplan.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** A relay's route from above, north up, with its pumps, a scale bar and a north arrow. */
public final class RouteSketch {
  private static final double HEIGHT = 250;
  private static final double BORDER = 26;

  private RouteSketch() {}

  public static Drawing of(RelayPlan plan, Words words, int accent) {
    List<Terrain.Point> points = plan.relay().ground().points();
    Terrain.Point origin = points.get(0);
    ToDoubleFunction<Terrain.Point> east = point -> positionOf(point).eastOf(positionOf(origin));
    ToDoubleFunction<Terrain.Point> north = point -> positionOf(point).northOf(positionOf(origin));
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
    int stride = 1 + points.size() / 600;
    canvas.line(
        1.8,
        accent,
        IntStream.range(0, points.size())
            .filter(i -> i % stride == 0 || i == points.size() - 1)
            .mapToObj(points::get)
            .flatMapToDouble(
                point -> DoubleStream.of(x.applyAsDouble(point), y.applyAsDouble(point)))
            .toArray());
    Terrain.Point end = points.get(points.size() - 1);
    canvas.box(Canvas.INK, x.applyAsDouble(end) - 3.5, y.applyAsDouble(end) - 3.5, 7, 7);
    canvas.bold(
        words.say("text.route_end"), x.applyAsDouble(end), y.applyAsDouble(end) - 8, 7, 0.5);
    for (int n = 0; n < plan.stations().size(); n++) {
      Terrain.Point at = plan.stations().get(n).ground();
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

  private static Position positionOf(Terrain.Point located) {
    return Objects.requireNonNull(located.position());
  }
}
