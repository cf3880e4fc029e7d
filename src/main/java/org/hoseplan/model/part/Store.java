package org.hoseplan.model.part;

/** What a pond or a tank holds, and what runs into it; each is NaN where it is not given. */
public record Store(double volume, double inflow) {
  /** Whether anything is known of how long it lasts. */
  public boolean stated() {
    return !Double.isNaN(volume) || !Double.isNaN(inflow);
  }
}
