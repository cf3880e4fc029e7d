package org.hoseplan.scenario.edited;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.Sheet;
import org.hoseplan.files.table.XlsxSheets;
import org.hoseplan.request.CarriedScenario;
import org.hoseplan.request.StatedValue;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The input cells of a workbook, held against those that were issued. They are found by the names
 * beside them, so rows and columns may have been moved as a whole.
 */
record EditedCells(CarriedScenario carried, List<Input> inputs) {
  /**
   * One input.
   *
   * @param value as a scenario would hold it; null where it is unchanged
   */
  record Input(CarriedScenario.Row issued, Place place, @Nullable String value) {
    Message name() {
      return Message.of("text.about", issued.owner(), issued.label());
    }

    Message change() {
      Function<String, Object> shown = text -> text.isEmpty() ? Message.of("edit.blank") : text;
      return Message.of(
          "edit.changed",
          name(),
          shown.apply(withUnit(issued.value(), issued.unit())),
          shown.apply(Objects.requireNonNull(value)));
    }
  }

  private record Head(Sheet sheet, int row, List<Integer> columns) {}

  static EditedCells read(byte[] workbook, String file) throws InputException {
    List<Sheet> sheets = XlsxSheets.all(workbook, file);
    CarriedScenario carried = CarriedScenario.unpack(packed(sheets, file), Place.startOf(file));
    Head head = head(sheets, carried.headings(), file);
    List<Sheet.Row> rows = head.sheet().rows();
    int value = head.columns().get(2);
    Faults faults = new Faults();
    List<Input> inputs = new ArrayList<>();
    int at = head.row() + 1;
    for (CarriedScenario.Row issued : carried.rows()) {
      // A system's name stands between the inputs, and so may a user's own remark.
      while (at < rows.size()
          && !holds(rows.get(at), issued, head)
          && rows.get(at).cell(value).isEmpty()) {
        at++;
      }
      Sheet.Row row = rows.get(Math.min(at, rows.size() - 1));
      if (at++ >= rows.size() || !holds(row, issued, head)) {
        throw new InputException(
            place(file, head, row),
            Message.of("edit.rows_changed", issued.owner(), issued.label()));
      }
      Input input = new Input(issued, place(file, head, row), changed(row, issued, head));
      // 1:30 is an hour and a half to a spreadsheet, and a minute and a half to whoever timed it.
      Message fault =
          row.exact().get(value) && row.cell(value).endsWith(" s")
              ? Message.of("edit.clock")
              : row.faults().get(value);
      if (fault != null
          || ("".equals(input.value())
              && issued.spot().presence() == StatedValue.Presence.NEEDED)) {
        faults.add(
            input.place(),
            Message.of(
                "text.about", input.name(), fault != null ? fault : Message.of("edit.needed")));
      }
      inputs.add(input);
    }
    if (at < rows.size()
        && rows.get(at).line() == rows.get(at - 1).line() + 1
        && !rows.get(at).cell(value).isEmpty()) {
      faults.add(place(file, head, rows.get(at)), Message.of("edit.row_added"));
    }
    faults.throwIfAny();
    return new EditedCells(carried, inputs);
  }

  static CarriedScenario carriedBy(byte[] workbook, String file) throws InputException {
    return CarriedScenario.unpack(
        packed(XlsxSheets.all(workbook, file), file), Place.startOf(file));
  }

  private static List<String> packed(List<Sheet> sheets, String file) throws InputException {
    // It is on the last sheet, so no text of a user's on an earlier one is taken for its mark.
    for (int n = sheets.size() - 1; n >= 0; n--) {
      List<String> cells = sheets.get(n).rows().stream().map(row -> row.cell(0)).toList();
      for (int row = cells.size() - 1; row >= 0; row--) {
        if (cells.get(row).matches(CarriedScenario.MARK + "\\d+")) {
          return Stream.concat(
                  Stream.of(cells.get(row)),
                  cells.stream()
                      .skip(row + 1L)
                      .takeWhile(cell -> cell.matches("[A-Za-z0-9+/=]+") && cell.length() % 4 == 0))
              .toList();
        }
      }
    }
    throw new InputException(Place.startOf(file), Message.of("edit.no_scenario"));
  }

  private static Head head(List<Sheet> sheets, List<String> headings, String file)
      throws InputException {
    List<Head> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (int row = 0; row < sheet.rows().size(); row++) {
        List<String> cells = sheet.rows().get(row).cells();
        if (cells.containsAll(headings)) {
          found.add(new Head(sheet, row, headings.stream().map(cells::indexOf).toList()));
        }
      }
    }
    if (found.size() > 1) {
      Head second = found.get(1);
      throw new InputException(
          place(file, second, second.sheet().rows().get(second.row())), Message.of("edit.twice"));
    }
    if (found.isEmpty()) {
      throw new InputException(
          Place.startOf(file), Message.of("edit.no_inputs", String.join(", ", headings)));
    }
    return found.get(0);
  }

  private static Place place(String file, Head head, Sheet.Row row) {
    Message line = Message.of("table.row", Integer.toString(row.line()));
    return new Place(
        file,
        row.line(),
        head.columns().get(2) + 1,
        Message.of("table.sheet", head.sheet().name(), line),
        List.of());
  }

  private static boolean holds(Sheet.Row row, CarriedScenario.Row issued, Head head) {
    return same(row.cell(head.columns().get(0)), issued.owner())
        && same(row.cell(head.columns().get(1)), issued.label());
  }

  /** Whether a spreadsheet program could have made the one of the other. */
  private static boolean same(String cell, String issued) {
    UnaryOperator<String> plain =
        text ->
            Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Z}\\p{C}]+", " ")
                .strip();
    return plain.apply(cell).equals(plain.apply(issued));
  }

  private static @Nullable String changed(Sheet.Row row, CarriedScenario.Row issued, Head head) {
    int column = head.columns().get(2);
    String value = row.cell(column);
    String unit = row.cell(head.columns().get(3));
    if (same(withUnit(value, unit), withUnit(issued.value(), issued.unit()))) {
      return null;
    }
    // A workbook's 1.234 is never a thousand and more.
    boolean exact = row.exact().get(column) && value.matches("-?\\d+\\.\\d{3}(?: .*)?");
    return withUnit(exact ? value.replaceFirst("(?<=\\.\\d{3})", "0") : value, unit);
  }

  /** Text such as "max" or "300 ft" takes no unit from the cell beside it. */
  private static String withUnit(String value, String unit) {
    return QuantityParser.unitOf(value) == Unit.ONE ? (value + " " + unit).strip() : value;
  }
}
