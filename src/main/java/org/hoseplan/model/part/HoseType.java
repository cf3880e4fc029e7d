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
    double coupling,
    Merits merits) {
  /**
   * What counts in choosing a hose, and in no solve.
   *
   * @param mass and {@code price} are those of one section
   * @param spread the share by which its friction may lie either side of its law, as measured
   */
  public record Merits(OptionalDouble mass, OptionalDouble price, OptionalDouble spread) {
    public static final Merits NONE =
        new Merits(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** The whole sections that cover a length; 0 where the type has none. */
  public int sections(double length) {
    return section.isEmpty() ? 0 : (int) Math.ceil(length / section.getAsDouble() - 1e-6);
  }

  public HoseType withFriction(Friction other) {
    return new HoseType(diameter, section, other, maxPressure, rigid, coupling, merits);
  }
}
