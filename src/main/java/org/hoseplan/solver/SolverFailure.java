package org.hoseplan.solver;

import org.hoseplan.units.Message;

/** A solve that did not converge or failed its audit. It is our fault, and it gives no figures. */
public final class SolverFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public SolverFailure(Message reason) {
    super(reason.key() + reason.values());
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
