package org.hoseplan.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.report.Cell;
import org.hoseplan.report.ColumnWidths;
import org.hoseplan.report.Table;
import org.hoseplan.request.Template;

/** Sets a table across the page, repeating its headings on every page that it runs to. */
final class TablePainter {
  private static final double SIZE = 7.6;

  /** A pump panel's table is set this large, as far as that keeps it on one page and unwrapped. */
  private static final double PANEL_SIZE = 10;

  private static final int PANEL_ROWS = 28;

  /** A table of up to so many rows is kept on one page. */
  private static final int KEPT_TOGETHER = 14;

  /** Extra room before text that follows a figure, so that the two do not run together. */
  private static final double APART = 5;

  private static final double SMALLEST = 5.5;
  private static final double SIDE = 3;
  private static final double ABOVE = 2.2;

  /** A cell with more lines than this is cut short, so that a row always fits a page. */
  private static final int MOST_LINES = 50;

  private final Pages pages;
  private final Pen pen;
  private final Table table;
  private final Template template;
  private final double size;
  private final double[] widths;
  private final List<List<String>> headings;
  private final List<Table.Row> rows;
  private final List<List<List<String>>> wrapped;

  TablePainter(Pages pages, Table table, Template template) {
    this.pages = pages;
    this.pen = pages.pen;
    this.table = table;
    this.template = template;
    Fonts fonts = Fonts.get();
    ColumnWidths measured =
        new ColumnWidths(
            table,
            (text, bold) -> fonts.width(text, bold, SIZE),
            2 * SIDE + 0.5,
            0.3 * Pages.WIDTH);
    double apart =
        APART * IntStream.range(0, table.columns().size()).filter(this::followsFigure).count();
    boolean panel = table.use() == Table.Use.PANEL && table.rows().size() <= PANEL_ROWS;
    double largest =
        panel
            ? Math.max(1, Math.min(PANEL_SIZE / SIZE, (Pages.WIDTH - apart) / measured.wanted()))
            : 1;
    // A table that is too wide is set smaller before any word is broken.
    double scale =
        Math.max(SMALLEST / SIZE, Math.min(largest, (Pages.WIDTH - apart) / measured.least()));
    size = SIZE * scale;
    double[] shares = measured.within((Pages.WIDTH - apart) / scale);
    widths =
        IntStream.range(0, shares.length).mapToDouble(c -> shares[c] * scale + indent(c)).toArray();
    headings = wrapHeadings();
    rows = table.rows().stream().filter(row -> row.kind() != Table.RowKind.WORKBOOK_ONLY).toList();
    wrapped =
        rows.stream()
            .map(
                row ->
                    row.spans()
                        ? List.of(
                            pen.wrap(
                                row.cells().get(0).text(),
                                spanning(row),
                                Pages.WIDTH - 2 * SIDE - inset(row)))
                        : wrap(row.cells()))
            .toList();
  }

  private boolean followsFigure(int column) {
    return column > 0
        && table.columns().get(column - 1).numeric()
        && !table.columns().get(column).numeric();
  }

  private double indent(int column) {
    return followsFigure(column) ? APART : 0;
  }

  /** The room that must be left on a page for the table to begin there. */
  double opening() {
    boolean whole = rows.size() <= KEPT_TOGETHER;
    return Math.min(
        300,
        height(headings)
            + wrapped.stream().limit(whole ? KEPT_TOGETHER : 4).mapToDouble(this::height).sum()
            + (whole ? 24 : 0));
  }

