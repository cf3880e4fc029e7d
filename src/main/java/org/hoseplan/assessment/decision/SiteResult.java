package org.hoseplan.assessment.decision;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.advice.Reasons;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.request.Scenario;
import org.hoseplan.request.Site;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.Message;

/**
 * One site under each standard, in the order written.
 *
 * @param name the site's own, or empty
 * @param byFlow whether the systems are asked what they deliver
 * @param notices those on the data of its equipment
 */
public record SiteResult(
    String id,
    String name,
    boolean byFlow,
    List<Entry> entries,
    List<Message> notices,
    Papers papers) {
  /** What its report is headed with. */
  public record Papers(String title, String site, String author, String reference, String notes) {}

  private static final Set<String> ON_DATA =
      Set.of("notice.derived", "notice.unconfirmed", "notice.beyond_tests");

  /** A decision is between at most so many standards. */
  public static final int MOST_STANDARDS = 12;

  /** A standard with more kinds of hose than this is not tried at the ends of their ranges. */
  private static final int MOST_HOSES = 4;

  /**
   * One standard at this site.
   *
   * @param remark why it does not pass
   * @param atEnds by which of its hoses are at the top of their ranges; empty where they are too
   *     many
   */
  public record Entry(
      String standard,
      Service service,
      Message remark,
      List<Uncertain> hoses,
      Map<Set<Uncertain>, Service> atEnds) {
    /** With these hoses, of all standards, at the top of their ranges. */
    Service with(Set<Uncertain> high) {
      return Objects.requireNonNull(
          atEnds.get(hoses.stream().filter(high::contains).collect(Collectors.toSet())));
    }
  }

  /** Empty unless the evaluation is a row of cases with a few systems to choose from. */
  public static Optional<SiteResult> of(Evaluation evaluation) {
    Scenario scenario = evaluation.scenario();
    List<Assessment> systems = evaluation.systems();
    if (scenario.row().isEmpty()
        || evaluation.choice() != null
        || systems.size() < 2
        || systems.size() > MOST_STANDARDS
        || systems.stream().anyMatch(each -> each.system().layout().isLoneHydrant())) {
      return Optional.empty();
    }
    Site site = scenario.site();
    return Optional.of(
        new SiteResult(
            scenario.row(),
            scenario.site().name(),
            evaluation.ranking().byFlow(),
            systems.stream().map(each -> entry(each, scenario.policy())).toList(),
            systems.stream()
                .flatMap(each -> each.notices().stream())
                .filter(notice -> ON_DATA.contains(notice.key()))
                .distinct()
                .toList(),
            new Papers(
                scenario.title(), site.name(), site.author(), site.reference(), scenario.notes())));
  }

  private static Entry entry(Assessment assessed, Policy policy) {
    HoseSystem system = assessed.system();
    List<Uncertain> hoses =
        system.layout().links().stream()
            .flatMap(link -> Uncertain.of(link).stream())
            .distinct()
            .toList();
    Map<Set<Uncertain>, Service> atEnds = new HashMap<>();
    for (Set<Uncertain> high :
        hoses.size() > MOST_HOSES ? List.<Set<Uncertain>>of() : Uncertain.corners(hoses)) {
      atEnds.put(high, tried(Uncertain.atEnds(system, high), policy, assessed));
    }
    Message remark =
        assessed.status() != Status.OK
            ? Reasons.of(assessed).get(0)
            : assessed.doubts().stream().map(Doubt::reason).findFirst().orElse(Message.plain(""));
    return new Entry(system.name(), Service.of(assessed), remark, hoses, atEnds);
  }

  /** Relays are placed afresh, since the question is what the brigade would need. */
  private static Service tried(HoseSystem varied, Policy policy, Assessment asStated) {
    try {
      Service service = Service.of(Assessment.of(varied, policy));
      // A scaled table no longer shows where it ends, and is no better known for that.
      boolean beyondTable =
          asStated.doubts().stream()
              .anyMatch(doubt -> doubt.ground() == Doubt.Ground.FRICTION_RANGE);
      return beyondTable && service.serves()
          ? new Service(Verdict.NOT_PROVEN, service.figures())
          : service;
    } catch (SolverFailure e) {
      // What cannot be shown to hold does not hold.
      return new Service(Verdict.INFEASIBLE, null);
    }
  }

  /** Whether the standards differ here in whether they serve it, or with how many pumps. */
  public boolean decides() {
    return entries.stream()
            .map(entry -> entry.service().serves() ? entry.service().working().pumps() : -1)
            .distinct()
            .count()
        > 1;
  }
}
