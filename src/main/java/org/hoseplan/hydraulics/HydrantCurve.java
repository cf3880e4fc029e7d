package org.hoseplan.hydraulics;

/** A hydrant's supply from one flow test: flow grows as the drop to the power 0.54 (NFPA 291). */
public record HydrantCurve(double staticPressure, FlowPoint test) implements LossLaw {
  public static final double EXPONENT = 0.54;

  /** NFPA 291's further factor for a pumper outlet, by pitot pressure in psi. */
  public static final Lookup PUMPER_OUTLET =
      Lookup.of(
          """
          psi    |    2    3    4    5    6    7
          factor | 0.97 0.92 0.89 0.86 0.84 0.83
          """);

  /** c·A·√(2p/ρ), which in US units is gpm = 29.8·c·d²·√psi. */
  public static double pitotFlow(double pitot, double outlet, double coefficient) {
    return coefficient * Math.sqrt(pitot / Water.velocityHead(Water.area(outlet)));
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
}
