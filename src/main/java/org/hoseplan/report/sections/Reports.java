package org.hoseplan.report.sections;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.Block;
import org.hoseplan.report.Report;
import org.hoseplan.report.StepNames;
import org.hoseplan.report.Words;
import org.hoseplan.report.map.PlanMap;
import org.hoseplan.report.map.SourceBlocks;
import org.hoseplan.request.Editable;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Template;
import org.hoseplan.request.Topic;
import org.jspecify.annotations.Nullable;

/** Puts a scenario's report together from the sections that its template chooses. */
public final class Reports {

  private static final Set<Topic> WITHOUT_A_LAY =
      EnumSet.of(
          Topic.SITE, Topic.ANSWER, Topic.MAP, Topic.SOURCES, Topic.NOTICES, Topic.SIGNATURES);

  private Reports() {}

  /** The shipped template that suits a scenario's content. */
  public static String templateFor(Scenario scenario) {
    if (scenario.map() != null) {
      return "plan";
    }
    List<Link> links =
        scenario.systems().stream()
            .limit(Subject.MOST_DETAILED)
            .flatMap(system -> system.layout().links().stream())
            .toList();
    if (scenario.inspection() != null
        || links.stream()
            .anyMatch(link -> link.rule() != null || !link.gauges().equals(Gauges.NONE))) {
      return "audit";
    }
    boolean distant =
        links.stream()
            .anyMatch(
                link -> link.part() instanceof Relay || link.part() instanceof Source.Shuttle);
    return scenario.systems().size() > 1 && !distant ? "comparison" : "plan";
  }

  /**
   * Makes the report.
   *
   * @param printable whether the pages' font has a character
   * @param editable what its workbook offers to change, if anything
   */
  public static Report of(
      Evaluation evaluation,
      Words given,
      Template template,
      LocalDate date,
      IntPredicate printable,
      @Nullable Editable editable) {
    Words words = given.about(StepNames.of(evaluation.scenario().systems()));
    Subject subject = new Subject(evaluation.inFull(), words, template, date, editable);
    Set<Topic> topics = new LinkedHashSet<>();
    if (evaluation.verdict() != Verdict.PASS
        && Collections.disjoint(template.topics(), List.of(Topic.ANSWER, Topic.PUMP_CHART))) {
      topics.add(Topic.ANSWER);
    }
    topics.addAll(template.topics());
    // No template can drop the notices, which carry the marks on doubtful data, a verdict that is
    // not a pass, or the choice of a source.
    topics.add(Topic.NOTICES);
    topics.add(Topic.SOURCES);
    if (evaluation.sourceless()) {
      topics.add(Topic.ANSWER);
      topics.retainAll(WITHOUT_A_LAY);
    }
    Sheets sheets = new Sheets(subject);
    for (Topic topic : topics) {
      sheets.add(topic, blocks(topic, subject, printable));
    }
    String heading = "heading." + template.name();
    Scenario scenario = evaluation.scenario();
    return new Report(
        scenario.title(),
        words.has(heading) ? words.say(heading) : template.name(),
        scenario.site().author(),
        date,
        words,
        template,
        sheets.sections());
  }

  private static List<Block> blocks(Topic topic, Subject subject, IntPredicate printable) {
    return switch (topic) {
      case SITE -> subject.paperwork.site();
      case ANSWER -> AnswerSection.of(subject);
      case MAP -> PlanMap.of(subject.evaluation, subject.words);
      case SOURCES ->
          Stream.ofNullable(subject.evaluation.choice())
              .flatMap(choice -> SourceBlocks.of(choice, subject.words).stream())
              .toList();
      case RELAY -> RelaySection.of(subject);
      case CARDS -> RelaySection.cards(subject);
      case ROUTE -> RelaySection.route(subject);
      case COMPARISON -> ComparisonSection.of(subject);
      case SWEEP -> SweepSection.of(subject);
      case PUMP_CHART -> PumpChartSection.of(subject);
      case SCHEMATIC -> LaySections.schematic(subject);
      case BREAKDOWN -> BreakdownSection.of(subject);
      case STEPS -> LaySections.steps(subject);
      case OUTLETS -> OutletSection.of(subject);
      case PUMPS -> PumpSection.of(subject);
      case SUPPLY -> SupplySection.of(subject);
      case CONE -> ConeSection.of(subject);
      case CURVES -> CurveSection.of(subject);
      case GEOMETRY -> EquipmentSections.geometry(subject);
      case EQUIPMENT -> EquipmentSections.equipment(subject);
      case CHECKS -> CheckSections.checks(subject);
      case TIGHTEST -> CheckSections.tightest(subject);
      case READINGS -> CheckSections.readings(subject);
      case NOTICES -> RecordSections.notices(subject, printable);
      case INPUTS -> RecordSections.inputs(subject);
      case ASSUMPTIONS -> RecordSections.assumptions(subject);
      case PROVENANCE -> RecordSections.provenance(subject);
      case SIGNATURES -> subject.paperwork.signatures(subject.template.signatures());
    };
  }
}
