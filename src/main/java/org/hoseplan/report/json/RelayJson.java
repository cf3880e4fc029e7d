package org.hoseplan.report.json;

import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Words;
import org.hoseplan.supply.RelayPlan;

/** The JSON fields of a relay, and of any route. */
final class RelayJson {
  private RelayJson() {}

  static void write(Json json, Findings findings, RelayPlan plan) {
    json.text("id", plan.id())
        .whole("pumps", plan.stations().size())
        .number("max_spacing_m", plan.spacing());
    if (Double.isNaN(plan.spacing())) {
      json.number("sections_per_stage", Double.NaN);
    } else {
      json.whole("sections_per_stage", plan.sectionsPerStage());
    }
    json.whole("rule_of_thumb_pumps", plan.ruleOfThumb()).pressure("margin_kpa", plan.margin());
    route(json, plan.relay().course());
    json.objects(
        "stations",
        plan.stations(),
        station -> {
          Position position = station.ground().position();
          json.text("id", findings.layout().link(station.pump()).id())
              .text("type", findings.layout().link(station.pump()).label().type())
              .optional("unit", station.unit())
              .whole("after_section", station.section())
              .number("route_m", station.ground().distance() / plan.relay().slack())
              .number("height_m", station.ground().height())
              .number("latitude", position == null ? Double.NaN : position.latitude())
              .number("longitude", position == null ? Double.NaN : position.longitude());
        });
  }

  static void route(Json json, Course course) {
    Terrain ground = course.ground().stretched(1 / course.slack());
    json.object(
        "route",
        () -> {
          json.number("map_m", ground.mapLength())
              .number("ground_m", ground.length())
              .number("start_m", ground.points().get(0).height())
              .number("end_m", ground.points().get(ground.points().size() - 1).height())
              .number(
                  "highest_m",
                  ground.points().stream().mapToDouble(Terrain.Point::height).max().orElseThrow());
          json.objects(
              "places",
              course.places(),
              place ->
                  json.text("id", place.letter())
                      .text("note", Words.plain(place.note()))
                      .number("from_m", place.from() / course.slack())
                      .number("to_m", place.to() / course.slack())
                      .flag("crossing", place.crossing()));
        });
  }
}
