package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hoseplan.assessment.advice.Reasons;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Doubts;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Budget;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Policy;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Source;
import org.hoseplan.supply.Endurance;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The sources of a site, solved and ranked.
 *
 * @param ranked the best, as many as were asked for
 * @param others the rest, nearest by air first
 */
public record SourceChoice(
    SourceSearch search, List<SourceChoice.Tried> ranked, List<SourceChoice.Tried> others) {
  /** Without a required duration, a store should last this long, s. */
  private static final double LASTING = 3600;

  /**
   * One source.
   *
   * @param solved null where it was not
   * @param unsolved why not
   */
  public record Tried(SourceSearch.Lead lead, @Nullable Assessment solved, Message unsolved) {
    public WaterPoint point() {
      return lead.point();
    }

    /** Of one that was solved, as every ranked one is. */
    public Assessment assessment() {
      return Objects.requireNonNull(solved);
    }
  }

  /** What puts one source before another, in order. */
  private enum Ground {
    WORKS,
    LASTS,
    VERDICT,
    FLOW,
    PUMPS,
    HOSE
  }

  /**
   * Tries the sources by the length of their routes, and passes over those that could not be among
   * the best even at their best.
   */
  static SourceChoice of(SourceSearch search, Policy policy) {
    Comparator<Tried> order =
        Comparator.comparing(tried -> score(tried.assessment()), Arrays::compare);
    List<Tried> solved = new ArrayList<>();
    List<Tried> others = new ArrayList<>();
    for (SourceSearch.Lead lead : search.leads()) {
      Message excluded = excluded(lead, search);
      if (excluded == null && solved.size() >= search.alternatives()) {
        excluded =
            outdone(
                lead,
                solved.get(0).assessment(),
                solved.get(search.alternatives() - 1).assessment());
      }
      SourceSearch.Attempt attempt =
          excluded == null ? search.reader().apply(lead) : new SourceSearch.Attempt(null, excluded);
      HoseSystem system = attempt.system();
      (system == null ? others : solved)
          .add(new Tried(lead, system == null ? null : assess(system, policy), attempt.why()));
      solved.sort(order);
    }
    int kept = Math.min(solved.size(), search.alternatives());
    others.addAll(solved.subList(kept, solved.size()));
    others.sort(Comparator.comparingDouble(tried -> tried.lead.air()));
    return new SourceChoice(search, List.copyOf(solved.subList(0, kept)), List.copyOf(others));
  }

  private static @Nullable Message excluded(SourceSearch.Lead lead, SourceSearch search) {
    if (lead.point().state() == WaterPoint.State.OUT_OF_ORDER) {
      return Message.of("lost.out_of_order");
    }
    Quantity within = Measure.LENGTH.of(search.within());
    return lead.route() <= search.within()
        ? null
        : Double.isFinite(lead.route())
            ? Message.of("lost.over", Measure.LENGTH.of(lead.route()), within)
            : Message.of("lost.too_far", within);
  }

  /**
   * Nobody has picked this hydrant for this flow, so its test counts as it would for a required
   * one.
   */
  private static Assessment assess(HoseSystem system, Policy policy) {
    Assessment assessed = Assessment.of(system, policy);
    Findings findings = assessed.findings();
    return findings == null
        ? assessed
        : new Assessment(
            system,
            findings,
            assessed.orders(),
            Stream.concat(
                    assessed.doubts().stream(),
                    Doubts.ofDraw(findings).stream()
                        .filter(
                            doubt ->
                                assessed.doubts().stream()
                                    .noneMatch(known -> known.step().equals(doubt.step()))))
                .toList(),
            assessed.notices(),
            assessed.limit());
  }

  /** Why a source could not beat the last of those ranked even at its best; null where it might. */
  private static @Nullable Message outdone(
      SourceSearch.Lead lead, Assessment first, Assessment last) {
    if (first.system().greatest().isPresent()
        || Arrays.compare(bestPossible(lead), score(last)) < 0) {
      return null;
    }
    return Message.of(
        mayPass(lead) || first.verdict() != Verdict.PASS ? "lost.longer" : "lost.untested");
  }

  private static boolean mayPass(SourceSearch.Lead lead) {
    return lead.point().origin() == WaterPoint.Origin.LIST
        && lead.point().state() == WaterPoint.State.READY;
  }

  private static double[] bestPossible(SourceSearch.Lead lead) {
    return new double[] {0, 0, mayPass(lead) ? 0 : 1, 0, 1, lead.route()};
  }

  /** A figure for each ground; less is better. */
  private static double[] score(Assessment system) {
    Findings findings = system.findings();
    if (findings == null) {
      return new double[] {
        2,
        0,
        0,
        0,
        0,
        system.system().layout().courses().mapToDouble(course -> course.ground().length()).sum()
      };
    }
    boolean ok = system.status() == Status.OK;
    boolean greatest = system.system().greatest().isPresent();
    return new double[] {
      ok ? 0 : 1,
      ok && (greatest ? lasting(findings) == 0 : lasting(findings) < 1) ? 1 : 0,
      system.doubts().isEmpty() ? 0 : 1,
      greatest ? -Math.rint(Unit.LPM.fromSi(findings.flow() * lasting(findings))) : 0,
      findings.pumps().size(),
      findings.hoseLength()
    };
  }

  /**
   * The share of an hour that it lasts, up to 1. That is 1 where a duration is required, and else 0
   * for a tank of unknown size.
   */
  private static double lasting(Findings findings) {
    Budget budget = findings.policy().budget();
    if (budget != null && budget.timed()) {
      return 1;
    }
    return findings.layout().links().stream()
            .anyMatch(link -> link.part() instanceof Source.Tank tank && !tank.store().stated())
        ? 0
        : Math.min(1, Endurance.of(findings.solution()).time() / LASTING + 1e-9);
  }

  /** The ranked ones, then the others. */
  public Stream<Tried> all() {
    return Stream.concat(ranked.stream(), others.stream());
  }

  /** Whether the lay works from any source. */
  public boolean works() {
    return !ranked.isEmpty() && ranked.get(0).assessment().status() == Status.OK;
  }

  /** Why a source is not the first choice. */
  public Message whyNot(Tried tried) {
    Assessment own = tried.solved;
    if (own == null) {
      return tried.unsolved;
    }
    Findings findings = own.findings();
    if (findings == null || own.status() != Status.OK) {
      return failure(own, tried.point().id());
    }
    Assessment first = ranked.get(0).assessment();
    int ground = Arrays.mismatch(score(own), score(first));
    double time = Endurance.of(findings.solution()).time();
    return switch (ground < 0 ? Ground.HOSE : Ground.values()[ground]) {
      case LASTS ->
          Double.isFinite(time)
              ? Message.of("lost.runs_dry", Measure.TIME.of(time))
              : Message.of("lost.unknown_volume");
      case WORKS, VERDICT -> own.doubts().get(0).reason();
      case FLOW ->
          Message.of("lost.less_flow", Measure.FLOW.of(findings.flow() * lasting(findings)));
      case PUMPS -> Message.of("lost.more_pumps");
      case HOSE -> Message.of("lost.longer");
    };
  }

  /**
   * The sources beyond the ranked ones that lie nearer by air than the first choice; all of them
   * where there is none.
   */
  public List<Tried> nearer() {
    return others.stream()
        .filter(tried -> ranked.isEmpty() || tried.lead.air() < ranked.get(0).lead.air())
        .toList();
  }

  /** The source's own failure comes before what follows from it. */
  private static Message failure(Assessment system, String source) {
    Findings findings = system.findings();
    for (int i :
        findings == null ? List.<Integer>of() : findings.layout().indexesOf(Source.Hydrant.class)) {
      Source.Hydrant hydrant =
          (Source.Hydrant) Objects.requireNonNull(findings).layout().link(i).part();
      double most = hydrant.curve().flowAt(hydrant.minResidual());
      if (findings.solution().state(i).flow() > most) {
        return Message.of(
            "lost.weak",
            Measure.FLOW.of(most),
            Measure.FLOW.of(findings.solution().state(i).flow()));
      }
    }
    List<Message> reasons = Reasons.of(system);
    return reasons.stream()
        .filter(reason -> reason.values().contains(source))
        .findFirst()
        .orElse(reasons.get(0));
  }
}
