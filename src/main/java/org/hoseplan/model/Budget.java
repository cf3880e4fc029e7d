package org.hoseplan.model;

import org.hoseplan.units.Message;

/** The water that a site requires. A figure that its method does not give is NaN. */
public record Budget(double flow, double duration, double volume, Message basis) {
  /** Whether it asks how long the water lasts. */
  public boolean timed() {
    return !Double.isNaN(duration) || !Double.isNaN(volume);
  }
}
