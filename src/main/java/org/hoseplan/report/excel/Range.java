package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A block of cells, counted from 0. */
record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  private static final List<String> LETTERS = List.of("ABCDEFGHIJKLMNOPQRSTUVWXYZ".split(""));

  static Range of(int row, int column) {
    return new Range(row, row, column, column);
  }

  static String column(int index) {
    return index < LETTERS.size()
        ? LETTERS.get(index)
        : column(index / 26 - 1) + column(index % 26);
  }

  /** Such as B2:D5. */
  String plain() {
    return written("");
  }

  /** Such as $B$2:$D$5. */
  String fixed() {
    return written("$");
  }

  private String written(String sign) {
    String first = sign + column(firstColumn) + sign + (firstRow + 1);
    return firstRow == lastRow && firstColumn == lastColumn
        ? first
        : first + ":" + sign + column(lastColumn) + sign + (lastRow + 1);
  }

  /** Cells that arrive row by row, with those above each other joined. */
  static final class Gathered {
    private final List<Range> ranges = new ArrayList<>();
    private final Map<Integer, Integer> lastByColumn = new HashMap<>();

    void add(Range cells) {
      Integer last = lastByColumn.get(cells.firstColumn);
      Range above = last == null ? cells : ranges.get(last);
      if (last != null
          && above.lastRow == cells.firstRow - 1
          && above.lastColumn == cells.lastColumn) {
        ranges.set(
            last, new Range(above.firstRow, cells.lastRow, cells.firstColumn, cells.lastColumn));
      } else {
        lastByColumn.put(cells.firstColumn, ranges.size());
        ranges.add(cells);
      }
    }

    boolean isEmpty() {
      return ranges.isEmpty();
    }

    /** The cell that a rule for all of them is written for. */
    String first() {
      return of(ranges.get(0).firstRow, ranges.get(0).firstColumn).plain();
    }

    String listed() {
      return ranges.stream().map(Range::plain).collect(Collectors.joining(" "));
    }
  }
}
