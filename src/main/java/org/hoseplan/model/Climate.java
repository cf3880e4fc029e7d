package org.hoseplan.model;

import org.hoseplan.hydraulics.Suction;

/**
 * Where a system stands and how warm its water is, which together decide when that water boils.
 *
 * @param altitude of the layout's height 0, in metres above the sea
 * @param temperature of the warmest source, °C
 */
public record Climate(double altitude, double temperature) {
  /** The gauge pressure at which water boils at this height of the layout. */
  public double boilingAt(double height) {
    return Suction.boilingPressure(
        Math.max(-450, Math.min(11_000, altitude + height)), temperature);
  }
}
