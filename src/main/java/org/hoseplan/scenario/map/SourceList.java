package org.hoseplan.scenario.map;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The sources of a table, and what reading it gave cause to say.
 *
 * @param places where each stands, by its id
 */
record SourceList(
    InputFile file, List<WaterPoint> points, Map<String, Place> places, List<Message> notices) {
  /** NFPA 291 has hydrants flowed at least this often. */
  private static final int YEARS_VALID = 5;

  /** A test above either, in m³/s and Pa, is more likely a slip. */
  private static final double MOST_FLOW = 10_000 / 6e4;

  private static final double MOST_PRESSURE = 20e5;

  /** As they stand on a plan's date; without one, on that of the latest test. */
  SourceList on(@Nullable LocalDate planned) {
    LocalDate day =
        planned != null
            ? planned
            : points.stream()
                .flatMap(point -> Stream.ofNullable(point.tested()))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
    return new SourceList(
        file,
        points.stream().map(point -> point.noBetterThan(flaw(point, day))).toList(),
        places,
        notices);
  }

  private static WaterPoint.State flaw(WaterPoint point, LocalDate day) {
    if (point.figures().getOrDefault(WaterPoint.Figure.TEST_FLOW, 0.0) > MOST_FLOW
        || point.figures().getOrDefault(WaterPoint.Figure.STATIC, 0.0) > MOST_PRESSURE) {
      return WaterPoint.State.IMPLAUSIBLE;
    }
    LocalDate tested = Objects.requireNonNullElse(point.tested(), day);
    return tested.isAfter(day)
        ? WaterPoint.State.POSTDATED
        : tested.isBefore(day.minusYears(YEARS_VALID))
            ? WaterPoint.State.OLD
            : WaterPoint.State.READY;
  }
}
