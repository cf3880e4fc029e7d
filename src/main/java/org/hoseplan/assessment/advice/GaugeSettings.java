package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Solver;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Looks for pressures, in steps that a gauge shows, with which a system is ok. */
final class GaugeSettings {
  private static final String KEY = "pressure";
  private static final int MOST_TRIED_ALONE = 3;
  private static final int MOST_STEPS = 24;

  /** The failures that more pressure makes worse. */
  private static final Set<Check.Type> TOO_MUCH =
      EnumSet.of(
          Check.Type.HOSE_RATING,
          Check.Type.BACK_PRESSURE,
          Check.Type.RULE_MAX_PRESSURE,
          Check.Type.RULE_MAX_STATIC,
          Check.Type.RESIDUAL,
          Check.Type.CAVITATION,
          Check.Type.PUMP_RUN_OUT);

  /**
   * A pressure that the scenario sets.
   *
   * @param type for a relay of a list or the stock, the type of pump that it is for; otherwise
   *     empty
   */
  private record Knob(String step, String type, double pressure, Unit unit) {
    Knob at(double other) {
      return new Knob(step, type, other, unit);
    }
  }

  private final Trials trials;
  private final Trials.Trial start;
  private final List<Knob> knobs = new ArrayList<>();

  /** The first that was ok, but only with new doubts. */
  private Trials.@Nullable Trial doubtful;

  private GaugeSettings(Trials trials, Trials.Trial start) {
    this.trials = trials;
    this.start = start;
    for (Link link : start.result().system().layout().links()) {
      if (knobs.size() < 20) {
        knobs.addAll(knobsOf(link));
      }
    }
  }

  /** Unlike pumps have a pressure each. The strongest is last, and so is tried first. */
  private List<Knob> knobsOf(Link link) {
    if (link.part() instanceof Relay relay && relay.fleet().mode() != Fleet.Mode.ENDLESS) {
      Unit unit = trials.unit(link.id(), KEY, Measure.PRESSURE);
      return relay.fleet().types().stream()
          .sorted(Comparator.comparingDouble(type -> type.booster().boost(0)))
          .flatMap(
              type ->
                  type.booster().setting().held().stream()
                      .mapToObj(held -> new Knob(link.id(), type.label().type(), held, unit)))
          .toList();
    }
    return settingOf(link.part()).stream()
        .mapToObj(
            held -> new Knob(link.id(), "", held, trials.unit(link.id(), KEY, Measure.PRESSURE)))
        .toList();
  }

  private static OptionalDouble settingOf(Part part) {
    return switch (part.role()) {
      case PUMP -> ((Pump) part).setting().held();
      case RELAY -> ((Relay) part).pump().setting().held();
      case FIXED -> ((Source.Fixed) part).setting().held();
      case LIMITER -> OptionalDouble.of(((Limiter) part).setting());
      case HOSE,
          RESTRICTION,
          INDUCTOR,
          OPEN_WATER,
          TANK,
          HYDRANT,
          SHUTTLE,
          BREAK_TANK,
          NOZZLE,
          DEMAND ->
          OptionalDouble.empty();
    };
  }

  /** The trial itself if it is ok, else the same with other settings. */
  static Optional<Trials.Trial> tuned(Trials trials, Trials.Trial start) {
    if (start.ok()) {
      return Optional.of(start);
    }
    GaugeSettings search = new GaugeSettings(trials, start);
    return search.search().or(() -> Optional.ofNullable(search.doubtful));
  }

  private Optional<Trials.Trial> search() {
    List<List<Knob>> groups = new ArrayList<>();
    // A fixed source's pressure is seldom the user's to set, so pumps come first, the last first.
    for (int i = knobs.size() - 1; i >= Math.max(0, knobs.size() - MOST_TRIED_ALONE); i--) {
      groups.add(List.of(knobs.get(i)));
    }
    if (knobs.size() > 1) {
      groups.add(knobs);
    }
    List<Supplier<Optional<Trials.Trial>>> ways = new ArrayList<>();
    groups.forEach(group -> ways.add(() -> needed(group).flatMap(this::fromNeed)));
    groups.forEach(group -> ways.add(() -> scan(group, 1)));
    // Readings were taken at the pressures as written, and say nothing for lower ones.
    Findings findings = start.result().findings();
    if (findings != null && findings.checks().stream().noneMatch(Check::measured)) {
      groups.forEach(group -> ways.add(() -> scan(group, -1)));
    }
    return ways.stream().map(Supplier::get).flatMap(Optional::stream).findFirst();
  }

