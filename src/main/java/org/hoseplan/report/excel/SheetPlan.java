package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.ColumnWidths;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.excel.Styles.Role;

/**
 * Where each block of a worksheet goes. All sheets are planned first, so formulas can look ahead.
 */
final class SheetPlan {
  /** Points for each character of a column's width. */
  static final double CHARACTER = 5.25;

  private static final double LEAST_WIDTH = Drawing.WIDTH / CHARACTER + 3;
  private static final double WRAP_WIDTH = 135;
  private static final double CHART_HEIGHT = 250;
  private static final double TALLEST_ROW = 409;

  /** A cell, and the last column that it is merged up to. */
  record Placed(int column, int last, Cell cell, Role role, boolean right) {}

  /** A row; its height in points is 0 where the usual one will do. */
  record Line(List<Placed> cells, double height) {}

  /** A chart or a drawing that stands over a row of its own. */
  record Floating(int row, Block block, double height) {}

  final String name;
  final List<Line> lines = new ArrayList<>();
  final List<Floating> floating = new ArrayList<>();
  final double[] widths;

  /** The rows that stay in view and repeat in print. */
  int frozen;

  /** The first and last row of a table that can be filtered; −1 for none. */
  int filterFrom = -1;

  int filterTo = -1;
  int filterColumns;

  final BitSet hiddenColumns = new BitSet(0);

  /** Cells of one column that offer a range of others to pick from. */
  record Choice(int column, int firstRow, int lastRow, String range) {}

  final List<Choice> choices = new ArrayList<>();

  /** The row left free for the logo, or −1. */
  int logoRow = -1;

  private int tables;
  private boolean headingsFrozen;

  SheetPlan(String name, List<Section> sections, Report report, boolean first) {
    this.name = name;
    this.widths = widths(sections);
    if (first && report.template().logo() != null) {
      logoRow = lines.size();
      lines.add(new Line(List.of(), 48));
    }
    if (first) {
      across(Cell.of(report.title()), Role.TITLE);
      across(Cell.of(report.subtitle()), Role.NOTE);
    }
    for (Section section : sections) {
      if (!section.title().isEmpty()) {
        across(Cell.of(section.title()), Role.HEADING);
      }
      if (frozen == 0) {
        frozen = first ? logoRow + 2 : 1;
      }
      section.blocks().forEach(this::add);
      gap();
    }
  }

  /** The width of text in characters of Arial 10, erring on the wide side. */
  private static double width(String text, boolean bold) {
    return text.length() * (bold ? 1.14 : 1.02);
  }

  private static double[] widths(List<Section> sections) {
    List<Double> widths = new ArrayList<>();
    BiConsumer<Integer, Double> atLeast =
        (column, width) -> {
          widths.addAll(Collections.nCopies(Math.max(0, column + 1 - widths.size()), 0.0));
          widths.set(column, Math.max(widths.get(column), width));
        };
    for (Block block : sections.stream().flatMap(section -> section.blocks().stream()).toList()) {
      if (block instanceof Table table) {
        ColumnWidths measured =
            new ColumnWidths(
                table,
                SheetPlan::width,
                table.use() == Table.Use.FILTERING || table.use() == Table.Use.FORM ? 5 : 3.5,
                68);
        double[] own =
            measured.within(
                Math.max(
                    measured.least(),
                    Math.min(
                        measured.wanted(),
                        table.use() == Table.Use.FILTERING
                            ? Math.max(WRAP_WIDTH, measured.least() + 25)
                            : WRAP_WIDTH)));
        IntStream.range(0, own.length)
            .forEach(
                column ->
                    atLeast.accept(
                        column,
                        table.columns().get(column).hidden()
                            ? 0
                            : Math.max(
                                table.use() != Table.Use.FORM
                                        || table.columns().get(column).numeric()
                                    ? 9
                                    : 17,
                                own[column])));
      } else if (block instanceof Block.Facts facts) {
        facts
            .facts()
            .forEach(fact -> atLeast.accept(0, Math.min(44, width(fact.label(), false) + 3)));
        atLeast.accept(1, 13.0);
        atLeast.accept(2, 10.0);
      }
    }
    double total = widths.stream().mapToDouble(width -> width).sum();
    if (total < LEAST_WIDTH) {
      // A last, empty column gives paragraphs and pictures their room.
      widths.add(LEAST_WIDTH - total);
    }
    if (widths.size() == 1) {
      // LibreOffice does not shrink a lone column to the page, and prints it into the margin.
      widths.add(1.0);
    }
    return widths.stream().mapToDouble(width -> width).toArray();
  }

  double width() {
    return Arrays.stream(widths).sum();
  }

