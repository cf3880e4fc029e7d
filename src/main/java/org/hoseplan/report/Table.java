package org.hoseplan.report;

import java.util.List;

/** Rows under headings. */
public record Table(List<Column> columns, List<Row> rows, Use use) implements Block {
  /**
   * What a table is for: reading, sorting and filtering in a workbook, or reading at arm's length.
   */
  public enum Use {
    READING,
    FILTERING,
    PANEL
  }

  /** Ordinary cells; a group's title across the table; or cells that only an edit gives meaning. */
  public enum RowKind {
    DATA,
    GROUP,
    WORKBOOK_ONLY
  }

  /** A heading, with its unit where it has one. Figures are set flush right. */
  public record Column(String heading, boolean numeric) {}

  /** A row; that of a group's title has one cell. */
  public record Row(List<Cell> cells, RowKind kind) {
    public boolean group() {
      return kind == RowKind.GROUP;
    }
  }
}
