package org.hoseplan.assessment.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the paperwork does to a verdict: bad cells, the instrument's certificate, and which of a
 * hydrant's tests counts.
 *
 * @param validUntil the last day of the certificate
 * @param issued the protocol's own date, which no test without a date can be later than
 */
record Records(@Nullable LocalDate validUntil, @Nullable LocalDate issued) {
  private static final int MOST_BAD_CELLS = 2;
  private static final int ONE_ROUND_MONTHS = 3;
  private static final int LONGEST_GAP_YEARS = 10;

  /** A test by itself. */
  Judgement judge(HydrantTest test, Policy policy) {
    return certified(withBadCells(TestJudge.of(test, policy), test));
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

  /**
   * Why a test's readings prove nothing, if the register or the instrument's certificate says so.
   */
  private Optional<Judgement.Finding> uncovered(HydrantTest test) {
    if (!test.voided().isEmpty()) {
      return Optional.of(
          new Judgement.Finding(
              Message.of("found.void", test.voided()), Message.of("remedy.void")));
    }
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

  private Judgement certified(Judgement judged) {
    return judged.test().measured().isEmpty()
        ? judged
        : uncovered(judged.test())
            .map(
                finding ->
                    judged.verdict() == Verdict.FAIL
                        ? judged.remarking(finding.why())
                        : judged.noBetterThan(Verdict.NOT_PROVEN, finding))
            .orElse(judged);
  }

  /** The latest test decides. Of those that could each be the latest, the worst does. */
  HydrantResult history(List<Judgement> alone, Function<Judgement, Draw> drawOf) {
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
    Optional<Judgement.Finding> hidden = hiddenFailure(deciding, tests);
    if (hidden.isPresent() && latest.verdict() != Verdict.FAIL) {
      latest = latest.noBetterThan(Verdict.NOT_PROVEN, hidden.get());
    }
    held |= hidden.isPresent();
    for (Message remark : differences(latest.test(), tests)) {
      latest = latest.remarking(remark);
    }
    return new HydrantResult(
        latest,
        alone.stream().filter(each -> each.test().equals(deciding)).findFirst().orElseThrow(),
        uncovered(deciding).isEmpty(),
        List.copyOf(tests),
        draw,
        held && bound == Verdict.PASS ? Verdict.NOT_PROVEN : bound);
  }

  /**
   * Another place may mean that two hydrants share an id, and another rule that a cell was left
   * empty.
   */
  private static List<Message> differences(HydrantTest latest, List<Judgement> earlier) {

    Rule rule = latest.rule();
    return Stream.concat(
            earlier.stream()
                .map(each -> each.test().place())
                .filter(place -> differ(place, latest.place()))
                .limit(1)
                .map(place -> Message.of("remark.other_place", place)),
            earlier.stream()
                .limit(1)
                .flatMap(each -> Stream.ofNullable(each.rule()))
                .filter(old -> rule != null && !old.name().equals(rule.name()))
                .map(old -> Message.of("remark.other_rule", old.name())))
        .toList();
  }

  private static boolean differ(String place, String other) {
    UnaryOperator<String> plain =
        text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    return !place.isEmpty() && !other.isEmpty() && !plain.apply(place).equals(plain.apply(other));
  }

  /**
   * A test that did not pass, and that the latest may only seem to supersede: by a shared id, or by
   * a mistyped year.
   */
  private Optional<Judgement.Finding> hiddenFailure(HydrantTest latest, List<Judgement> earlier) {
    LocalDate now = latest.date();
    for (int n = 0; n < earlier.size() && now != null; n++) {
      HydrantTest test = earlier.get(n).test();
      LocalDate then = test.date();
      if (then != null && earlier.get(n).verdict() != Verdict.PASS) {
        if (differ(test.place(), latest.place())
            && then.plusMonths(ONE_ROUND_MONTHS).isAfter(now)) {
          return Optional.of(
              new Judgement.Finding(
                  Message.of("found.namesake", test.place(), then), Message.of("remedy.namesake")));
        }
        if (n == 0 && now.isAfter(issued == null ? then.plusYears(LONGEST_GAP_YEARS) : issued)) {
          return Optional.of(
              new Judgement.Finding(
                  Message.of("found.late_date", now, then), Message.of("remedy.late_date")));
        }
      }
    }
    return Optional.empty();
  }
}
