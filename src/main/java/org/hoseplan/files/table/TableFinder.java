package org.hoseplan.files.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.units.Message;

/** Finds the sheets, the separator and the heading rows of the tables in a file. */
final class TableFinder {
  private static final int ROWS_ABOVE_HEADING = 50;

  /** A sheet, its heading row or −1, and what decoding it gave cause to say. */
  record Found(Sheet sheet, int headingRow, List<Message> notices) {
    boolean hasTable() {
      return headingRow >= 0;
    }
  }

  private TableFinder() {}

  /** The sheets that are not empty, at least one of which has a table. */
  static List<Found> all(
      byte[] bytes, String file, Predicate<List<Heading>> accepted, Message wanted)
      throws InputException {
    FileKind form = FileKind.of(bytes);
    if (!DataTable.reads(form)) {
      throw form.refused(file, Message.of("file.wanted_table"));
    }
    if (form == FileKind.OLD_OFFICE) {
      throw new InputException(Place.startOf(file), Message.of("table.old_workbook"));
    }
    List<Found> found =
        form == FileKind.XLSX
            ? XlsxSheets.read(bytes, file).stream()
                .map(sheet -> new Found(sheet, headingRow(sheet, accepted), List.of()))
                .filter(each -> !each.sheet().rows().isEmpty())
                .toList()
            : inText(Text.decode(bytes, file), file, accepted);
    if (found.stream().noneMatch(Found::hasTable)) {
      throw new InputException(Place.startOf(file), Message.of("table.no_heading", wanted));
    }
    return found;
  }

  /** The separator that gives the widest heading wins. */
  private static List<Found> inText(Text text, String file, Predicate<List<Heading>> accepted)
      throws InputException {
    String content = CsvSheet.withoutEmptyTail(text.content());
    List<Found> found = List.of();
    int widest = 0;
    for (char separator : ",;\t|".toCharArray()) {
      Sheet start = CsvSheet.read(content, separator, file, ROWS_ABOVE_HEADING, false);
      int headingRow = headingRow(start, accepted);
      if (headingRow >= 0 && start.rows().get(headingRow).cells().size() > widest) {
        widest = start.rows().get(headingRow).cells().size();
        found =
            List.of(
                new Found(
                    CsvSheet.read(content, separator, file, Limits.ROWS, true),
                    headingRow,
                    text.notices()));
      }
    }
    return found;
  }

  private static int headingRow(Sheet sheet, Predicate<List<Heading>> accepted) {
    return IntStream.range(0, Math.min(ROWS_ABOVE_HEADING, sheet.rows().size()))
        .filter(i -> accepted.test(sheet.rows().get(i).asHeadings()))
        .findFirst()
        .orElse(-1);
  }
}
