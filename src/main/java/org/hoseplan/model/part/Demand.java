package org.hoseplan.model.part;

import org.hoseplan.hydraulics.FlowPoint;

/**
 * A flow that is drawn whatever the pressure, and the pressure that it needs.
 *
 * @param byRule whether that pressure is its rule's, because it states none
 * @param greatest whether its flow is to be the greatest that works, and only a stand-in until that
 *     is found
 */
public record Demand(FlowPoint target, boolean byRule, boolean greatest) implements Outlet {
  public Demand(FlowPoint target) {
    this(target, false, false);
  }

  public Demand aimedAt(FlowPoint other) {
    return new Demand(other, byRule, greatest);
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
