package org.hoseplan.report.map;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Block;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Canvas;
import org.hoseplan.report.route.LineView;
import org.hoseplan.request.Surroundings;
import org.jspecify.annotations.Nullable;

/** A plan on its map: the line with its pumps and places, the site, and the sources. */
public final class PlanMap {
  private static final int HOSE = 0xB3120F;
  private static final int BARRED = 0xF0A9A0;
  private static final int WATER = 0x1D5FA8;

  /** The fallbacks are brought into view if the map keeps this share of its scale. */
  private static final double WIDER = 0.6;

  private static final int MOST_NAMED = 8;

  private final Words words;
  private final MapSheet sheet;

  private PlanMap(MapFrame frame, Surroundings map, Words words) {
    this.words = words;
    sheet = new MapSheet(frame, map.backdrop(frame.extent()), words);
  }

  /** The lines of a system that have coordinates. One without a working state has no pumps. */
  public static List<LineView> lines(Assessment system) {
    Findings findings = system.findings();
    Stream<LineView> all =
        findings == null
            ? system
                .system()
                .layout()
                .courses()
                .map(course -> new LineView("", course, List.of(), List.of()))
            : Stream.concat(
                findings.relays().stream().map(plan -> LineView.of(plan, findings.solution())),
                LineView.hoses(findings.solution()).stream());
    return all.filter(line -> line.course().ground().located()).toList();
  }

  /**
   * Of several systems it shows the first in rank. Nothing without a map, or where nothing has
   * coordinates.
   */
  public static List<Block> of(Evaluation evaluation, Words words) {
    Surroundings map = evaluation.scenario().map();
    SourceChoice choice = evaluation.choice();
    Position site = evaluation.site();
    List<LineView> lines =
        evaluation.systems().isEmpty()
            ? List.of()
            : lines(evaluation.systems().get(evaluation.ranking().order().get(0)));
    Extent shown =
        Extent.of(
            Stream.concat(
                    Stream.ofNullable(site),
                    lines.stream()
                        .flatMap(line -> line.course().ground().points().stream())
                        .map(Terrain.Point::place))
                .toList());
    if (map == null || shown.isEmpty()) {
      return List.of();
    }
    PlanMap plan = new PlanMap(frame(shown, choice), map, words);
    List<double[]> drawn = plan.hose(lines, choice);
    if (choice != null && !choice.ranked().isEmpty()) {
      plan.sheet.put(
          choice.ranked().get(0).point().position(),
          12,
          (canvas, x, y) -> diamond(canvas, x, y, 7.5, WATER));
    }
    plan.pumps(lines);
    if (site != null) {
      plan.sheet.near(site, 12, PlanMap::site);
      plan.sheet.explain(words.say("fact.site"), PlanMap::site);
    }
    drawn.forEach(line -> plan.sheet.room.take(line, 4));
    if (choice != null) {
      plan.sources(choice);
    }
    plan.places(lines);
    if (site != null && !evaluation.scenario().site().name().isEmpty()) {
      plan.sheet.label(site, evaluation.scenario().site().name(), true, 50);
    }
    if (choice != null) {
      plan.nameSources(choice);
    }
    return List.of(plan.sheet.finish());
  }

  private static MapFrame frame(Extent shown, @Nullable SourceChoice choice) {
    if (choice != null && choice.ranked().isEmpty()) {
      return new MapFrame(shown.grown(0.7 * choice.search().within()));
    }
    MapFrame own = new MapFrame(shown);
    Extent wider = shown;
    for (SourceChoice.Tried tried :
        choice == null
            ? List.<SourceChoice.Tried>of()
            : Stream.concat(choice.ranked().stream(), choice.nearer().stream().limit(MOST_NAMED))
                .toList()) {
      Extent with = wider.with(Extent.of(List.of(tried.point().position())));
      wider = new MapFrame(with).scale >= WIDER * own.scale ? with : wider;
    }
    return new MapFrame(wider);
  }

