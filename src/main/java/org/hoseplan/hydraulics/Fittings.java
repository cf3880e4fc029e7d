package org.hoseplan.hydraulics;

import java.util.Map;

/**
 * Local losses after Tuliszkowski, Hydraulika w pożarnictwie (1938). Areas are in m², angles in
 * degrees, and a resistance is Pa per (m³/s)².
 */
public final class Fittings {
  /** Table I: ζ of a sharp kink by its angle. */
  public static final Lookup ELBOW =
      Lookup.of(
          """
          angle |    20    40    60    80    90   100   120   140
          ζ     | 0.046 0.139 0.364 0.740 0.984 1.260 1.861 2.431
          """);

  /** Table III: ζ at the narrow velocity, by narrow area over wide area. */
  public static final Lookup CONTRACTION =
      Lookup.of(
          """
          areas |  0.1  0.2  0.4  0.6  0.8 1
          ζ     | 0.50 0.42 0.33 0.25 0.15 0
          """);

  /** Tables V and VI: the jet's contraction α by area ratio. Table V misprints 0.81 as 0.31. */
  public static final Lookup JET_CONTRACTION =
      Lookup.of(
          """
          areas |  0.1  0.2  0.3  0.4  0.5  0.6  0.7  0.8  0.9 1
          α     | 0.62 0.63 0.64 0.66 0.68 0.71 0.75 0.81 0.90 1
          """);

  /** Table VII: ζ by the angle from open. */
  public static final Lookup COCK =
      Lookup.of(
          """
          angle |   10   20   30   40   50  60  65
          ζ     | 0.29 1.56 5.47 17.3 52.6 206 486
          """);

  /** Table VIII: ζ by the angle from open. */
  public static final Lookup BUTTERFLY =
      Lookup.of(
          """
          angle |   10   20   30   40   50  60  70
          ζ     | 0.52 1.54 3.91 10.8 32.5 118 751
          """);

  /** Table IX: ζ by the share closed. */
  public static final Lookup GATE =
      Lookup.of(
          """
          closed | 0.125 0.25 0.375  0.5 0.625 0.75 0.875
          ζ      |  0.07 0.26  0.81 2.06  5.52 17.0  97.8
          """);

  /** Table X: ζ of each check valve by open area over seat area. */
  public static final Map<String, Lookup> CHECK_VALVES =
      Lookup.rows(
          """
          areas            |  0.2  0.4  0.6  0.8    1
          disc-valve       |  1.2  1.6  2.0  2.5  3.0
          ribbed-valve     |  2.3  2.8  3.5  4.3  5.2
          cone-valve       | 0.04 0.29 0.52 0.56 0.93
          hemisphere-valve | 0.01 0.04 0.18 0.48 0.82
          ball-check-valve |  1.9  2.2  2.5  3.6  5.0
          """);

  /** Table II, which the bend formula reproduces, ends at this diameter over radius. */
  public static final double TIGHTEST_BEND = 2;

  private Fittings() {}

  /** ζ = (0.131 + 0.163·(d/r)^3.5)·angle/90°. */
  public static double bendZeta(double diameterOverRadius, double angle) {
    return (0.131 + 0.163 * Math.pow(diameterOverRadius, 3.5)) * angle / 90;
  }

  /** Borda–Carnot: ρ(v₁ − v₂)²/2. */
  public static double expansion(double narrow, double wide) {
    return Water.DENSITY / 2 * Math.pow(1 / narrow - 1 / wide, 2);
  }

  public static double contraction(double wide, double narrow) {
    return CONTRACTION.at(narrow / wide) * Water.velocityHead(narrow);
  }

  /** ρ(v_bore/α − v_after)²/2. An orifice is a constriction with one area before and after. */
  public static double constriction(double before, double bore, double after) {
    return expansion(JET_CONTRACTION.at(bore / before) * bore, after);
  }

  /** A contraction into the coupling's bore and an expansion out of it. */
  public static double coupling(double hose, double bore) {
    return contraction(hose, bore) + expansion(bore, hose);
  }

  /** An expansion into a divider's chamber and a contraction into its open branches together. */
  public static double chamber(double inlet, double chamber, double branches) {
    return expansion(inlet, chamber) + contraction(chamber, branches);
  }

  /** The pressure, Pa, that accelerates a column of water behind a crank-driven piston. */
  public static double pistonAcceleration(
      double crankAcceleration, double pistonOverHoseArea, double column) {
    return Water.DENSITY * crankAcceleration * pistonOverHoseArea * column;
  }
}
