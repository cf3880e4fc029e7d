package org.hoseplan.solver;

/** A solve that did not converge or failed its audit. It is our fault, and it gives no figures. */
public final class SolverFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverFailure(String message) {
    super(message);
  }
}
