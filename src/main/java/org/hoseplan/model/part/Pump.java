package org.hoseplan.model.part;

import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Suction;
import org.jspecify.annotations.Nullable;

/**
 * A pump.
 *
 * @param pressure the outlet pressure held; infinity for full throttle; NaN where it is to be found
 * @param curve net pressure by flow, already reduced for suction lift; null for no limit
 * @param minInlet the least inlet pressure, or NaN where it draws from a tank or open water
 * @param reserve the head that it needs above vapour pressure, Pa
 * @param draft the open water that it draws from, if any
 */
public record Pump(
    double pressure,
    @Nullable FlowCurve curve,
    double minInlet,
    double reserve,
    Source.@Nullable OpenWater draft)
    implements Part {
  /**
   * The least gauge pressure at the inlet that keeps it from cavitating, where water boils at this
   * one.
   */
  public double cavitatesBelow(double boiling) {
    return reserve
        + (draft == null
            ? boiling
            : Suction.boilingPressure(draft.altitude(), draft.temperature()));
  }

  public boolean free() {
    return Double.isNaN(pressure);
  }

  public boolean fullThrottle() {
    return Double.isInfinite(pressure);
  }

  /** The net pressure at full throttle. */
  public double boost(double flow) {
    return curve == null ? Double.POSITIVE_INFINITY : curve.at(flow).value();
  }

  public Pump holding(double held) {
    return new Pump(held, curve, minInlet, reserve, draft);
  }

  public Pump needing(double leastInlet) {
    return new Pump(pressure, curve, leastInlet, reserve, draft);
  }
}
