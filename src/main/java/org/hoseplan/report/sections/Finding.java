package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Assessment;
import org.hoseplan.assessment.Cause;
import org.hoseplan.assessment.Findings;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** What a comparison shows, in plain words drawn from its figures. */
final class Finding {
  private Finding() {}

  static Optional<String> of(Subject subject) {
    List<Assessment> solved =
        subject.ranking.order().stream()
            .map(subject::system)
            .filter(each -> each.findings() != null)
            .toList();
    if (solved.size() < 2 || subject.evaluation.isSweep()) {
      return Optional.empty();
    }
    Assessment first = solved.get(0);
    Assessment last = solved.get(solved.size() - 1);
    Findings best = Objects.requireNonNull(first.findings());
    Findings worst = Objects.requireNonNull(last.findings());
    String bestName = first.system().name();
    String worstName = last.system().name();
    double saved = worst.losses().total() - best.losses().total();
    List<Message> sentences = new ArrayList<>();
    if (first.status() != last.status()) {
      sentences.add(Message.of("finding.passing_first"));
    }
    if (subject.ranking.byFlow() && Math.abs(best.flow() - worst.flow()) > 1e-6) {
      sentences.add(
          Message.of(
              "finding.flow",
              bestName,
              Measure.FLOW.of(best.flow()),
              worstName,
              Measure.FLOW.of(worst.flow())));
    } else if (best.pumps().size() != worst.pumps().size()) {
      sentences.add(
          Message.of(
              "finding.pumps", bestName, best.pumps().size(), worstName, worst.pumps().size()));
    } else {
      sentences.add(
          Message.of(
              "finding.loss",
              bestName,
              Measure.PRESSURE.of(best.losses().total()),
              worstName,
              Measure.PRESSURE.of(worst.losses().total())));
      if (saved > 1000) {
        sentences.add(
            Message.of(
                "finding.buys",
                Measure.PRESSURE.of(saved),
                Measure.HEIGHT.of(saved / first.system().weight())));
      }
    }
    Cause cause =
        Collections.max(List.of(Cause.values()), Comparator.comparingDouble(worst.losses()::by));
    double all =
        Arrays.stream(Cause.values())
            .mapToDouble(each -> Math.max(0, worst.losses().by(each)))
            .sum();
    if (all > 1000) {
      sentences.add(
          Message.of(
              "finding.cause",
              worstName,
              Message.of("cause." + cause.key()),
              Measure.SHARE.of(Math.round(100 * worst.losses().by(cause) / all) / 100.0)));
    }
    if (best.waterHeld() > 1.05 * worst.waterHeld()) {
      sentences.add(
          Message.of(
              "finding.water",
              bestName,
              Measure.VOLUME.of(best.waterHeld()),
              Measure.VOLUME.of(worst.waterHeld())));
    }
    if (!subject.ranking.byFlow()
        && solved.stream()
            .anyMatch(
                each ->
                    Math.abs(Objects.requireNonNull(each.findings()).flow() - best.flow())
                        > 0.02 * best.flow())) {
      sentences.add(Message.of("finding.unequal"));
    }
    return Optional.of(sentences.stream().map(subject.words::say).collect(Collectors.joining(" ")));
  }
}
