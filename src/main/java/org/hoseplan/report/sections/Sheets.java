package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.report.Block;
import org.hoseplan.report.Section;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.InputTable;
import org.hoseplan.request.Topic;

/**
 * Shares a report's sections out among its pages, in the template's order, and the five sheets of
 * its workbook, whose first has the answer and the inputs.
 */
final class Sheets {
  private static final String FIRST = "sheet.summary";

  /** The topics that give the calculation's exact lengths and pump pressures. */
  private static final Set<Topic> CALCULATED =
      EnumSet.of(
          Topic.BREAKDOWN,
          Topic.STEPS,
          Topic.PUMPS,
          Topic.CURVES,
          Topic.GEOMETRY,
          Topic.CHECKS,
          Topic.TIGHTEST);

  private final Subject subject;
  private final Words words;
  private final Map<Topic, List<Block>> topics = new LinkedHashMap<>();
  private final List<Section> sections = new ArrayList<>();

  Sheets(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
  }

  void add(Topic topic, List<Block> blocks) {
    if (!blocks.isEmpty()) {
      topics.put(topic, blocks);
    }
  }

  /** To be asked for once, when all are added. */
  List<Section> sections() {
    topics.forEach(
        (topic, blocks) -> sections.add(new Section(title(topic), "", blocks, mediumOf(topic))));
    topics.remove(Topic.CARDS);
    if (topics.remove(Topic.TIGHTEST) != null) {
      topics.put(Topic.CHECKS, CheckSections.checks(subject));
    }
    first();
    List<Block> variants = SweepSection.fullList(subject);
    for (String sheet : List.of("sheet.details", "topic.checks", "sheet.basis")) {
      for (Topic topic : List.copyOf(topics.keySet())) {
        if (sheet.equals(sheetOf(topic, variants.isEmpty()))) {
          move(topic, sheet);
        }
      }
    }
    add(words.say("sheet.all"), "sheet.all", variants, Section.Medium.WORKBOOK);
    List<Block> working = new ArrayList<>(subject.calculation.blocks());
    Stream.ofNullable(subject.inputs).map(InputTable::working).forEach(working::addAll);
    add(words.say("sheet.calculation"), "sheet.calculation", working, Section.Medium.WORKING);
    return List.copyOf(sections);
  }

  /** A first page that gives a crew its orders shows no other settings or lengths. */
  private Section.Medium mediumOf(Topic topic) {
    if (topic == Topic.CARDS) {
      return Section.Medium.CUT_OUT;
    }
    boolean belowOrders =
        CALCULATED.contains(topic)
            && !subject.isAudit()
            && !subject.several()
            && subject.system(0).crewOrders().isPresent()
            && topics.keySet().stream()
                .takeWhile(before -> before != topic)
                .anyMatch(Topic.ANSWER::equals);
    return belowOrders ? Section.Medium.OVERLEAF : Section.Medium.PAGES;
  }

  private void first() {
    // Under the title, the verdict needs no heading. A template may leave a pass out, but an edit
    // must show.
    List<Block> answer = topics.remove(Topic.ANSWER);
    add("", FIRST, answer != null ? answer : AnswerSection.of(subject), Section.Medium.WORKBOOK);
    add("", FIRST, AnswerSection.besideInputs(subject), Section.Medium.WORKBOOK);
    move(Topic.NOTICES, FIRST);
    InputTable inputs = subject.inputs;
    add(
        words.say("edit.title"),
        FIRST,
        inputs == null ? List.of(Block.note(words.say("edit.too_large"))) : inputs.blocks(),
        Section.Medium.WORKBOOK);
    move(Topic.PUMP_CHART, FIRST);
    move(Topic.RELAY, FIRST);
    if (inputs != null) {
      topics.remove(Topic.SITE);
    }
    move(Topic.SITE, FIRST);
    move(Topic.SIGNATURES, FIRST);
  }

  private static String sheetOf(Topic topic, boolean roomForChecks) {
    return switch (topic) {
      case CHECKS, READINGS -> roomForChecks ? "topic.checks" : "sheet.details";
      case INPUTS, ASSUMPTIONS, PROVENANCE -> "sheet.basis";
      default -> "sheet.details";
    };
  }

  private String title(Topic topic) {
    return topic == Topic.SITE ? "" : words.say("topic." + topic.key());
  }

  private void move(Topic topic, String sheet) {
    add(
        title(topic),
        sheet,
        Objects.requireNonNullElse(topics.remove(topic), List.of()),
        Section.Medium.WORKBOOK);
  }

  private void add(String title, String sheet, List<Block> blocks, Section.Medium medium) {
    if (!blocks.isEmpty()) {
      sections.add(new Section(title, words.say(sheet), blocks, medium));
    }
  }
}
