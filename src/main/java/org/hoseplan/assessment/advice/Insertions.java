package org.hoseplan.assessment.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** The steps that can be put into a hose: a pump, a break tank or a limiter. */
final class Insertions {
  private static final int MOST_THROTTLE_STEPS = 5;
  private static final double[] LIMITER_SETTINGS = {8e5, 6e5, 4e5, 2e5};
  private static final double[] PLACES = {0.5, 0.25, 0.75, 0.1, 0.9};

  private final Trials trials;

  Insertions(Trials trials) {
    this.trials = trials;
  }

  /**
   * One more step at a coupling of the hose that changes the pressure most: a pump like the first
   * where that hose costs pressure, and a break tank where it gains some.
   */
  List<Revision> pumpsOrTanks(Trials.Trial from) {
    HoseSystem system = from.result().system();
    List<Integer> valves =
        IntStream.range(0, system.layout().size())
            .filter(i -> system.layout().link(i).rule() != null)
            .map(system.layout()::valveOf)
            .boxed()
            .toList();
    Link link =
        Upgrades.worstHoses(from.result(), true).stream()
            .filter(
                each ->
                    each.part() instanceof Hose hose
                        && !hose.type().rigid()
                        && hose.course() == null)
            // A step in the hose after a rule's valve would only move the place where the rule
            // counts.
            .filter(
                each ->
                    valves.stream()
                        .noneMatch(valve -> system.layout().link(valve).id().equals(each.id())))
            .findFirst()
            .orElse(null);
    if (link == null || from.revision().inserted() != null) {
      return List.of();
    }
    Hose hose = (Hose) link.part();
    double section = hose.type().section().orElse(10);
    Solution solution = Objects.requireNonNull(from.result().findings()).solution();
    boolean tank =
        Losses.of(solution, solution.layout().indexOf(link.id()).orElseThrow()).total() < 0;
    String like =
        system.layout().links().stream()
            .filter(each -> !tank && each.part() instanceof Pump)
            .map(Link::id)
            .findFirst()
            .orElse("");
    return Arrays.stream(PLACES)
        .map(share -> Math.rint(share * hose.length() / section) * section)
        .filter(distance -> distance > 0 && distance < hose.length() - 1)
        .distinct()
        .mapToObj(
            distance ->
                new Revision.Insertion(
                    link.id(),
                    hose.length(),
                    hose.rise(),
                    distance,
                    tank ? Kind.TANK : Kind.PUMP,
                    like))
        .map(
            inserted -> {
              Revision revision = new Revision(from.revision().changes(), inserted);
              // Without a pressure it would change the system's question. Its real one is found
              // later.
              Unit unit = trials.unit(like, "pressure", Measure.PRESSURE);
              return tank || system.asksNeed()
                  ? revision
                  : revision.with(
                      inserted.id(),
                      "pressure",
                      Amount.atLeast(2e5, unit, unit.gaugeDivision()).typed());
            })
        .toList();
  }

  /** A limiter wherever a break tank could go, at a few settings, the highest first. */
  List<Revision> limiters(Trials.Trial from) {
    return pumpsOrTanks(from).stream()
        .flatMap(revision -> Stream.ofNullable(revision.inserted()))
        .filter(tank -> tank.kind() == Kind.TANK)
        .map(
            tank ->
                new Revision.Insertion(
                    tank.hose(), tank.length(), tank.rise(), tank.distance(), Kind.LIMITER, ""))
        .flatMap(
            inserted -> {
              Unit unit = trials.unit("", "pressure", Measure.PRESSURE);
              return Arrays.stream(LIMITER_SETTINGS)
                  .mapToObj(
                      setting ->
                          new Revision(from.revision().changes(), inserted)
                              .with(
                                  inserted.id(),
                                  "pressure",
                                  Amount.atLeast(setting, unit, unit.gaugeDivision()).typed()));
            })
        .toList();
  }

  /** The share of its flow that the most overdrawn hydrant gives at its least residual. */
  private static double hydrantsAllow(Findings findings) {
    double share = 1;
    for (int i : findings.layout().indexesOf(Source.Hydrant.class)) {
      double least =
          findings
              .policy()
              .raised(((Source.Hydrant) findings.layout().link(i).part()).minResidual());
      double flow = findings.solution().state(i).flow();
      share = flow > 0 ? Math.min(share, findings.curveOf(i).flowAt(least) / flow) : share;
    }
    return share;
  }

  /**
   * A limiter one section into the line of a tank that takes too much. It is set to pass what is
   * drawn, or what the hydrant may give if that is less.
   */
  List<Revision> throttledTank(Trials.Trial from) {
    Findings findings = from.result().findings();
    if (findings == null || from.revision().inserted() != null) {
      return List.of();
    }
    Solution solution = findings.solution();
    Layout layout = findings.layout();
    double allowed = hydrantsAllow(findings);
    for (int tank : layout.indexesOf(BreakTank.class)) {
      int[] feeds = layout.into(layout.link(tank).from());
      double used = solution.state(tank).outflow() / solution.state(tank).flow();

      double drawn = Math.min(used, allowed);
      if ((used < 0.95 || allowed < 1)
          && feeds.length == 1
          && findings.relayOf(feeds[0]).isEmpty()
          && layout.link(feeds[0]).part() instanceof Hose hose
          && hose.course() == null
          && hose.length() > hose.type().section().orElse(10)) {
        double section = hose.type().section().orElse(10);
        Losses losses = Losses.of(solution, feeds[0]);
        double need =
            (losses.total() - losses.withoutElevation() * (1 - drawn * drawn))
                * (1 - section / hose.length());
        Revision.Insertion inserted =
            new Revision.Insertion(
                layout.link(feeds[0]).id(), hose.length(), hose.rise(), section, Kind.LIMITER, "");
        Unit unit = trials.unit("", "pressure", Measure.PRESSURE);
        double step = unit.gaugeDivision() / 5;
        double onward = unit.toSi(allowed < used ? -step : step);
        return IntStream.range(0, MOST_THROTTLE_STEPS)
            .mapToDouble(n -> Math.max(1, need) + n * onward)
            .filter(setting -> setting > 0)
            .mapToObj(setting -> Amount.atLeast(setting, unit, step))
            .map(
                setting ->
                    new Revision(from.revision().changes(), inserted)
                        .with(inserted.id(), "pressure", setting.typed()))
            .toList();
      }
    }
    return List.of();
  }
}
