package org.hoseplan.scenario.map;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.geo.Position;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** An inspector's register as sources: each hydrant as its latest test found it. */
final class RegisterWater {
  private static final int MOST_NAMED = 8;

  /** Two fixes of one hydrant lie within so many metres. */
  private static final double ONE_PLACE = 50;

  private RegisterWater() {}

  static WaterPoint.State state(HydrantTest.Condition condition) {
    return switch (condition) {
      case IN_ORDER -> WaterPoint.State.READY;
      case OUT_OF_ORDER -> WaterPoint.State.OUT_OF_ORDER;
      case UNKNOWN -> WaterPoint.State.UNSURE;
    };
  }

  static List<WaterPoint> of(List<List<HydrantTest>> hydrants, Context context) {
    List<WaterPoint> points = new ArrayList<>();
    List<String> unplaced = new ArrayList<>();
    List<String> namesakes = new ArrayList<>();
    for (List<HydrantTest> tests : hydrants) {
      List<HydrantTest> latestFirst =
          tests.stream()
              .sorted(
                  Comparator.comparing(
                          (HydrantTest test) ->
                              Objects.requireNonNullElse(test.date(), LocalDate.MIN))
                      .reversed())
              .toList();
      Position position =
          latestFirst.stream()
              .flatMap(test -> Stream.ofNullable(test.position()))
              .findFirst()
              .orElse(null);
      if (position == null) {
        unplaced.add(tests.get(0).id());
      } else {
        boolean shared =
            tests.stream()
                    .anyMatch(
                        test -> test.position() != null && test.position().to(position) > ONE_PLACE)
                || tests.stream()
                        .map(test -> Names.fold(test.place()).replaceAll("[^\\p{L}\\d]", ""))
                        .filter(place -> !place.isEmpty())
                        .distinct()
                        .count()
                    > 1;
        points.add(
            latest(latestFirst, position.rounded())
                .noBetterThan(shared ? WaterPoint.State.NAMESAKE : WaterPoint.State.READY));
        if (shared) {
          namesakes.add(tests.get(0).id());
        }
      }
    }
    if (!namesakes.isEmpty()) {
      context.notices.add(Message.of("notice.namesakes", Phrases.some(namesakes, MOST_NAMED)));
    }
    if (!unplaced.isEmpty()) {
      context.notices.add(Message.of("notice.unplaced", Phrases.some(unplaced, MOST_NAMED)));
    }
    return points;
  }

  /**
   * Of the tests that could each be the latest, the worst counts. A bad cell in any of them may
   * hide a later one.
   */
  private static WaterPoint latest(List<HydrantTest> latestFirst, Position position) {
    boolean spoilt = latestFirst.stream().anyMatch(test -> !test.badCells().isEmpty());
    return latestFirst.stream()
        .filter(test -> test.date() == null || test.date().equals(latestFirst.get(0).date()))
        .map(
            test ->
                point(test, position)
                    .noBetterThan(spoilt ? WaterPoint.State.BAD_ROW : WaterPoint.State.READY))
        .max(Comparator.comparing(WaterPoint::state).thenComparingDouble(point -> -strength(point)))
        .orElseThrow();
  }

  /** What its curve gives with no pressure left. */
  private static double strength(WaterPoint point) {
    Function<WaterPoint.Figure, Double> figure = key -> point.figures().getOrDefault(key, 0.0);
    return point.figures().size() < 3
            || figure.apply(WaterPoint.Figure.STATIC) <= figure.apply(WaterPoint.Figure.RESIDUAL)
        ? 0
        : new HydrantCurve(
                figure.apply(WaterPoint.Figure.STATIC),
                new FlowPoint(
                    figure.apply(WaterPoint.Figure.TEST_FLOW),
                    figure.apply(WaterPoint.Figure.RESIDUAL)))
            .flowAt(0);
  }

  private static WaterPoint point(HydrantTest test, Position position) {
    HydrantTest.Measured measured = test.measured();
    Map<WaterPoint.Figure, Double> figures = new EnumMap<>(WaterPoint.Figure.class);
    measured.atRest().ifPresent(value -> figures.put(WaterPoint.Figure.STATIC, value));
    measured.residual().ifPresent(value -> figures.put(WaterPoint.Figure.RESIDUAL, value));
    measured.flow().ifPresent(value -> figures.put(WaterPoint.Figure.TEST_FLOW, value));
    WaterPoint.State state =
        measured.flow().orElse(1) == 0 || measured.atRest().orElse(1) == 0
            ? WaterPoint.State.OUT_OF_ORDER
            : state(test.condition());
    boolean unsure = state == WaterPoint.State.READY && !test.voided().isEmpty();
    return new WaterPoint(
        test.id(),
        WaterPoint.Sort.HYDRANT,
        position,
        WaterPoint.Origin.LIST,
        unsure ? WaterPoint.State.UNSURE : state,
        figures,
        unsure
            ? test.voided()
            : test.condition() == HydrantTest.Condition.IN_ORDER ? "" : test.state(),
        test.date());
  }
}
