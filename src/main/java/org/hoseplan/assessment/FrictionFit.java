package org.hoseplan.assessment;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.model.FlowTests;

/**
 * A square law fitted by least squares to a hose's flow tests.
 *
 * @param resistance Pa per metre per (m³/s)²
 * @param uncertainty the standard error of the resistance as a share of it; NaN for one test
 * @param exponent the exponent that a free fit would give; NaN where the flows are too alike
 */
public record FrictionFit(FlowTests tests, double resistance, double uncertainty, double exponent) {
  public static FrictionFit of(FlowTests tests) {
    SimpleRegression square = new SimpleRegression(false);
    SimpleRegression free = new SimpleRegression();
    double moment = 0;
    double norm = 0;
    for (FlowPoint point : tests.perMetre()) {
      square.addData(point.flow() * point.flow(), point.pressure());
      free.addData(Math.log(point.flow()), Math.log(point.pressure()));
      moment += point.pressure() * point.flow() * point.flow();
      norm += Math.pow(point.flow(), 4);
    }
    double resistance = moment / norm;
    int count = tests.perMetre().size();
    double uncertainty =
        count < 2
            ? Double.NaN
            : Math.sqrt(square.getSumSquaredErrors() / (count - 1) / norm) / resistance;
    return new FrictionFit(
        tests,
        resistance,
        uncertainty,
        count >= 3 && tests.mostFlow() >= 1.3 * tests.leastFlow() ? free.getSlope() : Double.NaN);
  }

  public double lossPerMetre(double flow) {
    return resistance * flow * flow;
  }

  /** The Darcy factor that gives the same losses in the hose's bore. */
  public double lambda() {
    return resistance / FrictionLaws.constant(1, tests.diameter()).coefficient();
  }
}
