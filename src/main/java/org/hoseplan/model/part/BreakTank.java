package org.hoseplan.model.part;

import java.util.OptionalDouble;

/** An open tank in mid-lay. */
public record BreakTank(OptionalDouble volume) implements Part {
  @Override
  public Role role() {
    return Role.BREAK_TANK;
  }
}
