package org.hoseplan.units;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The unit in which a report shows each measure. */
public record UnitSystem(Map<Measure, Unit> units) {
  public static final List<String> NAMES = List.of("metric", "pl", "at", "us");
  public static final UnitSystem METRIC = of(measure -> measure.metric);

  private static UnitSystem of(Function<Measure, Unit> choice) {
    Map<Measure, Unit> units = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      units.put(measure, choice.apply(measure));
    }
    return new UnitSystem(Collections.unmodifiableMap(units));
  }

  /** One of {@link #NAMES}, in any letter case. */
  public static @Nullable UnitSystem named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "metric" -> METRIC;
      case "pl" -> METRIC.with(Measure.PRESSURE, Unit.MPA).with(Measure.GRADIENT, Unit.MPA_PER_M);
      case "at" -> METRIC.with(Measure.PRESSURE, Unit.AT).with(Measure.GRADIENT, Unit.AT_PER_M);
      case "us" -> of(measure -> measure.american);
      default -> null;
    };
  }

  public UnitSystem with(Measure changed, Unit unit) {
    return of(measure -> measure == changed ? unit : units.getOrDefault(measure, measure.metric));
  }

  public Unit unit(Measure measure) {
    return units.getOrDefault(
        measure.dimension() == Dimension.PRESSURE ? Measure.PRESSURE : measure, measure.metric);
  }

  /** How many decimals the measure deserves in its unit. */
  public int decimals(Measure measure) {
    return Math.max(
        0, (int) Math.ceil(-Math.log10(measure.resolution / unit(measure).size()) - 1e-9));
  }
}
