package org.hoseplan.assessment.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.Endurance;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** The edits that follow straight from a failed check: so many tankers, so large a tank. */
final class Repairs {
  /** A nozzle is run at up to this many times its flow. Beyond that, it is the wrong nozzle. */
  private static final double MOST_MORE_FLOW = 1.2;

  private static final Set<Check.Type> STORES =
      Set.of(Check.Type.BUDGET_DURATION, Check.Type.BUDGET_VOLUME, Check.Type.SHUTTLE_BUFFER);

  private final Trials trials;
  private final Findings findings;
  private Revision revision;

  private Repairs(Trials trials, Findings findings, Revision revision) {
    this.trials = trials;
    this.findings = findings;
    this.revision = revision;
  }

  /** A trial's revision with those edits added. */
  static Revision of(Trials trials, Trials.Trial trial) {
    Findings findings = trial.result().findings();
    if (findings == null) {
      return trial.revision();
    }
    Repairs repairs = new Repairs(trials, findings, trial.revision());
    // One kind at a time, since more tankers, say, shrink the tank that is needed.
    for (Check check : findings.failed()) {
      if (!check.measured() && repairs.revision.equals(trial.revision())) {
        repairs.mend(check);
      }
    }
    return repairs.revision;
  }

  /** The revision of a trial that is ok, with a store that also lasts as the plan is laid. */
  static Revision asLaid(Trials trials, Trials.Trial trial) {
    Orders orders = trial.result().orders();
    if (orders == null || orders.hold()) {
      return trial.revision();
    }
    Repairs repairs = new Repairs(trials, orders.laid(), trial.revision());
    orders.laid().failed().stream()
        .filter(check -> STORES.contains(check.type()))
        .findFirst()
        .ifPresent(repairs::mend);
    return repairs.revision;
  }

  private void mend(Check check) {
    switch (check.type()) {
      case SUCTION_REACH -> suction(check);
      case SHUTTLE_FLOW -> shuttle(check.link());
      case SHUTTLE_BUFFER ->
          findings.layout().links().stream()
              .skip(check.link())
              .filter(link -> link.part() instanceof BreakTank tank && tank.volume().isPresent())
              .findFirst()
              .ifPresent(
                  link ->
                      raise(
                          link.id(),
                          "volume",
                          ((BreakTank) link.part()).volume().orElseThrow()
                              - check.margin() / shareOf(check.link(), link),
                          Measure.VOLUME));
      case BUDGET_DURATION, BUDGET_VOLUME ->
          Endurance.of(findings.solution(), findings.policy().margin()).stores().stream()
              .filter(store -> check.value() > 0)
              .min(Comparator.comparingDouble(Endurance.Drain::time))
              .ifPresent(
                  store ->
                      raise(
                          findings.layout().link(store.link()).id(),
                          "volume",
                          store.volume() * check.limit() / check.value(),
                          Measure.VOLUME));
      case STORE_AFTER_HOSE ->
          ((Source.Stored) findings.layout().link(check.link()).part())
              .store()
              .volume()
              .ifPresent(
                  volume ->
                      raise(check.subject(), "volume", volume - check.margin(), Measure.VOLUME));
      case RULE_FLOW ->
          moreFlow(
              findings.layout().link(check.link()).kind().ends()
                  ? check.link()
                  : findings.way().outlet(),
              check);
      case BUDGET_FLOW -> moreFlow(findings.way().outlet(), check);
      default -> {}
    }
  }

  /** The share of what is drawn from a tank that comes from this shuttle. */
  private double shareOf(int shuttle, Link tank) {
    Solution solution = findings.solution();
    double all = solution.state(findings.layout().indexOf(tank.id()).orElseThrow()).outflow();
    return Math.min(1, solution.state(shuttle).flow() / all);
  }

