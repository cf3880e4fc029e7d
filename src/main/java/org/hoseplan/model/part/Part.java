package org.hoseplan.model.part;

/** What a step does to the water. */
public sealed interface Part
    permits Hose, Restriction, Inductor, Limiter, Pump, Source, Outlet, BreakTank, Relay {
  /**
   * One constant for each class of part. Code that treats the classes differently switches on this,
   * without a default, so that the compiler names every place that a new class has not reached.
   */
  enum Role {
    HOSE,
    RESTRICTION,
    INDUCTOR,
    LIMITER,
    PUMP,
    RELAY,
    FIXED,
    OPEN_WATER,
    TANK,
    HYDRANT,
    SHUTTLE,
    BREAK_TANK,
    NOZZLE,
    DEMAND
  }

  Role role();

  /** Whether water may run through it either way. */
  default boolean twoWay() {
    return switch (role()) {
      case HOSE, RESTRICTION -> true;
      case INDUCTOR,
          LIMITER,
          PUMP,
          RELAY,
          FIXED,
          OPEN_WATER,
          TANK,
          HYDRANT,
          SHUTTLE,
          BREAK_TANK,
          NOZZLE,
          DEMAND ->
          false;
    };
  }

  /** Whether it passes on the pressure that reaches it, less a loss. */
  default boolean passive() {
    return switch (role()) {
      case HOSE, RESTRICTION, INDUCTOR, LIMITER -> true;
      case PUMP, RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE, BREAK_TANK, NOZZLE, DEMAND ->
          false;
    };
  }

  /** Whether pressure is lost in it on the way to an outlet. */
  default boolean loses() {
    return passive() || role() == Role.BREAK_TANK;
  }

  /** Whether it makes the system's question "what is needed?". */
  default boolean asksNeed() {
    return switch (role()) {
      case RELAY -> true;
      case PUMP -> ((Pump) this).free();
      case FIXED -> ((Source.Fixed) this).setting() instanceof Setting.Sought;
      case HOSE,
          RESTRICTION,
          INDUCTOR,
          LIMITER,
          OPEN_WATER,
          TANK,
          HYDRANT,
          SHUTTLE,
          BREAK_TANK,
          NOZZLE,
          DEMAND ->
          false;
    };
  }

  /** How much higher its end is than its start. */
  default double rise() {
    return 0;
  }
}
