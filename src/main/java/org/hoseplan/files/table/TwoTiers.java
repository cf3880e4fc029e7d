package org.hoseplan.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoseplan.files.Names;
import org.hoseplan.units.Unit;

/**
 * A heading that takes two rows: units under its names, or "Pressure" over "static" and "residual".
 */
final class TwoTiers {
  private TwoTiers() {}

  /** The headings of both rows together; empty where the lower row is data. */
  static Optional<List<Heading>> of(Sheet.Row top, Sheet.Row below) {
    if (holdsUnits(below, top)) {
      return Optional.of(
          top.asHeadings().stream()
              .map(
                  heading ->
                      cell(below, heading.column()).equals(heading.typed())
                          ? heading
                          : heading.withUnit(cell(below, heading.column())))
              .toList());
    }
    if (!dividesAHeading(below, top)) {
      return Optional.empty();
    }
    List<Heading> headings = new ArrayList<>();
    Heading over = Heading.of(0, "");
    for (int column = 0; column < Math.max(top.cells().size(), below.cells().size()); column++) {
      over = cell(top, column).isEmpty() ? over : Heading.of(column, cell(top, column));
      String lower = cell(below, column);
      if (lower.isEmpty() || lower.equals(cell(top, column))) {
        headings.add(Heading.of(column, cell(top, column)));
      } else {
        headings.add(
            isUnit(lower)
                ? Heading.of(column, over.typed()).withUnit(lower)
                : Heading.of(column, over.label() + " " + lower).withUnit(over.unit()));
      }
    }
    return Optional.of(headings);
  }

  private static String cell(Sheet.Row row, int column) {
    return column < row.cells().size() ? row.cells().get(column) : "";
  }

  private static boolean isUnit(String text) {
    return Unit.named(Heading.unbracketed(text)) != null;
  }

  /**
   * It has no figure and no first cell of its own, and a word both under a heading and under the
   * gap beside that.
   */
  private static boolean dividesAHeading(Sheet.Row below, Sheet.Row top) {
    return (cell(below, 0).isEmpty() || cell(below, 0).equals(cell(top, 0)))
        && below.filled().stream()
            .allMatch(text -> Character.isLetter(Heading.unbracketed(text + " x").charAt(0)))
        && IntStream.range(1, below.cells().size())
            .anyMatch(
                column ->
                    cell(top, column).isEmpty()
                        && !cell(below, column).isEmpty()
                        && !cell(top, column - 1).isEmpty()
                        && !cell(below, column - 1).isEmpty()
                        && !cell(below, column - 1).equals(cell(top, column - 1)));
  }

  /** Whether a row holds nothing but units, as some tables have under their heading. */
  private static boolean holdsUnits(Sheet.Row row, Sheet.Row heading) {
    // A heading that is merged over both rows stands in this one too.
    List<String> cells =
        row.cells().stream()
            .filter(cell -> !heading.cells().contains(cell))
            .map(Heading::unbracketed)
            .filter(cell -> !Names.fold(cell).isEmpty())
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(cell -> Unit.named(cell) != null);
  }
}
