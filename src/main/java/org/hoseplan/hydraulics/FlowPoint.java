package org.hoseplan.hydraulics;

/** A pressure at a flow, as in "150 gpm @ 100 psi". */
public record FlowPoint(double flow, double pressure) {
  /** The square law through this point, Pa per (m³/s)². */
  public double resistance() {
    return pressure / (flow * flow);
  }
}
