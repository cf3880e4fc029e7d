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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** The verdicts on all hydrants of an inspection, in the order in which they are first written. */
public record InspectionResult(Inspection inspection, List<HydrantResult> hydrants) {
  private static final int MOST_NAMED = 20;
  private static final int MOST_BAD_CELLS = 2;

  /**
   * Judges every test.
   *
   * @param issued the protocol's own date, which no test without a date can be later than
   */
  public static InspectionResult of(
      Inspection inspection, Policy policy, @Nullable LocalDate issued) {
    List<List<Judgement>> alone =
        inspection.hydrants().stream()
            .map(
                tests ->
                    tests.stream()
                        .map(
                            test ->
                                certified(
                                    withBadCells(TestJudge.of(test, policy), test),
                                    inspection.instrument().validUntil(),
                                    issued))
                        .toList())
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
                    history(
                        alone.get(hydrant),
                        each -> Objects.requireNonNull(draws.get(drawOf(each, hydrant))),
                        inspection.instrument().validUntil(),
                        issued))
            .toList());
  }

  private static Object drawOf(Judgement judged, int hydrant) {
    HydrantTest test = judged.test();
    String label = test.together().toLowerCase(Locale.ROOT).replace(" ", "");
    return List.of(
        label.isEmpty() ? List.of(hydrant, test) : label, Optional.ofNullable(test.date()));
  }

  private static Judgement withBadCells(Judgement judged, HydrantTest of) {
    Judgement marked = judged;
    for (Message cell : of.badCells()) {
      // One misplaced separator spoils every cell after it, and the console lists them all.
      if (marked.findings().stream()
              .filter(finding -> finding.why().key().equals("found.bad_cell"))
              .count()
          < MOST_BAD_CELLS) {
        marked =
            marked.noBetterThan(
                Verdict.NOT_PROVEN,
                new Judgement.Finding(
                    Message.of("found.bad_cell", cell), Message.of("remedy.bad_cell")));
      }
    }
    return marked;
  }

  /** Why the instrument's certificate does not cover a test, if it does not. */
  private static Optional<Judgement.Finding> uncovered(
      HydrantTest test, @Nullable LocalDate validUntil, @Nullable LocalDate issued) {
    LocalDate latest = test.date() == null ? issued : test.date();
    if (validUntil == null || (latest != null && !latest.isAfter(validUntil))) {
      return Optional.empty();
    }
    return Optional.of(
        test.date() == null
            ? new Judgement.Finding(
                Message.of("found.undated", validUntil), Message.of("remedy.date"))
            : new Judgement.Finding(
                Message.of("found.expired", validUntil), Message.of("remedy.calibrate")));
  }

  private static Judgement certified(
      Judgement judged, @Nullable LocalDate validUntil, @Nullable LocalDate issued) {
    return judged.test().measured().isEmpty()
        ? judged
        : uncovered(judged.test(), validUntil, issued)
            .map(
                finding ->
                    judged.verdict() == Verdict.FAIL
                        ? judged.remarking(finding.why())
                        : judged.noBetterThan(Verdict.NOT_PROVEN, finding))
            .orElse(judged);
  }

  /** The latest test decides. Of those that could each be the latest, the worst does. */
  private static HydrantResult history(
      List<Judgement> alone,
      Function<Judgement, Draw> drawOf,
      @Nullable LocalDate validUntil,
      @Nullable LocalDate issued) {
    List<Judgement> tests =
        new ArrayList<>(
            alone.stream()
                .map(each -> drawOf.apply(each).judge(each))
                .sorted(
                    Comparator.comparing(
                            (Judgement each) ->
                                Objects.requireNonNullElse(each.test().date(), LocalDate.MAX))
                        .reversed())
                .toList());
    LocalDate last =
        tests.stream()
            .flatMap(each -> Stream.ofNullable(each.test().date()))
            .findFirst()
            .orElse(LocalDate.MIN);
    List<Judgement> rivals =
        tests.stream()
            .filter(each -> each.test().date() == null || last.equals(each.test().date()))
            .sorted(
                Comparator.comparing(Judgement::verdict)
                    .reversed()
                    .thenComparingDouble(each -> each.tightest().map(Judgement::share).orElse(0.0)))
            .toList();
    Judgement latest = rivals.get(0);
    tests.remove(latest);
    Draw draw = drawOf.apply(latest);
    Verdict bound = rivals.size() > 1 ? rivals.get(1).verdict() : Verdict.PASS;
    if (rivals.size() > 1 && !latest.test().measured().isEmpty()) {
      latest =
          latest.remarking(
              Message.of(
                  rivals.stream().anyMatch(each -> each.test().date() == null)
                      ? "remark.unordered"
                      : "remark.same_day"));
    }
    HydrantTest deciding = latest.test();
    boolean held = false;
    for (Judgement older : tests) {
      latest = withBadCells(latest, older.test());
      held |= !older.test().badCells().isEmpty();
    }
    for (Message remark : differences(latest.test(), tests)) {
      latest = latest.remarking(remark);
    }
    return new HydrantResult(
        latest,
        alone.stream().filter(each -> each.test().equals(deciding)).findFirst().orElseThrow(),
        uncovered(deciding, validUntil, issued).isEmpty(),
        List.copyOf(tests),
        draw,
        held && bound == Verdict.PASS ? Verdict.NOT_PROVEN : bound);
  }

  /**
   * Another place may mean that two hydrants share an id, and another rule that a cell was left
   * empty.
   */
  private static List<Message> differences(HydrantTest latest, List<Judgement> earlier) {
    Function<String, String> plain =
        place -> place.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    Rule rule = latest.rule();
    return Stream.concat(
            earlier.stream()
                .map(each -> each.test().place())
                .filter(
                    place ->
                        !place.isEmpty()
                            && !latest.place().isEmpty()
                            && !plain.apply(place).equals(plain.apply(latest.place())))
                .limit(1)
                .map(place -> Message.of("remark.other_place", place)),
            earlier.stream()
                .limit(1)
                .flatMap(each -> Stream.ofNullable(each.rule()))
                .filter(old -> rule != null && !old.name().equals(rule.name()))
                .map(old -> Message.of("remark.other_rule", old.name())))
        .toList();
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
        "inspect.counts", count(Verdict.PASS), count(Verdict.FAIL), count(Verdict.NOT_PROVEN));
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
            said.add(
                Message.of(
                    key,
                    ids.size(),
                    String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                        + (ids.size() > MOST_NAMED ? ", …" : "")));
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
