package org.hoseplan.files.table;

import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.SafeXml;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Streams the cells of one worksheet, each as it shows. POI's own handler hides whether a formula
 * was calculated, and which rows are hidden or merged.
 */
final class Worksheet {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * What all sheets of a workbook share.
   *
   * @param formats by a cell's style
   * @param recalculates whether the workbook asks to be calculated on opening
   * @param cellsLeft one number, which every sheet takes its cells from
   */
  record Shared(
      String file,
      List<String> strings,
      IntFunction<NumberFormat> formats,
      boolean from1904,
      boolean recalculates,
      AtomicInteger cellsLeft) {}

  private final Shared shared;
  private final XMLStreamReader xml;
  private final NavigableMap<Integer, Sheet.Row> rows = new TreeMap<>();
  private Sheet.Row row = newRow(0, false);
  private int column;
  private final BitSet hiddenColumns = new BitSet(0);

  private Worksheet(Shared shared, XMLStreamReader xml) {
    this.shared = shared;
    this.xml = xml;
  }

  static Sheet read(String name, InputStream part, Shared shared)
      throws XMLStreamException, InputException {
    Worksheet sheet = new Worksheet(shared, SafeXml.of(part));
    while (sheet.xml.hasNext()) {
      if (sheet.xml.next() == XMLStreamConstants.START_ELEMENT) {
        sheet.element();
      }
    }
    return new Sheet(name, '\0', List.copyOf(sheet.rows.values()), sheet.hiddenColumns);
  }

  private static Sheet.Row newRow(int line, boolean hidden) {
    return new Sheet.Row(line, new ArrayList<>(), new BitSet(0), new HashMap<>(0), hidden);
  }

  private void element() throws XMLStreamException, InputException {
    switch (SafeXml.name(xml)) {
      case "row" -> {
        String number = SafeXml.attribute(xml, "r");
        row =
            newRow(
                number.isEmpty() ? row.line() + 1 : Integer.parseInt(number),
                SafeXml.attribute(xml, "hidden").matches("1|true"));
        column = -1;
      }
      case "col" -> {
        if (SafeXml.attribute(xml, "hidden").matches("1|true")) {
          hiddenColumns.set(
              Short.parseShort(SafeXml.attribute(xml, "min")) - 1,
              Short.parseShort(SafeXml.attribute(xml, "max")));
        }
      }
      case "c" -> cell();
      case "mergecell" -> merge(CellRangeAddress.valueOf(SafeXml.attribute(xml, "ref")));
      default -> {}
    }
  }

  private void cell() throws XMLStreamException, InputException {
    String reference = SafeXml.attribute(xml, "r");
    column = reference.isEmpty() ? column + 1 : new CellReference(reference).getCol();
    String type = SafeXml.attribute(xml, "t");
    String style = SafeXml.attribute(xml, "s");
    String formula = null;
    String saved = null;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (SafeXml.name(xml)) {
        case "f" -> formula = xml.getElementText();
        case "v" -> saved = xml.getElementText();
        case "is" -> saved = richText(xml);
        default -> richText(xml);
      }
    }
    String value = Objects.requireNonNullElse(saved, "");
    boolean text = type.equals("str") || type.equals("inlineStr") || type.equals("s");
    // A program that cannot calculate saves nothing, or 0, and asks for it to be done on opening.
    boolean unsaved =
        saved == null
            || (value.isEmpty() && !text)
            || (shared.recalculates() && !type.equals("b") && value.matches("|0(\\.0*)?"));
    if (formula != null && unsaved) {
      put(row, column, "=" + formula, false, Message.of("table.uncalculated"));
    } else if (type.equals("e")) {
      put(row, column, value, false, Message.of("table.error_cell", value));
    } else if (!value.isBlank()) {
      NumberFormat format = shared.formats().apply(style.isEmpty() ? 0 : Integer.parseInt(style));
      // A formula that fetches an empty cell gives 0, which people hide so that it looks empty.
      if (formula != null && !text && value.matches("0(\\.0*)?") && format.hidesZero()) {
        return;
      }
      String shown =
          switch (type) {
            case "s" -> format.show(shared.strings().get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> format.show(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "d" -> value.replaceFirst("(?<=\\d)T.*", "");
            default -> format.show(Double.parseDouble(value), shared.from1904());
          };
      put(
          row,
          column,
          Normalizer.normalize(shown.replace('\u00A0', ' ').strip(), Normalizer.Form.NFC),
          !text,
          null);
    }
  }

  /** The text in the present element, to its end, without its phonetic runs. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && SafeXml.name(xml).equals("t")) {
        String run = xml.getElementText();
        text.append(phonetic ? "" : run);
      } else if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT) {
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
        phonetic ^= SafeXml.name(xml).equals("rph");
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void put(Sheet.Row into, int at, String text, boolean exact, @Nullable Message fault)
      throws InputException {
    if (text.isEmpty()) {
      return;
    }
    int added = Math.max(0, at + 1 - into.cells().size());
    if (shared.cellsLeft().addAndGet(-Math.max(1, added)) < 0 || rows.size() > Limits.ROWS) {
      throw Sheet.tooLarge(shared.file());
    }
    into.cells().addAll(Collections.nCopies(added, ""));
    into.cells().set(at, text);
    into.exact().set(at, exact);
    into.faults().compute(at, (key, old) -> fault);
    rows.put(into.line(), into);
  }

  /** A merged cell gives its value to each row that it spans and that holds anything else. */
  private void merge(CellRangeAddress range) throws InputException {
    Sheet.Row top = rows.get(range.getFirstRow() + 1);
    int at = range.getFirstColumn();
    if (top != null && at >= 0 && at < top.cells().size()) {
      top.merges().wide().set(at, range.getLastColumn() > at);
      for (Sheet.Row below :
          List.copyOf(rows.subMap(top.line(), false, range.getLastRow() + 1, true).values())) {
        put(below, at, top.cells().get(at), top.exact().get(at), top.faults().get(at));
        below.merges().fromAbove().set(at);
      }
    }
  }
}
