package org.hoseplan.solver;

/**
 * The flow through a link and the pressures at its ends.
 *
 * @param outflow the same as {@code flow}, except for a tank that fills or drains
 * @param inlet the pressure after any gate
 * @param gate what a gate at its inlet takes away
 */
public record LinkState(double flow, double outflow, double inlet, double outlet, double gate) {
  /** Whether a tank gets more than is drawn from it. */
  public boolean overflows() {
    return flow > outflow + 1e-6;
  }
}
