package org.hoseplan.hydraulics;

/** What a pump can draw from open water. */
public final class Suction {
  /** A pump gives its whole curve up to this lift, m. */
  public static final double RATED_LIFT = 3;

  /** The lift of a pump's second guarantee point, m. */
  public static final double HIGH_LIFT = 7.5;

  /**
   * The head that a pump needs above vapour pressure, Pa, where its data give none: the 1.4 m
   * between the theoretical lift and that of a new pump in the NWCG's water-handling tables.
   */
  public static final double RESERVE = 1.4 * Water.WEIGHT;

  /**
   * The share of its rated flow that a pump is trusted with above its rated lift, for want of data.
   */
  public static final double TRUSTED_SHARE = 0.6;

  private Suction() {}

  /** The share of its flow that a pump keeps, on the line through its two guarantee points. */
  public static double outputShare(
      double lift, double ratedLift, double highLift, double shareAtHighLift) {
    return Math.max(
        0.05,
        1 - (1 - shareAtHighLift) * Math.max(0, lift - ratedLift - 1e-9) / (highLift - ratedLift));
  }

  /** The gauge pressure at which water boils. */
  public static double boilingPressure(double altitude, double celsius) {
    return Water.vapourPressure(celsius) - Water.airPressure(altitude);
  }
}
