package org.hoseplan.units;

import java.util.Locale;

/** The physical nature of a quantity. Units of one dimension convert into each other. */
public enum Dimension {
  LENGTH,
  PRESSURE,
  FLOW,
  VOLUME,
  AREA,
  TIME,
  SPEED,
  ANGLE,
  SHARE,
  TEMPERATURE,
  FORCE,
  POWER,
  ACCELERATION,
  GRADIENT,
  MASS,
  FLOORS,
  NONE;

  /** The dimension as an error message names it. */
  public Message word() {
    return Message.of("dimension." + name().toLowerCase(Locale.ROOT));
  }
}