  void paint() {
    headings();
    for (int r = 0; r < rows.size(); r++) {
      Table.Row row = rows.get(r);
      List<List<String>> lines = wrapped.get(r);
      // A group's title stays with the first rows under it, and the last rows stay together.
      boolean noted = r + 1 < rows.size() && rows.get(r + 1).kind() == Table.RowKind.NOTE;
      int kept = row.kind() == Table.RowKind.GROUP || r == rows.size() - 3 ? 3 : noted ? 2 : 1;
      if (pages.need(
          Math.max(
              height(lines),
              Math.min(
                  200,
                  wrapped.subList(r, Math.min(rows.size(), r + kept)).stream()
                      .mapToDouble(this::height)
                      .sum())))) {
        headings();
      }
      if (row.spans()) {
        pages.y += row.kind() == Table.RowKind.GROUP ? 2 : -2 * ABOVE;
        write(lines.get(0), spanning(row), pages.left + inset(row), Pages.WIDTH, false);
      } else {
        cells(row.cells(), lines);
      }
      pages.y += height(lines);
      if (!noted) {
        pen.rule(
            row.kind() == Table.RowKind.GROUP ? Pen.GREY : Pen.RULE,
            0.4,
            pages.left,
            pages.y,
            Pages.WIDTH);
      }
    }
    pages.y += 5;
  }

  private Pen.Type spanning(Table.Row row) {
    return row.kind() == Table.RowKind.GROUP
        ? new Pen.Type(size, true, template.accent())
        : new Pen.Type(size, false, Pen.GREY);
  }

  private static double inset(Table.Row row) {
    return row.kind() == Table.RowKind.NOTE ? 12 : 0;
  }

  private Pen.Type type(Cell cell) {
    return new Pen.Type(
        size,
        cell.mark() != Cell.Mark.PLAIN,
        cell.link() != null ? template.accent() : PdfReport.colourOf(cell));
  }

  private double room(int column) {
    return widths[column] - indent(column) - 2 * SIDE * size / SIZE;
  }

  private List<List<String>> wrap(List<Cell> cells) {
    List<List<String>> lines = new ArrayList<>(cells.size());
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      List<String> own =
          cell.numeric() ? List.of(cell.shown()) : pen.wrap(cell.text(), type(cell), room(c));
      lines.add(
          own.size() > MOST_LINES
              ? Stream.concat(own.stream().limit(MOST_LINES), Stream.of("…")).toList()
              : own);
    }
    return lines;
  }

  /** A figure's unit goes on a line of its own. */
  private List<List<String>> wrapHeadings() {
    return IntStream.range(0, widths.length)
        .mapToObj(
            c -> {
              Table.Column column = table.columns().get(c);
              int unit = column.heading().lastIndexOf(" (");
              String heading =
                  column.numeric() && unit > 0
                      ? column.heading().substring(0, unit)
                          + "\n"
                          + column.heading().substring(unit + 1)
                      : column.heading();
              return pen.wrap(heading, new Pen.Type(size, true, 0), room(c));
            })
        .toList();
  }

  private double height(List<List<String>> lines) {
    int most = 1;
    for (List<String> own : lines) {
      most = Math.max(most, own.size());
    }
    return most * 1.28 * size + 2 * ABOVE;
  }

  private void headings() {
    pen.fill(template.shade(), pages.left, pages.y, Pages.WIDTH, height(headings));
    cells(
        table.columns().stream()
            .map(column -> Cell.of(column.heading()).marked(Cell.Mark.BOLD))
            .toList(),
        headings);
    pages.y += height(headings);
    pen.rule(template.accent(), 0.7, pages.left, pages.y, Pages.WIDTH);
  }

  private void cells(List<Cell> cells, List<List<String>> lines) {
    double x = pages.left;
    for (int c = 0; c < cells.size(); c++) {
      write(
          lines.get(c),
          type(cells.get(c)),
          x + indent(c),
          widths[c] - indent(c),
          table.columns().get(c).numeric());
      if (cells.get(c).link() != null) {
        pages.link(cells.get(c).address(), x, pages.y, widths[c], height(lines));
      }
      x += widths[c];
    }
  }

  private void write(List<String> lines, Pen.Type type, double x, double width, boolean right) {
    double side = SIDE * size / SIZE;
    for (int i = 0; i < lines.size(); i++) {
      pen.text(
          lines.get(i),
          type,
          right ? x + width - side : x + side,
          pages.y + ABOVE + 0.98 * size + i * type.leading(),
          right ? 1 : 0);
    }
  }
}
