package org.hoseplan.model;

import java.util.OptionalDouble;
import org.hoseplan.units.Message;

/** The water that a site requires, as far as its method says. */
public record Budget(
    OptionalDouble flow, OptionalDouble duration, OptionalDouble volume, Message basis) {
  /** Whether it asks how long the water lasts. */
  public boolean timed() {
    return duration.isPresent() || volume.isPresent();
  }
}
