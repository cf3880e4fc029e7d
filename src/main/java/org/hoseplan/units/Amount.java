package org.hoseplan.units;

/** A round figure in the unit that it is round in, such as a gauge setting. */
public record Amount(double value, Unit unit) {
  /** The least multiple of a step, in this unit, that is no less than a value in SI. */
  public static Amount atLeast(double si, Unit unit, double step) {
    return new Amount(Math.ceil(unit.fromSi(si) / step - 1e-4) * step + 0.0, unit);
  }

  public double si() {
    return unit.toSi(value);
  }

  /** As a scenario would hold it. */
  public String typed() {
    return Digits.unmistakable(value, 9) + " " + unit.symbol();
  }
}
