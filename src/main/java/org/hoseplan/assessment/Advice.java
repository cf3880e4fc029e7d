package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Source;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** What to change in a system that fails, with the figures that the change would give. */
public final class Advice {
  private static final Set<Check.Type> SHORT_OF_PRESSURE =
      EnumSet.of(
          Check.Type.OUTLET_PRESSURE,
          Check.Type.OUTLET_FLOW,
          Check.Type.OUTLET_WET,
          Check.Type.PUMP_CAPACITY,
          Check.Type.PUMP_INLET,
          Check.Type.HOSE_RATING);

  private Advice() {}

  /**
   * One remedy for each kind of failure, for its worst case; then what the main line could give.
   */
  public static List<Message> on(Findings findings) {
    Map<Check.Type, Check> worst = new EnumMap<>(Check.Type.class);
    findings
        .failed()
        .forEach(
            check -> worst.merge(check.type(), check, (a, b) -> b.margin() < a.margin() ? b : a));
    List<Message> advice = new ArrayList<>();
    worst.values().forEach(check -> advice.add(remedy(findings, check)));
    if (worst.containsKey(Check.Type.OUTLET_PRESSURE)
        || worst.containsKey(Check.Type.OUTLET_FLOW)) {
      pressureNeeded(findings).ifPresent(advice::add);
    }
    if (!Collections.disjoint(worst.keySet(), SHORT_OF_PRESSURE)) {
      secondLine(findings).ifPresent(advice::add);
    }
    return advice;
  }

  private static Message remedy(Findings findings, Check check) {
    Measure measure = check.type().measure();
    List<Object> values =
        new ArrayList<>(
            List.of(
                check.subject(),
                measure.of(check.value()),
                measure.of(check.limit()),
                measure.of(Math.abs(check.margin()))));
    if (check.type() == Check.Type.SHUTTLE_FLOW) {
      ShuttlePlan plan =
          new ShuttlePlan(
              check.subject(),
              (Source.Shuttle) findings.layout().link(check.link()).part(),
              check.limit());
      values.addAll(List.of(plan.tankersNeeded(), plan.fillPointsNeeded()));
    }
    return new Message("advice." + check.type().key(), List.copyOf(values));
  }

  /** Asks the other question of the same lay: which pressure would meet every stated target? */
  private static Optional<Message> pressureNeeded(Findings findings) {
    Layout layout = findings.layout();
    List<Way.Leg> legs = findings.way().legs();
    int feeder = findings.way().supplyLink();
    for (Way.Leg leg : legs) {
      feeder = layout.link(leg.link()).part() instanceof Pump ? leg.link() : feeder;
    }
    Link link = layout.link(feeder);
    if (link.free() || !(link.part() instanceof Pump || link.part() instanceof Source.Fixed)) {
      return Optional.empty();
    }
    return new WhatIf(findings)
        .needOf(feeder)
        .map(
            state -> {
              boolean beyondCurve =
                  link.part() instanceof Pump pump
                      && state.outlet() > state.inlet() + pump.boost(state.flow());
              return Message.of(
                  beyondCurve ? "advice.needs_more" : "advice.needs",
                  link.id(),
                  Measure.PRESSURE.of(state.outlet()));
            });
  }

  private static Optional<Message> secondLine(Findings findings) {
    Message best = null;
    double most = 1e4;
    for (Way.Leg leg : findings.way().downstream()) {
      Link link = findings.layout().link(leg.link());
      if (link.kind() == Kind.HOSE && link.part() instanceof Hose hose) {
        double flow = Math.abs(findings.solution().state(leg.link()).flow());
        double saved =
            hose.at(flow).value() - hose.at(flow * hose.lines() / (hose.lines() + 1)).value();
        if (saved > most) {
          most = saved;
          best = Message.of("advice.second_line", link.id(), Measure.PRESSURE.of(saved));
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
