package org.hoseplan.model.part;

import java.util.OptionalDouble;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Suction;
import org.jspecify.annotations.Nullable;

/**
 * A pump.
 *
 * @param curve net pressure by flow, already reduced for suction lift; null for no limit
 * @param derated whether its lift has reduced that curve
 * @param minInlet the least inlet pressure; none where it draws from a tank or open water
 * @param reserve the head that it needs above vapour pressure, Pa
 * @param draft the open water that it draws from, if any
 * @param trustedAtLift the most flow that is taken on trust where nobody knows what its lift costs
 *     it
 */
public record Pump(
    Setting setting,
    @Nullable FlowCurve curve,
    boolean derated,
    OptionalDouble minInlet,
    double reserve,
    Source.@Nullable OpenWater draft,
    OptionalDouble trustedAtLift)
    implements Part {
  /** Pa. A pump this far below its setting is at the end of its throttle. */
  public static final double SHORT = 100;

  /** A curve is trusted this share past its last flow, and above its highest pressure. */
  public static final double PAST_CURVE = 0.1;

  @Override
  public Role role() {
    return Role.PUMP;
  }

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

  /** Whether its pressure is to be found. */
  public boolean free() {
    return setting instanceof Setting.Sought;
  }

  public boolean fullThrottle() {
    return setting instanceof Setting.Full;
  }

  /** The net pressure at full throttle, which has no bound without a curve. */
  public double boost(double flow) {
    return curve == null ? Double.POSITIVE_INFINITY : curve.at(flow).value();
  }

  /** The highest net pressure that is taken on trust, where its curve starts at some flow. */
  public double trustedBoost() {
    return curve == null || curve.points().get(0).flow() == 0
        ? Double.POSITIVE_INFINITY
        : curve.points().get(0).pressure() * (1 + PAST_CURVE);
  }

  /** The outlet pressure that its setting and its curve allow. */
  public double offers(double inlet, double flow) {
    return setting.cap(inlet + boost(flow));
  }

  /** Whether this outlet pressure is its setting, rather than all that it can give. */
  public boolean holds(double outlet) {
    return outlet > setting.cap(Double.POSITIVE_INFINITY) - SHORT;
  }

  /** Whether a flow lies within the points of its curve, if it has one. */
  public boolean covers(double flow) {
    return curve == null || flow <= curve.lastFlow() * (1 + 1e-9);
  }

  public Pump set(Setting other) {
    return new Pump(other, curve, derated, minInlet, reserve, draft, trustedAtLift);
  }

  /** A stand-in that gives whatever is needed. */
  public Pump boundless() {
    return new Pump(
        new Setting.Sought(), null, false, minInlet, reserve, draft, OptionalDouble.empty());
  }

  public Pump needing(OptionalDouble leastInlet) {
    return new Pump(setting, curve, derated, leastInlet, reserve, draft, trustedAtLift);
  }
}
