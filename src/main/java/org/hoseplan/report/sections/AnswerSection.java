package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.report.map.SourceBlocks;
import org.hoseplan.report.route.FlowByPumps;
import org.hoseplan.request.Topic;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** The answer, first: the verdict, the main figures, what governs and what to change. */
final class AnswerSection {
  /** A map fills the first page, and these notices must not wait for the second. */
  private static final Set<String> BEFORE_THE_MAP =
      Set.of("notice.railway", "notice.over_shut", "notice.over_shut_from_start");

  private AnswerSection() {}

  static List<Block> of(Subject subject) {
    List<Block> blocks = new ArrayList<>();
    SourceChoice choice = subject.evaluation.choice();
    if (choice != null && subject.evaluation.sourceless()) {
      blocks.add(
          new Block.Banner(
              subject.words.signed(
                  Verdict.NOT_PROVEN,
                  subject.words.say("status.unproven")
                      + " – "
                      + subject.words.say("banner.no_source"))));
      blocks.add(Block.body(subject.words.say(SourceBlocks.none(choice))));
    } else if (subject.several()) {
      several(subject, blocks);
    } else if (!subject.lone.isEmpty()) {
      blocks.addAll(
          LoneHydrant.answer(subject, banner(subject.words, subject.system(0).verdict())));
    } else if (subject.shown.isEmpty()) {
      blocks.add(new Block.Banner(banner(subject.words, Verdict.INFEASIBLE)));
      blocks.addAll(VerdictGrounds.of(subject));
    } else {
      one(subject, subject.shown.get(0), blocks);
    }
    if (choice != null && !choice.ranked().isEmpty()) {
      blocks.addAll(1, SourceBlocks.answer(choice, subject.words));
    }
    blocks.addAll(1, subject.calculation.warning());
    blocks.set(
        0,
        new Block.Banner(((Block.Banner) blocks.get(0)).verdict().named(Cell.DEFINED + "verdict")));
    return blocks;
  }

  private static Cell banner(Words words, Verdict verdict) {
    return words.signed(
        verdict,
        words.say("status." + verdict.key()) + " – " + words.say("banner." + verdict.key()));
  }

  private static void one(Subject subject, Subject.Shown system, List<Block> blocks) {
    Words words = subject.words;
    LiveCells live = system.live();
    blocks.add(
        new Block.Banner(
            live.verdict(words, system.assessment(), verdict -> banner(words, verdict))));
    Message limit = system.assessment().limit();
    blocks.addAll(MainFigures.of(subject, system));
    if (limit == null) {
      if (system.assessment().crewOrders().stream().allMatch(Orders::hold)) {
        blocks.addAll(VerdictGrounds.headroom(subject));
      }
    } else {
      blocks.add(Block.body(words.say("text.greatest", limit)));
    }
    beforeTheMap(subject).forEach(notice -> blocks.add(Block.body(words.say(notice))));
    blocks.addAll(VerdictGrounds.of(subject));
    blocks.addAll(FlowByPumps.of(subject.outlook(system).byPumps(), words));
  }

  /** The notices that the answer itself gives. */
  static List<Message> beforeTheMap(Subject subject) {
    return subject.scenario.map() == null || subject.several() || subject.shown.isEmpty()
        ? List.of()
        : subject.system(0).notices().stream()
            .filter(notice -> BEFORE_THE_MAP.contains(notice.key()))
            .limit(3)
            .toList();
  }

