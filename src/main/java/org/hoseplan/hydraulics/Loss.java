package org.hoseplan.hydraulics;

/** A pressure loss in Pa together with its slope against flow, in Pa per m³/s. */
public record Loss(double value, double slope) {
  public static final Loss NONE = new Loss(0, 0);

  /** coefficient · flow^exponent, for a flow above zero. */
  public static Loss power(double coefficient, double exponent, double flow) {
    double value = coefficient * (exponent == 2 ? flow * flow : Math.pow(flow, exponent));
    return new Loss(value, exponent * value / flow);
  }

  public Loss times(double factor) {
    return new Loss(value * factor, slope * factor);
  }

  public Loss plus(Loss other) {
    return new Loss(value + other.value, slope + other.slope);
  }
}
