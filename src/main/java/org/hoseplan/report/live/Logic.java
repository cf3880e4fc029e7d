package org.hoseplan.report.live;

import java.util.List;

/** A spreadsheet's logical functions, as text. */
public final class Logic {
  public static final String BLANK = "\"\"";

  private Logic() {}

  public static String when(String condition, String then, String otherwise) {
    return "IF(" + condition + "," + then + "," + otherwise + ")";
  }

  public static String all(String... conditions) {
    return "AND(" + String.join(",", conditions) + ")";
  }

  public static String any(List<String> conditions) {
    return "OR(" + String.join(",", conditions) + ")";
  }

  public static String has(String cell) {
    return "ISNUMBER(" + cell + ")";
  }

  public static String lacks(String cell) {
    return "NOT(" + has(cell) + ")";
  }
}
