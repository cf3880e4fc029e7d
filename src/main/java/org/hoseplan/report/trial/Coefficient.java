package org.hoseplan.report.trial;

import java.util.List;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/**
 * A way in which a fire service states a hose's friction.
 *
 * @param name heads a column, and stands before a figure
 * @param unit the resistance that makes it 1
 */
record Coefficient(String name, double unit) {
  private static final int DIGITS = 3;

  /**
   * The usual ways, with that of the report's units first: C for psi, S for MPa, and else the loss
   * at a usual flow.
   */
  static List<Coefficient> all(Words words, double flow) {
    Unit pressure = words.unit(Measure.PRESSURE);
    Coefficient us = new Coefficient("C", FrictionLaws.us(1).coefficient());
    Coefficient polish = new Coefficient("S₁₀₀", FrictionLaws.resistance(1, 100).coefficient());
    Coefficient loss =
        new Coefficient(
            words.say(
                "fit.loss_at",
                pressure.symbol(),
                Measure.LENGTH.of(per(words)),
                Measure.FLOW.of(flow)),
            pressure.size() / per(words) / (flow * flow));
    Coefficient metric = new Coefficient("c", FrictionLaws.metric(1).coefficient());
    return pressure == Unit.PSI
        ? List.of(us, loss, metric, polish)
        : pressure == Unit.MPA
            ? List.of(polish, loss, us, metric)
            : List.of(loss, us, metric, polish);
  }

  /** The metres that losses are stated for: 100 of the report's unit. */
  static double per(Words words) {
    return words.unit(Measure.LENGTH).american() ? Unit.FOOT.toSi(100) : 100;
  }

  /**
   * A resistance, with the decimals that give another one three digits, so that a column lines up.
   */
  Cell cell(Words words, double resistance, double like) {
    return Double.isNaN(resistance)
        ? Cell.EMPTY
        : words.cell(
            resistance / unit, Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(like / unit))));
  }
}
