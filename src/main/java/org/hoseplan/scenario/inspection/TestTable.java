package org.hoseplan.scenario.inspection;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.language.Language;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;

/** Turns the rows of a register's table into blocks of keys, as if they stood in the scenario. */
final class TestTable {
  /** A row, and the faults that the table itself has in it. */
  record Row(Node node, int sheet, Faults faults) {}

  private static final Set<TestColumn> READINGS =
      EnumSet.of(TestColumn.STATIC, TestColumn.RESIDUAL, TestColumn.FLOW, TestColumn.PITOT);

  private final DataTable table;
  private final Map<TestColumn, Heading> columns = new EnumMap<>(TestColumn.class);
  private final List<Heading> remarks = new ArrayList<>();
  private final List<Heading> used = new ArrayList<>();

  private TestTable(DataTable table) throws InputException {
    this.table = table;
    for (TestColumn column : TestColumn.values()) {
      if (column == TestColumn.REMARKS) {
        table.headings().stream()
            .filter(heading -> heading.as(column.headings().get(0)) != null)
            .forEach(remarks::add);
        used.addAll(remarks);
        continue;
      }
      for (Set<String> names : column.headings()) {
        Heading found = columns.containsKey(column) ? null : table.column(names, used);
        if (found != null) {
          columns.put(column, found);
          used.add(found);
        }
      }
    }
  }

  /**
   * The rows of every sheet that holds tests. A register often has a sheet for each year or
   * building.
   */
  static List<Row> read(InputFile file, Context context) throws InputException {
    List<DataTable> tables =
        DataTable.readAll(
            file.content(),
            context.inputs.folder.shown(file.name()),
            TestTable::isHeading,
            Message.of("inspect.wanted"));
    List<Row> rows = new ArrayList<>();
    for (int sheet = 0; sheet < tables.size(); sheet++) {
      new TestTable(tables.get(sheet)).addRows(sheet, rows, context);
    }
    if (tables.size() > 1) {
      context.notices.add(
          Message.of(
              "notice.sheets_read",
              tables.stream().map(DataTable::sheetName).collect(Collectors.joining(", "))));
    }
    return rows;
  }

  private static boolean has(List<Heading> row, TestColumn column) {
    return column.headings().stream().anyMatch(names -> DataTable.has(row, names));
  }

  private static boolean isHeading(List<Heading> row) {
    return has(row, TestColumn.ID)
        && (READINGS.stream().anyMatch(column -> has(row, column))
            || (has(row, TestColumn.STATE) && has(row, TestColumn.DATE)));
  }

  private void addRows(int sheet, List<Row> rows, Context context) throws InputException {
    context.notices.addAll(table.notices());
    context.notices.addAll(table.hidden(used));
    unused().ifPresent(context.notices::add);
    Heading k = columns.get(TestColumn.K);
    if (k != null && k.unit().toLowerCase(Locale.ROOT).matches(".*(psi|gpm|pa|/s).*")) {
      throw new InputException(table.headingPlace(), Message.of("inspect.k_unit", k.typed()));
    }
    DecimalMark mark =
        table.decimalMark(
            TestColumn.FIGURES.stream()
                .flatMap(column -> Stream.ofNullable(columns.get(column)))
                .toList());

    Heading id = Objects.requireNonNull(columns.get(TestColumn.ID));
    for (int row = 0; row < table.size(); row++) {
      if (!table.blank(row, used)) {
        Faults faults = new Faults();
        table.isSound(row, used, faults);
        rows.add(new Row(block(row, mark, id), sheet, faults));
      }
    }
  }

  private Node block(int row, DecimalMark mark, Heading id) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    BiConsumer<TestColumn, Node.Scalar> put =
        (column, cell) ->
            entries.put(
                column.key().folded(), new Node.Entry(cell.with(column.key().name()), cell));
    columns.forEach(
        (column, heading) -> {
          Node.Scalar cell = table.cell(row, heading, mark);
          put.accept(
              column,
              TestColumn.FIGURES.contains(column) || column == TestColumn.DATE
                  ? cell
                  : cell.with(table.text(row, heading)));
        });
    put.accept(
        TestColumn.REMARKS,
        table
            .cell(row, id, mark)
            .with(
                remarks.stream()
                    .map(heading -> table.text(row, heading))
                    .filter(TestRow::isFilled)
                    .collect(Collectors.joining("; "))));
    return new Node.Mapping(entries, table.rowPlace(row));
  }

  /** Names the columns that are passed over, but for those that our own workbook works out. */
  private Optional<Message> unused() {
    List<Heading> others = table.besides(used);
    Set<String> ours =
        others.isEmpty()
            ? Set.of()
            : Stream.of("en", "pl", "de")
                .flatMap(code -> Language.of(code).texts().entrySet().stream())
                .filter(text -> text.getKey().startsWith("worked."))
                .map(text -> Names.fold(text.getValue()))
                .collect(Collectors.toSet());
    boolean ourOwn = others.stream().filter(heading -> ours.contains(heading.name())).count() > 3;
    return DataTable.unread(
        others.stream().filter(heading -> !(ourOwn && ours.contains(heading.name()))).toList());
  }
}
