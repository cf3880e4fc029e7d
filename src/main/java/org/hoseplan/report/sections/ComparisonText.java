package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Ranking;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/**
 * What a comparison shows, in plain words. Each sentence is drawn from the figure that it names.
 */
final class ComparisonText {
  private final Subject subject;
  private final Assessment first;
  private final Assessment last;
  private final Findings best;
  private final Findings worst;
  private final List<Message> sentences = new ArrayList<>();

  private ComparisonText(Subject subject, Assessment first, Assessment last) {
    this.subject = subject;
    this.first = first;
    this.last = last;
    best = Objects.requireNonNull(first.findings());
    worst = Objects.requireNonNull(last.findings());
  }

  static Optional<String> of(Subject subject) {
    if (subject.evaluation.isSweep()) {
      return Optional.empty();
    }
    List<Assessment> solved =
        subject.ranking.order().stream()
            .map(subject::system)
            .filter(each -> each.findings() != null)
            .toList();
    if (solved.size() < 2) {
      return Optional.empty();
    }
    ComparisonText text = new ComparisonText(subject, solved.get(0), solved.get(solved.size() - 1));
    text.order();
    text.reversal(solved);
    text.costs();
    if (!subject.ranking.byFlow()
        && solved.stream()
            .anyMatch(
                each ->
                    Math.abs(Objects.requireNonNull(each.findings()).flow() - text.best.flow())
                        > 0.02 * text.best.flow())) {
      text.sentences.add(Message.of("finding.unequal"));
    }
    return Optional.of(
        text.sentences.stream().map(subject.words::say).collect(Collectors.joining(" ")));
  }

  /** Why the first is ahead of the last, and then what that does to the pump. */
  private void order() {
    if (first.verdict() == Verdict.FAIL) {
      sentences.add(Message.of("finding.none_pass"));
    }
    Ranking.Criterion deciding =
        subject.ranking.criteria().stream()
            .filter(each -> each.score(best) != each.score(worst))
            .findFirst()
            .orElse(null);
    boolean byVerdict = first.verdict() != last.verdict();
    if (byVerdict) {
      say(
          "finding.verdict",
          Message.of("status." + first.verdict().key()),
          Message.of("status." + last.verdict().key()));
    } else if (deciding == null) {
      say("finding.tie", "", "");
    } else {
      Function<Findings, Quantity> figure =
          findings -> deciding.measure().of(deciding.of(findings));
      say(
          switch (deciding) {
            case UNITS -> "finding.units";
            case PEAK -> "finding.peak";
            case LOSS -> "finding.loss";
            case FLOW -> "finding.flow";
            case LEFT -> "finding.left";
          },
          figure.apply(best),
          figure.apply(worst));
    }
    double saved = worst.peak() - best.peak();
    if (subject.ranking.byFlow()) {
      if (byVerdict) {
        say("finding.flows", Measure.FLOW.of(best.flow()), Measure.FLOW.of(worst.flow()));
      }
    } else if (Math.abs(saved) > 1000 && best.pumps().isEmpty() == worst.pumps().isEmpty()) {
      say(
          saved > 0 ? "finding.buys" : "finding.costs",
          Measure.PRESSURE.of(Math.abs(saved)),
          Message.of(
              best.pumps().isEmpty()
                  ? "text.at_supply"
                  : best.pumps().size() + worst.pumps().size() > 2
                      ? "text.at_highest_pump"
                      : "text.at_pump"));
    }
  }

  /** Whole sections and a gauge's steps can put a system ahead that the calculation put behind. */
  private void reversal(List<Assessment> solved) {
    if (subject.ranking.byFlow()) {
      return;
    }
    solved.stream()
        .filter(
            other ->
                other.verdict() == first.verdict()
                    && Objects.requireNonNull(other.findings()).peak() >= best.peak()
                    && highestSetting(other) < highestSetting(first) - 1000)
        .min(Comparator.comparingDouble(ComparisonText::highestSetting))
        .ifPresent(
            other ->
                sentences.add(
                    Message.of(
                        "finding.as_laid",
                        other.system().name(),
                        Measure.PRESSURE.of(highestSetting(other)),
                        first.system().name(),
                        Measure.PRESSURE.of(highestSetting(first)))));
  }

  /** NaN where no pump has orders. */
  private static double highestSetting(Assessment system) {
    return system.crewOrders().stream()
        .flatMap(orders -> orders.pumps().stream())
        .mapToDouble(Orders.Order::pressure)
        .max()
        .orElse(Double.NaN);
  }

  private void costs() {
    Cause cause =
        Collections.max(List.of(Cause.values()), Comparator.comparingDouble(worst.losses()::by));
    double all =
        Arrays.stream(Cause.values())
            .mapToDouble(each -> Math.max(0, worst.losses().by(each)))
            .sum();
    if (all > 1000) {
      sentences.add(
          Message.of(
              worst.losses().by(cause) / all > 0.5 ? "finding.most" : "finding.cause",
              last.system().name(),
              Message.of("causes." + cause.key()),
              Measure.SHARE.of(Math.round(100 * worst.losses().by(cause) / all) / 100.0)));
    }
    if (best.waterHeld() > 1.05 * worst.waterHeld()) {
      say(
          "finding.water",
          Measure.VOLUME.of(best.waterHeld()),
          Measure.VOLUME.of(worst.waterHeld()));
    }
  }

  /** A sentence about the first and the last, each followed by a value. */
  private void say(String key, Object one, Object other) {
    sentences.add(Message.of(key, first.system().name(), one, last.system().name(), other));
  }
}
