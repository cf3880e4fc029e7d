package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Warns where heights from a terrain file may be off by more than a plan has in hand. */
final class CoarseTerrain {

  private CoarseTerrain() {}

  static List<Message> of(Findings findings) {
    if (!findings.failed().isEmpty()) {
      return List.of();
    }
    List<Message> notices = new ArrayList<>();
    findings
        .relays()
        .forEach(plan -> warn(plan.id(), plan.relay().course(), plan.margin(), findings, notices));
    for (Link link : findings.layout().links()) {
      if (link.part() instanceof Hose hose && hose.course() != null) {
        warn(link.id(), hose.course(), inHand(findings), findings, notices);
      }
    }
    return notices;
  }

  /**
   * The least that a pump could still add, or that any point has to spare where no pressure is
   * calculated.
   */
  private static double inHand(Findings findings) {
    boolean needed = findings.solution().system().asksNeed();
    return findings.checks().stream()
        .filter(
            check ->
                check.type().measure() == Measure.PRESSURE
                    && (needed
                        ? !check.type().atLeast()
                        : findings.layout().link(check.link()).kind() != Kind.SOURCE
                            && check.link() > findings.supplyLink()))
        .mapToDouble(Check::margin)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void warn(
      String id, Course course, double inHand, Findings findings, List<Message> notices) {
    double error = course.heightError() * findings.solution().system().weight();
    if (error > 0 && inHand < error) {
      notices.add(
          Message.of(
              "notice.coarse",
              id,
              Measure.PRESSURE.of(Math.max(0, inHand)),
              Measure.PRESSURE.of(error)));
    }
  }
}
