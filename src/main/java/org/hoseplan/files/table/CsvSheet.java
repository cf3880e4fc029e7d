package org.hoseplan.files.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/** Splits CSV text at one separator. */
final class CsvSheet {
  private CsvSheet() {}

  /** The text without the empty rows at its end, of which a spreadsheet can export a million. */
  static String withoutEmptyTail(String text) {
    int last = text.length() - 1;
    while (last >= 0 && ",;\t|\n ".indexOf(text.charAt(last)) >= 0) {
      last--;
    }
    int lineEnd = text.indexOf('\n', last + 1);
    return lineEnd < 0 ? text : text.substring(0, lineEnd);
  }

  /** Reads at most so many rows. With {@code whole}, a fault or more rows are an error. */
  static Sheet read(String text, char separator, String file, int most, boolean whole)
      throws InputException {
    if (text.chars().filter(c -> c == separator).count() > Limits.CELLS
        || text.chars().filter(c -> c == '\n').count() > 2L * Limits.ROWS) {
      throw Sheet.tooLarge(file);
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .get();
    List<Sheet.Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          if (rows.size() == most) {
            if (whole) {
              throw Sheet.tooLarge(file);
            }
            break;
          }
          if (whole && record.stream().anyMatch(cell -> swallows(cell, separator, cells.size()))) {
            throw new InputException(Place.at(file, line, 1), Message.of("table.stray_quotes"));
          }
          rows.add(new Sheet.Row(line, cells, new BitSet(0), Map.of(), false));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      if (whole) {
        throw new InputException(Place.at(file, line, 1), Message.of("table.open_quote"));
      }
    }
    return new Sheet("", separator, rows, new BitSet(0));
  }

  /**
   * Whether a cell is what lay between two stray quotes, such as ditto marks: a whole row's worth
   * of separators over a line's end, or nothing but separators. In prose a space follows each.
   */
  private static boolean swallows(String cell, char separator, int width) {
    long separators =
        IntStream.range(0, cell.length())
            .filter(i -> cell.charAt(i) == separator && !cell.startsWith(" ", i + 1))
            .count();
    return separators > 0
        && (separators == cell.length() || (cell.contains("\n") && separators >= width - 1));
  }
}
