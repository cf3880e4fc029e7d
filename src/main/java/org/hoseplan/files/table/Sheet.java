package org.hoseplan.files.table;

import java.util.BitSet;
import java.util.List;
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
record Sheet(String name, char separator, List<Row> rows) {
  /** A row that is not empty. Numbers that a workbook stores as numbers are marked as exact. */
  record Row(int line, List<String> cells, BitSet exact) {}

  static InputException tooLarge(String file) {
    return new InputException(
        Place.startOf(file), Message.of("table.too_large", Limits.ROWS, Limits.CELLS));
  }
}
