package org.hoseplan.model.part;

import org.hoseplan.hydraulics.FlowPoint;

/**
 * A flow that is drawn whatever the pressure, and the pressure that it needs.
 *
 * @param byRule whether that pressure is its rule's, because it states none
 */
public record Demand(FlowPoint target, boolean byRule) implements Outlet {
  public Demand(FlowPoint target) {
    this(target, false);
  }

  @Override
  public boolean closed() {
    return target.flow() == 0;
  }

  @Override
  public Role role() {
    return Role.DEMAND;
  }
}
