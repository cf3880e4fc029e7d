package org.hoseplan.assessment.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.Stock;
import org.hoseplan.model.part.Hose;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.RelayPlan;
import org.jspecify.annotations.Nullable;

/**
 * The checks of one solution, as they are gathered.
 *
 * <p>The scenario's margin tightens every limit but the laws of nature, and the stated targets that
 * a sought pressure meets exactly. Rules and pump inlets have it already, from {@link Targets}.
 */
public final class Checks {
  final Solution solution;
  final Layout layout;
  final Policy policy;
  final Readings readings;
  private final List<Check> checks = new ArrayList<>();
  private double @Nullable [] atRest;

  private final List<RelayPlan> relays;

  private Checks(Solution solution, List<RelayPlan> relays, Policy policy, Readings readings) {
    this.relays = relays;
    this.solution = solution;
    this.layout = solution.layout();
    this.policy = policy;
    this.readings = readings;
  }

  /** Every check of a solution. The readings learn which of them decided one. */
  public static List<Check> of(
      Solution solution, List<RelayPlan> relays, Policy policy, Readings readings) {
    Checks all = new Checks(solution, relays, policy, readings);
    for (int i = 0; i < all.layout.size(); i++) {
      if (!all.layout.isLoneHydrant()) {
        EquipmentChecks.add(all, i);
      }
      Rule rule = all.layout.link(i).rule();
      if (rule != null) {
        RuleChecks.add(all, i, rule);
      }
    }
    all.boiling();
    all.relaySettings();
    all.stock();
    Budget budget = policy.budget();
    if (budget != null) {
      StoreChecks.budget(all, budget);
    }
    return List.copyOf(all.checks);
  }

  /** Of all the points under suction, the one nearest to boiling, whatever step it lies in. */
  private void boiling() {
    Check worst = null;
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      LinkState state = solution.state(i);
      if (state.flow() == 0 || link.to() == Link.OUTSIDE) {
        continue;
      }
      Hose.Spot lowest =
          link.part() instanceof Hose hose
              ? hose.lowest(state.inlet(), state.outlet(), solution.system().weight())
              : new Hose.Spot(0, state.outlet());
      if (lowest.pressure() < -1) {
        double limit =
            solution
                .system()
                .boilingAt(lowest.distance() == 0 && link.length() > 0 ? link.from() : link.to());
        Check here =
            new Check(Check.Type.BOILING, link.id(), i, i, lowest.pressure(), limit, null, false);
        worst = worst == null || here.margin() < worst.margin() - 0.1 ? here : worst;
      }
    }
    if (worst != null) {
      checks.add(worst);
    }
  }

  /**
   * A relay's throttled pump may open up as far as its setting. The search sees to that where it
   * places the pump, so there the check is listed only if it fails.
   */
  private void relaySettings() {
    for (RelayPlan plan : relays) {
      for (RelayPlan.Station station : plan.stations()) {
        int pump = station.pump();
        double most = station.setting().cap(Double.POSITIVE_INFINITY);
        Check check =
            check(
                Check.Type.PUMP_SETTING,
                pump,
                pump,
                solution.state(pump).outlet(),
                most,
                null,
                false);
        if (layout.link(pump).free() && (!plan.relay().places().isEmpty() || !check.passed())) {
          add(check);
        }
      }
    }
  }

  private void stock() {
    if (!policy.stock().isEmpty()) {
      Stock used = Stock.usedIn(layout);
      owned(Check.Type.STOCK_PUMPS, used.pumps(), policy.stock().pumps());
      owned(Check.Type.STOCK_SECTIONS, used.sections(), policy.stock().sections());
    }
  }

  private void owned(Check.Type type, Map<String, Integer> used, Map<String, Integer> owned) {
    used.forEach(
        (name, count) ->
            Stream.ofNullable(owned.get(name))
                .forEach(
                    most ->
                        add(
                            new Check(
                                type,
                                name,
                                Link.OUTSIDE,
                                Link.OUTSIDE,
                                count,
                                most,
                                null,
                                false))));
  }

  boolean inRelay(int pump) {
    return relays.stream()
        .flatMap(plan -> plan.stations().stream())
        .anyMatch(station -> station.pump() == pump);
  }

  /** The pressure at a point with every outlet shut. */
  double atRest(int point) {
    if (atRest == null) {
      atRest = ShutIn.pressures(solution);
    }
    return atRest[point];
  }

  OptionalDouble tightened(Check.Type type, OptionalDouble limit) {
    return type.atLeast() ? policy.raised(limit) : policy.lowered(limit);
  }

  /** Adds a check of a calculated figure. */
  void add(Check.Type type, int link, double value, double limit) {
    add(check(type, link, link, value, limit, null, false));
  }

  void add(Check.Type type, int link, double value, OptionalDouble limit) {
    limit.ifPresent(set -> add(type, link, value, set));
  }

  void addGuarded(
      Check.Type type, int link, double value, OptionalDouble limit, List<Readings.Reading> read) {
    limit.ifPresent(set -> addGuarded(type, link, value, set, read));
  }

  /** Adds a check of equipment. A reading that breaks its limit fails it; no reading rescues it. */
  void addGuarded(
      Check.Type type, int link, double value, double limit, List<Readings.Reading> read) {
    Check calculated = check(type, link, link, value, limit, null, false);
    Check measured = worst(calculated, read);
    add(
        !measured.passed() && measured.margin() < calculated.margin() - 1e-12
            ? measured
            : calculated);
  }

  /** Adds a check of a target or a rule, which the worst of its readings decides if it has any. */
  void addDecided(
      Check.Type type,
      int link,
      int probe,
      double value,
      double limit,
      @Nullable Rule rule,
      List<Readings.Reading> read) {
    Check calculated = check(type, link, probe, value, limit, rule, false);
    Check measured = worst(calculated, read);
    // A reading was taken at one flow, and says nothing for a greater one.
    boolean rescues =
        solution.system().greatest().isPresent() && measured.margin() > calculated.margin();
    if (add(rescues ? calculated : measured)) {
      readings.decided(read);
    }
  }

  private Check worst(Check calculated, List<Readings.Reading> read) {
    return read.stream()
        .map(
            reading ->
                check(
                    calculated.type(),
                    calculated.link(),
                    calculated.probe(),
                    reading.value(),
                    calculated.limit(),
                    calculated.rule(),
                    true))
        .min(Comparator.comparingDouble(Check::margin))
        .orElse(calculated);
  }

  Check check(
      Check.Type type,
      int link,
      int probe,
      double value,
      double limit,
      @Nullable Rule rule,
      boolean measured) {
    return new Check(
        type,
        link == Link.OUTSIDE ? "" : layout.link(link).id(),
        link,
        probe,
        value,
        limit,
        rule,
        measured);
  }

  /** A pump or a supply without end makes no check. */
  boolean add(Check check) {
    return Double.isFinite(check.limit()) && Double.isFinite(check.value()) && checks.add(check);
  }
}
