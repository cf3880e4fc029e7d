package org.hoseplan.assessment.verdict;

import java.util.Locale;

/** Whether a system meets its checks, best first. Results and exit statuses go by this. */
public enum Status {
  OK,
  FAILS,
  INFEASIBLE;

  /** The word in results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
