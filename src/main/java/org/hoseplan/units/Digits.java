package org.hoseplan.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers the same way on every machine. */
public final class Digits {
  private Digits() {}

  /** Rounds half up and groups thousands. Zero never has a minus sign. */
  public static String fixed(double value, int decimals, String decimalMark, String groupMark) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    // The nudge keeps a half that unit conversion left a hair low from rounding down.
    double scaled = Math.abs(value) * Math.pow(10, decimals) * (1 + 1e-12);
    String digits =
        scaled < 1e18 ? Long.toString(Math.round(scaled)) : new BigDecimal(scaled).toPlainString();
    StringBuilder text =
        new StringBuilder("0".repeat(Math.max(0, decimals + 1 - digits.length()))).append(digits);
    int whole = text.length() - decimals;
    if (decimals > 0) {
      text.insert(whole, decimalMark);
    }
    for (int at = whole - 3; at > 0; at -= 3) {
      text.insert(at, groupMark);
    }
    return value < 0 && scaled >= 0.5 ? "-" + text : text.toString();
  }

  /** At most so many significant digits, with a decimal point and no exponent. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "–";
  }

  /** As {@link #significant}, with a fourth decimal where three could be read as thousands. */
  public static String unmistakable(double value, int digits) {
    return significant(value, digits)
        + (Math.abs(value) >= 1 && decimalsFor(value, digits) == 3 ? "0" : "");
  }

  /** The decimals that {@link #significant} would print. */
  public static int decimalsFor(double value, int digits) {
    String text = significant(value, digits);
    return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
  }
}
