package org.hoseplan.units;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A written number. One such as "1.200" has two readings; any other has the same value twice.
 *
 * @param mark the lone mark before three last digits, or UNKNOWN where there is no doubt
 */
record Numeral(double asDecimal, double asThousands, DecimalMark mark) {
  private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -]+)?(\\d+)/(\\d+)");
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern PLAIN =
      Pattern.compile("(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([ .,'])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d+))?");

  /** Reads digits without a sign; null where they form no number. */
  static @Nullable Numeral parse(String text) {
    if (DOUBTFUL.matcher(text).matches()) {
      return new Numeral(
          Double.parseDouble(text.replace(',', '.')),
          Double.parseDouble(text.replace(",", "").replace(".", "")),
          markIn(text));
    }
    if (PLAIN.matcher(text).matches()) {
      return certain(Double.parseDouble(text.replace(',', '.')));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return certain(
          Double.parseDouble(
              grouped.group(1).replace(grouped.group(2), "")
                  + "."
                  + Objects.requireNonNullElse(grouped.group(4), "0")));
    }
    Matcher fraction = FRACTION.matcher(text);
    if (!fraction.matches()) {
      return null;
    }
    double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
    // "13/4" is a mistyped "1 3/4" far more often than three and a quarter.
    return part >= 1
        ? null
        : certain(part + Double.parseDouble(Objects.requireNonNullElse(fraction.group(1), "0")));
  }

  static DecimalMark markShownBy(String text) {
    if (DOUBTFUL.matcher(text).matches()) {
      return DecimalMark.UNKNOWN;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return PLAIN.matcher(text).matches() ? markIn(text) : DecimalMark.UNKNOWN;
    }
    if (grouped.group(3) != null) {
      return markIn(grouped.group(3));
    }
    return switch (grouped.group(2)) {
      case "." -> DecimalMark.COMMA;
      case "," -> DecimalMark.POINT;
      default -> DecimalMark.UNKNOWN;
    };
  }

  private static DecimalMark markIn(String text) {
    if (text.contains(",")) {
      return DecimalMark.COMMA;
    }
    return text.contains(".") ? DecimalMark.POINT : DecimalMark.UNKNOWN;
  }

  private static @Nullable Numeral certain(double value) {
    return Double.isFinite(value) ? new Numeral(value, value, DecimalMark.UNKNOWN) : null;
  }
}
