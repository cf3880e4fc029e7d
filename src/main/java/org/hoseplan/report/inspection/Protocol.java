package org.hoseplan.report.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.model.inspection.Inspection;
import org.hoseplan.report.Block;
import org.hoseplan.report.Paperwork;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Words;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Template;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * Puts an inspection's protocol together. A template gives it its look and signatures, and drops
 * none of its sections.
 */
public final class Protocol {
  private static final List<String> SIGNERS = List.of("inspected", "owner");

  private final Words words;
  private final List<Section> sections = new ArrayList<>();

  private Protocol(Words words) {
    this.words = words;
  }

  /**
   * Makes the protocol of an evaluation that is an inspection.
   *
   * @param printable whether the pages' font has a character
   */
  public static Report of(
      Evaluation evaluation,
      Words words,
      Template template,
      LocalDate date,
      IntPredicate printable) {
    InspectionResult result = Objects.requireNonNull(evaluation.inspection());
    Scenario scenario = evaluation.scenario();
    Paperwork paperwork = new Paperwork(scenario, words, template, date);
    Protocol protocol = new Protocol(words);
    Conclusion conclusion = new Conclusion(result, words, date);
    HydrantTables tables = new HydrantTables(result, words, date);
    Register register = new Register(result, words, tables);
    History history = new History(result, words);
    String summary = "sheet.summary";
    protocol.add("", summary, paperwork.site(), Section.Medium.BOTH);
    protocol.add("protocol.conclusion", summary, conclusion.blocks(register), Section.Medium.BOTH);
    protocol.add("protocol.findings", summary, tables.findings(), Section.Medium.BOTH);
    protocol.add(
        "topic.notices", summary, notices(result, paperwork, printable), Section.Medium.BOTH);
    boolean lone = result.hydrants().size() == 1;
    List<Block> flowTests = FlowTestPages.of(result, words);
    protocol.add("protocol.flow_tests", summary, lone ? flowTests : List.of(), Section.Medium.BOTH);
    protocol.add("protocol.hydrants", summary, tables.all(), Section.Medium.PAGES);
    protocol.add(
        "protocol.register", "protocol.register", register.blocks(), Section.Medium.WORKBOOK);
    protocol.add(
        "protocol.next", "protocol.next", BlankRound.after(result, words), Section.Medium.WORKBOOK);
    protocol.add(
        "protocol.flow_tests",
        "protocol.flow_tests",
        lone ? List.of() : flowTests,
        Section.Medium.BOTH);
    protocol.add("protocol.history", "protocol.history", history.changes(), Section.Medium.PAGES);
    protocol.add(
        "protocol.earlier", "protocol.earlier", register.earlier(), Section.Medium.WORKBOOK);
    protocol.add(
        "protocol.trends",
        "protocol.trends",
        history.charts(template.accent()),
        Section.Medium.BOTH);
    protocol.add("protocol.instrument", summary, conclusion.instrument(), Section.Medium.BOTH);
    List<Block> rules = new ArrayList<>(RuleTable.of(result.rules(), words));
    if (scenario.policy().margin() > 0) {
      rules.add(
          Block.note(words.say("protocol.margin", Measure.SHARE.of(scenario.policy().margin()))));
    }
    protocol.add("protocol.rules", "protocol.rules", rules, Section.Medium.BOTH);
    protocol.add("", "protocol.rules", BlankRound.states(words), Section.Medium.WORKBOOK);
    protocol.add(
        "topic.provenance",
        "topic.provenance",
        paperwork.provenance(List.of()),
        Section.Medium.BOTH);
    protocol.add(
        "topic.signatures",
        summary,
        paperwork.signatures(
            Template.SHIPPED.contains(template.name()) || template.signatures().isEmpty()
                ? SIGNERS
                : template.signatures()),
        Section.Medium.BOTH);
    return new Report(
        scenario.title(),
        Template.SHIPPED.contains(template.name()) || template.name().isEmpty()
            ? words.say("heading.inspection")
            : template.name(),
        scenario.site().author(),
        date,
        words,
        template,
        List.copyOf(protocol.sections));
  }

  private void add(String title, String sheet, List<Block> blocks, Section.Medium medium) {
    if (!blocks.isEmpty()) {
      sections.add(
          new Section(title.isEmpty() ? "" : words.say(title), words.say(sheet), blocks, medium));
    }
  }

  private static List<Block> notices(
      InspectionResult result, Paperwork paperwork, IntPredicate printable) {
    List<Message> notices = new ArrayList<>(paperwork.scenario().notices());
    result.rules().forEach(rule -> rule.confidence().notice(rule.name()).ifPresent(notices::add));
    Inspection.Instrument instrument = result.inspection().instrument();
    paperwork
        .unprintable(
            Stream.concat(
                Stream.of(instrument.name(), instrument.certificate()),
                result.hydrants().stream()
                    .flatMap(
                        each ->
                            Stream.of(
                                each.id(),
                                each.place(),
                                each.latest().test().state(),
                                each.latest().test().remarks()))),
            printable)
        .ifPresent(notices::add);
    return Block.items(paperwork.words(), notices);
  }
}
