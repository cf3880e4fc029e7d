package org.hoseplan.model.part;

import java.util.OptionalDouble;
import org.hoseplan.hydraulics.Friction;

/**
 * One kind of hose or pipe.
 *
 * @param section the length of one section; a pipe has none
 * @param maxPressure its working pressure, where that is known
 * @param coupling the resistance of one joint in one line, Pa per (m³/s)²
 */
public record HoseType(
    double diameter,
    OptionalDouble section,
    Friction friction,
    OptionalDouble maxPressure,
    boolean rigid,
    double coupling) {
  /** The whole sections that cover a length; 0 where the type has none. */
  public int sections(double length) {
    return section.isEmpty() ? 0 : (int) Math.ceil(length / section.getAsDouble() - 1e-6);
  }
}