  private void add(Block block) {
    if (block instanceof Block.Subheading subheading) {
      gap();
      across(Cell.of(subheading.text()), Role.SUBHEADING);
    } else if (block instanceof Block.Paragraph paragraph) {
      across(
          Cell.of((paragraph.tone() == Block.Tone.ITEM ? "• " : "") + paragraph.text()),
          paragraph.tone() == Block.Tone.NOTE ? Role.NOTE : Role.TEXT);
    } else if (block instanceof Block.Banner banner) {
      lines.add(
          new Line(
              List.of(new Placed(0, widths.length - 1, banner.verdict(), Role.BANNER, false)), 26));
    } else if (block instanceof Block.EditWarning warning) {
      lines.add(
          new Line(
              List.of(new Placed(0, widths.length - 1, warning.warning(), Role.WARNING, false)),
              27));
    } else if (block instanceof Block.Facts facts) {
      facts.facts().forEach(this::fact);
    } else if (block instanceof Block.Signatures signatures) {
      for (String role : signatures.roles()) {
        lines.add(new Line(List.of(), 30));
        across(Cell.of(role + " (" + signatures.caption() + ")"), Role.SIGNATURE);
      }
    } else if (block instanceof Table table) {
      table(table);
    } else if (!(block instanceof Block.Keep)) {
      double height =
          block instanceof Drawing drawing
              ? drawing.height()
              : block instanceof Chart chart && chart.bars()
                  ? Math.min(TALLEST_ROW - 10, 120 + 20 * chart.categories().size())
                  : CHART_HEIGHT;
      if (block instanceof Chart) {
        gap();
      }
      floating.add(new Floating(lines.size(), block, height));
      // Whole pixels, so that the rows of a schematic meet.
      lines.add(
          new Line(List.of(), Math.ceil(height / 0.75) * 0.75 + (block instanceof Chart ? 9 : 0)));
    }
  }

  private void fact(Block.Fact fact) {
    Placed label = new Placed(0, 0, Cell.of(fact.label()), Role.DATA, false);
    Cell value = fact.value().marked(Cell.Mark.BOLD);
    row(
        value.numeric()
            ? List.of(
                label,
                new Placed(1, 1, value, Role.DATA, true),
                new Placed(2, widths.length - 1, Cell.of(fact.unit()), Role.DATA, false))
            : List.of(label, new Placed(1, widths.length - 1, value, Role.DATA, false)));
  }

  private void table(Table table) {
    if (tables > 0) {
      gap();
    }
    List<Table.Column> columns = table.columns();
    row(
        IntStream.range(0, columns.size())
            .mapToObj(
                c ->
                    new Placed(
                        c,
                        c,
                        Cell.of(columns.get(c).heading()),
                        Role.COLUMN,
                        columns.get(c).numeric()))
            .toList());
    if (tables++ == 0 && lines.size() <= 6) {
      frozen = lines.size();
      headingsFrozen = true;
    }
    if (table.use() == Table.Use.FILTERING || table.use() == Table.Use.FORM) {
      filterFrom = lines.size() - 1;
      filterTo = lines.size() + table.rows().size() - 1;
      filterColumns = columns.size();
    }
    for (int c = 0; c < columns.size(); c++) {
      if (columns.get(c).hidden()) {
        hiddenColumns.set(c);
      }
      if (!columns.get(c).choices().isEmpty()) {
        choices.add(
            new Choice(
                c, lines.size(), lines.size() + table.rows().size() - 1, columns.get(c).choices()));
      }
    }
    for (Table.Row row : table.rows()) {
      List<Cell> cells = row.cells();
      row(
          row.spans()
              ? List.of(
                  new Placed(
                      0,
                      columns.size() - 1,
                      cells.get(0),
                      row.kind() == Table.RowKind.GROUP ? Role.GROUP : Role.NOTE,
                      false))
              : IntStream.range(0, cells.size())
                  .mapToObj(
                      c ->
                          new Placed(
                              c,
                              c,
                              cells.get(c),
                              cells.get(c).link() == null ? Role.DATA : Role.LINK,
                              columns.get(c).numeric()))
                  .toList());
    }
  }

  /** Headings repeat in print only where they are those of every table on the sheet. */
  boolean repeatsHeadings() {
    return tables == 1 && floating.isEmpty() && headingsFrozen;
  }

  private void across(Cell cell, Role role) {
    row(List.of(new Placed(0, widths.length - 1, cell, role, false)));
  }

  /** Excel does not fit a row to merged or generated text, so its height is worked out here. */
  private void row(List<Placed> cells) {
    double height = 0;
    for (Placed placed : cells) {
      if (!placed.cell().numeric()
          && !(placed.column() == placed.last() && widths[placed.column()] == 0)) {
        double points = Styles.points(placed.role());
        double room =
            (Arrays.stream(widths, placed.column(), placed.last() + 1).sum() - 2) * 10 / points;
        boolean bold =
            placed.cell().mark() != Cell.Mark.PLAIN
                || (placed.role() != Role.DATA
                    && placed.role() != Role.TEXT
                    && placed.role() != Role.NOTE);
        height =
            Math.max(
                height,
                1.3 * points * wrapped(placed.cell().text(), room / (bold ? 1.12 : 0.98)) + 3);
      }
    }
    lines.add(new Line(cells, Math.min(TALLEST_ROW, Math.max(16, height))));
  }

  /** The lines that text takes when it is broken at spaces into so many characters. */
  private static int wrapped(String text, double characters) {
    int count = 1;
    int from = 0;
    int most = Math.max(1, (int) characters);
    while (text.length() - from > most) {
      int space = text.lastIndexOf(' ', from + most);
      from = space > from ? space + 1 : from + most;
      count++;
    }
    return count + (int) text.chars().filter(c -> c == '\n').count();
  }

  private void gap() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).cells().isEmpty()) {
      lines.add(new Line(List.of(), 9));
    }
  }
}