  private List<double[]> hose(List<LineView> lines, @Nullable SourceChoice choice) {
    List<double[]> own =
        lines.stream()
            .flatMap(line -> sheet.frame.line(line.course().ground().points()).stream())
            .toList();
    List<double[]> barred =
        lines.stream()
            .map(LineView::course)
            .flatMap(
                course ->
                    course.places().stream()
                        .filter(Course.Place::barred)
                        .flatMap(
                            place ->
                                sheet
                                    .frame
                                    .line(course.ground().between(place.from(), place.to()))
                                    .stream()))
            .toList();
    List<double[]> fallbacks =
        Stream.ofNullable(choice)
            .flatMap(each -> each.ranked().stream().skip(1))
            .map(SourceChoice.Tried::assessment)
            .filter(system -> system.status() == Status.OK)
            .flatMap(system -> lines(system).stream())
            .flatMap(line -> sheet.frame.line(line.course().ground().points()).stream())
            .toList();
    sheet.canvas.layer(fallbacks, 1.4, WATER, 1, Drawing.NO_COLOUR);
    sheet.canvas.layer(own, 4.4, Canvas.WHITE, 0, Drawing.NO_COLOUR);
    sheet.canvas.layer(barred, 9.2, Canvas.INK, 0, Drawing.NO_COLOUR);
    sheet.canvas.layer(barred, 8, BARRED, 0, Drawing.NO_COLOUR);
    sheet.canvas.layer(own, 2.6, HOSE, 0, Drawing.NO_COLOUR);
    if (!own.isEmpty()) {
      sheet.explain(
          words.say("kind.hose"), (canvas, x, y) -> canvas.line(2.6, HOSE, x - 7, y, x + 7, y));
    }
    if (!barred.isEmpty()) {
      sheet.explain(
          words.say("series.barred"), (canvas, x, y) -> canvas.box(BARRED, x - 7, y - 4, 14, 8));
    }
    if (!fallbacks.isEmpty()) {
      sheet.explain(
          words.say("series.fallback"),
          (canvas, x, y) -> canvas.dashed(1.4, WATER, 1, x - 7, y, x + 7, y));
    }
    return own;
  }

  private void pumps(List<LineView> lines) {
    for (LineView line : lines) {
      if (line.pumps().isEmpty()) {
        sheet.near(
            line.course().ground().at(0).place(),
            6,
            (canvas, x, y) -> canvas.disc(HOSE, x, y, 3.5));
      }
      for (int n = 0; n < line.pumps().size(); n++) {
        String number = Integer.toString(n + 1);
        Position at = line.pumps().get(n).place();
        if (!sheet.near(at, 12, (canvas, x, y) -> canvas.badge(number, x, y))) {
          sheet.put(at, 12, (canvas, x, y) -> canvas.badge(number, x, y));
        }
        sheet.explain(words.say("kind.pump"), (canvas, x, y) -> canvas.badge("1", x, y));
      }
    }
  }

  private void places(List<LineView> lines) {
    for (LineView line : lines) {
      for (Course.Place place : line.course().places()) {
        sheet.near(
            line.course().ground().at((place.from() + place.to()) / 2).place(),
            10,
            (canvas, x, y) -> canvas.sign(place.letter(), x, y));
        sheet.explain(words.say("series.places"), (canvas, x, y) -> canvas.sign("A", x, y));
      }
    }
  }

  private void sources(SourceChoice choice) {
    if (!choice.ranked().isEmpty()) {
      sheet.explain(
          words.say(choice.works() ? "fact.first_choice" : "kind.source"),
          (canvas, x, y) -> diamond(canvas, x, y, 6, WATER));
    }
    Stream.concat(choice.ranked().stream().skip(1), choice.others().stream())
        .map(SourceChoice.Tried::point)
        .filter(point -> sheet.frame.shows(point.position(), 5))
        .forEach(
            point -> {
              boolean broken = point.state() == WaterPoint.State.OUT_OF_ORDER;
              MapSheet.Symbol symbol =
                  (canvas, x, y) -> {
                    diamond(canvas, x, y, 4.5, broken ? Canvas.WHITE : 0x7FB4E6);
                    if (broken) {
                      canvas.line(1.1, Canvas.INK, x - 4, y - 4, x + 4, y + 4);
                      canvas.line(1.1, Canvas.INK, x - 4, y + 4, x + 4, y - 4);
                    }
                  };
              sheet.near(point.position(), 7, symbol);
              sheet.explain(
                  words.say(broken ? "series.out_of_order" : "series.other_source"), symbol);
            });
  }

  private void nameSources(SourceChoice choice) {
    Stream.concat(choice.ranked().stream(), choice.nearer().stream().limit(MOST_NAMED))
        .filter(tried -> sheet.frame.shows(tried.point().position(), 5))
        .forEach(
            tried ->
                sheet.label(
                    tried.point().position(),
                    tried.point().id(),
                    choice.ranked().indexOf(tried) == 0,
                    45));
  }

  private static void diamond(Canvas canvas, double x, double y, double size, int fill) {
    canvas.polygon(fill, x, y - size, x + size, y, x, y + size, x - size, y);
  }

  /** A house. */
  private static void site(Canvas canvas, double x, double y) {
    canvas.polygon(
        Canvas.INK,
        x,
        y - 6,
        x + 6,
        y - 0.5,
        x + 4.2,
        y - 0.5,
        x + 4.2,
        y + 5,
        x - 4.2,
        y + 5,
        x - 4.2,
        y - 0.5,
        x - 6,
        y - 0.5);
  }
}
