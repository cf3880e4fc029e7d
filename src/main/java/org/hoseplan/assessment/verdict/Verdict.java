package org.hoseplan.assessment.verdict;

/** What a reader is told of a system, best first. */
public enum Verdict {
  PASS,
  /** No check fails, but the answer rests on something that nobody has shown. */
  NOT_PROVEN,
  FAIL,
  INFEASIBLE;

  public Status status() {
    return switch (this) {
      case PASS, NOT_PROVEN -> Status.OK;
      case FAIL -> Status.FAILS;
      case INFEASIBLE -> Status.INFEASIBLE;
    };
  }

  /** The word in translations. */
  public String key() {
    return this == NOT_PROVEN ? "unproven" : status().key();
  }
}
