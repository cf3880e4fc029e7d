package org.hoseplan.assessment.advice;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Why a system is not ok, in words. */
public final class Reasons {
  private Reasons() {}

  /** The worst failure of each kind, or else why there is no working state. */
  public static List<Message> of(Assessment system) {
    Findings findings = system.findings();
    return findings == null
        ? system.notices().subList(0, 1)
        : worst(findings).stream()
            .map(
                check ->
                    check.measured()
                        ? Message.of("text.as_measured", check.worded("why."))
                        : check.worded("why."))
            .toList();
  }

  /** Where no change was found that works: what is usually done about each kind of failure. */
  static List<Message> hints(Findings findings) {
    boolean greatest = findings.solution().system().greatest().isPresent();
    return worst(findings).stream()
        .map(
            check ->
                check.measured()
                    ? Message.of("hint.measured")
                    : greatest && check.type() == Check.Type.BUDGET_FLOW
                        ? Message.of("hint.greatest")
                        : check.worded("hint."))
        .distinct()
        .toList();
  }

  private static Collection<Check> worst(Findings findings) {
    // Each type that is short must be asked for, so each is a kind of its own.
    Map<Check, Check> worst =
        new TreeMap<>(
            Comparator.comparing(Check::type)
                .thenComparing(
                    check -> check.type().measure() == Measure.COUNT ? check.subject() : ""));
    findings
        .failed()
        .forEach(check -> worst.merge(check, check, (a, b) -> b.margin() < a.margin() ? b : a));
    return worst.values();
  }
}
