package org.hoseplan.report;

import java.util.List;

/**
 * Rows under headings.
 *
 * @param filterable whether a workbook offers to sort and filter it
 */
public record Table(List<Column> columns, List<Row> rows, boolean filterable) implements Block {
  /** A heading, with its unit where it has one. Figures are set flush right. */
  public record Column(String heading, boolean numeric) {}

  /** A row of cells; or, as a group's title, one cell across the whole table. */
  public record Row(List<Cell> cells, boolean group) {}
}
