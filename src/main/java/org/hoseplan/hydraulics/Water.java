package org.hoseplan.hydraulics;

/** Properties of water and of the air above it. */
public final class Water {
  /** kg/m³. */
  public static final double DENSITY = 1000;

  /** Pressure per metre of height, Pa/m. */
  public static final double WEIGHT = DENSITY * 9.80665;

  /** °C, where a source gives no temperature. */
  public static final double TEMPERATURE = 15;

  /** Kinematic viscosity at 15 °C, m²/s. */
  public static final double VISCOSITY = 1.14e-6;

  private Water() {}

  /** Poiseuille's formula, scaled to {@link #VISCOSITY} at 15 °C. Within 2 % from 0 to 50 °C. */
  public static double viscosity(double celsius) {
    return VISCOSITY * (fluidity(TEMPERATURE) / fluidity(celsius));
  }

  private static double fluidity(double celsius) {
    return 1 + 0.0337 * celsius + 0.000221 * celsius * celsius;
  }

  /** Buck's equation, Pa, from 0 to 100 °C. */
  public static double vapourPressure(double celsius) {
    return 611.21 * Math.exp((18.678 - celsius / 234.5) * celsius / (257.14 + celsius));
  }

  /** The standard atmosphere, Pa absolute, up to 11 km. */
  public static double airPressure(double altitude) {
    return 101_325 * Math.pow(1 - 2.25577e-5 * altitude, 5.25588);
  }

  public static double area(double diameter) {
    return Math.PI / 4 * diameter * diameter;
  }

  /** The velocity head ρv²/2 in this area, as Pa per (m³/s)². */
  public static double velocityHead(double area) {
    return DENSITY / 2 / (area * area);
  }
}
