package org.hoseplan.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Words;
import org.hoseplan.report.map.Overview;
import org.hoseplan.report.map.PlanMap;
import org.hoseplan.report.route.LineView;
import org.hoseplan.solver.LinkState;
import org.hoseplan.supply.RelayPlan;

/** The lines, pumps, places and sources of a plan as GeoJSON, for a GIS. */
public final class GeoJsonResult {
  /** A point, or a line where it has several. */
  private record Shape(String role, String name, List<double[]> positions, Consumer<Json> more) {}

  private static final int MOST_SYSTEMS = 50;

  private final Evaluation evaluation;
  private final List<Shape> shapes;

  private GeoJsonResult(Evaluation evaluation, List<Shape> shapes) {
    this.evaluation = evaluation;
    this.shapes = shapes;
  }

  /** Empty where nothing has coordinates. */
  public static Optional<GeoJsonResult> of(Evaluation evaluation) {
    List<Shape> shapes = shapes(evaluation);
    return shapes.isEmpty() ? Optional.empty() : Optional.of(new GeoJsonResult(evaluation, shapes));
  }

  public void write(OutputStream out) throws IOException {
    try (Json json = new Json(out, true)) {
      json.object(
          () -> {
            json.text("type", "FeatureCollection")
                .text("name", evaluation.scenario().title())
                .text("creator", "hoseplan");
            evaluation.scenario().notices().stream()
                .filter(notice -> notice.key().equals("notice.osm"))
                .forEach(credit -> json.text("attribution", Words.plain(credit)));
            json.objects(
                "features",
                shapes,
                shape -> {
                  boolean point = shape.positions.size() == 1;
                  json.text("type", "Feature")
                      .object(
                          "properties",
                          () ->
                              shape.more.accept(
                                  json.text("role", shape.role).text("name", shape.name)));
                  json.object(
                      "geometry",
                      () ->
                          json.text("type", point ? "Point" : "LineString")
                              .coordinates(shape.positions, point));
                });
          });
    }
  }

  private static double rounded(double value, double steps) {
    return Math.round(value * steps) / steps;
  }

  private static double[] position(Position at) {
    return new double[] {
      rounded(at.longitude(), Position.PER_DEGREE), rounded(at.latitude(), Position.PER_DEGREE)
    };
  }

  private static double[] position(Terrain.Point point) {
    double[] flat = position(point.place());
    return new double[] {flat[0], flat[1], rounded(point.height(), 100)};
  }

  private static List<Shape> shapes(Evaluation evaluation) {
    List<Shape> shapes = new ArrayList<>();
    Overview.Pin.of(evaluation)
        .ifPresent(
            pin ->
                shapes.add(
                    new Shape(
                        "site",
                        evaluation.scenario().site().name(),
                        List.of(position(pin.at())),
                        json ->
                            json.text("verdict", evaluation.verdict().key())
                                .optional("source", pin.source()))));
    int[] ranks = evaluation.ranking().ranks();
    for (int i = 0; i < Math.min(MOST_SYSTEMS, ranks.length); i++) {
      system(evaluation.systems().get(i), ranks[i], shapes);
    }
    Stream.ofNullable(evaluation.choice())
        .forEach(
            choice ->
                choice
                    .all()
                    .forEach(
                        tried ->
                            shapes.add(
                                new Shape(
                                    "source",
                                    tried.point().id(),
                                    List.of(position(tried.point().position())),
                                    json -> {
                                      int rank = choice.ranked().indexOf(tried) + 1;
                                      json.text("kind", tried.point().sort().key())
                                          .optional(
                                              "reason",
                                              rank == 1 ? "" : Words.plain(choice.whyNot(tried)));
                                      if (rank > 0) {
                                        json.whole("rank", rank);
                                      }
                                    }))));
    evaluation
        .hydrants()
        .forEach(
            hydrant ->
                hydrant
                    .position()
                    .ifPresent(
                        at ->
                            shapes.add(
                                new Shape(
                                    "hydrant",
                                    hydrant.id(),
                                    List.of(position(at)),
                                    json -> json.text("verdict", hydrant.verdict().key())))));
    return shapes;
  }

  private static void system(Assessment system, int rank, List<Shape> shapes) {
    Consumer<Json> whose =
        json ->
            json.text("system", system.system().name())
                .whole("rank", rank)
                .text("verdict", system.verdict().key());
    for (LineView line : PlanMap.lines(system)) {
      Terrain ground = line.course().ground();
      shapes.add(
          new Shape(
              "line",
              line.id(),
              ground.points().stream().map(GeoJsonResult::position).toList(),
              whose.andThen(json -> json.number("hose_m", rounded(ground.length(), 10)))));
      line.course()
          .places()
          .forEach(
              place ->
                  shapes.add(
                      new Shape(
                          "place",
                          place.letter(),
                          List.of(position(ground.at(place.from()))),
                          whose.andThen(json -> json.text("note", Words.plain(place.note()))))));
    }
    Findings findings = system.findings();
    for (RelayPlan plan : findings == null ? List.<RelayPlan>of() : findings.relays()) {
      for (RelayPlan.Station station :
          plan.relay().ground().located() ? plan.stations() : List.<RelayPlan.Station>of()) {
        LinkState state = Objects.requireNonNull(findings).solution().state(station.pump());
        double set =
            system
                .crewOrders()
                .flatMap(orders -> orders.of(station.pump()))
                .map(Orders.Order::pressure)
                .orElse(Double.NaN);
        shapes.add(
            new Shape(
                "pump",
                findings.layout().link(station.pump()).id(),
                List.of(position(station.ground())),
                whose.andThen(
                    json ->
                        json.whole("after_section", station.section())
                            .pressure("set_kpa", set)
                            .optional("unit", station.unit())
                            .pressure("inlet_kpa", Math.rint(state.inlet()))
                            .pressure("outlet_kpa", Math.rint(state.outlet())))));
      }
    }
  }
}
