package org.hoseplan.files;

import java.util.List;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file something stands. Lines and columns count from 1.
 *
 * @param cell in a table, the sheet, row and column in words; otherwise null
 * @param lines the lines of the file, for showing the one meant; empty for a table
 */
public record Place(String file, int line, int column, @Nullable Message cell, List<String> lines) {
  private static final int SHOWN = 110;

  public static Place startOf(String file) {
    return at(file, 1, 1);
  }

  /** With no line to show. A parser that does not know a number gives less than 1. */
  public static Place at(String file, int line, int column) {
    return new Place(file, Math.max(1, line), Math.max(1, column), null, List.of());
  }

  /** The line with a pointer under the column, or nothing where there is no line to show. */
  String excerpt() {
    if (line > lines.size()) {
      return "";
    }
    String whole = lines.get(line - 1);
    int from = Math.min(whole.length(), Math.max(0, column - SHOWN + 30));
    String shown = Names.printable(whole.substring(from, Math.min(whole.length(), from + SHOWN)));
    String number = Integer.toString(line);
    return "\n  "
        + number
        + " | "
        + shown
        + "\n  "
        + " ".repeat(number.length())
        + " | "
        + " ".repeat(Math.max(0, Math.min(SHOWN, column - 1 - from)))
        + "^";
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
