package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Solver;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/** Places the pumps of every relay in a system, and turns the relay into ordinary steps. */
public final class RelayPlanner {
  /** A system without relay steps, and the plans that replaced them. */
  public record Placed(HoseSystem system, List<RelayPlan> plans) {}

  private final HoseSystem system;
  private final List<Link> links = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();

  private RelayPlanner(HoseSystem system) {
    this.system = system;
    Arrays.stream(system.layout().heights()).forEach(heights::add);
  }

  public static Placed place(HoseSystem system) throws Infeasible {
    Layout layout = system.layout();
    if (layout.indexesOf(Relay.class).isEmpty()) {
      return new Placed(system, List.of());
    }
    // With one boundless pump for each relay, a solve tells what the relay has to deliver.
    Solution duty =
        Solver.solve(
            system.withLayout(
                layout.map(
                    link ->
                        link.part() instanceof Relay relay
                            ? link.withPart(relay.pump().set(new Setting.Sought()))
                            : link)));
    RelayPlanner planner = new RelayPlanner(system);
    List<RelayPlan> plans = new ArrayList<>();
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Relay relay) {
        plans.add(planner.plan(layout.link(i), relay, duty.state(i)));
      } else {
        planner.links.add(layout.link(i));
      }
    }
    Layout placed =
        new Layout(
            planner.links,
            layout.markers(),
            planner.heights.stream().mapToDouble(h -> h).toArray());
    return new Placed(system.withLayout(placed), List.copyOf(plans));
  }

  private RelayPlan plan(Link link, Relay relay, LinkState duty) throws Infeasible {
    Terrain ground = relay.ground();
    double flow = Math.max(0, duty.flow());
    double friction = relay.stage(0, ground.length()).at(flow).value() / ground.length();
    double setting = relay.pump().setting().held().orElse(Double.POSITIVE_INFINITY);
    double boost = relay.booster().boost(flow);
    double first = relay.pump().offers(duty.inlet(), flow);
    double usable = Math.min(setting - relay.floor(), boost);
    if (boost <= 0 || first < relay.floor()) {
      throw new Infeasible(Message.of("infeasible.relay_flow", link.id(), Measure.FLOW.of(flow)));
    }
    Placement placement =
        placement(
            relay,
            friction,
            new Placement.Limits(
                first, setting, boost, relay.open(), relay.floor(), duty.outlet()));
    List<Integer> couplings = relay.pump().fullThrottle() ? placement.gentlest() : placement.best();
    if (couplings.isEmpty()) {
      throw new Infeasible(
          whyNot(link, relay, placement.furthest(), friction, usable, duty.outlet()));
    }
    double perMetre = friction + system.weight() * ground.rise() / ground.length();
    int ruleOfThumb =
        (int) Math.max(1, Math.ceil((perMetre * ground.length() + duty.outlet()) / usable - 1e-9));
    return new RelayPlan(
        link.id(),
        relay,
        build(link, relay, couplings),
        flow,
        friction,
        duty.outlet(),
        placement.leastMargin(),
        perMetre > 0 ? usable / perMetre : Double.NaN,
        ruleOfThumb);
  }

  private Placement placement(Relay relay, double friction, Placement.Limits limits) {
    Terrain ground = relay.ground();
    double base = ground.at(0).height();
    ToDoubleFunction<Terrain.Point> costOf =
        point -> friction * point.distance() + system.weight() * (point.height() - base);
    int sections = relay.hose().sections(ground.length());
    double[] cost = new double[sections + 1];
    double[] peak = new double[sections];
    boolean[] allowed = new boolean[sections + 1];
    for (int i = 0; i <= sections; i++) {
      double distance = distance(relay, i);
      cost[i] = costOf.applyAsDouble(ground.at(distance));
      allowed[i] = !barred(relay, distance);
      if (i < sections) {
        peak[i] =
            ground.between(distance, distance(relay, i + 1)).stream()
                .mapToDouble(costOf)
                .max()
                .orElseThrow();
      }
    }
    return new Placement(cost, peak, allowed, limits);
  }

  private static boolean barred(Relay relay, double distance) {
    return relay.barred().stream()
        .anyMatch(stretch -> distance > stretch.from() + 1e-6 && distance < stretch.to() - 1e-6);
  }

  private static double distance(Relay relay, int coupling) {
    double length = relay.ground().length();
    return coupling >= relay.hose().sections(length) ? length : coupling * relay.section();
  }

  private Message whyNot(
      Link link, Relay relay, int furthest, double friction, double usable, double end) {
    double from = distance(relay, furthest);
    double to = distance(relay, furthest + 1);
    Quantity where = Measure.LENGTH.of(from / relay.slack());
    if (barred(relay, from)) {
      return Message.of("infeasible.relay_barred", link.id(), where);
    }
    if (from == to) {
      return Message.of(
          "infeasible.relay_end",
          link.id(),
          Measure.PRESSURE.of(end),
          Measure.PRESSURE.of(usable + relay.floor()));
    }
    double climb =
        relay.ground().between(from, to).stream()
                .mapToDouble(Terrain.Point::height)
                .max()
                .orElseThrow()
            - relay.ground().at(from).height();
    double needed = friction * (to - from) + system.weight() * climb;
    return needed > usable
        ? Message.of(
            "infeasible.relay_climb",
            link.id(),
            where,
            Measure.HEIGHT.of(climb),
            Measure.PRESSURE.of(needed),
            Measure.PRESSURE.of(usable))
        : Message.of("infeasible.relay_stops", link.id(), where, Placement.MOST_PUMPS);
  }

  /**
   * Adds the pumps, hoses and tanks. A pump whose hose ends in a tank, or the last, is throttled.
   */
  private List<RelayPlan.Station> build(Link link, Relay relay, List<Integer> couplings) {
    List<RelayPlan.Station> stations = new ArrayList<>();
    Terrain ground = relay.ground();
    double datum = heights.get(link.to()) - ground.at(ground.length()).height();
    int point = link.from();
    for (int n = 1; n <= couplings.size(); n++) {
      boolean last = n == couplings.size();
      Terrain.Point here = ground.at(distance(relay, couplings.get(n - 1)));
      double next = last ? ground.length() : distance(relay, couplings.get(n));
      if (n > 1 && relay.open()) {
        Label tank =
            new Label("custom", Message.of("basis.tank"), "", Confidence.CONFIRMED, List.of());
        point =
            add(
                link.id() + " T" + n,
                Kind.TANK,
                new BreakTank(OptionalDouble.empty()),
                point,
                newPoint(datum + here.height()),
                tank);
      }
      Pump pump = n == 1 ? relay.pump() : relay.booster();
      boolean atEnd = next == here.distance();
      stations.add(
          new RelayPlan.Station(
              couplings.get(n - 1), here, links.size(), atEnd ? Link.OUTSIDE : links.size() + 1));
      point =
          add(
              link.id() + " P" + n,
              Kind.PUMP,
              last || relay.open() ? pump.set(new Setting.Sought()) : pump,
              point,
              atEnd ? link.to() : newPoint(datum + here.height()),
              link.label());
      if (!atEnd) {
        point =
            add(
                link.id() + " H" + n,
                Kind.HOSE,
                relay.stage(here.distance(), next),
                point,
                last ? link.to() : newPoint(datum + ground.at(next).height()),
                relay.hoseLabel());
      }
    }
    return List.copyOf(stations);
  }

  private int newPoint(double height) {
    heights.add(height);
    return heights.size() - 1;
  }

  private int add(String id, Kind kind, Part part, int from, int to, Label label) {
    links.add(new Link(id, kind, part, from, to, label, null, Gauges.NONE, Sizing.NONE));
    return to;
  }
}
