package org.hoseplan.files.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hoseplan.files.Dates;
import org.hoseplan.files.Faults;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of tables: CSV with any separator, or XLSX, with the heading anywhere near the
 * top.
 */
public final class DataTable {

  private final String file;
  private final Sheet sheet;
  private final Sheet.Row top;
  private final List<Heading> headings;
  private final List<Sheet.Row> rows;
  private final List<Message> notices;

  /** For each column, what settles its doubtful dates. */
  private final Map<Integer, UnaryOperator<String>> dates = new HashMap<>();

  /** For each column, whether none of its cells has a unit of its own. */
  private final Map<Integer, Boolean> bareColumns = new HashMap<>();

  private DataTable(String file, Sheet sheet, int headingRow, List<Message> notices) {
    this.file = file;
    this.sheet = sheet;
    this.top = sheet.rows().get(headingRow);
    List<Sheet.Row> below = sheet.rows().subList(headingRow + 1, sheet.rows().size());
    Optional<List<Heading>> tiered =
        below.isEmpty() ? Optional.empty() : TwoTiers.of(top, below.get(0));
    this.headings = tiered.orElse(top.asHeadings());
    // A heading that is repeated further down, as in a printed list, is no row of data.
    List<Sheet.Row> data =
        below.stream()
            .skip(tiered.isPresent() ? 1 : 0)
            .filter(row -> !row.cells().equals(top.cells()))
            .toList();
    List<Message> said = new ArrayList<>(notices);
    this.rows = TableFoot.without(top, data, said);
    List<String> hidden =
        rows.stream().filter(Sheet.Row::hidden).map(row -> Integer.toString(row.line())).toList();
    if (!hidden.isEmpty()) {
      said.add(Message.of("notice.hidden_rows", Phrases.some(hidden, 8)));
    }
    this.notices = List.copyOf(said);
  }

  /** Whether a file of this kind is for {@link #read} to take, or to refuse in its own words. */
  public static boolean reads(FileKind form) {
    return form == FileKind.OTHER || form == FileKind.XLSX || form == FileKind.OLD_OFFICE;
  }

  /**
   * Reads the first table whose heading row is accepted.
   *
   * @param wanted what the heading must hold, for the error where none does
   */
  public static DataTable read(
      byte[] bytes, String file, Predicate<List<Heading>> accepted, Message wanted)
      throws InputException {
    List<TableFinder.Found> found =
        TableFinder.all(bytes, file, accepted, wanted).stream()
            .filter(TableFinder.Found::hasTable)
            .toList();
    TableFinder.Found first = found.get(0);
    return new DataTable(
        file,
        first.sheet(),
        first.headingRow(),
        found.size() > 1
            ? List.of(Message.of("notice.first_sheet", first.sheet().name()))
            : first.notices());
  }

  /**
   * As {@link #read}, but such a table from every sheet that has one. It tells of the others by
   * name.
   */
  public static List<DataTable> readAll(
      byte[] bytes,
      String file,
      Predicate<List<Heading>> accepted,
      Message wanted,
      Consumer<String> onOther)
      throws InputException {
    List<TableFinder.Found> sheets = TableFinder.all(bytes, file, accepted, wanted);
    sheets.stream()
        .filter(found -> !found.hasTable())
        .forEach(found -> onOther.accept(found.sheet().name()));
    return sheets.stream()
        .filter(TableFinder.Found::hasTable)
        .map(found -> new DataTable(file, found.sheet(), found.headingRow(), found.notices()))
        .toList();
  }

  /** Empty for a CSV file. */
  public String sheetName() {
    return sheet.name();
  }

  /** The headings of the columns that hold anything and are not among these. */
  public List<Heading> besides(Collection<Heading> used) {
    return headings.stream()
        .filter(heading -> used.stream().noneMatch(other -> other.column() == heading.column()))
        .filter(heading -> rows.stream().anyMatch(row -> !text(row, heading).isEmpty()))
        .toList();
  }

  /** Whether one of the headings has one of these folded names. */
  public static boolean has(List<Heading> headings, Set<String> names) {
    return headings.stream().anyMatch(heading -> heading.as(names) != null);
  }

  public List<Heading> headings() {
    return headings;
  }

  public List<Message> notices() {
    return notices;
  }

  public int size() {
    return rows.size();
  }

  /** The one column with one of these folded names, if there is one. */
  public @Nullable Heading column(Set<String> names) throws InputException {
    return column(names, List.of());
  }

