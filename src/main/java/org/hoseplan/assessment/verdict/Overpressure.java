package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.ShutIn;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/** Finds where hose passes its rating downhill, with water flowing and with every nozzle shut. */
final class Overpressure {
  private Overpressure() {}

  static List<Message> of(Findings findings) {
    Solution solution = findings.solution();
    Layout layout = solution.layout();
    double weight = solution.system().weight();
    double[] shut = ShutIn.pressures(solution);
    List<Message> notices = new ArrayList<>();
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      Rule rule = link.rule();
      if (rule != null && rule.maxPressure().isPresent()) {
        double atValve = shut[ShutIn.pointOf(layout, i)];
        int index = i;
        boolean failsAnyway =
            findings.failed().stream()
                .anyMatch(
                    check ->
                        check.link() == index && check.rule() != null && !check.type().atLeast());
        if (atValve > rule.maxPressure().getAsDouble() + 1 && !failsAnyway) {
          notices.add(
              Message.of(
                  "notice.valve_shut",
                  link.id(),
                  Measure.PRESSURE.of(atValve),
                  Measure.PRESSURE.of(rule.maxPressure().getAsDouble())));
        }
      }
      if (link.part() instanceof Limiter) {
        notices.add(atLimiter(findings, i, shut));
      }
      if (link.part() instanceof Hose hose && hose.type().maxPressure().isPresent()) {
        LinkState state = solution.state(i);
        passing(
                "notice.over_flowing",
                findings,
                i,
                hose.pressures(state.inlet(), state.outlet(), weight))
            .ifPresent(notices::add);
        passing(
                "notice.over_shut",
                findings,
                i,
                hose.pressures(shut[link.from()], shut[link.to()], weight))
            .ifPresent(notices::add);
      }
    }
    return notices;
  }

  /** Where the pressure first climbs through the rating, and the last coupling before that. */
  private static Optional<Message> passing(
      String key, Findings findings, int index, List<Hose.Spot> spots) {
    Link link = findings.layout().link(index);
    HoseType type = ((Hose) link.part()).type();
    double rating = type.maxPressure().orElseThrow();
    double peak = spots.stream().mapToDouble(Hose.Spot::pressure).max().orElseThrow();
    if (peak <= rating + 1) {
      return Optional.empty();
    }
    if (spots.get(0).pressure() > rating) {
      return key.equals("notice.over_shut")
          ? Optional.of(
              Message.of(
                  "notice.over_shut_from_start",
                  link.id(),
                  Measure.PRESSURE.of(peak),
                  Measure.PRESSURE.of(rating)))
          : Optional.empty();
    }
    int over = 1;
    while (spots.get(over).pressure() <= rating) {
      over++;
    }
    Hose.Spot a = spots.get(over - 1);
    Hose.Spot b = spots.get(over);
    double along =
        a.distance()
            + (rating - a.pressure())
                / (b.pressure() - a.pressure())
                * (b.distance() - a.distance());
    double coupling =
        type.section().stream()
            .map(section -> Math.floor(along / section) * section)
            .findAny()
            .orElse(along);
    double before = findings.distanceTo(index) - link.length();
    return Optional.of(
        Message.of(
            key,
            link.id(),
            Measure.PRESSURE.of(rating),
            Measure.LENGTH.of(before + along),
            Measure.PRESSURE.of(peak),
            Measure.LENGTH.of(before + coupling)));
  }

  /**
   * What a limiter and the hose below it see with the nozzles shut, whether or not it closes tight.
   */
  private static Message atLimiter(Findings findings, int index, double[] shut) {
    Layout layout = findings.layout();
    Link limiter = layout.link(index);
    double weight = findings.solution().system().weight();
    List<Link> below =
        Stream.concat(
                Stream.of(index),
                layout
                    .below(
                        index, link -> link.part().passive() && !(link.part() instanceof Limiter))
                    .stream())
            .map(layout::link)
            .toList();
    ToDoubleBiFunction<Link, double[]> highest =
        (link, at) ->
            link.part() instanceof Hose hose
                ? hose.highest(at[link.from()], at[link.to()], weight).pressure()
                : at[link.to()];
    double[] creeping = ShutIn.pressures(findings.solution(), false);
    boolean bursts =
        below.stream()
            .anyMatch(
                link ->
                    link.part() instanceof Hose hose
                        && highest.applyAsDouble(link, creeping)
                            > hose.type().maxPressure().orElse(Double.POSITIVE_INFINITY) + 1);
    Function<double[], Quantity> most =
        at ->
            Measure.PRESSURE.of(
                below.stream()
                    .mapToDouble(link -> highest.applyAsDouble(link, at))
                    .max()
                    .orElseThrow());
    Message seenShut =
        Message.of(
            "notice.limiter_shut",
            limiter.id(),
            Measure.PRESSURE.of(shut[limiter.from()]),
            most.apply(shut),
            most.apply(creeping));
    return bursts
        ? Message.of("text.both", seenShut, Message.of("notice.limiter_bursts"))
        : seenShut;
  }
}
