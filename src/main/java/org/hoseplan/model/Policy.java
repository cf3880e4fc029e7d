package org.hoseplan.model;

import java.util.OptionalDouble;
import org.hoseplan.units.GaugeSteps;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's own standards.
 *
 * @param margin the share by which limits are tightened
 * @param pumpsPerSpare one reserve pump for so many working ones; 0 for none
 * @param hosePerSpare one reserve section for so many metres of hose; 0 for none
 * @param gauge the steps in which its crews set pressures
 */
public record Policy(
    double margin,
    int pumpsPerSpare,
    double hosePerSpare,
    @Nullable Budget budget,
    Stock stock,
    GaugeSteps gauge) {
  public static final Policy DEFAULT = new Policy(0, 4, 100, null, Stock.NONE, GaugeSteps.BAR);

  public Policy with(GaugeSteps other) {
    return new Policy(margin, pumpsPerSpare, hosePerSpare, budget, stock, other);
  }

  /** A least value with the margin on it. */
  public double raised(double least) {
    return least + margin * Math.abs(least);
  }

  public OptionalDouble raised(OptionalDouble least) {
    return least.isEmpty() ? least : OptionalDouble.of(raised(least.getAsDouble()));
  }

  public OptionalDouble lowered(OptionalDouble most) {
    return most.isEmpty() ? most : OptionalDouble.of(lowered(most.getAsDouble()));
  }

  /** A greatest value with the margin taken off. */
  public double lowered(double most) {
    return most - margin * Math.abs(most);
  }

  /** What the requirement's method wants left at a hydrant; 0 where it says nothing. */
  public double leastResidual() {
    return budget == null ? 0 : budget.residual();
  }

  /** The reserve for so many working pumps. A lone pump is a unit's own, and has none. */
  public int sparePumps(int working) {
    return working > 1 ? spares(working, pumpsPerSpare) : 0;
  }

  /** The sections in reserve for so many metres of lay-flat hose. */
  public int spareSections(double metres) {
    return spares(metres, hosePerSpare);
  }

  private static int spares(double inUse, double perSpare) {
    return perSpare == 0 ? 0 : (int) Math.ceil(inUse / perSpare - 1e-9);
  }
}
