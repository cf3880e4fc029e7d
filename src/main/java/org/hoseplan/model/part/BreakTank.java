package org.hoseplan.model.part;

import java.util.OptionalDouble;

/**
 * An open tank in mid-lay.
 *
 * @param throttled whether its crew lets in only what is drawn from it
 */
public record BreakTank(OptionalDouble volume, boolean throttled) implements Part {
  public BreakTank(OptionalDouble volume) {
    this(volume, false);
  }

  public BreakTank throttle() {
    return new BreakTank(volume, true);
  }

  @Override
  public Role role() {
    return Role.BREAK_TANK;
  }
}
