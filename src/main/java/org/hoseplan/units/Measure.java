package org.hoseplan.units;

import java.util.Arrays;

/** What a figure is. It decides the figure's unit, its digits and how "1.200" may be read. */
public enum Measure {
  PRESSURE(Unit.BAR, Unit.PSI, 2e3, 1e4, 1e7),
  /** A pressure that someone sets or reads at a gauge. It has the unit of the other. */
  GAUGE(Unit.BAR, Unit.PSI, 1e4, 1e4, 1e7),
  /**
   * One that a crew is told to set. It is shown as it is, with a digit more where it is not round.
   */
  ORDER(Unit.BAR, Unit.PSI, 1e4, 1e4, 1e7),
  /** A calculated need or a least value, which is therefore shown rounded up. */
  SETTING(Unit.BAR, Unit.PSI, 1e4, 1e4, 1e7),
  FLOW(Unit.LPM, Unit.GPM, 7e-5, 10 / 6e4, 0.5),
  LENGTH(Unit.M, Unit.FOOT, 1, 1, 1e5),
  HEIGHT(Unit.M, Unit.FOOT, 0.31, 0, 5e3),
  BORE(Unit.MM, Unit.INCH, 2.6e-4, 1e-3, 1),
  ROUGHNESS(Unit.MM, Unit.INCH, 3e-6, 0, 0.05),
  VOLUME(Unit.LITRE, Unit.GALLON, 4e-3, 0.01, 1e4),
  AREA(Unit.MM2, Unit.IN2, 7e-6, 1e-4, 1),
  FLOOR_AREA(Unit.M2, Unit.FT2, 1, 10, 1e6),
  BUILDING_VOLUME(Unit.M3, Unit.FT3, 1, 30, 1e7),
  TIME(Unit.MINUTE, Unit.MINUTE, 6, 1, 36e4),
  VELOCITY(Unit.MPS, Unit.FPS, 0.1, 0, 100),
  ROAD_SPEED(Unit.KMH, Unit.MPH, 0.5, 0, 60),
  ANGLE(Unit.DEGREE, Unit.DEGREE, 1, 0, 360),
  SHARE(Unit.PERCENT, Unit.PERCENT, 1e-3, 0, 1),
  TEMPERATURE(Unit.CELSIUS, Unit.FAHRENHEIT, 1, 0, 100),
  FORCE(Unit.NEWTON, Unit.LBF, 5, 1, 1e5),
  POWER(Unit.KW, Unit.HP, 100, 1, 1e7),
  ACCELERATION(Unit.MPS2, Unit.FPS2, 1, 0, 1e6),
  GRADIENT(Unit.BAR_PER_M, Unit.PSI_PER_FT, 30, 5e3, 2e4),
  MASS(Unit.KILOGRAM, Unit.POUND, 1, 0.1, 500),
  FLOORS(Unit.FLOOR, Unit.FLOOR, 1, 0, 200),
  PRICE(Unit.ONE, Unit.ONE, 1, 0, 1e9),
  COUNT(Unit.ONE, Unit.ONE, 1, 0, 1e6),
  NUMBER(Unit.ONE, Unit.ONE, 1e-3, 0, 1e6);

  final Unit metric;
  final Unit american;

  /** The coarsest last digit worth printing, in SI. */
  final double resolution;

  private final double least;
  private final double most;

  Measure(Unit metric, Unit american, double resolution, double least, double most) {
    this.metric = metric;
    this.american = american;
    this.resolution = resolution;
    this.least = least;
    this.most = most;
  }

  public Dimension dimension() {
    return metric.dimension();
  }

  /** The commonest measure of a dimension. */
  public static Measure firstOf(Dimension dimension) {
    return dimension == Dimension.NONE
        ? NUMBER
        : Arrays.stream(values())
            .filter(each -> each.dimension() == dimension)
            .findFirst()
            .orElseThrow();
  }

  public Quantity of(double si) {
    return new Quantity(si, this);
  }

  boolean plausible(double si) {
    return Math.abs(si) >= least * (1 - 1e-9) && Math.abs(si) <= most * (1 + 1e-9);
  }
}
