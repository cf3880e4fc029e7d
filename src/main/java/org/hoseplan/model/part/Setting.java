package org.hoseplan.model.part;

import java.util.OptionalDouble;

/** What a pump or a fixed source is set to. */
public sealed interface Setting {

  /**
   * A pressure at its outlet.
   *
   * @param assumed whether it is only the default for a scenario that states none
   */
  record Held(double pressure, boolean assumed) implements Setting {
    public Held(double pressure) {
      this(pressure, false);
    }
  }

  /** Whatever pressure the lay needs. */
  record Sought() implements Setting {}

  /** Full throttle. */
  record Full() implements Setting {}

  /** The pressure, where one is held. */
  default OptionalDouble held() {
    return this instanceof Held held ? OptionalDouble.of(held.pressure()) : OptionalDouble.empty();
  }

  default boolean assumed() {
    return false;
  }

  /** The lower of a pressure and the one held, if any is. */
  default double cap(double pressure) {
    return this instanceof Held held ? Math.min(held.pressure(), pressure) : pressure;
  }
}
