package org.hoseplan.assessment.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.jspecify.annotations.Nullable;

/** The verdicts on all hydrants of an inspection, in the order in which they are first written. */
public record InspectionResult(Inspection inspection, List<HydrantResult> hydrants) {
  private static final int MOST_NAMED = 20;

  /**
   * Judges every test.
   *
   * @param issued the protocol's own date, which no test without a date can be later than
   */
  public static InspectionResult of(
      Inspection inspection, Policy policy, @Nullable LocalDate issued) {
    Records records = new Records(inspection.instrument().validUntil(), issued);
    List<List<Judgement>> alone =
        inspection.hydrants().stream()
            .map(tests -> tests.stream().map(test -> records.judge(test, policy)).toList())
            .toList();
    Map<Object, Map<Integer, Judgement>> members = new LinkedHashMap<>();
    for (int hydrant = 0; hydrant < alone.size(); hydrant++) {
      for (Judgement each : alone.get(hydrant)) {
        members
            .computeIfAbsent(drawOf(each, hydrant), key -> new LinkedHashMap<>())
            .merge(hydrant, each, (a, b) -> b.verdict().compareTo(a.verdict()) > 0 ? b : a);
      }
    }
    Map<Object, Draw> draws = new HashMap<>();
    members.forEach(
        (key, tests) -> draws.put(key, new Draw(draws.size() + 1, List.copyOf(tests.values()))));
    return new InspectionResult(
        inspection,
        IntStream.range(0, alone.size())
            .mapToObj(
                hydrant ->
                    records.history(
                        alone.get(hydrant),
                        each -> Objects.requireNonNull(draws.get(drawOf(each, hydrant)))))
            .toList());
  }

  private static Object drawOf(Judgement judged, int hydrant) {
    HydrantTest test = judged.test();
    String label = test.together().toLowerCase(Locale.ROOT).replace(" ", "");
    return List.of(
        label.isEmpty() ? List.of(hydrant, test) : label, Optional.ofNullable(test.date()));
  }

  public int count(Verdict verdict) {
    return (int) hydrants.stream().filter(each -> each.verdict() == verdict).count();
  }

  /** The worst of the hydrants' verdicts. */
  public Verdict verdict() {
    return hydrants.stream()
        .map(HydrantResult::verdict)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The three counts, in words. */
  public Message counts() {
    return Message.of(
        rules().stream().anyMatch(Rule::onlyClasses) ? "inspect.counts_classed" : "inspect.counts",
        count(Verdict.PASS),
        count(Verdict.FAIL),
        count(Verdict.NOT_PROVEN));
  }

  /** The rules of the latest tests, each once. */
  public List<Rule> rules() {
    return hydrants.stream()
        .flatMap(each -> Stream.ofNullable(each.latest().rule()))
        .distinct()
        .toList();
  }

  /** When a hydrant is to be tested again; empty where its test has no date. */
  public Optional<LocalDate> due(HydrantResult hydrant) {
    return Optional.ofNullable(hydrant.latest().test().date())
        .map(date -> date.plusMonths(inspection.intervalMonths()));
  }

  /**
   * What the day of a protocol adds: passes that are too old to go by, and tests that lie after it.
   */
  public List<Message> timing(LocalDate day) {
    List<Message> said = new ArrayList<>();
    BiConsumer<String, Predicate<HydrantResult>> name =
        (key, holds) -> {
          List<String> ids = hydrants.stream().filter(holds).map(HydrantResult::id).toList();
          if (!ids.isEmpty()) {
            said.add(Message.of(key, ids.size(), Phrases.some(ids, MOST_NAMED)));
          }
        };
    name.accept("inspect.overdue", each -> each.verdict() == Verdict.PASS && isOverdue(each, day));
    name.accept(
        "inspect.future",
        each -> Objects.requireNonNullElse(each.latest().test().date(), day).isAfter(day));
    return said;
  }

  public boolean isOverdue(HydrantResult hydrant, LocalDate day) {
    return due(hydrant).filter(day::isAfter).isPresent();
  }
}