  /** Asks the other question of the same lay: which pressures would meet every target? */
  private Optional<List<Knob>> needed(List<Knob> group) {
    Findings findings = start.result().findings();
    if (findings == null
        || group.stream().anyMatch(knob -> findings.layout().indexOf(knob.step()).isEmpty())) {
      return Optional.empty();
    }
    HoseSystem system = findings.solution().system();
    Layout open =
        system
            .layout()
            .map(
                link ->
                    group.stream().anyMatch(knob -> knob.step().equals(link.id()))
                        ? link.set(new Setting.Sought())
                        : link);
    try {
      Solution need = Solver.solve(system.withLayout(open, system.gated() && system.asksNeed()));
      boolean mayLower =
          failing(start).stream().anyMatch(TOO_MUCH::contains)
              && findings.checks().stream().noneMatch(Check::measured);
      return Optional.of(
          group.stream()
              .map(knob -> knob.at(need.state(open.indexOf(knob.step()).orElseThrow()).outlet()))
              .filter(
                  knob -> knob.pressure() > 0 && (mayLower || knob.pressure() > asWritten(knob)))
              .toList());
    } catch (Infeasible | SolverFailure e) {
      return Optional.empty();
    }
  }

  private double asWritten(Knob knob) {
    return knobs.stream()
        .filter(own -> own.step().equals(knob.step()) && own.type().equals(knob.type()))
        .findFirst()
        .orElseThrow()
        .pressure();
  }

  /** The need rounded up to the gauge; where that overshoots a limit, to a fifth of a division. */
  private Optional<Trials.Trial> fromNeed(List<Knob> need) {
    if (need.isEmpty()) {
      return Optional.empty();
    }
    return set(need, 1, 0)
        .filter(this::accepted)
        .or(() -> set(need, 0.2, 0).filter(this::accepted))
        .or(() -> scan(need, 1));
  }

  /** Steps all these settings one way, until the system is ok or that way does harm. */
  private Optional<Trials.Trial> scan(List<Knob> group, int direction) {
    if (direction < 0
        && failing(start).stream().noneMatch(TOO_MUCH::contains)
        && !drawsTooMuch(start)) {
      return Optional.empty();
    }
    Optional<Trials.Trial> last = set(group, 1, 0).or(() -> Optional.of(start));
    for (int steps = 0; steps <= MOST_STEPS && last.isPresent(); steps++) {
      Trials.Trial trial = last.get();
      if (accepted(trial)) {
        return last;
      }
      boolean harm =
          direction > 0
              && (failing(trial).stream().anyMatch(TOO_MUCH::contains) || !reached(trial));
      last = harm ? Optional.empty() : set(group, 1, direction * (steps + 1));
    }
    return Optional.empty();
  }

  /** Whether a feed is short, which a lower pressure further on would ease. */
  private static boolean drawsTooMuch(Trials.Trial trial) {
    return !Collections.disjoint(
        failing(trial),
        EnumSet.of(
            Check.Type.PUMP_INLET,
            Check.Type.HOSE_FULL,
            Check.Type.TANK_INFLOW,
            Check.Type.STORE_INFLOW,
            Check.Type.BOILING));
  }

  private Optional<Trials.Trial> set(List<Knob> group, double fineness, int steps) {
    Revision revision = start.revision();
    for (Knob knob : group) {
      double division = fineness * knob.unit().gaugeDivision();
      Amount setting =
          Amount.atLeast(
              knob.pressure() + steps * division * knob.unit().size(), knob.unit(), division);
      if (setting.value() <= 0) {
        return Optional.empty();
      }
      if (Math.abs(setting.si() - asWritten(knob)) > 1) {
        revision =
            knob.type().isEmpty()
                ? revision.with(knob.step(), KEY, setting.typed())
                : revision.with(
                    knob.step(),
                    Revision.PRESSURES,
                    trials.editor.pressuresWith(
                        revision, knob.step(), knob.type(), setting.typed()));
      }
    }
    return trials.repaired(revision);
  }

  private boolean accepted(Trials.Trial trial) {
    if (!trial.ok() || !reached(trial)) {
      return false;
    }
    boolean sound = trials.newDoubts(trial).isEmpty();
    doubtful = doubtful == null && !sound ? trial : doubtful;
    return sound;
  }

  /** Whether every pump that the trial sets can give that pressure. */
  private static boolean reached(Trials.Trial trial) {
    Findings findings = trial.result().findings();
    return findings == null
        || trial.revision().changes().stream()
            .filter(change -> change.key().equals(KEY))
            .flatMap(change -> findings.layout().indexOf(change.step()).stream().boxed())
            .filter(i -> !(findings.layout().link(i).part() instanceof Limiter))
            .allMatch(
                i ->
                    findings.solution().state(i).outlet()
                        >= settingOf(findings.layout().link(i).part()).orElse(0) - 100);
  }

  private static List<Check.Type> failing(Trials.Trial trial) {
    Findings findings = trial.result().findings();
    return findings == null ? List.of() : findings.failed().stream().map(Check::type).toList();
  }
}
