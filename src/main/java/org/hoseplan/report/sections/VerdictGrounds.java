package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hoseplan.assessment.Brief;
import org.hoseplan.assessment.advice.Advice;
import org.hoseplan.assessment.advice.Reasons;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.OtherFriction;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Link;
import org.hoseplan.report.Block;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** What stands under a verdict: what was measured, why it fails, what is not proven, what to do. */
final class VerdictGrounds {
  /** Of a longer list, the rest is only counted. */
  private static final int MOST_LINES = 40;

  /** The doubt that says as much as a notice on the same step. */
  private static final Map<String, String> AS_DOUBT =
      Map.of("notice.beyond_curve", "doubt.pump_range", "notice.beyond_test", "doubt.projected");

  private final Subject subject;
  private final Words words;
  private final List<Block> blocks = new ArrayList<>();

  private VerdictGrounds(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
  }

  /** A sweep has its grid, so only its doubts are listed. */
  static List<Block> of(Subject subject) {
    VerdictGrounds grounds = new VerdictGrounds(subject);
    if (subject.several() && subject.evaluation.isSweep()) {
      grounds.sweepDoubts();
      return grounds.blocks;
    }
    grounds.list("text.measured_decides", i -> measured(subject.system(i)));
    grounds.list(
        "text.why_it_fails",
        i -> subject.system(i).status() == Status.OK ? List.of() : Reasons.of(subject.system(i)));
    grounds.list(
        "text.not_proven", i -> subject.system(i).doubts().stream().map(Doubt::reason).toList());
    grounds.list(
        "text.what_limits",
        i -> subject.several() ? Stream.ofNullable(subject.system(i).limit()).toList() : List.of());
    grounds.list("text.what_to_change", i -> grounds.advice(i, true));
    grounds.list("text.what_to_try", i -> grounds.advice(i, false));
    return grounds.blocks;
  }

  /** Takes out the notices that the grounds of a lone system tell already. */
  static void removeTold(Subject subject, List<Message> notices) {
    if (subject.several() || subject.count() == 0) {
      return;
    }
    Assessment system = subject.system(0);
    if (system.status() != Status.OK) {
      notices.removeAll(Reasons.of(system));
    }
    for (Doubt doubt : system.doubts()) {
      notices.removeIf(notice -> saysAsMuch(doubt.reason(), notice));
    }
  }

  private static boolean saysAsMuch(Message doubt, Message notice) {
    String kind = AS_DOUBT.get(notice.key());
    return kind != null
        && doubt.key().startsWith(kind)
        && doubt.values().get(0).equals(notice.values().get(0));
  }

  private List<Message> advice(int system, boolean solved) {
    return subject.evaluation.outlooks().get(system).advice().stream()
        .filter(advice -> advice.solved() == solved)
        .map(Advice::text)
        .toList();
  }

  private static List<Message> measured(Assessment system) {
    Findings findings = system.findings();
    return findings == null
        ? List.of()
        : findings.checks().stream()
            .filter(Check::measured)
            .map(
                check ->
                    Message.of(
                        check.type().atLeast() ? "text.against_least" : "text.against_most",
                        check.label(),
                        check.type().measure().of(check.value()),
                        check.type().measure().of(check.limit())))
            .toList();
  }

  private void list(String heading, IntFunction<List<Message>> linesOf) {
    // Each line of solved advice is a choice of its own, so none of those is joined to another.
    boolean joined = !heading.equals("text.what_to_change");
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < subject.count(); i++) {
      int system = i;
      List<Message> own = linesOf.apply(i).stream().map(line -> about(system, line)).toList();
      lines.addAll(joined ? Remarks.said(words, own) : own.stream().map(words::say).toList());
    }
    add(
        heading,
        lines.stream().limit(MOST_LINES).map(Block::item).toList(),
        lines.size() - MOST_LINES);
  }

  /** Each doubt once, by the first variant that is not proven for it. */
  private void sweepDoubts() {
    Map<String, Block> first = new LinkedHashMap<>();
    int count = 0;
    for (int i = 0; i < subject.count(); i++) {
      Brief brief = subject.evaluation.briefs().get(i);
      for (Doubt doubt :
          brief.verdict() == Verdict.NOT_PROVEN ? brief.doubts() : List.<Doubt>of()) {
        int system = i;
        count++;
        if (first.size() < MOST_LINES) {
          first.computeIfAbsent(
              doubt.id(), id -> Block.item(words.say(about(system, doubt.reason()))));
        }
      }
    }
    add("text.not_proven", List.copyOf(first.values()), count - first.size());
  }

  private Message about(int system, Message line) {
    return subject.several()
        ? Message.of("text.about", subject.system(system).system().name(), line)
        : line;
  }

  private void add(String heading, List<Block> items, int left) {
    if (!items.isEmpty()) {
      blocks.add(new Block.Subheading(words.say(heading)));
      blocks.addAll(items);
    }
    if (left > 0) {
      blocks.add(Block.note(words.say("notice.more", left)));
    }
  }

  /**
   * How much worse the hose of a lone system may be. Readings have the real hose in them already.
   */
  static List<Block> headroom(Subject subject) {
    Assessment system = subject.system(0);
    Findings findings = system.findings();
    if (findings == null
        || system.status() != Status.OK
        || subject.evaluation.isSweep()
        || findings.waterHeld() == 0
        || findings.checks().stream().anyMatch(Check::measured)) {
      return List.of();
    }
    OptionalDouble share = subject.evaluation.outlooks().get(0).headroom();
    if (system
        .crewOrders()
        .filter(orders -> orders.laid().hoseLength() > findings.hoseLength() + 1e-6)
        .isPresent()) {
      // The surplus of the last sections takes some of it.
      share =
          OtherFriction.inWholeSections(findings)
              .map(OtherFriction::headroom)
              .orElse(OptionalDouble.of(0));
    }
    double shown = wholePercent(share.orElse(1));
    Message holds =
        Message.of(
            share.isEmpty()
                ? "text.headroom_ample"
                : shown == 0 ? "text.headroom_none" : "text.headroom",
            Measure.SHARE.of(shown));
    boolean sought = findings.layout().links().stream().anyMatch(Link::free);
    return List.of(
        Block.body(
            subject.words.say(
                sought && shown > 0
                    ? Message.of("text.both", holds, Message.of("text.headroom_sought"))
                    : holds)));
  }

  /** Rounded down, so that it is never overstated. */
  static double wholePercent(double share) {
    return Math.floor(100 * share + 1e-9) / 100;
  }
}
