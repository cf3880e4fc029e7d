package org.hoseplan.assessment.inspection;

import java.util.List;
import java.util.Objects;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * The tests that ran at once: those of one label and one day, or one that ran alone.
 *
 * @param number tells the draws of an inspection apart
 * @param members each judged by itself, the worst of each hydrant
 */
public record Draw(int number, List<Judgement> members) {
  /** Whether a test loaded the main as a rule asks. One that fell short eased it for the others. */
  public static boolean counts(Judgement member) {
    Rule rule = member.rule();
    return member.verdict() == Verdict.PASS && rule != null && !rule.onlyClasses();
  }

  /** The flow that a test adds to its draw's total. */
  public static double shown(Judgement member) {
    return counts(member) ? member.shown().orElse(0) : 0;
  }

  /** The most that a test may have at its rule's pressure; without end where it does not tell. */
  public static double most(Judgement member) {
    return switch (member.verdict()) {
      case PASS ->
          member
              .atRule()
              .orElse(
                  Objects.requireNonNull(member.rule()).at().isPresent()
                      ? Double.POSITIVE_INFINITY
                      : member.shown().orElse(0));
      case NOT_PROVEN -> Double.POSITIVE_INFINITY;
      case FAIL, INFEASIBLE -> 0;
    };
  }

  /**
   * The members under a rule. Only their flows add up, since another rule may read at another
   * pressure.
   */
  public List<Judgement> under(Rule rule) {
    return members.stream()
        .filter(
            member ->
                member.rule() != null
                    && Objects.requireNonNull(member.rule()).name().equals(rule.name()))
        .toList();
  }

  /** A member's verdict, once its rule's demands on the whole draw count too. */
  Judgement judge(Judgement own) {
    Rule rule = own.rule();
    if (rule == null || own.verdict() != Verdict.PASS) {
      return own;
    }
    Judgement judged = own;
    int meeting = (int) members.stream().filter(Draw::counts).count();
    if (rule.atOnce() > 1 && meeting < rule.atOnce()) {
      judged =
          judged.noBetterThan(
              Verdict.NOT_PROVEN,
              new Judgement.Finding(
                  members.size() == 1
                      ? Message.of("found.alone", rule.atOnce())
                      : Message.of("found.too_few", rule.atOnce(), meeting),
                  Message.of(
                      members.size() < rule.atOnce() ? "remedy.together" : "remedy.others",
                      rule.atOnce())));
    }
    return rule.totalFlow().isEmpty()
        ? judged
        : total(judged, under(rule), rule.totalFlow().getAsDouble());
  }

  private static Judgement total(Judgement own, List<Judgement> sharing, double least) {
    double shown = sharing.stream().mapToDouble(Draw::shown).sum();
    double enough = least * (1 - Check.TOLERANCE);
    Message sum =
        Message.of(
            sharing.size() == 1 ? "remark.total_alone" : "remark.total",
            Measure.FLOW.of(shown),
            Measure.FLOW.of(least));
    if (shown >= enough) {
      return own.remarking(sum);
    }
    boolean possible =
        sharing.size() == 1 || sharing.stream().mapToDouble(Draw::most).sum() >= enough;
    return own.noBetterThan(
        possible ? Verdict.NOT_PROVEN : Verdict.FAIL,
        new Judgement.Finding(
            sum,
            Message.of(
                sharing.stream().anyMatch(member -> member.verdict() != Verdict.PASS)
                    ? "remedy.partners"
                    : possible ? "remedy.total" : "remedy.more_water")));
  }
}
