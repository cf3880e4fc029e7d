package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.Relay;
import org.hoseplan.request.Scenario;
import org.hoseplan.units.Message;

/** Finds the cheapest changes with which a system that is not ok has been solved and found ok. */
public final class Adviser {
  private static final int MOST_GIVEN = 3;

  /** Where one upgrade is not enough, so many are piled up. */
  private static final int MOST_PILED = 4;

  // Costs are in metres of hose to lay. They only put advice in order; a setting costs nothing.
  private static final double OTHER_PUMP = 1000;
  private static final double MORE_PUMP = 2000;

  private final Trials trials;
  private final List<Trials.Trial> found = new ArrayList<>();

  /** An upgrade is worth giving only if it takes less than this, which settings alone would. */
  private double peakToBeat = Double.POSITIVE_INFINITY;

  private Adviser(Trials trials) {
    this.trials = trials;
  }

  public static List<Advice> on(Assessment system, Scenario scenario) {
    Findings findings = system.findings();
    Adviser adviser = new Adviser(new Trials(system, scenario));
    // No calculation overturns a reading.
    if (findings == null
        || (!findings.layout().isLoneHydrant()
            && findings.failed().stream()
                .noneMatch(
                    check -> check.measured() || check.type() == Check.Type.RULE_RATED_FLOW))) {
      adviser.trials.repaired(Revision.NONE).ifPresent(adviser::search);
    }
    if (adviser.found.isEmpty()) {
      return hints(system);
    }
    return adviser.found.stream()
        .sorted(
            Comparator.comparing((Trials.Trial trial) -> trial.revision().inserted() != null)
                .thenComparing(trial -> !AdviceText.borrowed(system, findingsOf(trial)).isEmpty())
                .thenComparing(trial -> !adviser.trials.newDoubts(trial).isEmpty())
                .thenComparingDouble(adviser::cost))
        .limit(MOST_GIVEN)
        .map(
            trial ->
                new Advice(
                    AdviceText.of(system, trial),
                    true,
                    trial.revision().inserted() == null ? trial.revision().changes() : List.of()))
        .toList();
  }

  private void search(Trials.Trial start) {
    Optional<Trials.Trial> bySettings = GaugeSettings.tuned(trials, start).filter(this::isSensible);
    bySettings.ifPresent(found::add);
    if (start.ok()) {
      return;
    }
    bySettings
        .filter(trial -> trials.newDoubts(trial).isEmpty())
        .ifPresent(trial -> peakToBeat = findingsOf(trial).peak() - 1000);
    Upgrades upgrades = new Upgrades(trials);
    Insertions insertions = new Insertions(trials);
    List<Function<Trials.Trial, List<Revision>>> ways =
        List.of(upgrades::moreLines, upgrades::widerHose, upgrades::largerPump);
    ways.forEach(way -> firstOk(way.apply(start)).ifPresent(found::add));
    firstOk(upgrades.strongerHose(start)).ifPresent(found::add);
    firstOkAsItIs(insertions.throttledTank(start)).ifPresent(found::add);
    if (found.isEmpty()) {
      ways.forEach(way -> piled(start, List.of(way)).ifPresent(found::add));
    }
    if (found.isEmpty()) {
      piled(start, ways).ifPresent(found::add);
    }
    if (bySettings.isEmpty() && found.size() < MOST_GIVEN) {
      firstOkAsItIs(insertions.limiters(start)).ifPresent(found::add);
      firstOk(insertions.pumpsOrTanks(start)).ifPresent(found::add);
    }
  }

  private Optional<Trials.Trial> firstOkAsItIs(List<Revision> options) {
    return options.stream()
        .flatMap(revision -> trials.of(revision).stream())
        .filter(Trials.Trial::ok)
        .findFirst();
  }

