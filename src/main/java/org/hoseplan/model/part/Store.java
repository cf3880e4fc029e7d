package org.hoseplan.model.part;

import java.util.OptionalDouble;

/** What a pond or a tank holds, and what runs into it, as far as either is known. */
public record Store(OptionalDouble volume, OptionalDouble inflow) {
  /** Whether anything is known of how long it lasts. */
  public boolean stated() {
    return volume.isPresent() || inflow.isPresent();
  }
}
