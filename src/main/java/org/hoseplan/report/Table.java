package org.hoseplan.report;

import java.util.List;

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
    PANEL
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
   */
  public record Column(String heading, boolean numeric, boolean hidden, String choices) {
    public Column(String heading, boolean numeric) {
      this(heading, numeric, false, "");
    }
  }

  /** A row; a title or a note has one cell, which spans the table. */
  public record Row(List<Cell> cells, RowKind kind) {
    public boolean spans() {
      return kind == RowKind.GROUP || kind == RowKind.NOTE;
    }
  }
}
