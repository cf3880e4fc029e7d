package org.hoseplan.model.part;

/** An open tank in mid-lay. Its volume is NaN where it is not given. */
public record BreakTank(double volume) implements Part {}
