package org.hoseplan.model.part;

import org.hoseplan.hydraulics.FlowPoint;
import org.jspecify.annotations.Nullable;

/** Where water leaves a system. */
public sealed interface Outlet extends Part permits Nozzle, Demand {
  /** The flow and pressure that it is meant to run at, if it has a target or a rating. */
  @Nullable FlowPoint target();

  boolean closed();
}
