package org.hoseplan.scenario;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;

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
            START + "sha256: " + tableSha256 + "\nid: " + quoted(id.text()) + "\ncells:\n");
    cells.forEach(
        (name, cell) ->
            text.append(
                "  - ["
                    + quoted(name)
                    + ", "
                    + quoted(cell.text())
                    + ", "
                    + cell.mark().name().toLowerCase(Locale.ROOT)
                    + "]\n"));
    return new InputFile(
        table + ScenarioFile.ROW_ENDING, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Escapes whatever reading YAML would mend or drop. */
  private static String quoted(String text) {
    return text.chars()
        .mapToObj(
            c ->
                (c >= ' ' && c < 0x7F && c != '"' && c != '\\') || Character.isLetter(c)
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "\\u%04x", c))
        .collect(Collectors.joining("", "\"", "\""));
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
}
