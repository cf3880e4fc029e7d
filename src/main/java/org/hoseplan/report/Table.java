package org.hoseplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows under headings. */
public record Table(List<Column> columns, List<Row> rows, Use use) implements Block {
  /**
   * What a table is for: reading, sorting and filtering in a workbook, filling in, or reading at
   * arm's length.
   */
  public enum Use {
    READING,
    FILTERING,
    FORM,
    PANEL,
    /** A workbook's inputs, whose long texts wrap. */
    INPUTS,
    /** As FILTERING, with rows that are made only when asked for. It ends its sheet. */
    LIST;

    public boolean filtered() {
      return this == FILTERING || this == FORM || this == LIST;
    }
  }

  /**
   * Ordinary cells; a group's title across the table; small print on the row above; or cells that
   * only an edit gives meaning.
   */
  public enum RowKind {
    DATA,
    GROUP,
    NOTE,
    WORKBOOK_ONLY
  }

  /**
   * A heading, with its unit where it has one. Figures are set flush right.
   *
   * @param hidden whether a workbook keeps it out of sight, as mere working
   * @param choices the range of cells that a workbook offers to pick from, or empty
   * @param onPages false where it holds nothing until a workbook is edited
   */
  public record Column(
      String heading, boolean numeric, boolean hidden, String choices, boolean onPages) {
    public Column(String heading, boolean numeric) {
      this(heading, numeric, false, "", true);
    }
  }

  /** A row; a title or a note has one cell, which spans the table. */
  public record Row(List<Cell> cells, RowKind kind) {
    public boolean spans() {
      return kind == RowKind.GROUP || kind == RowKind.NOTE;
    }
  }

  /** What a page shows of it. */
  public Table onPages() {
    return only(IntStream.range(0, columns.size()).filter(c -> columns.get(c).onPages()).toArray());
  }

  Table only(int[] kept) {
    return kept.length == columns.size()
        ? this
        : new Table(
            pick(columns, kept),
            rows.stream()
                .map(row -> row.spans() ? row : new Row(pick(row.cells(), kept), row.kind()))
                .toList(),
            use);
  }

  private static <T> List<T> pick(List<T> all, int[] kept) {
    return Arrays.stream(kept).mapToObj(all::get).toList();
  }
}
