package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Solution;

/**
 * What a tanker shuttle sustains, set against the flow that is drawn from it.
 *
 * @param needed the flow drawn, with the scenario's margin on it
 * @param room what the tanks that it dumps into hold; infinity where there are none, or that is not
 *     known
 */
public record ShuttlePlan(
    String id, Source.Shuttle shuttle, double drawn, double needed, double room) {
  /** The plan of the shuttle that is this link of a solution. */
  public static ShuttlePlan of(Solution solution, int link, Policy policy) {
    Link step = solution.layout().link(link);
    double drawn = solution.state(link).flow();
    List<Link> tanks = firstTanks(solution.layout(), link);
    double room =
        tanks.isEmpty()
            ? Double.POSITIVE_INFINITY
            : tanks.stream()
                .mapToDouble(
                    tank -> ((BreakTank) tank.part()).volume().orElse(Double.POSITIVE_INFINITY))
                .sum();
    return new ShuttlePlan(
        step.id(), (Source.Shuttle) step.part(), drawn, policy.raised(drawn), room);
  }

  /** The tanks that a shuttle's water reaches before any pump or other tank. */
  public static List<Link> firstTanks(Layout layout, int shuttle) {
    return Stream.concat(
            Stream.of(shuttle), layout.below(shuttle, link -> link.part().passive()).stream())
        .flatMap(i -> Arrays.stream(layout.outOf(layout.link(i).to())).boxed())
        .distinct()
        .map(layout::link)
        .filter(link -> link.part() instanceof BreakTank)
        .toList();
  }

  public ShuttlePlan withRoom(double other) {
    return new ShuttlePlan(id, shuttle, drawn, needed, other);
  }

  /** Whether tankers wait for room in the tank. */
  public boolean waitsForRoom() {
    return shuttle.fleet().stream().anyMatch(tankers -> pouring(tankers) > pouringFreely(tankers));
  }

  public double load(Source.Tankers tankers) {
    return tankers.volume() * shuttle.usable();
  }

  /** Both drives, filling, dumping and both handlings, s. */
  public double cycle(Source.Tankers tankers) {
    return 2 * shuttle.drive() + atFillSite(tankers) + atDumpSite(tankers);
  }

  public double atFillSite(Source.Tankers tankers) {
    return tankers.fillTime().orElseGet(() -> load(tankers) / shuttle.fill().rate().orElseThrow())
        + shuttle.fill().handling();
  }

  public double atDumpSite(Source.Tankers tankers) {
    return pouring(tankers) + shuttle.dump().handling();
  }

  /**
   * What the tank has no room for leaves the tanker only as fast as it is drawn. A margin asks
   * whether the greater draw would be sustained, so that one counts.
   */
  private double pouring(Source.Tankers tankers) {
    return Math.max(pouringFreely(tankers), needed > 0 ? (load(tankers) - room) / needed : 0);
  }

  private double pouringFreely(Source.Tankers tankers) {
    return tankers.dumpTime().orElseGet(() -> load(tankers) / shuttle.dump().rate().orElseThrow());
  }

  /** The fleet's mean flow while it dumps. */
  public double dumpRate() {
    return total(this::load) / total(this::pouring);
  }

  public int tankers() {
    return shuttle.fleet().stream().mapToInt(Source.Tankers::count).sum();
  }

  private double total(ToDoubleFunction<Source.Tankers> each) {
    return shuttle.fleet().stream()
        .mapToDouble(tankers -> tankers.count() * each.applyAsDouble(tankers))
        .sum();
  }

  public double meanCycle() {
    return total(this::cycle) / tankers();
  }

  private double meanLoad() {
    return total(this::load) / tankers();
  }

  /** What the fleet carries if no tanker ever waits. */
  public double fleetFlow() {
    return total(tankers -> load(tankers) / cycle(tankers));
  }

  /** What the fill site can put into tankers. */
  public double fillSiteFlow() {
    return shuttle.fillPoints() * total(this::load) / total(this::atFillSite);
  }

  /** What the dump site can take out of tankers; without end where its points are not stated. */
  public double dumpSiteFlow() {
    return shuttle.dumpPoints().isEmpty()
        ? Double.POSITIVE_INFINITY
        : shuttle.dumpPoints().getAsInt() * dumpPointFlow();
  }

  private double dumpPointFlow() {
    return total(this::load) / total(this::atDumpSite);
  }

  /** The least of what the fleet, the fill site and the dump site allow, each taken alone. */
  public double flow() {
    return Math.min(fleetFlow(), Math.min(fillSiteFlow(), dumpSiteFlow()));
  }

  /** Whether the tankers differ in load or in cycle. Then they cannot keep evenly spaced. */
  public boolean unlike() {
    return shuttle.fleet().stream()
            .map(each -> List.of(each.volume(), cycle(each)))
            .distinct()
            .count()
        > 1;
  }

  /** What arrives, now that unlike tankers also wait for each other. */
  public double sustained() {
    return unlike() ? Math.min(flow(), queue().flow()) : flow();
  }

  private TankerQueue queue() {
    List<TankerQueue.Tanker> fleet = new ArrayList<>();
    for (Source.Tankers each : shuttle.fleet()) {
      double rate = load(each) / pouringFreely(each);
      fleet.addAll(
          Collections.nCopies(
              each.count(), new TankerQueue.Tanker(load(each), rate, atFillSite(each))));
    }
    return new TankerQueue(
        fleet, shuttle.drive(), shuttle.dump().handling(), shuttle.fillPoints(), dumpPointsUsed());
  }

  private int dumpPointsUsed() {
    return shuttle.dumpPoints().orElse(Math.max(1, dumpPointsByFlow()));
  }

  private int dumpPointsByFlow() {
    return (int) Math.ceil(needed / dumpPointFlow() - 1e-9);
  }

  /** How many tankers must be dumping at once. */
  public int dumpPointsNeeded() {
    return fewestPoints(
        dumpPointsByFlow(), dumpPointsUsed(), points -> withPoints(shuttle.fillPoints(), points));
  }

  /** Unlike tankers may need more of the points that they have than the flow alone asks for. */
  private int fewestPoints(int byFlow, int used, IntFunction<ShuttlePlan> with) {
    int points = byFlow;
    while (unlike()
        && points > 0
        && points < Math.min(used, tankers())
        && !with.apply(points).suffices()) {
      points++;
    }
    return points;
  }

  private ShuttlePlan withPoints(int fill, int dump) {
    return new ShuttlePlan(
        id,
        new Source.Shuttle(
            shuttle.fleet(),
            shuttle.usable(),
            shuttle.drive(),
            shuttle.fill(),
            shuttle.dump(),
            fill,
            OptionalInt.of(dump)),
        drawn,
        needed,
        room);
  }

  private boolean suffices() {
    return sustained() >= needed && tankNeeded() * needed <= room * drawn;
  }

  /** How many tankers like this fleet's average one carry the flow needed. */
  public int tankersNeeded() {
    double carried = flow() >= needed && sustained() < needed ? sustained() : fleetFlow();
    return (int) Math.ceil(needed * tankers() / carried - 1e-9);
  }

  public int fillPointsNeeded() {
    return fewestPoints(
        (int) Math.ceil(needed * shuttle.fillPoints() / fillSiteFlow() - 1e-9),
        shuttle.fillPoints(),
        points -> withPoints(points, dumpPointsUsed()));
  }

  /** How many tankers are dumping at every moment, if they arrive evenly spaced. */
  public int alwaysDumping() {
    return (int) Math.floor(flow() / dumpRate() + 1e-9);
  }

  /** The water that is lacking between the end of one dump and the start of the next. */
  public double buffer() {
    int dumping = alwaysDumping();
    double pause = (dumping + 1) * meanLoad() / flow() - meanLoad() / dumpRate();
    double lack = (dumping == 0 ? drawn : Math.min(drawn, flow())) - dumping * dumpRate();
    return pause > 1e-6 && lack > 1e-9 ? lack * pause : 0;
  }

  /**
   * What a tank must hold to bridge the pauses. For unlike tankers it is at least what it falls by
   * while they queue, and what the others fall short by while one is away.
   */
  public double tankNeeded() {
    double volume = buffer();
    if (unlike()) {
      double draw = Math.min(drawn, sustained());
      double fall = draw > 0 ? queue().deepestFall(draw) : 0;
      volume = Math.max(volume, fall > 1e-6 ? fall : 0);
      for (Source.Tankers one : shuttle.fleet()) {
        double others = fleetFlow() - load(one) / cycle(one);
        volume = Math.max(volume, (draw - others) * (cycle(one) - pouring(one)));
      }
    }
    return volume;
  }
}
