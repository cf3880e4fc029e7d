package org.hoseplan.hydraulics;

/** A hydrant's supply from one flow test: flow grows as the drop to the power 0.54 (NFPA 291). */
public record HydrantCurve(double staticPressure, FlowPoint test) implements LossLaw {
  public static final double EXPONENT = 0.54;

  /** NFPA 291 asks that a test lower the pressure by this share. */
  public static final double LEAST_DROP = 0.1;

  /** Whether the test lowered the pressure by as much as NFPA 291 asks. */
  public boolean droppedEnough() {
    return testDrop() >= LEAST_DROP * staticPressure * (1 - 1e-8);
  }

  /** The drop from static pressure in the test. */
  public double testDrop() {
    return staticPressure - test.pressure();
  }

  @Override
  public Loss forward(double flow) {
    return Loss.power(testDrop() / Math.pow(test.flow(), 1 / EXPONENT), 1 / EXPONENT, flow);
  }

  public double pressureAt(double flow) {
    return staticPressure - at(flow).value();
  }

  public double flowAt(double pressure) {
    return test.flow() * Math.pow(Math.max(0, staticPressure - pressure) / testDrop(), EXPONENT);
  }

  /**
   * The drop as a share of the static pressure, rounded down to a thousandth so that none reads as
   * enough.
   */
  public double dropShare() {
    return Math.floor(1000 * testDrop() / staticPressure + 1e-6) / 1000;
  }
}
