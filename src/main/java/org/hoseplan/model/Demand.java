package org.hoseplan.model;

import org.hoseplan.hydraulics.FlowPoint;

/** A flow that is drawn whatever the pressure, and the pressure that it needs. */
public record Demand(FlowPoint target) implements Outlet {
  @Override
  public boolean closed() {
    return target.flow() == 0;
  }
}
