package org.hoseplan.solver;

/** A loss that is there in full once the flow passes a threshold: fixed, or a share of inlet. */
record SteppedLoss(double fixed, double share, double threshold) implements Element {
  /** Gentler than at zero flow, where doubles are finer. */
  private static final double THRESHOLD_SLOPE = 1e12;

  @Override
  public Response respond(double flow, double inlet) {
    double full = fixed + share * Math.max(0, inlet);
    double ramp = slope() * (Math.abs(flow) - start());
    if (ramp < 0) {
      return new Response(inlet, 0, 1);
    }
    if (ramp < full) {
      return new Response(inlet - Math.copySign(ramp, flow), slope(), 1);
    }
    return new Response(inlet - Math.copySign(full, flow), 0, inlet > 0 ? 1 - share : 1);
  }

  @Override
  public double land(double from, double to) {
    double half = fixed / slope() / 2;
    if (threshold == 0) {
      return Math.abs(from) > 2 * half && from * to < 0 && Math.abs(to) > 2 * half ? 0 : to;
    }
    double direction = Math.signum(to - from);
    for (double middle :
        new double[] {-direction * (start() + half), direction * (start() + half)}) {
      if (direction * (middle - from) > half && direction * (to - middle) > half) {
        return middle;
      }
    }
    return to;
  }

  private double slope() {
    return threshold == 0 ? STEEP : THRESHOLD_SLOPE;
  }

  /** The ramp ends just short of the threshold, so a flow exactly there pays the whole loss. */
  private double start() {
    return threshold == 0 ? 0 : Math.max(0, threshold * (1 - 1e-9) - fixed / THRESHOLD_SLOPE);
  }
}