  /** The column of the first of these sets of names that has one, among those not taken. */
  public @Nullable Heading firstColumn(List<Set<String>> names, List<Heading> taken)
      throws InputException {
    for (Set<String> each : names) {
      Heading found = column(each, taken);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Heading column(Set<String> names, List<Heading> taken) throws InputException {
    Heading found = null;
    for (Heading heading : headings) {
      Heading match =
          taken.stream().anyMatch(other -> other.column() == heading.column())
              ? null
              : heading.as(names);
      if (match != null && found != null) {
        throw new InputException(
            place(top, heading), Message.of("table.two_columns", found.typed(), heading.typed()));
      }
      found = match == null ? found : match;
    }
    return found;
  }

  /**
   * The file's decimal mark: what these columns show beyond doubt. Its separator proves nothing.
   */
  public DecimalMark decimalMark(Collection<Heading> columns) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    for (Sheet.Row row : rows) {
      for (Heading heading : columns) {
        String text = text(row, heading);
        if (!row.exact().get(heading.column())
            && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
          shown.add(DecimalMark.shownBy(text));
        }
      }
    }
    shown.remove(DecimalMark.UNKNOWN);
    return shown.size() == 1 ? shown.iterator().next() : DecimalMark.UNKNOWN;
  }

  /** A cell, with its heading's unit added to a bare number. */
  public Node.Scalar cell(int index, Heading heading, DecimalMark mark) {
    Sheet.Row row = rows.get(index);
    String text =
        dates
            .computeIfAbsent(
                heading.column(),
                column -> Dates.settler(rows.stream().map(each -> text(each, heading))))
            .apply(text(row, heading));
    boolean bare = QuantityParser.unitOf(text) == Unit.ONE;
    Node.Scalar cell =
        new Node.Scalar(
            bare && Unit.named(heading.unit()) != null ? text + " " + heading.unit() : text,
            place(row, heading),
            row.exact().get(heading.column()) ? DecimalMark.EXACT : mark);
    boolean allBare =
        bare
            && bareColumns.computeIfAbsent(
                heading.column(),
                column ->
                    rows.stream()
                        .map(each -> QuantityParser.unitOf(text(each, heading)))
                        .allMatch(unit -> unit == null || unit == Unit.ONE));
    return allBare
        ? cell.under(
            new Node.ColumnHead(
                heading.typed(), heading.label(), heading.unit(), place(top, heading)))
        : cell;
  }

  /** Whether a cell is one merged cell with that of the row before. */
  public boolean continues(int index, Heading heading) {
    return index < rows.size() && rows.get(index).merges().fromAbove().get(heading.column());
  }

  /** The text of a row that is one cell merged across the table, as a title between rows is. */
  public Optional<String> title(int index) {
    Sheet.Row row = rows.get(index);
    return row.filled().size() == 1
            && row.merges().wide().get(row.cells().indexOf(row.filled().get(0)))
        ? Optional.of(row.filled().get(0))
        : Optional.empty();
  }

  /** A cell as it stands. */
  public String text(int index, Heading heading) {
    return text(rows.get(index), heading);
  }

  /** Whether a row has nothing in any of these columns. */
  public boolean blank(int index, Collection<Heading> columns) {
    return columns.stream().allMatch(heading -> text(rows.get(index), heading).isEmpty());
  }

  /**
   * Reports a row that a separator inside a value has pushed out of its columns, and any of these
   * cells that holds an error or was never calculated.
   */
  public boolean isSound(int index, Collection<Heading> columns, Faults faults) {
    Sheet.Row row = rows.get(index);
    int before = faults.count();
    for (Heading heading : columns) {
      Message fault = row.faults().get(heading.column());
      if (fault != null) {
        faults.add(place(row, heading), fault);
      }
    }
    if (sheet.separator() != 0
        && row.cells().stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
      faults.add(rowPlace(index), Message.of("table.wide_row", sheet.separator()));
    }
    return faults.count() == before;
  }

  public Place rowPlace(int index) {
    return place(rows.get(index), null);
  }

  public Place headingPlace() {
    return place(top, null);
  }

  private static String text(Sheet.Row row, Heading heading) {
    return heading.column() < row.cells().size() ? row.cells().get(heading.column()) : "";
  }

  private Place place(Sheet.Row row, @Nullable Heading heading) {
    Message inRow =
        heading == null
            ? Message.of("table.row", Integer.toString(row.line()))
            : Message.of("table.cell", Integer.toString(row.line()), heading.typed());
    Message where = sheet.name().isEmpty() ? inRow : Message.of("table.sheet", sheet.name(), inRow);
    return new Place(
        file, row.line(), heading == null ? 1 : heading.column() + 1, where, List.of());
  }

  /** What to say of those among these columns that a reader of the workbook does not see. */
  public List<Message> hidden(Collection<Heading> used) {
    return used.stream()
        .filter(heading -> sheet.hiddenColumns().get(heading.column()))
        .map(heading -> Message.of("notice.hidden_column", heading.typed()))
        .toList();
  }

  /** The notice that names columns which are passed over, if there are any. */
  public static Optional<Message> unread(List<Heading> columns) {
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "notice.unused_columns",
                columns.stream()
                    .map(
                        heading ->
                            heading.typed().isEmpty()
                                ? "#" + (heading.column() + 1)
                                : "'" + heading.typed() + "'")
                    .collect(Collectors.joining(", "))));
  }
}
