package org.hoseplan.assessment.verdict;

import java.util.Locale;

/** Why pressure is lost. Dividers and inductors count as appliances. */
public enum Cause {
  FRICTION,
  COUPLINGS,
  FITTINGS,
  APPLIANCES,
  ELEVATION;

  private final String key = name().toLowerCase(Locale.ROOT);

  /** The word in results and translations. */
  public String key() {
    return key;
  }
}
