package org.hoseplan.supply;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Terrain;

/**
 * A placed relay.
 *
 * @param stations its pumps in order
 * @param friction the loss per metre of hose at its flow
 * @param endPressure what the rest of the lay needs
 * @param margin the pressure to spare at the tightest point, with no pump throttled
 * @param spacing the greatest distance between pumps on the mean slope; NaN where that slope alone
 *     keeps the water moving, and for unlike pumps or fixed places
 * @param ruleOfThumb the hand formula's count of pumps, were all like the first
 */
public record RelayPlan(
    String id,
    Relay relay,
    List<Station> stations,
    double flow,
    double friction,
    double endPressure,
    double margin,
    double spacing,
    int ruleOfThumb) {
  /**
   * One pump and the hose after it.
   *
   * @param section how many sections of each line lie before it
   * @param pump its link in the placed layout
   * @param hose the link of the hose after it, or OUTSIDE for a pump at the very end
   * @param setting its type's, or less for the hose's rating; it may be throttled below that
   * @param unit who brings it; empty where that is not known
   */
  public record Station(
      int section, Terrain.Point ground, int pump, int hose, Setting setting, String unit) {}

  /** The whole sections within {@link #spacing}, or 0 where that has no bound. */
  public int sectionsPerStage() {
    return (int) Math.floor(spacing / relay.section() + 1e-9);
  }

  /** The sections of one line from its start to its end. */
  public int sections() {
    Station last = stations.get(stations.size() - 1);
    return last.section()
        + relay.hose().sections(relay.ground().length() - last.ground().distance());
  }

  /**
   * Whether a booster is the last, and stands at the end of the route or within a section of it.
   */
  public boolean atFireGround(Station station) {
    return stations.size() > 1
        && station.equals(stations.get(stations.size() - 1))
        && relay.ground().length() - station.ground().distance() < relay.section() - 1e-6;
  }

  /** Where the stage after a pump ends: at the next pump, or at the end of the route. */
  public Terrain.Point endOf(Station station) {
    int next = stations.indexOf(station) + 1;
    return next < stations.size()
        ? stations.get(next).ground()
        : relay.ground().at(relay.ground().length());
  }

  /** The links of all the pumps of these relays. */
  public static Set<Integer> pumpsOf(List<RelayPlan> plans) {
    return plans.stream()
        .flatMap(plan -> plan.stations().stream())
        .map(Station::pump)
        .collect(Collectors.toSet());
  }
}
