package org.hoseplan.model.part;

import org.hoseplan.hydraulics.Friction;

/**
 * One kind of hose or pipe.
 *
 * @param section the length of one section, or NaN where it has none
 * @param maxPressure its working pressure, or infinity
 * @param coupling the resistance of one joint in one line, Pa per (m³/s)²
 */
public record HoseType(
    double diameter,
    double section,
    Friction friction,
    double maxPressure,
    boolean rigid,
    double coupling) {
  /** The whole sections that cover a length; 0 where the type has none. */
  public int sections(double length) {
    return Double.isNaN(section) ? 0 : (int) Math.ceil(length / section - 1e-6);
  }
}
