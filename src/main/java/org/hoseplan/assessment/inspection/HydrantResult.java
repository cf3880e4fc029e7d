package org.hoseplan.assessment.inspection;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.geo.Position;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;

/**
 * One hydrant's verdict, with its history.
 *
 * @param latest the test that decides
 * @param alone that test as judged by itself
 * @param certified whether neither the register nor the instrument's certificate voids it
 * @param earlier the others, latest first
 * @param draw what the latest test was part of
 * @param bound the best that any readings of the latest test could make it
 */
public record HydrantResult(
    Judgement latest,
    Judgement alone,
    boolean certified,
    List<Judgement> earlier,
    Draw draw,
    Verdict bound) {
  /** A hydrant that has lost this share of its flow is marked. */
  public static final double MARKED_LOSS = 0.1;

  /** A flow that can be held against those of other days. */
  public record Dated(LocalDate date, double flow) {}

  public String id() {
    return latest.test().id();
  }

  public Verdict verdict() {
    return latest.verdict();
  }

  /** The latest place that was written down. */
  public String place() {
    return tests().map(HydrantTest::place).filter(place -> !place.isEmpty()).findFirst().orElse("");
  }

  public Optional<Position> position() {
    return tests().flatMap(test -> Stream.ofNullable(test.position())).findFirst();
  }

  private Stream<HydrantTest> tests() {
    return Stream.concat(Stream.of(latest), earlier.stream()).map(Judgement::test);
  }

  /**
   * Each day's flow as today's rule reads it, oldest first. Days that do not give it are left out.
   */
  public List<Dated> trend() {
    Rule rule = latest.rule();
    Map<LocalDate, Dated> days = new TreeMap<>();
    tests()
        .forEach(
            test -> {
              LocalDate date = test.date();
              if (date != null && rule != null && test.badCells().isEmpty()) {
                (rule.at().isPresent()
                        ? TestJudge.flowAt(test.measured(), rule.at().getAsDouble())
                        : test.measured().flow())
                    .ifPresent(flow -> days.putIfAbsent(date, new Dated(date, flow)));
              }
            });
    return List.copyOf(days.values());
  }

  /** The last earlier day that the latest test can be held against. */
  public Optional<Dated> before() {
    List<Dated> trend = trend();
    return trend.size() > 1 && trend.get(trend.size() - 1).date().equals(latest.test().date())
        ? Optional.of(trend.get(trend.size() - 2))
        : Optional.empty();
  }

  /** The change of flow since then, as a share. */
  public OptionalDouble change() {
    List<Dated> trend = trend();
    return before().filter(day -> day.flow() > 0).stream()
        .mapToDouble(day -> trend.get(trend.size() - 1).flow() / day.flow() - 1)
        .findFirst();
  }

  public boolean weakened() {
    return change().orElse(0) <= -MARKED_LOSS + 1e-9;
  }
}
