package org.hoseplan.supply;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/**
 * Finds the pumps of one relay and their places, at the flow and the end pressure that it must
 * deliver.
 */
final class RelaySearch {
  /** Advice on what to borrow goes up to so many more pumps. */
  private static final int MOST_BORROWED = 12;

  /** The pumps in order, and the pressure to spare at the tightest point. */
  record Found(List<FleetSearch.Stand> stands, double margin) {}

  private final String id;
  private final Relay relay;
  private final Fleet fleet;
  private final HoseSystem system;
  private final LinkState duty;
  private final RelayPlanner.Bounds bounds;
  private final double boiling;
  final double flow;

  /** The loss per metre of hose. */
  final double friction;

  final RelayLine line;

  /**
   * Prepares a search.
   *
   * @param fleet the relay's, less what is in use elsewhere
   */
  RelaySearch(
      Link link, Fleet fleet, HoseSystem system, LinkState duty, RelayPlanner.Bounds bounds) {
    this.id = link.id();
    this.relay = (Relay) link.part();
    this.fleet = fleet;
    this.system = system;
    this.duty = duty;
    this.bounds = bounds;
    boiling =
        link.from() == Link.OUTSIDE ? Double.NEGATIVE_INFINITY : system.boilingAt(link.from());
    flow = Math.max(0, duty.flow());
    Hose whole = relay.stage(0, relay.ground().length());
    friction = whole.at(flow).value() / whole.length();
    line = RelayLine.of(relay, friction, system.weight());
  }

  Found find() throws Infeasible {
    return relay.plain() ? alike() : unlike();
  }

  private static double setting(Fleet.Type type) {
    return type.booster().setting().cap(Double.POSITIVE_INFINITY);
  }

  /** What a booster of this type has to spend on its stage. */
  double usable(Fleet.Type type) {
    return Math.min(setting(type) - relay.floor(), type.booster().boost(flow));
  }

  private Infeasible tooMuchFlow() {
    return new Infeasible(Message.of("infeasible.relay_flow", id, Measure.FLOW.of(flow)));
  }

  private Found alike() throws Infeasible {
    Fleet.Type type = fleet.types().get(0);
    double boost = type.booster().boost(flow);
    double first = type.first().offers(duty.inlet(), flow);
    if (boost <= 0 || first < relay.floor()) {
      throw tooMuchFlow();
    }
    Placement placement =
        new Placement(
            line,
            new Placement.Limits(
                first, setting(type), boost, relay.open(), relay.floor(), duty.outlet()));
    List<Integer> couplings = type.first().fullThrottle() ? placement.gentlest() : placement.best();
    if (couplings.isEmpty() || couplings.size() > bounds.mostPumps()) {
      throw new Infeasible(whyNot(placement.furthest(), usable(type)));
    }
    return new Found(
        couplings.stream().map(at -> new FleetSearch.Stand(at, 0)).toList(),
        placement.leastMargin());
  }

  private Found unlike() throws Infeasible {
    FleetSearch search = new FleetSearch(task(fleet));
    List<FleetSearch.Stand> stands = search.best(bounds.mostPumps());
    if (stands.isEmpty()) {
      throw abilities(fleet).stream().allMatch(type -> type.first() < relay.floor())
              && relay.places().isEmpty()
          ? tooMuchFlow()
          : new Infeasible(whatIsShort(search.furthest()));
    }
    boolean flatOut =
        !relay.open()
            && relay.places().isEmpty()
            && stands.stream()
                .allMatch(stand -> fleet.types().get(stand.type()).booster().fullThrottle());
    stands = flatOut ? search.latest(stands) : stands;
    return new Found(stands, search.leastMargin());
  }

  private FleetSearch.Task task(Fleet of) {
    int fixed = relay.places().size();
    return new FleetSearch.Task(
        line,
        abilities(of),
        of.mode() == Fleet.Mode.ENDLESS ? Collections.nCopies(fixed, 0) : of.order(),
        relay.open(),
        relay.floor(),
        duty.outlet(),
        fixed);
  }

  /**
   * Where there is a choice, no pump leads that would cavitate or starve there, and none is taken
   * past its curve if the bounds forbid that.
   */
  private List<FleetSearch.Ability> abilities(Fleet of) {
    boolean choice = of.mode() == Fleet.Mode.STOCK;
    Predicate<Pump> covers = pump -> !choice || !bounds.withinCurves() || pump.covers(flow);
    Predicate<Fleet.Type> leads =
        type ->
            type.count() > 0
                && covers.test(type.first())
                && duty.inlet() + 1
                    >= Math.max(
                        type.first().minInlet().orElse(Double.NEGATIVE_INFINITY),
                        bounds
                            .policy()
                            .raised(type.first().cavitatesBelow(Math.max(-1e9, boiling))));
    boolean anyLeads = choice && of.types().stream().anyMatch(leads);
    return of.types().stream()
        .map(
            type ->
                new FleetSearch.Ability(
                    anyLeads && !leads.test(type)
                        ? Double.NEGATIVE_INFINITY
                        : type.first().offers(duty.inlet(), flow),
                    setting(type),
                    covers.test(type.booster()) || !relay.places().isEmpty()
                        ? type.booster().boost(flow)
                        : 0,
                    type.booster().minInlet().orElse(0),
                    type.count()))
        .toList();
  }

  /** How far the pumps reach, and how many more of the strongest would do. */
  private Message whatIsShort(int furthest) {
    Message reach =
        furthest == line.peak().length
            ? Message.of(
                "infeasible.fleet_end",
                id,
                fleet.size(),
                Measure.FLOW.of(flow),
                Measure.PRESSURE.of(duty.outlet()))
            : Message.of(
                "infeasible.fleet_reach",
                id,
                fleet.size(),
                Measure.FLOW.of(flow),
                Measure.LENGTH.of(line.distances()[furthest] / relay.slack()),
                Measure.LENGTH.of(relay.ground().length() / relay.slack()));
    if (bounds.withinCurves() || !relay.places().isEmpty()) {
      return reach;
    }
    int strongest =
        IntStream.range(0, fleet.types().size())
            .boxed()
            .max(Comparator.comparingDouble(type -> usable(fleet.types().get(type))))
            .orElseThrow();
    int reached = furthest;
    boolean gaining = true;
    for (int more = 1; more <= MOST_BORROWED && gaining; more++) {
      FleetSearch search = new FleetSearch(task(fleet.plus(strongest, more)));
      if (!search.any(fleet.size() + more).isEmpty()) {
        return Message.of(
            "text.both",
            reach,
            Message.of("infeasible.borrow", more, fleet.types().get(strongest).label().type()));
      }

      gaining = search.furthest() > reached;
      reached = search.furthest();
    }
    return Message.of(
        "text.both",
        reach,
        gaining
            ? Message.of("infeasible.borrow_many", MOST_BORROWED)
            : whyNot(reached, usable(fleet.types().get(strongest))));
  }

  private Message whyNot(int furthest, double usable) {
    double from = line.distances()[furthest];
    double to = line.distances()[Math.min(furthest + 1, line.peak().length)];
    Quantity where = Measure.LENGTH.of(from / relay.slack());
    if (relay.course().bars(from)) {
      return Message.of("infeasible.relay_barred", id, where);
    }
    if (from == to) {
      return Message.of(
          "infeasible.relay_end",
          id,
          Measure.PRESSURE.of(duty.outlet()),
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
            id,
            where,
            Measure.HEIGHT.of(climb),
            Measure.PRESSURE.of(needed),
            Measure.PRESSURE.of(usable))
        : Message.of("infeasible.relay_stops", id, where, Placement.MOST_PUMPS);
  }
}
