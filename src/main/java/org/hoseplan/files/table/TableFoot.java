package org.hoseplan.files.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoseplan.files.Names;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityParser;

/** Tells a table's rows from the total and the notes that people put under it. */
final class TableFoot {
  private static final Set<String> TOTALS =
      Set.of(
          "total",
          "totals",
          "sum",
          "average",
          "mean",
          "razem",
          "suma",
          "ogolem",
          "srednia",
          "summe",
          "gesamt",
          "mittelwert");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)\\*.*|.*:|(?:notes?|source|uwag[ai]|źródło|anmerkung(?:en)?|hinweise?|quelle|stand):.*");

  private TableFoot() {}

  /** The rows that are data. What is left out is noted, without its text, which may be private. */
  static List<Sheet.Row> without(Sheet.Row heading, List<Sheet.Row> rows, List<Message> notices) {
    int end = rows.size();
    // Notes run to the very end, and begin with a row that cannot be data.
    for (int i = rows.size() - 1;
        i > 0 && heading.filled().size() > 1 && mayBeNote(rows.get(i));
        i--) {
      end = beginsNotes(rows, i) ? i : end;
    }
    if (end < rows.size()) {
      notices.add(Message.of("notice.notes_below", Integer.toString(rows.get(end).line())));
    }
    String label = end > 1 ? rows.get(end - 1).filled().get(0) : "";
    if (TOTALS.contains(Names.fold(label).replace(":", ""))) {
      notices.add(Message.of("notice.total_row", rows.get(--end).line(), label));
    }
    return rows.subList(0, end);
  }

  private static boolean mayBeNote(Sheet.Row row) {
    List<String> filled = row.filled();
    return row.faults().isEmpty()
        && (filled.size() == 1
            ? !isNumber(filled.get(0))
            : filled.get(0).endsWith(":")
                && !TOTALS.contains(Names.fold(filled.get(0)).replace(":", "")));
  }

  /** It is marked as a note, or it is words after an empty row or under a column of numbers. */
  private static boolean beginsNotes(List<Sheet.Row> rows, int index) {
    Sheet.Row row = rows.get(index);
    String text = row.filled().get(0);
    int column = row.cells().indexOf(text);
    List<String> above = rows.get(index - 1).cells();
    return NOTE.matcher(text).matches()
        || (text.contains(" ")
            && !Character.isDigit(text.charAt(0))
            && (row.line() > rows.get(index - 1).line() + 1
                || (column < above.size() && isNumber(above.get(column)))));
  }

  private static boolean isNumber(String text) {
    return QuantityParser.unitOf(text) != null;
  }
}
