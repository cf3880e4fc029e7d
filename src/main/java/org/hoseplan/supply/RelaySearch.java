package org.hoseplan.supply;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.GaugeSteps;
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

  RelayTask.Placing find() throws Infeasible {
    RelayTask task = task(fleet);
    if (relay.places().isEmpty()
        && (task.types().stream().allMatch(type -> type.first() < relay.floor())
            || (relay.plain() && task.types().get(0).boost() <= 0))) {
      throw new Infeasible(Message.of("infeasible.relay_flow", id, Measure.FLOW.of(flow)));
    }
    Placement placement = new Placement(task);
    List<RelayTask.Stand> stands = placement.best(inHand(), bounds.mostPumps());
    if (stands.isEmpty()) {
      throw new Infeasible(
          relay.plain()
              ? whyNot(placement.furthest(), usable(fleet.types().get(0)))
              : whatIsShort(placement.furthest()));
    }
    double wanted = Math.min(task.follow(stands).margin(), Math.max(inHand(), terrainError()));
    if (relay.places().isEmpty()
        && stands.stream()
            .allMatch(stand -> fleet.types().get(stand.type()).booster().fullThrottle())) {
      stands = placement.gentlest(stands, wanted);
    }
    return withinRating(task, stands, Math.max(0, wanted));
  }

  private double terrainError() {
    return relay.course().heightError() * system.weight();
  }

  /** What a placement must have to spare, even if that takes more pumps. */
  private double inHand() {
    return bounds.spare() + (bounds.allowsForTerrain() ? terrainError() : 0);
  }

  /**
   * These pumps if their hose bears them, and else the best placement in which pumps run lower for
   * it. Where there is none they stay, and the check of the hose says so.
   */
  private RelayTask.Placing withinRating(
      RelayTask task, List<RelayTask.Stand> stands, double wanted) {
    OptionalDouble known = bounds.policy().lowered(relay.hose().maxPressure());
    double rating =
        known.orElse(relay.hose().rigid() ? Double.POSITIVE_INFINITY : HoseType.UNRATED);
    GaugeSteps gauge = bounds.policy().gauge();
    RelayTask fine = task.within(new RelayTask.Rating(rating, gauge.fine()));
    RelayTask.Placing placing = fine.follow(stands);
    // A throttled pump gives only what its stage needs, so it is no reason to move any.
    int held = relay.open() ? 0 : stands.size() - 1;
    if (placing.margin() < wanted - 1
        || placing.lowered().stream().limit(held).anyMatch(Double::isFinite)) {
      // No pump is added for a rating that nobody has stated.
      List<RelayTask.Stand> lower =
          new Placement(fine)
              .best(inHand(), known.isPresent() ? bounds.mostPumps() : stands.size());
      placing = fine.follow(lower);
      if (lower.isEmpty() || placing.margin() < 0) {
        return task.follow(stands);
      }
    }
    RelayTask.Placing coarse =
        task.within(new RelayTask.Rating(rating, gauge.coarse())).follow(placing.stands());
    return coarse.margin() >= Math.max(inHand(), terrainError()) + gauge.fine() ? coarse : placing;
  }

  private static double setting(Fleet.Type type) {
    return type.booster().setting().cap(Double.POSITIVE_INFINITY);
  }

  /** What a booster of this type has to spend on its stage. */
  double usable(Fleet.Type type) {
    return Math.min(setting(type) - relay.floor(), type.booster().boost(flow));
  }

  private RelayTask task(Fleet of) {
    int fixed = relay.places().size();
    return new RelayTask(
        line,
        abilities(of),
        of.mode() == Fleet.Mode.ENDLESS ? Collections.nCopies(fixed, 0) : of.order(),
        relay.open(),
        relay.floor(),
        duty.outlet(),
        fixed,
        RelayTask.Rating.NONE);
  }

  /**
   * Where there is a choice, no pump leads that would cavitate or starve there, and none is taken
   * past its curve if the bounds forbid that.
   */
  private List<RelayTask.Ability> abilities(Fleet of) {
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
                new RelayTask.Ability(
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
      Placement search = new Placement(task(fleet.plus(strongest, more)));
      if (!search.fewest(inHand(), fleet.size() + more).isEmpty()) {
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
