package org.hoseplan.model.part;

/** What a step does to the water. */
public sealed interface Part
    permits Hose, Restriction, Inductor, Pump, Source, Outlet, BreakTank, Relay {
  /** Whether water may run through it either way. */
  default boolean twoWay() {
    return this instanceof Hose || this instanceof Restriction;
  }

  /** Whether it passes on the pressure that reaches it, less a loss. */
  default boolean passive() {
    return twoWay() || this instanceof Inductor;
  }

  /** Whether it makes the system's question "what is needed?". */
  default boolean asksNeed() {
    return this instanceof Relay
        || (this instanceof Pump pump && pump.free())
        || (this instanceof Source.Fixed fixed && Double.isNaN(fixed.pressure()));
  }
}
