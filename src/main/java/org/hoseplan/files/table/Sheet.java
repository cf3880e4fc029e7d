package org.hoseplan.files.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/**
 * The cells of a CSV file or a worksheet, before any heading is known.
 *
 * @param name empty for a CSV file
 * @param separator the CSV separator, or 0 for a worksheet
 */
public record Sheet(String name, char separator, List<Row> rows, BitSet hiddenColumns) {
  /**
   * A row that is not empty.
   *
   * @param exact the cells that a workbook stores as numbers
   * @param faults by column, why a cell has no value to go by
   */
  public record Row(
      int line,
      List<String> cells,
      BitSet exact,
      Map<Integer, Message> faults,
      boolean hidden,
      Merges merges) {
    Row(int line, List<String> cells, BitSet exact, Map<Integer, Message> faults, boolean hidden) {
      this(line, cells, exact, faults, hidden, new Merges(new BitSet(0), new BitSet(0)));
    }

    /** The text of a cell; empty past the row's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    List<Heading> asHeadings() {
      return IntStream.range(0, cells.size()).mapToObj(i -> Heading.of(i, cells.get(i))).toList();
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  /**
   * A row's merged cells, by column.
   *
   * @param fromAbove those that continue a cell of the row above
   * @param wide those that span further columns
   */
  public record Merges(BitSet fromAbove, BitSet wide) {}

  static InputException tooLarge(String file) {
    return new InputException(
        Place.startOf(file), Message.of("table.too_large", Limits.ROWS, Limits.CELLS));
  }
}
