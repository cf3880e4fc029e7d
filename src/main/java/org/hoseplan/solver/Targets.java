package org.hoseplan.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Source;

/** Sets what a solve aims for: the least values of outlets' rules, and the scenario's margin. */
public final class Targets {
  private final HoseSystem system;
  private final Policy policy;

  private Targets(HoseSystem system, Policy policy) {
    this.system = system;
    this.policy = policy;
  }

  /**
   * As {@link #ofLimits}, and with the margin on the targets of the outlets that a relay feeds. Its
   * pumps have a greatest pressure, as one that the scenario sets has.
   */
  public static HoseSystem of(HoseSystem system, Policy policy) {
    HoseSystem aimed = ofLimits(system, policy);
    if (policy.margin() == 0) {
      return aimed;
    }
    Layout layout = aimed.layout();
    List<Integer> fed =
        layout.indexesOf(Relay.class).stream()
            .flatMap(relay -> layout.below(relay, link -> !link.kind().feeds()).stream())
            .toList();
    return aimed.withLayout(layout.with(fed, i -> withMargin(layout.link(i), policy)));
  }

  /** An outlet with the margin on the target that it states; any other link as it is. */
  public static Link withMargin(Link link, Policy policy) {
    FlowPoint target =
        link.part() instanceof Outlet outlet && policy.margin() > 0 ? outlet.target() : null;
    if (target == null) {
      return link;
    }
    double pressure = policy.raised(target.pressure());
    if (link.part() instanceof Demand demand) {
      return demand.byRule()
          ? link
          : link.withPart(demand.aimedAt(new FlowPoint(target.flow(), pressure)));
    }
    Nozzle nozzle = (Nozzle) link.part();
    if (nozzle.stated() == Nozzle.Stated.FLOW) {
      return link.withPart(nozzle.aimedAt(policy.raised(target.flow())));
    }
    // An automatic nozzle keeps its own pressure, whatever is offered.
    return nozzle.stated() == Nozzle.Stated.PRESSURE && nozzle.pattern() != Nozzle.Pattern.AUTOMATIC
        ? link.withPart(nozzle.aimedAt(nozzle.curve().flowAt(pressure)))
        : link;
  }

  /** The system with the margin on its rules, their targets and every least inlet pressure. */
  public static HoseSystem ofLimits(HoseSystem system, Policy policy) {
    Layout layout = system.layout();
    if (policy.margin() == 0
        && policy.leastResidual() == 0
        && layout.links().stream().allMatch(link -> link.rule() == null)) {
      return system;
    }
    Targets targets = new Targets(system, policy);
    return system.withLayout(
        new Layout(
            IntStream.range(0, layout.size()).mapToObj(targets::aimed).toList(),
            layout.markers(),
            layout.heights()));
  }

  private Link aimed(int index) {
    Link link = system.layout().link(index);
    Part part = link.part();
    Rule rule = link.rule();
    Rule tight =
        rule == null
            ? null
            : rule.tightened(
                policy,
                part instanceof Nozzle || part instanceof Source.Hydrant
                    ? rule.minPressure()
                    : rule.leastWhileDrawn());
    Part aimed =
        switch (part.role()) {
          case PUMP -> ((Pump) part).needing(policy.raised(((Pump) part).minInlet()));
          case RELAY -> ((Relay) part).withInlets(policy::raised);
          case DEMAND -> tight == null ? part : aimed((Demand) part, tight);
          case NOZZLE -> tight == null ? part : aimed(index, (Nozzle) part, tight);
          case HYDRANT -> ((Source.Hydrant) part).needing(policy.leastResidual());
          case INDUCTOR -> ((Inductor) part).needing(policy.raised(((Inductor) part).minInlet()));
          case HOSE, RESTRICTION, LIMITER, FIXED, OPEN_WATER, TANK, SHUTTLE, BREAK_TANK -> part;
        };
    return link.withPart(aimed).withRule(tight);
  }

  private static Demand aimed(Demand demand, Rule rule) {
    return demand.byRule()
        ? demand.aimedAt(new FlowPoint(demand.target().flow(), rule.minPressure().orElseThrow()))
        : demand;
  }

  private Nozzle aimed(int index, Nozzle nozzle, Rule rule) {
    if (nozzle.stated() != Nozzle.Stated.ONLY_A_RULE) {
      return nozzle;
    }
    double least = rule.minPressure().orElse(0);
    double flow =
        Math.max(rule.minFlow().orElse(0), least > 0 ? flowWith(system, index, least) : 0);
    return flow > 0 ? nozzle.aimedAt(flow) : nozzle;
  }

  /** What the nozzle that is this link gives with this pressure at its valve. */
  public static double flowWith(HoseSystem system, int index, double atValve) {
    Nozzle nozzle = (Nozzle) system.layout().link(index).part();
    List<Integer> line = system.layout().fromValve(index);
    double low = 0;
    double high = 10;
    for (int halving = 0; halving < 60; halving++) {
      double flow = (low + high) / 2;
      double pressure = atValve;
      for (int link : line.subList(0, line.size() - 1)) {
        pressure = Elements.of(system, system.layout().link(link)).respond(flow, pressure).over(0);
      }
      if (pressure > nozzle.at(flow).value()) {
        low = flow;
      } else {
        high = flow;
      }
    }
    return low > LossLaw.TRICKLE ? high : 0;
  }

  /** For each link, the pressure that the rule of a nozzle after it asks at its inlet; else NaN. */
  public static double[] atValves(Layout layout) {
    double[] least = new double[layout.size()];
    Arrays.fill(least, Double.NaN);
    for (int i = 0; i < least.length; i++) {
      Rule rule = layout.link(i).rule();
      if (rule != null
          && layout.link(i).part() instanceof Nozzle nozzle
          && !nozzle.closed()
          && nozzle.stated() != Nozzle.Stated.PRESSURE
          && layout.valveOf(i) != i) {
        least[layout.valveOf(i)] = rule.minPressure().orElse(Double.NaN);
      }
    }
    return least;
  }
}
