package org.hoseplan.model;

import java.util.OptionalDouble;
import org.hoseplan.units.Message;

/**
 * The water that a site requires, as far as its method says.
 *
 * @param residual what a hydrant must keep meanwhile; 0 where the method does not say
 */
public record Budget(
    OptionalDouble flow,
    OptionalDouble duration,
    OptionalDouble volume,
    double residual,
    Message basis) {
  public Budget(
      OptionalDouble flow, OptionalDouble duration, OptionalDouble volume, Message basis) {
    this(flow, duration, volume, 0, basis);
  }

  /** Whether it asks how long the water lasts. */
  public boolean timed() {
    return duration.isPresent() || volume.isPresent();
  }
}
