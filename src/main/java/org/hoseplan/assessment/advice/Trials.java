package org.hoseplan.assessment.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Editor;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Relay;
import org.hoseplan.request.Scenario;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;

/**
 * Reads a system again with edits and solves it, as its user would, within a fixed amount of work.
 */
final class Trials {
  /** In steps solved, a relay counting its sections. A large system thus gets fewer trials. */
  private static final int WORK = 150_000;

  private static final int FEWEST = 25;
  private static final int MOST = 600;
  private static final int REPAIR_ROUNDS = 5;

  /** A revision, and what came of it. */
  record Trial(Revision revision, Assessment result) {
    boolean ok() {
      return result.status() == Status.OK;
    }
  }

  final Assessment original;
  final Editor editor;
  private final Scenario scenario;
  private final Map<Revision, Optional<Trial>> done = new HashMap<>();
  private final Map<List<String>, Optional<String>> written = new HashMap<>();
  private final int most;

  Trials(Assessment original, Scenario scenario) {
    this.original = original;
    this.scenario = scenario;
    this.editor = original.system().editor();
    int size =
        original.system().layout().links().stream()
            .mapToInt(
                link ->
                    link.part() instanceof Relay relay
                        ? relay.hose().sections(relay.ground().length())
                                * (relay.fleet().mode() == Fleet.Mode.STOCK
                                    ? relay.fleet().size()
                                    : 1)
                            + relay.ground().points().size() / 4
                        : 1)
            .sum();
    most = Math.max(FEWEST, Math.min(MOST, WORK / size));
    done.put(Revision.NONE, Optional.of(new Trial(Revision.NONE, original)));
  }

  /** Empty where the edits are bad input, and once the work is used up. */
  Optional<Trial> of(Revision revision) {
    if (!done.containsKey(revision) && done.size() >= most) {
      return Optional.empty();
    }
    return done.computeIfAbsent(revision, this::solve);
  }

  private Optional<Trial> solve(Revision revision) {
    try {
      return editor
          .revised(revision)
          .map(system -> new Trial(revision, Assessment.of(system, scenario.policy())));
    } catch (SolverFailure e) {
      // What cannot be solved is not advised.
      return Optional.empty();
    }
  }

  /** As {@link #of}, with whatever else the result plainly lacks, such as tankers. */
  Optional<Trial> repaired(Revision revision) {
    Optional<Trial> trial = of(revision);
    for (int round = 0; round < REPAIR_ROUNDS && trial.isPresent() && !trial.get().ok(); round++) {
      Optional<Trial> next = of(Repairs.of(this, trial.get()));
      if (next.isEmpty() || next.get().revision().equals(trial.get().revision())) {
        break;
      }
      trial = next;
    }
    return trial.map(found -> of(Repairs.asLaid(this, found)).filter(Trial::ok).orElse(found));
  }

  /** The doubts of a result that are due to its pressures and flows, or that the system had not. */
  List<Doubt> newDoubts(Trial trial) {
    Set<String> known =
        original.doubts().stream()
            .filter(doubt -> !doubt.ground().followsFigures())
            .map(Doubt::id)
            .collect(Collectors.toSet());
    return trial.result().doubts().stream().filter(doubt -> !known.contains(doubt.id())).toList();
  }

  Optional<String> written(String step, String key) {
    return written.computeIfAbsent(List.of(step, key), absent -> editor.written(step, key));
  }

  /**
   * The unit to advise a key in: that of the scenario's reports, else the one that it is written
   * in.
   */
  Unit unit(String step, String key, Measure measure) {
    UnitSystem units = scenario.presentation().units();
    Unit typed = units != null ? null : written(step, key).map(QuantityParser::unitOf).orElse(null);
    return typed != null && typed.dimension() == measure.dimension()
        ? typed
        : Objects.requireNonNullElse(units, UnitSystem.METRIC).unit(measure);
  }
}
