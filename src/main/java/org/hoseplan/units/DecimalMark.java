package org.hoseplan.units;

/** Which mark a file uses for decimals, where that is known. */
public enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN,
  /** A point, in a number that a program stored and nobody typed. */
  EXACT;

  /** What one value shows beyond doubt: "12,5 m" shows a comma, "1,200 m" shows nothing. */
  public static DecimalMark shownBy(String value) {
    String number = QuantityParser.numberOf(value);
    return number == null ? UNKNOWN : Numeral.markShownBy(number);
  }
}
