package org.hoseplan.assessment;

import java.util.Locale;

/** The verdict on a system, best first. */
public enum Status {
  OK,
  FAILS,
  INFEASIBLE;

  /** The word in results and translations. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
