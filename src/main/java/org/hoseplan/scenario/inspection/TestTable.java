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
import org.hoseplan.model.inspection.HydrantTest;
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

  /** Columns that ask about its state, such as "In service", or hold the inspector's own result. */
  private final List<Heading> verdicts = new ArrayList<>();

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
      Heading found = table.firstColumn(column.headings(), used);
      if (found != null) {
        columns.put(column, found);
        used.add(found);
      }
    }
    table.besides(used).stream()
        .filter(heading -> States.asks(heading.typed()))
        .forEach(verdicts::add);
    used.addAll(verdicts);
  }

  /**
   * The rows of every sheet that holds tests. A register often has a sheet for each year or
   * building.
   */
  static List<Row> read(InputFile file, Context context) throws InputException {
    List<String> others = new ArrayList<>();
    List<DataTable> tables =
        DataTable.readAll(
            file.content(),
            context.inputs.folder.shown(file.name()),
            TestTable::isHeading,
            Message.of("inspect.wanted"),
            others::add);
    if (!others.isEmpty()) {
      others.removeAll(ourWords("(protocol|sheet|topic)\\..*").toList());
    }
    if (!others.isEmpty()) {
      context.notices.add(Message.of("notice.sheets_unread", String.join(", ", others)));
    }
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

  /**
   * Readings under no heading for the hydrant are taken too, so that they are refused rather than
   * passed over.
   */
  private static boolean isHeading(List<Heading> row) {
    long readings = READINGS.stream().filter(column -> has(row, column)).count();
    return has(row, TestColumn.ID)
        ? readings > 0 || (has(row, TestColumn.STATE) && has(row, TestColumn.DATE))
        : readings > 1 && has(row, TestColumn.RESIDUAL);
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

    Heading id = columns.get(TestColumn.ID);
    if (id == null) {
      throw new InputException(table.headingPlace(), Message.of("inspect.no_id_column"));
    }
    String title = "";
    for (int row = 0; row < table.size(); row++) {
      if (table.title(row).isPresent()) {
        title = table.title(row).orElseThrow();
      } else if (!table.blank(row, used)) {
        Faults faults = new Faults();
        table.isSound(row, used, faults);
        for (TestColumn column : List.of(TestColumn.FLOW, TestColumn.PITOT)) {
          Heading heading = columns.get(column);
          if (heading != null && (isShared(row, heading, id) || isShared(row + 1, heading, id))) {
            faults.add(table.cell(row, heading, mark).place(), Message.of("inspect.shared_flow"));
          }
        }
        rows.add(new Row(block(row, mark, id, title), sheet, faults));
      }
    }
  }

  /** Whether a cell is merged with that of another hydrant above it. */
  private boolean isShared(int row, Heading heading, Heading id) {
    return row > 0
        && table.continues(row, heading)
        && !table.text(row, heading).isEmpty()
        && !table.text(row, id).equals(table.text(row - 1, id));
  }

  /** A title above the row, such as a street, stands in for a place that it lacks. */
  private Node block(int row, DecimalMark mark, Heading id, String title) {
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
    if (!columns.containsKey(TestColumn.PLACE)
        || table.text(row, Objects.requireNonNull(columns.get(TestColumn.PLACE))).isEmpty()) {
      put.accept(TestColumn.PLACE, table.cell(row, id, mark).with(title));
    }
    verdicts.stream()
        .map(heading -> States.answer(heading.typed(), table.text(row, heading)))
        .filter(state -> States.of(state) != HydrantTest.Condition.IN_ORDER)
        .findFirst()
        .filter(
            state ->
                !columns.containsKey(TestColumn.STATE)
                    || States.of(
                            table.text(row, Objects.requireNonNull(columns.get(TestColumn.STATE))))
                        != HydrantTest.Condition.OUT_OF_ORDER)
        .ifPresent(state -> put.accept(TestColumn.STATE, table.cell(row, id, mark).with(state)));
    return new Node.Mapping(entries, table.rowPlace(row));
  }

  /** Names the columns that are passed over, but for those that our own workbook works out. */
  private Optional<Message> unused() {
    List<Heading> others = table.besides(used);
    Set<String> ours =
        others.isEmpty()
            ? Set.of()
            : ourWords("worked\\..*").map(Names::fold).collect(Collectors.toSet());
    boolean ourOwn = others.stream().filter(heading -> ours.contains(heading.name())).count() > 3;
    return DataTable.unread(
        others.stream().filter(heading -> !(ourOwn && ours.contains(heading.name()))).toList());
  }

  /** What our own workbooks say under these keys, in any language. */
  private static Stream<String> ourWords(String keys) {
    return Stream.of("en", "pl", "de")
        .flatMap(code -> Language.of(code).texts().entrySet().stream())
        .filter(text -> text.getKey().matches(keys))
        .map(Map.Entry::getValue);
  }
}
