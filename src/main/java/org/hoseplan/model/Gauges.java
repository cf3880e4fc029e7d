package org.hoseplan.model;

import java.util.OptionalDouble;

/** What an inspector measured at a step. */
public record Gauges(OptionalDouble inlet, OptionalDouble outlet, OptionalDouble flow) {
  public static final Gauges NONE =
      new Gauges(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
}