  private static void several(Subject subject, List<Block> blocks) {
    Words words = subject.words;
    int passing =
        (int)
            subject.evaluation.briefs().stream()
                .filter(each -> each.verdict() == Verdict.PASS)
                .count();
    int unproven =
        (int)
            subject.evaluation.briefs().stream()
                .filter(each -> each.verdict() == Verdict.NOT_PROVEN)
                .count();
    String inDoubt = "; " + words.say("status.unproven") + ": ";
    Cell banner =
        Cell.of(
                words.say("banner.several")
                    + " "
                    + words.number(passing, 0)
                    + " / "
                    + words.number(subject.count(), 0)
                    + (unproven > 0 ? inDoubt + words.number(unproven, 0) : ""))
            .marked(
                passing == subject.count()
                    ? Cell.Mark.PASS
                    : passing + unproven == 0 ? Cell.Mark.FAIL : Cell.Mark.BOLD);
    if (!subject.shown.isEmpty()
        && subject.lone.isEmpty()
        && subject.shown.stream().allMatch(each -> each.live().exists())) {
      Function<Boolean, String> count =
          proven ->
              subject.shown.stream()
                  .filter(each -> each.assessment().doubts().isEmpty() == proven)
                  .map(each -> "+IF(" + each.live().at(LiveCells.Total.FAILED) + "=0,1,0)")
                  .collect(Collectors.joining("", "(0", ")"));
      String stale =
          subject.shown.stream()
              .map(each -> each.live().at(LiveCells.Total.STALE))
              .collect(Collectors.joining("+"));
      banner =
          banner
              .marked(Cell.Mark.BOLD)
              .computed(
                  "IF("
                      + stale
                      + ">0,"
                      + LiveCells.quoted(words.stale().text())
                      + ","
                      + LiveCells.quoted(words.say("banner.several") + " ")
                      + "&"
                      + count.apply(true)
                      + "&"
                      + LiveCells.quoted(" / " + subject.count())
                      + "&IF("
                      + count.apply(false)
                      + ">0,"
                      + LiveCells.quoted(inDoubt)
                      + "&"
                      + count.apply(false)
                      + ",\"\"))");
    }
    blocks.add(new Block.Banner(banner));
    if (subject.template.topics().contains(Topic.COMPARISON)) {
      ComparisonText.of(subject).ifPresent(text -> blocks.add(Block.body(text)));
    } else if (!subject.evaluation.isSweep()) {
      blocks.addAll(overview(subject));
    }
    blocks.addAll(VerdictGrounds.of(subject));
    blocks.addAll(subject.each(system -> FlowByPumps.of(subject.outlook(system).byPumps(), words)));
    if (!subject.evaluation.isSweep()
        && subject.all().size()
            < subject.evaluation.systems().stream()
                .filter(each -> each.findings() != null)
                .count()) {
      blocks.add(Block.note(words.say("text.details_cut", subject.all().size())));
    }
  }

  /**
   * A comparison has its ranking on another sheet, so the first gets each system's main figures.
   */
  static List<Block> besideInputs(Subject subject) {
    return subject.several()
            && subject.count() <= Subject.MOST_DETAILED
            && !subject.evaluation.isSweep()
            && subject.template.topics().contains(Topic.COMPARISON)
        ? overview(subject)
        : List.of();
  }

  static Cell governing(Words words, Findings findings, LiveCells live) {
    return Cell.of(words.step(findings.governing().id()))
        .computed(live.exists() ? live.at(LiveCells.Total.GOVERNING) : null);
  }

  private static List<Block> overview(Subject subject) {
    TableBuilder table =
        subject
            .table()
            .text("col.system")
            .text("col.verdict")
            .figure("fact.supply", Measure.PRESSURE)
            .figure("col.flow", Measure.FLOW)
            .text("fact.governing");
    for (int i = 0; i < subject.count(); i++) {
      Findings findings = subject.system(i).findings();
      LiveCells live = subject.live(i);
      String name = subject.system(i).system().name();
      if (findings == null) {
        table.row(name, subject.verdict(i));
      } else {
        table.row(
            name,
            subject.verdict(i).named(Cell.DEFINED + "verdict_" + (i + 1)),
            TableBuilder.cell(
                    subject.words,
                    live.figure(findings.supply(), LiveCells.Total.SUPPLY),
                    subject.gaugeAfter(findings, findings.supplyLink()))
                .named(Cell.DEFINED + "supply_pressure_" + (i + 1)),
            TableBuilder.cell(
                    subject.words, live.figure(findings.flow(), LiveCells.Total.FLOW), Measure.FLOW)
                .named(Cell.DEFINED + "flow_" + (i + 1)),
            governing(subject.words, findings, live));
      }
    }
    return table.build();
  }
}
