package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.scenario.map.MapReader;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;

/** Reads a scenario once for each row of its table. A bad row does not stop the others. */
final class CaseReader {
  /** What may name the rows, in order of preference. */
  private static final List<String> IDS = List.of("id", "name", "no", "nr", "lp");

  private final Node root;
  private final Context context;
  private final DataTable table;
  private final InputFile file;
  private final Set<String> used;
  private final Heading id;
  private final List<Heading> inUse = new ArrayList<>();
  private final Map<String, Heading> columns = new LinkedHashMap<>();
  private final Map<String, Integer> idLines = new HashMap<>();

  private CaseReader(Node root, Context context, InputFile file, DataTable table, Set<String> used)
      throws InputException {
    this.root = root;
    this.context = context;
    this.file = file;
    this.table = table;
    this.used = used;
    String naming =
        IDS.stream()
            .filter(name -> DataTable.has(table.headings(), Set.of(name)))
            .findFirst()
            .orElseThrow();
    this.id = Objects.requireNonNull(table.column(Set.of(naming)));
  }

  /** The scenarios of the good rows, and the faults of the others. */
  record Rows(List<Scenario> scenarios, List<Diagnostic> faults, int count) {}

  static Rows read(Node root, Fields top, String stem) throws InputException {
    Context context = top.context;
    Node.Scalar name = top.scalar(ScenarioReader.CASES);
    if (name != null) {
      context.given(name, ScenarioReader.CASES);
    }
    context.faults.throwIfAny();
    InputFile file =
        context.inputs.file(Folder.sibling("", Objects.requireNonNull(name).text()), name.place());
    if (RowExtract.is(file)) {
      RowExtract row = RowExtract.read(file, context.faults);
      InputFile table = InputFile.absent(file.name(), row.tableSha256());
      context.files.add(table);
      return new Rows(
          List.of(scenario(root, forRow(context, new HashMap<>(row.cells())), stem, table, row)),
          List.of(),
          1);
    }
    context.files.add(file);
    Set<String> used = Variables.usedIn(root);
    Catalog.of(context).ownTypes().forEach(type -> used.addAll(Variables.usedIn(type.keys())));
    DataTable table =
        DataTable.read(
            file.content(),
            context.inputs.folder.shown(file.name()),
            row -> isHeading(row, used),
            Message.of("cases.wanted"));
    context.notices.addAll(table.notices());
    if (table.size() == 0 || table.size() > Limits.CASES) {
      throw new InputException(
          table.headingPlace(), Message.of("cases.count", Limits.CASES, table.size()));
    }
    return new CaseReader(root, context, file, table, used).rows(stem);
  }

  /** A form's "Name" above the table is no heading, so that needs a column in use beside it. */
  private static boolean isHeading(List<Heading> row, Set<String> used) {
    return DataTable.has(row, Set.of("id"))
        || (DataTable.has(row, Set.copyOf(IDS))
            && (IDS.containsAll(used)
                || used.stream()
                    .anyMatch(name -> !IDS.contains(name) && DataTable.has(row, Set.of(name)))));
  }

  private Rows rows(String stem) throws InputException {
    for (String name : used) {
      Heading column = table.column(Set.of(name));
      if (column != null) {
        columns.put(name, column);
        inUse.add(column);
      }
    }
    table.headings().stream()
        .filter(heading -> !heading.name().isEmpty())
        .forEach(heading -> columns.putIfAbsent(heading.name(), heading));
    columns.putIfAbsent("id", id);
    DecimalMark mark =
        table.decimalMark(inUse.stream().filter(column -> column.column() != id.column()).toList());
    context.notices.addAll(table.hidden(inUse));
    inUse.add(id);
    IntStream.range(0, MapReader.isIn(root) ? table.size() : 0)
        .forEach(row -> MapReader.expect(root, forRow(context, values(row, mark))));
    List<Scenario> scenarios = new ArrayList<>();
    Map<Diagnostic, List<Place>> faults = new LinkedHashMap<>();
    int rows = 0;
    for (int row = 0; row < table.size(); row++) {
      if (table.blank(row, inUse)) {
        continue;
      }
      rows++;
      try {
        scenarios.add(row(row, mark, stem));
      } catch (InputException e) {
        for (Diagnostic fault : e.faults()) {
          faults.computeIfAbsent(fault, key -> new ArrayList<>()).add(table.rowPlace(row));
        }
      }
    }
    if (rows == 0) {
      throw new InputException(table.headingPlace(), Message.of("cases.no_rows"));
    }
    return new Rows(List.copyOf(scenarios), byRow(faults, rows), rows);
  }

  private Map<String, Node> values(int row, DecimalMark mark) {
    Map<String, Node> values = new HashMap<>();
    columns.forEach((name, column) -> values.put(name, table.cell(row, column, mark)));
    return values;
  }

  private Scenario row(int row, DecimalMark mark, String stem) throws InputException {
    Map<String, Node> values = values(row, mark);
    Context own = forRow(context, values);
    table.isSound(row, inUse, own.faults);
    own.faults.throwIfAny();
    Node.Scalar name = table.cell(row, id, mark);
    Integer first =
        name.text().isEmpty() ? null : idLines.putIfAbsent(name.text(), name.place().line());
    if (name.text().isEmpty()) {
      own.fault(name.place(), Message.of("cases.no_id"));
    } else if (first != null) {
      own.fault(name.place(), Message.of("cases.same_id", name.text(), first));
    }
    Map<String, Node.Scalar> cells = new LinkedHashMap<>();
    used.stream()
        .filter(values::containsKey)
        .forEach(
            column -> cells.put(column, (Node.Scalar) Objects.requireNonNull(values.get(column))));
    return scenario(root, own, stem, file, new RowExtract(file.sha256(), name, cells));
  }

  private static Context forRow(Context context, Map<String, Node> values) {
    Context own =
        new Context(
            context.inputs,
            new Faults(),
            new Variables(values),
            new LinkedHashSet<>(context.files));
    own.notices.addAll(context.notices);
    return own;
  }

  private static Scenario scenario(
      Node root, Context own, String stem, InputFile table, RowExtract row) throws InputException {
    String id = row.id().text();
    return ScenarioReader.read(
        root, own, stem + ": " + id, id, new Scenario.Extract(table, row.write(table.name())));
  }

  /** A fault in the scenario that every row meets stands once; any other names its row. */
  private static List<Diagnostic> byRow(Map<Diagnostic, List<Place>> faults, int rows) {
    List<Diagnostic> named = new ArrayList<>();
    faults.forEach(
        (fault, places) -> {
          if (fault.place().cell() != null || (places.size() == rows && rows > 1)) {
            named.add(fault);
          } else {
            places.forEach(
                place ->
                    named.add(
                        new Diagnostic(
                            place,
                            Message.of("cases.see", fault.message(), fault.place().toString()))));
          }
        });
    return List.copyOf(named);
  }
}
