package org.hoseplan.scenario.map;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hoseplan.files.InputFile;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Ways;

/**
 * A route that is asked for.
 *
 * @param area where it is sought
 * @param longest the metres beyond which it is of no interest
 */
record Errand(List<Position> stops, Ways ways, Extent area, double longest) {
  /**
   * A way round is sought as far beyond the stops as they lie apart, within these bounds in metres.
   */
  private static final double LEAST_MARGIN = 2500;

  private static final double MOST_MARGIN = 5000;

  /** A map shows somewhat more than the routes on it. */
  private static final double BORDER = 500;

  static Errand between(List<Position> stops, Ways ways) {
    return new Errand(stops, ways, areaOf(stops), Double.POSITIVE_INFINITY);
  }

  static Extent areaOf(List<Position> stops) {
    Extent box = Extent.of(stops);
    return box.grown(Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, box.diagonal())));
  }

  /** Where routes of up to so many metres to these stops can lie. */
  static Extent reach(List<Position> stops, double within) {
    return Extent.of(stops).grown(within + BORDER);
  }

  /** What a record knows it by. */
  String key() {
    return ways.name().toLowerCase(Locale.ROOT)
        + " "
        + InputFile.sha256(
                stops.stream()
                    .map(stop -> Long.toString(stop.packed()))
                    .collect(Collectors.joining(" "))
                    .getBytes(StandardCharsets.UTF_8))
            .substring(0, 16);
  }
}
