package org.hoseplan.units;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps in which a crew can set a pressure: one division of its gauge, or a fifth of that.
 *
 * @param unit bar, at or psi
 */
public record GaugeSteps(Unit unit) {
  public static final GaugeSteps BAR = new GaugeSteps(Unit.BAR);

  /**
   * For the readers of a report in these units. Gauges in MPa and kPa are divided as those in bar.
   */
  public static GaugeSteps of(@Nullable UnitSystem units) {
    return switch (units == null ? Unit.BAR : units.unit(Measure.PRESSURE)) {
      case PSI -> new GaugeSteps(Unit.PSI);
      case AT, METRE_OF_WATER -> new GaugeSteps(Unit.AT);
      default -> BAR;
    };
  }

  /** By the symbol of its unit. */
  public static Optional<GaugeSteps> named(String symbol) {
    return Stream.of(Unit.BAR, Unit.AT, Unit.PSI)
        .filter(unit -> unit.symbol().equals(symbol))
        .findFirst()
        .map(GaugeSteps::new);
  }

  /** One division, Pa. */
  public double coarse() {
    return unit.toSi(unit.gaugeDivision());
  }

  /** A fifth of a division, Pa. */
  public double fine() {
    return coarse() / 5;
  }

  /**
   * The least multiple of a step that is no less than a pressure, in Pa. It is never 0, which a
   * shut line shows too.
   */
  public double up(double pressure, double step) {
    return Amount.atLeast(Math.max(pressure, step), unit, unit.fromSi(step)).si();
  }
}
