package org.hoseplan.scenario;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.yaml.Offsets;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.files.yaml.YamlEdits;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.units.Amount;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;

/**
 * The cells of one row that a scenario uses, as a file. A report carries this in place of the
 * table, which holds other people's rows. It has the table's SHA-256, and reads back to the same
 * values.
 */
record RowExtract(String tableSha256, Node.Scalar id, Map<String, Node.Scalar> cells) {
  private static final String START =
      "# One row of a table of cases, with the columns that were used.\n";

  static boolean is(InputFile file) {
    return file.startsWith(START);
  }

  InputFile write(String table) {
    StringBuilder text =
        new StringBuilder(
            START
                + "sha256: "
                + tableSha256
                + "\nid: "
                + YamlEdits.quoted(id.text())
                + "\ncells:\n");
    cells.forEach(
        (name, cell) ->
            text.append(
                "  - ["
                    + YamlEdits.quoted(name)
                    + ", "
                    + YamlEdits.quoted(cell.text())
                    + ", "
                    + cell.mark().name().toLowerCase(Locale.ROOT)
                    + "]\n"));
    return new InputFile(
        table + ScenarioFile.ROW_ENDING, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  static RowExtract read(InputFile file, Faults faults) throws InputException {
    Node root = Yaml.parse(new String(file.content(), StandardCharsets.UTF_8), file.name(), faults);
    InputException damaged = new InputException(root.place(), Message.of("cases.bad_extract"));
    if (!(root instanceof Node.Mapping keys
        && keys.get("sha256") instanceof Node.Scalar sha256
        && keys.get("id") instanceof Node.Scalar id)) {
      throw damaged;
    }
    Map<String, Node.Scalar> cells = new LinkedHashMap<>();
    for (Node cell :
        keys.get("cells") instanceof Node.Sequence list ? list.items() : List.<Node>of()) {
      List<String> parts =
          (cell instanceof Node.Sequence three ? three.items() : List.<Node>of())
              .stream().map(part -> part instanceof Node.Scalar value ? value.text() : "").toList();
      DecimalMark mark =
          Arrays.stream(DecimalMark.values())
              .filter(each -> parts.size() == 3 && each.name().equalsIgnoreCase(parts.get(2)))
              .findAny()
              .orElseThrow(() -> damaged);
      cells.put(parts.get(0), new Node.Scalar(parts.get(1), cell.place(), mark));
    }
    return new RowExtract(sha256.text(), id, cells);
  }

  /** A scenario's text with this row's values in it, and without its table. */
  String fill(String scenario) throws InputException {
    Node.Mapping root = (Node.Mapping) Yaml.parse(scenario, "", new Faults());
    Variables row = new Variables(new HashMap<>(cells));
    Offsets offsets = new Offsets(scenario);
    Map<Integer, String> filled = new HashMap<>();
    Variables.eachScalar(
        root,
        written -> {
          if (row.fill(written) instanceof Node.Scalar value
              && !value.text().equals(written.text())) {
            // A space reads as nothing, and keeps its key.
            filled.put(
                offsets.of(written.place()), value.text().isEmpty() ? " " : unmistakable(value));
          }
        });
    filled.put(
        offsets.of(Objects.requireNonNull(root.get(ScenarioReader.CASES.name())).place()), "");
    List<YamlEdits.Change> changes = new ArrayList<>();
    filled.forEach((offset, value) -> changes.add(new YamlEdits.Change(offset, "", value)));
    return new YamlEdits(scenario, changes).text();
  }

  /** Outside its table, nothing says whether a cell's "1.200 m" has a decimal mark. */
  private static String unmistakable(Node.Scalar value) {
    Unit unit = QuantityParser.unitOf(value.text());
    if (unit == null || unit == Unit.ONE || !value.text().matches("\\D?\\d{1,3}[.,]\\d{3}\\D.*")) {
      return value.text();
    }
    try {
      return new Amount(unit.fromSi(value.read(Measure.firstOf(unit.dimension())).si()), unit)
          .typed();
    } catch (QuantityException e) {
      // It is text then, as a title may be.
      return value.text();
    }
  }
}
