package org.hoseplan.report;

import java.util.Arrays;

/** Shares a width among a table's columns, so that no word breaks while any room is left. */
public final class ColumnWidths {
  /** The width of a text, plain or bold, in the caller's own unit. */
  public interface Ruler {
    double width(String text, boolean bold);
  }

  /** A long table is judged by so many rows, spread evenly. */
  private static final int ROWS_MEASURED = 400;

  private static final String HANDWRITING = "0".repeat(26);

  private final double[] least;
  private final double[] wanted;

  /**
   * Measures a table.
   *
   * @param longestWord a word wider than this may be broken
   */
  public ColumnWidths(Table table, Ruler ruler, double padding, double longestWord) {
    int count = table.columns().size();
    least = new double[count];
    wanted = new double[count];
    for (int c = 0; c < count; c++) {
      least[c] = widestWord(table.columns().get(c).heading(), ruler, true);
      wanted[c] = Math.max(least[c], ruler.width(table.columns().get(c).heading(), true) * 0.55);
    }
    for (int r = 0; r < table.rows().size(); r += 1 + table.rows().size() / ROWS_MEASURED) {
      Table.Row row = table.rows().get(r);
      for (int c = 0; c < count && !row.spans(); c++) {
        Cell cell = row.cells().get(c);
        boolean bold = cell.mark() != Cell.Mark.PLAIN;
        double whole =
            cell.verdict()
                ? cell.text().lines().mapToDouble(line -> ruler.width(line, true)).max().orElse(0)
                : ruler.width(cell.shown(), bold);
        wanted[c] = Math.max(wanted[c], whole);
        if (whole > least[c]) {
          least[c] =
              Math.max(
                  least[c],
                  cell.numeric() || cell.verdict() ? whole : widestWord(cell.text(), ruler, bold));
        }
      }
    }
    for (int c = 0; c < count; c++) {
      int column = c;
      if (table.rows().stream().allMatch(row -> row.spans() || isEmpty(row.cells().get(column)))) {
        // A column left blank is there to be written in.
        wanted[c] = Math.max(wanted[c], ruler.width(HANDWRITING, false));
      }
      least[c] = Math.min(least[c], longestWord) + padding;
      wanted[c] = Math.max(least[c], wanted[c] + padding);
    }
  }

  private static boolean isEmpty(Cell cell) {
    return cell.text().isEmpty() && cell.equals(Cell.EMPTY);
  }

  private static double widestWord(String text, Ruler ruler, boolean bold) {
    double widest = 0;
    for (int from = 0, to; from < text.length(); from = to + 1) {
      to = text.indexOf(' ', from) < 0 ? text.length() : text.indexOf(' ', from);
      widest = Math.max(widest, ruler.width(text.substring(from, to), bold));
    }
    return widest;
  }

  /** The least total width at which no word breaks. */
  public double least() {
    return Arrays.stream(least).sum();
  }

  /** The total width at which no cell wraps. */
  public double wanted() {
    return Arrays.stream(wanted).sum();
  }

  /** Widths that add up to this total. Short columns are served first, long ones wrap. */
  public double[] within(double total) {
    if (total >= wanted() || total <= least()) {
      double[] base = total >= wanted() ? wanted : least;
      double sum = Arrays.stream(base).sum();
      return Arrays.stream(base).map(width -> width * total / sum).toArray();
    }
    double low = 0;
    double high = 10 * total;
    for (int halving = 0; halving < 24; halving++) {
      double cap = (low + high) / 2;
      if (Arrays.stream(capped(cap, total)).sum() > total) {
        high = cap;
      } else {
        low = cap;
      }
    }
    return capped(low, total);
  }

  /** Among columns that must wrap, one with more text gets more room. */
  private double[] capped(double cap, double total) {
    double[] widths = new double[least.length];
    Arrays.setAll(
        widths, c -> Math.max(least[c], Math.min(wanted[c], cap * Math.sqrt(wanted[c] / total))));
    return widths;
  }
}
