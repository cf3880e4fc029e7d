package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Revision;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** The ways in which a lay can be given more equipment. Each gives its options, likeliest first. */
final class Upgrades {
  private static final int MOST_HOSES = 3;
  private static final int MOST_LINES = 4;
  private static final double[] LIMITER_SETTINGS = {8e5, 6e5, 4e5, 2e5};
  private static final double[] PLACES = {0.5, 0.25, 0.75, 0.1, 0.9};

  /** Pa. A hose that loses less is not worth changing. */
  private static final double LEAST_LOSS = 1000;

  private final Trials trials;

  Upgrades(Trials trials) {
    this.trials = trials;
  }

  List<Revision> moreLines(Trials.Trial from) {
    return worstHoses(from.result(), false).stream()
        .filter(link -> linesOf(link.part()) < MOST_LINES)
        .map(
            link ->
                from.revision()
                    .with(link.id(), "lines", Integer.toString(linesOf(link.part()) + 1)))
        .toList();
  }

  /** For each hose, the next wider one that can take its place. */
  List<Revision> widerHose(Trials.Trial from) {
    List<Revision> options = new ArrayList<>();
    for (Link link : worstHoses(from.result(), false)) {
      HoseType now = typeOf(link.part());
      substitutes(from, link, "hose").entrySet().stream()
          .filter(other -> typeOf(other.getValue().part()).rigid() == now.rigid())
          .filter(other -> typeOf(other.getValue().part()).diameter() > now.diameter() * 1.05)
          // So many sections of another type can be another length.
          .filter(other -> Math.abs(other.getValue().length() - link.length()) < 1e-6)
          .min(Comparator.comparingDouble(other -> typeOf(other.getValue().part()).diameter()))
          .ifPresent(other -> options.add(other.getKey()));
    }
    return options;
  }

  /** For each pump with a curve, the next larger one that can take its place. */
  List<Revision> largerPump(Trials.Trial from) {
    List<Revision> options = new ArrayList<>();
    for (Link link : from.result().system().layout().links()) {
      double now = outputOf(link.part());
      if (now > 0 && options.size() < MOST_HOSES) {
        substitutes(from, link, link.kind().key()).entrySet().stream()
            .filter(other -> outputOf(other.getValue().part()) > now * 1.05)
            .min(Comparator.comparingDouble(other -> outputOf(other.getValue().part())))
            .ifPresent(other -> options.add(other.getKey()));
      }
    }
    return options;
  }

  /**
   * One more step at a coupling of the hose that changes the pressure most: a pump like the first
   * where that hose costs pressure, and a break tank where it gains some.
   */
  List<Revision> insertions(Trials.Trial from) {
    HoseSystem system = from.result().system();
    List<Integer> valves =
        IntStream.range(0, system.layout().size())
            .filter(i -> system.layout().link(i).rule() != null)
            .map(system.layout()::valveOf)
            .boxed()
            .toList();
    Link link =
        worstHoses(from.result(), true).stream()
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
    return insertions(from).stream()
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

  /** What a step becomes with each type that could stand in for its own. */
  private Map<Revision, Link> substitutes(Trials.Trial from, Link link, String key) {
    Map<Revision, Link> found = new LinkedHashMap<>();
    for (String name : trials.editor.substitutes(link.id(), key)) {
      Revision revision = from.revision().with(link.id(), key, name);
      trials
          .editor
          .revised(revision)
          .map(HoseSystem::layout)
          .ifPresent(
              layout -> found.put(revision, layout.link(layout.indexOf(link.id()).orElseThrow())));
    }
    return found;
  }

  /**
   * The hoses and relays, as written, that lose most on the ways to what governs and what fails.
   */
  private static List<Link> worstHoses(Assessment system, boolean withHeight) {
    Layout written = system.system().layout();
    Findings findings = system.findings();
    if (findings == null) {
      return written.links().stream()
          .filter(link -> link.part() instanceof Relay)
          .limit(MOST_HOSES)
          .toList();
    }
    Solution solution = findings.solution();
    Map<String, Double> losses = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(findings.way().outlet()),
            findings.failed().stream()
                .map(Check::link)
                .filter(i -> i != Link.OUTSIDE)
                .distinct()
                .limit(8))
        .flatMap(end -> Way.to(solution, end).legs().stream())
        .map(Way.Leg::link)
        .distinct()
        .filter(i -> solution.layout().link(i).kind() == Kind.HOSE)
        .forEach(
            i ->
                losses.merge(
                    findings.stepOf(i),
                    Math.abs(
                        withHeight
                            ? Losses.of(solution, i).total()
                            : Losses.of(solution, i).withoutElevation()),
                    Double::sum));
    return losses.entrySet().stream()
        .filter(hose -> hose.getValue() > LEAST_LOSS)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MOST_HOSES)
        .map(hose -> written.link(written.indexOf(hose.getKey()).orElseThrow()))
        .toList();
  }

  private static int linesOf(Part part) {
    return part instanceof Relay relay ? relay.lines() : ((Hose) part).lines();
  }

  private static HoseType typeOf(Part part) {
    return part instanceof Relay relay ? relay.hose() : ((Hose) part).type();
  }

  /** The greatest flow times pressure among the points of a pump's curve; 0 for anything else. */
  private static double outputOf(Part part) {
    FlowCurve curve =
        part instanceof Relay relay && relay.fleet().mode() == Fleet.Mode.ENDLESS
            ? relay.fleet().types().get(0).booster().curve()
            : part instanceof Pump pump ? pump.curve() : null;
    return curve == null
        ? 0
        : curve.points().stream()
            .mapToDouble(point -> point.flow() * point.pressure())
            .max()
            .orElseThrow();
  }
}
