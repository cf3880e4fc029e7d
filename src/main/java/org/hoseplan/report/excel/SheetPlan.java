package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.excel.Styles.Role;
import org.jspecify.annotations.Nullable;

/**
 * Where each block of a worksheet goes. All sheets are planned first, so formulas can look ahead.
 */
final class SheetPlan {
  /** Points for each character of a column's width. */
  static final double CHARACTER = 5.25;

  /** The column of a fact's value. Its label spans those before. */
  static final int FACT_VALUES = 2;

  /** So many of the answer's figures stay in view while the inputs below them are edited. */
  private static final int FROZEN_FACTS = 2;

  private static final double CHART_HEIGHT = 250;
  private static final double TALLEST_ROW = 409;

  /** A cell, and the last column that it is merged up to. */
  record Placed(int column, int last, Cell cell, Role role, boolean right) {}

  /** A row, and its height in points. */
  record Line(List<Placed> cells, double height) {}

  /** A chart or a drawing that stands over a row of its own. */
  record Floating(int row, Block block, double height) {}

  final String name;
  final boolean hidden;

  /** Whether what stands at its top belongs to all below. */
  private final boolean alone;

  final List<Line> lines = new ArrayList<>();
  final List<Floating> floating = new ArrayList<>();
  final double[] widths;

  /** The rows that stay in view and repeat in print. */
  int frozen;

  /** A table that can be filtered. */
  @Nullable Range filter;

  /** A table whose rows follow all lines, and are made only when they are written. */
  private @Nullable Table list;

  final BitSet hiddenColumns = new BitSet(0);

  /** Cells of one column that offer a range of others to pick from. */
  record Choice(Range cells, String range) {}

  final List<Choice> choices = new ArrayList<>();

  /** The row left free for the logo, or −1. */
  int logoRow = -1;

  /** The rows down to the warning on edits, where that stands near the top. */
  private int edited;

  private int tables;
  private boolean headingsFrozen;

  SheetPlan(String name, List<Section> sections, Report report, boolean first) {
    this.name = name;
    this.hidden = !sections.isEmpty() && sections.get(0).medium() == Section.Medium.WORKING;
    this.widths = hidden ? SheetWidths.even(sections) : SheetWidths.of(sections);
    this.alone = first || sections.size() == 1;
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
      if (frozen == 0 && alone) {
        frozen = first ? logoRow + 2 : 1;
      }
      section.blocks().forEach(this::add);
      if (list == null) {
        gap();
      }
    }
  }

  int size() {
    return lines.size() + (list == null ? 0 : list.rows().size());
  }

  Line line(int row) {
    return list == null || row < lines.size()
        ? lines.get(row)
        : line(list, list.rows().get(row - lines.size()));
  }

  boolean drawn() {
    return !floating.isEmpty() || logoRow >= 0;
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
      edited = lines.size() <= logoRow + 7 ? lines.size() : edited;
      frozen = Math.max(frozen, edited);
    } else if (block instanceof Block.Facts facts) {
      if (edited == lines.size() && edited > 0) {
        frozen = edited + Math.min(FROZEN_FACTS, facts.facts().size());
      }
      facts.facts().forEach(this::fact);
    } else if (block instanceof Block.Signatures signatures) {
      for (String role : signatures.roles()) {
        lines.add(new Line(List.of(), 30));
        across(Cell.of(role + " (" + signatures.caption() + ")"), Role.SIGNATURE);
      }
    } else if (block instanceof Block.Stored stored) {
      stored
          .cells()
          .forEach(
              text ->
                  lines.add(
                      new Line(List.of(new Placed(0, 0, Cell.of(text), Role.TEXT, false)), 16)));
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
    Placed label = new Placed(0, FACT_VALUES - 1, Cell.of(fact.label()), Role.DATA, false);
    Cell value = fact.value().marked(Cell.Mark.BOLD);
    int last = widths.length - 1;
    lines.add(
        fitted(
            value.numeric() || 1.14 * value.text().length() + 2 < widths[FACT_VALUES]
                ? List.of(
                    label,
                    new Placed(FACT_VALUES, FACT_VALUES, value, Role.DATA, true),
                    new Placed(FACT_VALUES + 1, last, Cell.of(fact.unit()), Role.DATA, false))
                : List.of(label, new Placed(FACT_VALUES, last, value, Role.DATA, false))));
  }

  private void table(Table table) {
    if (tables > 0) {
      gap();
    }
    List<Table.Column> columns = table.columns();
    List<Placed> headings = new ArrayList<>();
    int first = lines.size() + 1;
    int last = lines.size() + table.rows().size();
    for (int c = 0; c < columns.size(); c++) {
      Table.Column column = columns.get(c);
      headings.add(new Placed(c, c, Cell.of(column.heading()), Role.COLUMN, column.numeric()));
      if (column.hidden()) {
        hiddenColumns.set(c);
      }
      if (!column.choices().isEmpty()) {
        choices.add(new Choice(new Range(first, last, c, c), column.choices()));
      }
    }
    lines.add(fitted(headings));
    if (tables++ == 0 && alone && edited == 0 && lines.size() <= 6) {
      frozen = lines.size();
      headingsFrozen = true;
    }
    if (table.use().filtered()) {
      filter = new Range(first - 1, last, 0, columns.size() - 1);
    }
    if (table.use() == Table.Use.LIST) {
      list = table;
    } else {
      table.rows().forEach(row -> lines.add(line(table, row)));
    }
  }

  private Line line(Table table, Table.Row row) {
    List<Cell> cells = row.cells();
    if (row.spans()) {
      Role role = row.kind() == Table.RowKind.GROUP ? Role.GROUP : Role.NOTE;
      return fitted(List.of(new Placed(0, table.columns().size() - 1, cells.get(0), role, false)));
    }
    List<Placed> placed = new ArrayList<>(cells.size());
    for (int c = 0; c < cells.size(); c++) {
      Role role = cells.get(c).link() == null ? Role.DATA : Role.LINK;
      placed.add(new Placed(c, c, cells.get(c), role, table.columns().get(c).numeric()));
    }
    return fitted(placed);
  }

  /** Headings repeat in print only where they are those of every table on the sheet. */
  boolean repeatsHeadings() {
    return tables == 1 && floating.isEmpty() && headingsFrozen;
  }

  private void across(Cell cell, Role role) {
    lines.add(fitted(List.of(new Placed(0, widths.length - 1, cell, role, false))));
  }

  /** Excel does not fit a row to merged or generated text, so its height is worked out here. */
  private Line fitted(List<Placed> cells) {
    if (hidden) {
      return new Line(cells, 16);
    }
    double height = 0;
    for (Placed placed : cells) {
      if (!placed.cell().numeric()
          && placed.cell().decimals() != Cell.AS_TYPED
          && !(placed.column() == placed.last() && widths[placed.column()] == 0)) {
        double points = Styles.points(placed.role());
        double room = -2;
        for (int column = placed.column(); column <= placed.last(); column++) {
          room += widths[column];
        }
        room *= 10 / points;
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
    return new Line(cells, Math.min(TALLEST_ROW, Math.max(16, height)));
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
    return text.indexOf('\n') < 0 ? count : count + (int) text.lines().count() - 1;
  }

  private void gap() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).cells().isEmpty()) {
      lines.add(new Line(List.of(), 9));
    }
  }
}
