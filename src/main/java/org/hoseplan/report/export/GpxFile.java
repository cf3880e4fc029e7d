package org.hoseplan.report.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Words;
import org.hoseplan.report.Xml;
import org.hoseplan.report.map.PlanMap;
import org.hoseplan.solver.LinkState;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;

/**
 * Relay pumps, chosen sources and inspected hydrants as GPX 1.1 waypoints, and each line as a
 * track.
 */
public final class GpxFile {
  private static final int MOST_TRACKS = 50;

  private GpxFile() {}

  /** Empty where nothing has coordinates. */
  public static Optional<String> of(Evaluation evaluation, Words words) {
    StringBuilder waypoints = new StringBuilder();
    StringBuilder tracks = new StringBuilder();
    Stream.ofNullable(evaluation.choice())
        .flatMap(choice -> choice.ranked().stream())
        .forEach(
            tried ->
                waypoint(
                    waypoints,
                    tried.point().position(),
                    "",
                    tried.point().id(),
                    words.verdict(tried.assessment().verdict()).text()));
    // A crew must not find the pumps of a fallback among those of the plan.
    List<Assessment> systems = evaluation.inFull().systems();
    for (Assessment system : systems) {
      Findings findings = system.crewOrders().map(Orders::laid).orElse(system.findings());
      String prefix = systems.size() > 1 ? system.system().name() + ": " : "";
      if (systems.size() <= MOST_TRACKS) {
        PlanMap.lines(system)
            .forEach(line -> track(tracks, prefix + line.id(), line.course().ground()));
      }
      if (findings != null) {
        findings.relays().stream()
            .filter(plan -> plan.relay().ground().located())
            .forEach(
                plan ->
                    relay(
                        waypoints,
                        findings,
                        plan,
                        prefix + (findings.relays().size() > 1 ? plan.id() + " " : ""),
                        words));
      }
    }
    evaluation
        .hydrants()
        .forEach(
            hydrant ->
                hydrant
                    .position()
                    .ifPresent(
                        position ->
                            waypoint(
                                waypoints,
                                position,
                                "",
                                hydrant.id(),
                                (words.verdict(hydrant.verdict()).text() + " " + hydrant.place())
                                    .strip())));
    return waypoints.isEmpty() && tracks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<gpx version=\"1.1\" creator=\"hoseplan\""
                + " xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
                + "  <metadata><name>"
                + Xml.escape(evaluation.scenario().title())
                + "</name></metadata>\n"
                + waypoints
                + tracks
                + "</gpx>\n");
  }

  private static void relay(
      StringBuilder gpx, Findings findings, RelayPlan plan, String prefix, Words words) {
    for (int n = 0; n < plan.stations().size(); n++) {
      RelayPlan.Station station = plan.stations().get(n);
      LinkState state = findings.solution().state(station.pump());
      Terrain.Point at = station.ground();
      waypoint(
          gpx,
          at.place(),
          "<ele>" + Digits.fixed(at.height(), 1, ".", "") + "</ele>",
          prefix + words.say("kind.pump") + " " + (n + 1),
          words.say(
              "text.waypoint",
              station.section(),
              Measure.PRESSURE.of(state.inlet()),
              Measure.PRESSURE.of(state.outlet())));
    }
  }

  private static void track(StringBuilder gpx, String name, Terrain ground) {
    gpx.append("  <trk><name>").append(Xml.escape(name)).append("</name><trkseg>\n");
    ground
        .points()
        .forEach(
            point ->
                gpx.append("    <trkpt ")
                    .append(at(point.place()))
                    .append("><ele>")
                    .append(Digits.fixed(point.height(), 1, ".", ""))
                    .append("</ele></trkpt>\n"));
    gpx.append("  </trkseg></trk>\n");
  }

  private static String at(Position position) {
    return "lat=\""
        + Digits.fixed(position.latitude(), 6, ".", "")
        + "\" lon=\""
        + Digits.fixed(Math.IEEEremainder(position.longitude(), 360), 6, ".", "")
        + "\"";
  }

  private static void waypoint(
      StringBuilder gpx, Position position, String height, String name, String description) {
    gpx.append("  <wpt ")
        .append(at(position))
        .append('>')
        .append(height)
        .append("<name>")
        .append(Xml.escape(name))
        .append("</name><desc>")
        .append(Xml.escape(description))
        .append("</desc></wpt>\n");
  }
}
