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
  /** Lay-flat hose of unknown rating is trusted up to the lowest rating in common use, Pa. */
  public static final double UNRATED = 12e5;

  /**
   * What counts in choosing a hose or in trusting its data, and in no solve.
   *
   * @param mass and {@code price} are those of one section
   */
  public record Merits(OptionalDouble mass, OptionalDouble price, Evidence evidence) {
    public static final Merits NONE =
        new Merits(OptionalDouble.empty(), OptionalDouble.empty(), Evidence.NONE);
  }

  /**
   * What the tests behind a friction law showed.
   *
   * @param spread the share by which the friction may lie either side of the law
   * @param testedTo the greatest flow in them
   * @param doubtful whether they contradict each other
   */
  public record Evidence(OptionalDouble spread, OptionalDouble testedTo, boolean doubtful) {
    public static final Evidence NONE =
        new Evidence(OptionalDouble.empty(), OptionalDouble.empty(), false);

    /** The square law is carried so many times as far without a word. */
    private static final double REACH = 1.25;

    public boolean reaches(double flow) {
      return flow <= REACH * testedTo.orElse(flow);
    }
  }

  /** The whole sections that cover a length; 0 where the type has none. */
  public int sections(double length) {
    return section.isEmpty() ? 0 : (int) Math.ceil(length / section.getAsDouble() - 1e-6);
  }

  public HoseType withFriction(Friction other) {
    return new HoseType(diameter, section, other, maxPressure, rigid, coupling, merits);
  }
}
