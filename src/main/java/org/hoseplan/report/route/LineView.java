package org.hoseplan.report.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.geo.Position;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.RouteSketch;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;

/**
 * A relay, or a hose on a route, as its profile and its sketch show it.
 *
 * @param pumps where they stand
 * @param head the pressure line, as a height over each distance
 */
public record LineView(
    String id, Course course, List<Terrain.Point> pumps, List<Terrain.Point> head) {
  /**
   * A profile is thinned to about this many stretches, each keeping its highest and lowest point.
   */
  private static final int PROFILE_STRETCHES = 150;

  /** Barred ground is dotted, with so many dots to the whole route. */
  private static final int DOTS = 75;

  public static LineView of(RelayPlan plan, Solution solution) {
    double weight = solution.system().weight();
    List<Terrain.Point> head = new ArrayList<>();
    for (RelayPlan.Station station : plan.stations()) {
      Terrain.Point at = station.ground();
      head.add(
          Terrain.Point.of(
              at.distance(), at.height() + solution.state(station.pump()).inlet() / weight));
      head.add(
          Terrain.Point.of(
              at.distance(), at.height() + solution.state(station.pump()).outlet() / weight));
      if (station.hose() != Link.OUTSIDE) {
        Terrain.Point end = plan.endOf(station);
        head.add(
            Terrain.Point.of(
                end.distance(), end.height() + solution.state(station.hose()).outlet() / weight));
      }
    }
    return new LineView(
        plan.id(),
        plan.relay().course(),
        plan.stations().stream().map(RelayPlan.Station::ground).toList(),
        head);
  }

  /** Every hose that has a route or marks of its own. */
  public static List<LineView> hoses(Solution solution) {
    List<LineView> views = new ArrayList<>();
    double weight = solution.system().weight();
    for (int i = 0; i < solution.layout().size(); i++) {
      Link link = solution.layout().link(i);
      if (link.part() instanceof Hose hose && hose.course() != null) {
        double start = hose.course().ground().at(0).height();
        views.add(
            new LineView(
                link.id(),
                hose.course(),
                List.of(),
                List.of(
                    Terrain.Point.of(0, start + solution.state(i).inlet() / weight),
                    Terrain.Point.of(
                        hose.length(),
                        start + hose.rise() + solution.state(i).outlet() / weight))));
      }
    }
    return views;
  }

  /** The terrain and the pressure line, and under them what each letter stands for. */
  public List<Block> profile(Words words) {
    Terrain ground = course.ground();
    LineChart chart =
        new LineChart(words, Measure.LENGTH, Measure.HEIGHT).line(words.say("series.ground"));
    Consumer<Terrain.Point> add =
        point -> chart.add(point.distance() / course.slack(), point.height());
    thinned(ground.points()).forEach(add);
    chart.line(words.say("series.pressure_line"));
    head.forEach(add);
    DoubleSummaryStatistics heights =
        Stream.concat(ground.points().stream(), head.stream())
            .mapToDouble(Terrain.Point::height)
            .summaryStatistics();
    chart.points(words.say("series.places"));
    course.places().stream()
        .sorted(Comparator.comparingDouble(place -> place.from() + place.to()))
        .forEach(
            place -> {
              double middle = (place.from() + place.to()) / 2;
              // Under the ground, clear of a pump that stands there.
              chart.add(
                  middle / course.slack(),
                  ground.at(middle).height() - 0.13 * (heights.getMax() - heights.getMin()),
                  place.letter());
            });
    chart.points(words.say("series.barred"));
    for (Course.Place place : course.places()) {
      int steps =
          place.barred()
              ? (int) Math.ceil(DOTS * (place.to() - place.from()) / ground.length())
              : -1;
      IntStream.rangeClosed(0, steps)
          .forEach(
              n -> add.accept(ground.at(place.from() + (place.to() - place.from()) * n / steps)));
    }
    chart.points(words.say("col.pumps"));
    for (int n = 0; n < pumps.size(); n++) {
      chart.add(
          pumps.get(n).distance() / course.slack(), pumps.get(n).height(), Integer.toString(n + 1));
    }
    return Stream.concat(
            chart
                .build(
                    words.say("chart.profile"),
                    words.heading("col.distance", Measure.LENGTH),
                    words.heading("col.height", Measure.HEIGHT),
                    false)
                .stream(),
            places(words).stream())
        .toList();
  }

  private List<Block> places(Words words) {
    TableBuilder table =
        new TableBuilder(words)
            .text("col.mark")
            .text("col.on_the_way")
            .figure("col.distance", Measure.LENGTH)
            .figure("col.up_to", Measure.LENGTH)
            .ifUsed()
            .text("col.mind")
            .ifUsed()
            .text("col.coordinates")
            .ifUsed();
    for (Course.Place place : course.places()) {
      table.row(
          place.letter(),
          place.note(),
          place.from() / course.slack(),
          place.barred() ? place.to() / course.slack() : Double.NaN,
          place.barred()
              ? words.say("series.barred")
              : place.crossing() ? words.say("text.crossing") : "",
          coordinates(course.ground().at(place.from())));
    }
    return table.build();
  }

  /** The route from above, where it has coordinates. */
  public List<Block> sketch(Words words, int accent) {
    return course.ground().located()
        ? List.of(RouteSketch.of(course, pumps, words, accent))
        : List.of();
  }

  private static List<Terrain.Point> thinned(List<Terrain.Point> points) {
    Set<Terrain.Point> kept = new TreeSet<>(Comparator.comparingDouble(Terrain.Point::distance));
    kept.addAll(List.of(points.get(0), points.get(points.size() - 1)));
    int stride = 1 + points.size() / PROFILE_STRETCHES;
    for (int from = 0; from < points.size(); from += stride) {
      List<Terrain.Point> stretch = points.subList(from, Math.min(points.size(), from + stride));
      kept.add(Collections.max(stretch, Comparator.comparingDouble(Terrain.Point::height)));
      kept.add(Collections.min(stretch, Comparator.comparingDouble(Terrain.Point::height)));
    }
    return List.copyOf(kept);
  }

  /** With decimal points in every language, since that is what map programs take. */
  public static String coordinates(Terrain.Point point) {
    Position position = point.position();
    return position == null ? "" : position.typed().replace(' ', '\u00A0');
  }
}
