package org.hoseplan.supply;

import java.util.List;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;

/**
 * A placed relay.
 *
 * @param stations its pumps in order
 * @param friction the loss per metre of hose at its flow
 * @param endPressure what the rest of the lay needs
 * @param margin the pressure to spare at the tightest point, with no pump throttled
 * @param spacing the greatest distance between pumps on the mean slope; NaN where that slope alone
 *     keeps the water moving
 * @param ruleOfThumb the hand formula's count of pumps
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
   */
  public record Station(int section, Terrain.Point ground, int pump, int hose) {}

  /** The whole sections within {@link #spacing}, or 0 where that has no bound. */
  public int sectionsPerStage() {
    return (int) Math.floor(spacing / relay.section() + 1e-9);
  }
}
