package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.SharedWork;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Message;

/** Places the pumps of every relay in a system, and turns the relay into ordinary steps. */
public final class RelayPlanner {
  /** A system without relay steps, and the plans that replaced them. */
  public record Placed(HoseSystem system, List<RelayPlan> plans) {}

  /**
   * What is asked of every relay.
   *
   * @param withinCurves whether no pump may run past the last point of its curve
   * @param allowsForTerrain whether it must have in hand what its terrain's error may cost
   * @param spare what else it must have in hand, Pa. With any, the hose after it counts in whole
   *     sections
   */
  public record Bounds(
      Policy policy, int mostPumps, boolean withinCurves, boolean allowsForTerrain, double spare) {
    public static Bounds of(Policy policy) {
      return sparing(policy, 0);
    }

    public static Bounds sparing(Policy policy, double spare) {
      return new Bounds(policy, Placement.MOST_PUMPS, false, false, spare);
    }
  }

  private final HoseSystem system;
  private final Bounds bounds;

  /** How many pumps of each type are in use so far, and so which unit is next. */
  private final Map<String, Integer> inUse = new HashMap<>();

  private final List<Link> links = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();

  private RelayPlanner(HoseSystem system, Bounds bounds) {
    this.system = system;
    this.bounds = bounds;
    system
        .layout()
        .indexesOf(Pump.class)
        .forEach(i -> inUse.merge(system.layout().link(i).label().type(), 1, Integer::sum));
    Arrays.stream(system.layout().heights()).forEach(heights::add);
  }

  public static Placed place(HoseSystem system, Bounds bounds) throws Infeasible {
    Layout layout = system.layout();
    if (layout.indexesOf(Relay.class).isEmpty()) {
      return new Placed(system, List.of());
    }
    // With one boundless pump for each relay, a solve tells what the relay has to deliver.
    HoseSystem standIn =
        system.withLayout(
            layout.map(
                link ->
                    link.part() instanceof Relay relay
                        ? link.withPart(relay.pump().boundless())
                        : link));
    Solution duty =
        SharedWork.solve(
            bounds.spare() > 0 ? standIn.inWholeSections() : standIn,
            bounds.policy(),
            Set.copyOf(layout.indexesOf(Relay.class)));
    RelayPlanner planner = new RelayPlanner(system, bounds);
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
    Fleet fleet =
        relay.fleet().mode() == Fleet.Mode.STOCK
            ? relay
                .fleet()
                .map(
                    type ->
                        type.withCount(
                            Math.max(0, type.count() - inUse.getOrDefault(type.label().type(), 0))))
            : relay.fleet();
    RelaySearch search = new RelaySearch(link, fleet, system, duty, bounds);
    RelayTask.Placing found = search.find();
    Terrain ground = relay.ground();
    double usable = search.usable(fleet.types().get(found.stands().get(0).type()));
    double perMetre = search.friction + system.weight() * ground.rise() / ground.length();
    int ruleOfThumb =
        (int) Math.max(1, Math.ceil((perMetre * ground.length() + duty.outlet()) / usable - 1e-9));
    return new RelayPlan(
        link.id(),
        relay,
        build(link, relay, found, search.line.distances()),
        search.flow,
        search.friction,
        duty.outlet(),
        found.margin(),
        perMetre > 0 && relay.plain() ? usable / perMetre : Double.NaN,
        ruleOfThumb);
  }

  /**
   * Adds the pumps, hoses and tanks. A pump whose hose ends in a tank, or the last, is throttled.
   */
  private List<RelayPlan.Station> build(
      Link link, Relay relay, RelayTask.Placing placing, double[] distances) {
    List<RelayTask.Stand> stands = placing.stands();
    List<RelayPlan.Station> stations = new ArrayList<>();
    Terrain ground = relay.ground();
    double datum = heights.get(link.to()) - ground.at(ground.length()).height();
    int point = link.from();
    int sections = 0;
    for (int n = 1; n <= stands.size(); n++) {
      boolean last = n == stands.size();
      Terrain.Point here = ground.at(distances[stands.get(n - 1).place()]);
      double next = last ? ground.length() : distances[stands.get(n).place()];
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
      Fleet.Type type = relay.fleet().types().get(stands.get(n - 1).type());
      int nth = inUse.merge(type.label().type(), 1, Integer::sum) - 1;
      Pump pump = n == 1 ? type.first() : type.booster();
      double lowered = placing.lowered().get(n - 1);
      pump = Double.isFinite(lowered) ? pump.set(new Setting.Held(lowered)) : pump;
      boolean atEnd = next == here.distance();
      stations.add(
          new RelayPlan.Station(
              sections,
              here,
              links.size(),
              atEnd ? Link.OUTSIDE : links.size() + 1,
              pump.setting(),
              nth < type.units().size() ? type.units().get(nth) : ""));
      sections += relay.hose().sections(next - here.distance());
      point =
          add(
              link.id() + " P" + n,
              Kind.PUMP,
              last || relay.open() ? pump.set(new Setting.Sought()) : pump,
              point,
              atEnd ? link.to() : newPoint(datum + here.height()),
              type.label());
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
    links.add(new Link(id, kind, part, from, to, label, null, Gauges.NONE, Sizing.NONE, true));
    return to;
  }
}
