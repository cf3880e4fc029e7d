package org.hoseplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;

/** The decimals of the pressures in a sentence: those of a gauge, unless its point needs more. */
final class GaugeDigits {
  /** Sentences that quote data, readings or the differences between hoses. */
  private static final Pattern EXACT =
      Pattern.compile(
          "(?:basis|finding|sheet|check)\\..*|text\\.(?:against_.*|key_value|rated_to)");

  private static final int MOST_ADDED = 2;

  private GaugeDigits() {}

  /** Whether a gauge's last digit would be much of this pressure. */
  static boolean isSmall(double si) {
    return Math.abs(si) >= 100 && Math.abs(si) < 4.99e4;
  }

  static int of(Message sentence, UnitSystem units) {
    List<Double> pressures = new ArrayList<>();
    for (Object value : sentence.values()) {
      if (value instanceof Quantity quantity && quantity.measure() == Measure.PRESSURE) {
        pressures.add(quantity.si());
      }
    }
    int fine = units.decimals(Measure.PRESSURE);
    int decimals =
        EXACT.matcher(sentence.key()).matches() || pressures.stream().anyMatch(GaugeDigits::isSmall)
            ? fine
            : units.decimals(Measure.GAUGE);
    while (decimals < fine + MOST_ADDED
        && hides(pressures, units.unit(Measure.PRESSURE), decimals)) {
      decimals++;
    }
    return decimals;
  }

  /** Whether two that differ would read the same. */
  private static boolean hides(List<Double> pressures, Unit unit, int decimals) {
    for (double one : pressures) {
      for (double other : pressures) {
        if (one > other + 10
            && Digits.fixed(unit.fromSi(one), decimals, ".", "")
                .equals(Digits.fixed(unit.fromSi(other), decimals, ".", ""))) {
          return true;
        }
      }
    }
    return false;
  }
}