  /** A demand draws what is missing. A nozzle that runs at its target does, if that is little. */
  private void moreFlow(int outlet, Check check) {
    Link link = findings.layout().link(outlet);
    double now = findings.solution().state(outlet).flow();
    double flow = now - check.margin();
    if (link.part() instanceof Demand) {
      raise(link.id(), "demand", flow, Measure.FLOW);
    }
    if (link.part() instanceof Nozzle nozzle
        && findings.solution().system().asksNeed()
        && flow <= MOST_MORE_FLOW * now
        && nozzle.pattern() != Nozzle.Pattern.AUTOMATIC
        && trials.written(link.id(), "flow").isEmpty()) {
      Unit unit = trials.unit(link.id(), "pressure", Measure.PRESSURE);
      revision =
          revision.with(
              link.id(),
              "pressure",
              Amount.atLeast(nozzle.at(flow).value(), unit, unit.gaugeDivision()).typed());
    }
  }

  private void suction(Check check) {
    Link link = findings.layout().link(Suctions.hoses(findings.layout(), check.link()).get(0));
    HoseType type = ((Hose) link.part()).type();
    double length = link.length() - check.margin();
    if (trials.written(link.id(), "sections").isPresent()) {
      revision = revision.with(link.id(), "sections", Integer.toString(type.sections(length)));
    } else {
      raise(
          link.id(),
          "length",
          type.section().isPresent()
              ? type.sections(length) * type.section().getAsDouble()
              : length,
          Measure.LENGTH);
    }
  }

  /** A tank that takes a whole load costs less than a tanker, so that comes first. */
  private void shuttle(int link) {
    ShuttlePlan plan = ShuttlePlan.of(findings.solution(), link, findings.policy());
    if (plan.waitsForRoom()) {
      double load = plan.shuttle().fleet().stream().mapToDouble(plan::load).max().orElseThrow();
      raise(
          ShuttlePlan.firstTanks(findings.layout(), link).get(0).id(),
          "volume",
          load,
          Measure.VOLUME);
    } else {
      tankers(plan);
    }
  }

  /** The tankers added are of the largest kind, and bring the fleet to the number needed. */
  private void tankers(ShuttlePlan plan) {
    Source.Shuttle shuttle = plan.shuttle();
    if (plan.tankersNeeded() > plan.tankers()) {
      Source.Tankers largest =
          Collections.max(shuttle.fleet(), Comparator.comparingDouble(Source.Tankers::volume));
      int at = shuttle.fleet().indexOf(largest);
      Unit unit = trials.unit(plan.id(), "tankers", Measure.VOLUME);
      revision =
          revision.with(
              plan.id(),
              "tankers",
              IntStream.range(0, shuttle.fleet().size())
                  .mapToObj(
                      i ->
                          "{volume: "
                              + new Amount(unit.fromSi(shuttle.fleet().get(i).volume()), unit)
                                  .typed()
                              + ", count: "
                              + (shuttle.fleet().get(i).count()
                                  + (i == at ? plan.tankersNeeded() - plan.tankers() : 0))
                              + timed("fill_time", shuttle.fleet().get(i).fillTime())
                              + timed("dump_time", shuttle.fleet().get(i).dumpTime())
                              + "}")
                  .collect(Collectors.joining(", ", "[", "]")));
    }
    if (plan.fillPointsNeeded() > shuttle.fillPoints()) {
      revision = revision.with(plan.id(), "fill_points", Integer.toString(plan.fillPointsNeeded()));
    }
    if (plan.dumpPointsNeeded() > shuttle.dumpPoints().orElse(1)) {
      revision = revision.with(plan.id(), "dump_points", Integer.toString(plan.dumpPointsNeeded()));
    }
  }

  /** Sets a key to at least this value, rounded up to two digits or, for a flow, three. */
  private void raise(String step, String key, double si, Measure measure) {
    Unit unit = trials.unit(step, key, measure);
    double digit =
        Math.pow(10, Math.floor(Math.log10(unit.fromSi(si))) - (measure == Measure.FLOW ? 2 : 1));
    revision = revision.with(step, key, Amount.atLeast(si, unit, digit).typed());
  }

  private static String timed(String key, OptionalDouble time) {
    return time.isEmpty()
        ? ""
        : ", " + key + ": " + new Amount(time.getAsDouble(), Unit.SECOND).typed();
  }
}
