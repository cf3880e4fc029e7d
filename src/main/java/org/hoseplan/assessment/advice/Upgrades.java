package org.hoseplan.assessment.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** The ways in which a lay can be given more equipment. Each gives its options, likeliest first. */
final class Upgrades {
  private static final int MOST_HOSES = 3;
  private static final int MOST_LARGER = 3;
  private static final int MOST_LINES = 4;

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

  /** For the first hose that is over its rating, the widest types that stand more. */
  List<Revision> strongerHose(Trials.Trial from) {
    Findings findings = from.result().findings();
    if (findings == null) {
      return List.of();
    }
    return findings.failed().stream()
        .filter(
            check ->
                check.type() == Check.Type.HOSE_RATING && findings.relayOf(check.link()).isEmpty())
        .limit(1)
        .map(check -> findings.layout().link(check.link()))
        .flatMap(
            link ->
                substitutes(from, link, "hose").entrySet().stream()
                    .filter(
                        other ->
                            typeOf(other.getValue().part()).rigid() == typeOf(link.part()).rigid())
                    .filter(
                        other ->
                            typeOf(other.getValue().part()).maxPressure().orElse(0)
                                > typeOf(link.part()).maxPressure().orElse(0))
                    .filter(other -> Math.abs(other.getValue().length() - link.length()) < 1e-6))
        .sorted(Comparator.comparingDouble(other -> -typeOf(other.getValue().part()).diameter()))
        .limit(MOST_HOSES)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** For each pump with a curve, the next larger ones that can take its place. */
  List<Revision> largerPump(Trials.Trial from) {
    List<Revision> options = new ArrayList<>();
    for (Link link : from.result().system().layout().links()) {
      double now = outputOf(link.part());
      if (now > 0 && options.size() < MOST_HOSES * MOST_LARGER) {
        substitutes(from, link, link.kind().key()).entrySet().stream()
            .filter(other -> outputOf(other.getValue().part()) > now * 1.05)
            .sorted(Comparator.comparingDouble(other -> outputOf(other.getValue().part())))
            .limit(MOST_LARGER)
            .forEach(other -> options.add(other.getKey()));
      }
    }
    return options;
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
  static List<Link> worstHoses(Assessment system, boolean withHeight) {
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
