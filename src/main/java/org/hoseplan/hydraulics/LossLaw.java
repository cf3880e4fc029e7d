package org.hoseplan.hydraulics;

/** A loss that grows with flow and is the same in both directions. */
@FunctionalInterface
public interface LossLaw {
  /** Below this flow (0.006 l/min) every law turns linear, so its slope at zero is not zero. */
  double TRICKLE = 1e-7;

  /** The loss at a flow of at least {@link #TRICKLE}. */
  Loss forward(double flow);

  /** The loss at any flow; negative where the flow is. */
  default Loss at(double flow) {
    if (Math.abs(flow) < TRICKLE) {
      double slope = forward(TRICKLE).value() / TRICKLE;
      return new Loss(slope * flow, slope);
    }
    Loss loss = forward(Math.abs(flow));
    return flow > 0 ? loss : new Loss(-loss.value(), loss.slope());
  }

  static LossLaw square(double resistance) {
    return flow -> Loss.power(resistance, 2, flow);
  }
}
