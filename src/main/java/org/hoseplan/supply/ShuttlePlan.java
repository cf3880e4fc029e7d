package org.hoseplan.supply;

import java.util.function.ToDoubleFunction;
import org.hoseplan.model.Source;

/** What a tanker shuttle sustains, set against the flow that is drawn from it. */
public record ShuttlePlan(String id, Source.Shuttle shuttle, double drawn) {
  public double load(Source.Tankers tankers) {
    return tankers.volume() * shuttle.usable();
  }

  /** Both drives, filling, dumping and both handlings, s. */
  public double cycle(Source.Tankers tankers) {
    return 2 * shuttle.drive()
        + time(shuttle.fill(), load(tankers))
        + time(shuttle.dump(), load(tankers));
  }

  private static double time(Source.Stop stop, double load) {
    return load / stop.rate() + stop.handling();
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
    return shuttle.fillPoints() * meanLoad() / time(shuttle.fill(), meanLoad());
  }

  public double flow() {
    return Math.min(fleetFlow(), fillSiteFlow());
  }

  /** How many tankers like this fleet's average one carry the flow drawn. */
  public int tankersNeeded() {
    return (int) Math.ceil(drawn * tankers() / fleetFlow() - 1e-9);
  }

  public int fillPointsNeeded() {
    return (int) Math.ceil(drawn * shuttle.fillPoints() / fillSiteFlow() - 1e-9);
  }

  /** The water drawn between the end of one dump and the start of the next, evenly spaced. */
  public double buffer() {
    return drawn * Math.max(0, meanLoad() / flow() - meanLoad() / shuttle.dump().rate());
  }
}