  /** The first that passes with some settings, or else the first that is ok. */
  private Optional<Trials.Trial> firstOk(List<Revision> options) {
    Optional<Trials.Trial> first = Optional.empty();
    for (Revision revision : options) {
      Optional<Trials.Trial> ok =
          trials
              .repaired(revision)
              .flatMap(trial -> GaugeSettings.tuned(trials, trial))
              .filter(trial -> findingsOf(trial).peak() < peakToBeat && isSensible(trial));
      if (ok.filter(trial -> trials.newDoubts(trial).isEmpty()).isPresent()) {
        return ok;
      }
      first = first.or(() -> ok);
    }
    return first;
  }

  /**
   * Makes the likeliest upgrade again and again, of these kinds in turn, then drops the idle ones.
   */
  private Optional<Trials.Trial> piled(
      Trials.Trial start, List<Function<Trials.Trial, List<Revision>>> ways) {
    Trials.Trial at = start;
    for (int round = 0; round < MOST_PILED * ways.size(); round++) {
      at =
          ways.get(round % ways.size()).apply(at).stream()
              .findFirst()
              .flatMap(trials::repaired)
              .orElse(at);
      Optional<Trials.Trial> ok = GaugeSettings.tuned(trials, at);
      if (ok.filter(this::isSensible).isPresent()) {
        return ok.map(this::pruned);
      }
    }
    return Optional.empty();
  }

  /**
   * Neither a pump that adds or moves nothing, nor a hose that passes only because nobody has rated
   * it.
   */
  private boolean isSensible(Trials.Trial trial) {
    Findings findings = findingsOf(trial);
    Revision.Insertion inserted = trial.revision().inserted();
    if (inserted != null
        && inserted.kind() == Kind.PUMP
        && findings.hydraulicPower(findings.layout().indexOf(inserted.id()).orElseThrow()) <= 0) {
      return false;
    }
    Findings before = trials.original.findings();
    if (before != null && !shutPumps(before).containsAll(shutPumps(findings))) {
      return false;
    }
    return trial.revision().changes().stream()
        .filter(change -> change.key().equals("hose"))
        .noneMatch(
            change ->
                trial.result().doubts().stream()
                    .anyMatch(
                        doubt ->
                            doubt.ground() == Doubt.Ground.HOSE_RATING
                                && doubt.step().equals(change.step())));
  }

  private static List<String> shutPumps(Findings findings) {
    return findings.pumps().stream()
        .filter(i -> findings.solution().state(i).flow() == 0)
        .map(i -> findings.layout().link(i).id())
        .toList();
  }

  private Trials.Trial pruned(Trials.Trial whole) {
    Trials.Trial least = whole;
    for (Revision.Change change : whole.revision().changes()) {
      least =
          trials
              .of(
                  new Revision(
                      least.revision().changes().stream()
                          .filter(other -> !other.equals(change))
                          .toList(),
                      null))
              .filter(
                  trial ->
                      trial.ok()
                          && trials.newDoubts(trial).size() <= trials.newDoubts(whole).size())
              .orElse(least);
    }
    return least;
  }

  private double cost(Trials.Trial trial) {
    Layout layout = trial.result().system().layout();
    double cost = trial.revision().inserted() == null ? 0 : MORE_PUMP;
    for (Revision.Change change : trial.revision().changes()) {
      Link link = layout.link(layout.indexOf(change.step()).orElseThrow());
      double length = link.part() instanceof Relay relay ? relay.ground().length() : link.length();
      cost +=
          switch (change.key()) {
            case "lines" -> length * (Integer.parseInt(change.value()) - 1);
            case "hose" -> 1.2 * length;
            case "pump", "relay" -> OTHER_PUMP;
            default -> 0;
          };
    }
    return cost;
  }

  private static Findings findingsOf(Trials.Trial ok) {
    return Objects.requireNonNull(ok.result().findings());
  }

  /** What is usually done about a system's failures, not calculated. */
  public static List<Advice> hints(Assessment system) {
    Findings findings = system.findings();
    return (findings == null ? List.<Message>of() : Reasons.hints(findings))
        .stream().map(hint -> new Advice(hint, false, List.of())).toList();
  }
}
