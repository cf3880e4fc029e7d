package org.hoseplan.assessment.inspection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one test.
 *
 * @param rule with the scenario's margin on it
 * @param blind whether a reading or a word that a pass needs is missing
 * @param atRule the flow at the rule's pressure, where the readings give it
 * @param shown the flow that the test has shown to be there at the rule's pressure
 * @param grade its class, or empty
 * @param checks the readings against the rule's limits
 * @param findings why it does not pass
 * @param remarks what a reader should know besides
 */
public record Judgement(
    HydrantTest test,
    @Nullable Rule rule,
    Verdict verdict,
    Basis basis,
    boolean blind,
    OptionalDouble atRule,
    OptionalDouble shown,
    String grade,
    List<Check> checks,
    List<Finding> findings,
    List<Message> remarks) {
  /** What a verdict rests on. */
  public enum Basis {
    MEASURED,
    INTERPOLATED,
    PROJECTED,
    NONE;

    /** The word in results and translations. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A reason, and what to do about it. */
  public record Finding(Message why, Message remedy) {
    /** Both, as one sentence after the other. */
    public Message whole() {
      return Message.of("text.both", why, remedy);
    }
  }

  /** A check's margin as a share of its limit. */
  public static double share(Check check) {
    return check.margin() / check.limit();
  }

  /** The check with the least margin, where the verdict rests on readings. */
  public Optional<Check> tightest() {
    return basis == Basis.NONE || test.condition() == HydrantTest.Condition.OUT_OF_ORDER
        ? Optional.empty()
        : checks.stream().min(Comparator.comparingDouble(Judgement::share));
  }

  /** This verdict, but no better than another, for a further reason. */
  Judgement noBetterThan(Verdict other, Finding finding) {
    return new Judgement(
        test,
        rule,
        Collections.max(List.of(verdict, other)),
        basis,
        blind,
        atRule,
        shown,
        grade,
        checks,
        Stream.concat(findings.stream(), Stream.of(finding)).toList(),
        remarks);
  }

  Judgement remarking(Message remark) {
    return new Judgement(
        test,
        rule,
        verdict,
        basis,
        blind,
        atRule,
        shown,
        grade,
        checks,
        findings,
        Stream.concat(remarks.stream(), Stream.of(remark)).toList());
  }

  /** What the instrument's certificate has against the test. */
  public List<Message> voiding() {
    return findings.stream()
        .map(Finding::why)
        .filter(why -> Set.of("found.expired", "found.undated").contains(why.key()))
        .toList();
  }
}
