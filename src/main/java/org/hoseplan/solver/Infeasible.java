package org.hoseplan.solver;

import org.hoseplan.units.Message;

/** No working state exists. This is a finding about the system, not a fault. */
public final class Infeasible extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public Infeasible(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  /** Why, and where. */
  public Message reason() {
    return reason;
  }
}
