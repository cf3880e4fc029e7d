package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Table;

/**
 * The sheet that charts take their values from. Each chart has a table there: a column for the
 * categories, or one for each series' x, and one for each series' y.
 */
final class ChartData {
  private ChartData() {}

  /** The name that formulas know a value by. Series −1 is the categories; row −1 a series' name. */
  static String name(int chart, int series, boolean x, int row) {
    return "chart" + chart + (x ? "x" : "y") + series + "." + row;
  }

  static String range(int chart, int series, boolean x, int count) {
    return "{" + name(chart, series, x, 0) + ":" + name(chart, series, x, count - 1) + "}";
  }

  static List<Block> blocks(Chart chart, int number) {
    List<Table.Column> columns = new ArrayList<>();
    List<List<Cell>> values = new ArrayList<>();
    if (chart.bars()) {
      columns.add(new Table.Column("", false));
      values.add(named("", chart.categories().stream().map(Cell::of).toList(), number, -1, true));
    }
    for (int s = 0; s < chart.series().size(); s++) {
      Chart.Series series = chart.series().get(s);
      if (!chart.bars()) {
        columns.add(new Table.Column(chart.xAxis(), true));
        values.add(named("", series.x(), number, s, true));
      }
      columns.add(new Table.Column(chart.bars() ? chart.xAxis() : chart.yAxis(), true));
      values.add(named(series.name(), series.y(), number, s, false));
    }
    int longest = values.stream().mapToInt(List::size).max().orElse(0);
    List<Table.Row> rows =
        IntStream.range(0, longest)
            .mapToObj(
                row ->
                    new Table.Row(
                        values.stream()
                            .map(column -> row < column.size() ? column.get(row) : Cell.EMPTY)
                            .toList(),
                        Table.RowKind.DATA))
            .toList();
    return List.of(
        new Block.Subheading(chart.title()), new Table(columns, rows, Table.Use.READING));
  }

  private static List<Cell> named(
      String title, List<Cell> cells, int chart, int series, boolean x) {
    return IntStream.range(-1, cells.size())
        .mapToObj(
            row ->
                (row < 0 ? Cell.of(title).marked(Cell.Mark.BOLD) : cells.get(row))
                    .named(name(chart, series, x, row)))
        .toList();
  }
}
