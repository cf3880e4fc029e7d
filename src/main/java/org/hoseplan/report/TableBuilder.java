package org.hoseplan.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.OnDemand;
import org.jspecify.annotations.Nullable;

/** Builds a table from figures in SI, which each column turns into the report's unit. */
public final class TableBuilder {
  /** A figure in SI with the formula that gives it, in the report's unit, in a workbook. */
  public record Figure(double si, @Nullable String formula) {}

  private final Words words;
  private final List<Table.Column> columns = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();
  private final BitSet optional = new BitSet();
  private final BitSet editable = new BitSet();
  private final List<Table.Row> rows = new ArrayList<>();
  private @Nullable String group;

  public TableBuilder(Words words) {
    this.words = words;
  }

  public TableBuilder text(String key) {
    return column(words.say(key), false, Measure.NUMBER);
  }

  public TableBuilder figure(String key, Measure measure, Object... values) {
    return column(words.heading(key, measure, values), true, measure);
  }

  public TableBuilder column(String heading, boolean numeric, Measure measure) {
    columns.add(new Table.Column(heading, numeric));
    measures.add(measure);
    return this;
  }

  /** Leaves the column just added out where it holds nothing but blanks and zeros. */
  public TableBuilder ifUsed() {
    optional.set(columns.size() - 1);
    return this;
  }

  /** As {@link #ifUsed}, but a workbook keeps it where it has formulas. */
  public TableBuilder onPagesIfUsed() {
    editable.set(columns.size() - 1);
    return ifUsed();
  }

  /** Keeps the column just added out of sight. */
  public TableBuilder hidden() {
    Table.Column last = columns.remove(columns.size() - 1);
    columns.add(new Table.Column(last.heading(), last.numeric(), true, last.choices(), true));
    return this;
  }

  /** Offers a range of cells, as a formula names it, to pick from in the column just added. */
  public TableBuilder choosing(String range) {
    Table.Column last = columns.remove(columns.size() - 1);
    columns.add(new Table.Column(last.heading(), last.numeric(), last.hidden(), range, true));
    return this;
  }

  /** Small print under the last row, unless it is empty. */
  public void note(String text) {
    if (!text.isEmpty()) {
      rows.add(new Table.Row(List.of(Cell.of(text)), Table.RowKind.NOTE));
    }
  }

  /** A title for the rows that follow. It shows only if any do. */
  public void group(String title) {
    group = title;
  }

  /**
   * Adds a row of cells, figures, numbers in SI, dates, messages or text. Missing ones are blank.
   */
  public void row(Object... values) {
    add(false, Table.RowKind.DATA, values);
  }

  public void workbookRow(Object... values) {
    add(false, Table.RowKind.WORKBOOK_ONLY, values);
  }

  public void boldRow(Object... values) {
    add(true, Table.RowKind.DATA, values);
  }

  private void add(boolean bold, Table.RowKind kind, Object[] values) {
    if (group != null) {
      rows.add(new Table.Row(List.of(Cell.of(group)), Table.RowKind.GROUP));
      group = null;
    }
    rows.add(made(bold, kind, Arrays.asList(values)));
  }

  private Table.Row made(boolean bold, Table.RowKind kind, List<Object> values) {
    List<Cell> cells = new ArrayList<>(columns.size());
    for (int i = 0; i < columns.size(); i++) {
      Cell cell = i < values.size() ? cell(words, values.get(i), measures.get(i)) : Cell.EMPTY;
      cells.add(bold && cell.mark() == Cell.Mark.PLAIN ? cell.marked(Cell.Mark.BOLD) : cell);
    }
    return new Table.Row(cells, kind);
  }

  /** A table of so many rows, each of which is made only when it is written. */
  public Table list(int count, IntFunction<List<Object>> values) {
    return new Table(
        List.copyOf(columns),
        new OnDemand<>(count, i -> made(false, Table.RowKind.DATA, values.apply(i))),
        Table.Use.LIST);
  }

  /** The cell for any value that a row takes. */
  public static Cell cell(Words words, Object value, Measure measure) {
    if (value instanceof Cell cell) {
      return cell;
    }
    if (value instanceof Figure figure) {
      return Double.isFinite(figure.si())
          ? words.cell(figure.si(), measure).computed(figure.formula())
          : Cell.EMPTY;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? words.cell(optional.getAsDouble(), measure) : Cell.EMPTY;
    }
    if (value instanceof LocalDate date) {
      return Cell.date(words.date(date), date);
    }
    if (value instanceof Number number) {
      return words.cell(number.doubleValue(), measure);
    }
    return Cell.of(value instanceof Message message ? words.say(message) : value.toString());
  }

  /** The table, or nothing where it has no rows. */
  public List<Block> build() {
    return rows.isEmpty() ? List.of() : List.of(table(Table.Use.READING));
  }

  public Table table(Table.Use use) {
    List<Table.Column> marked = new ArrayList<>(columns);
    BitSet dropped = new BitSet();
    optional.stream()
        .filter(c -> !used(c))
        .forEach(
            c -> {
              Table.Column idle = columns.get(c);
              marked.set(
                  c,
                  new Table.Column(
                      idle.heading(), idle.numeric(), idle.hidden(), idle.choices(), false));
              dropped.set(c, !live(c));
            });
    return new Table(List.copyOf(marked), List.copyOf(rows), use)
        .only(IntStream.range(0, columns.size()).filter(c -> !dropped.get(c)).toArray());
  }

  private boolean used(int column) {
    for (Table.Row row : rows) {
      Cell cell = row.spans() ? Cell.EMPTY : row.cells().get(column);
      if (cell.numeric() ? !cell.showsZero() : !cell.text().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether an edit can fill it, or other formulas lean on it whatever it now gives. */
  private boolean live(int column) {
    return rows.stream()
        .filter(row -> !row.spans())
        .map(row -> row.cells().get(column))
        .anyMatch(cell -> cell.formula() != null && (editable.get(column) || cell.name() != null));
  }
}
