package org.hoseplan.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.FlowTests;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a department's flow tests from a table, hose by hose. */
public final class FlowTestReader {
  private static final Set<String> HOSE = Set.of("hose", "type", "waz", "typ", "schlauch");
  private static final Set<String> FLOW =
      Set.of("flow", "q", "przeplyw", "wydajnosc", "wydatek", "durchfluss", "forderstrom");
  private static final Set<String> VOLUME = Set.of("volume", "objetosc", "volumen");
  private static final Set<String> TIME = Set.of("time", "czas", "zeit");
  private static final Set<String> INLET =
      Set.of(
          "pressurein",
          "in",
          "inlet",
          "inletpressure",
          "pin",
          "p1",
          "cisnieniewejsciowe",
          "cisnienienawejsciu",
          "eingangsdruck");
  private static final Set<String> OUTLET =
      Set.of(
          "pressureout",
          "out",
          "outlet",
          "outletpressure",
          "pout",
          "p2",
          "cisnieniewyjsciowe",
          "cisnienienawyjsciu",
          "ausgangsdruck");
  private static final Set<String> LENGTH = Set.of("length", "dlugosc", "lange", "laenge");
  private static final Set<String> RISE =
      Set.of(
          "rise",
          "height",
          "elevation",
          "wzniesienie",
          "wysokosc",
          "roznicawysokosci",
          "hohe",
          "hoehe",
          "hohenunterschied");
  private static final Set<String> DIAMETER = Set.of("diameter", "bore", "srednica", "durchmesser");
  private static final Key DURATION = Key.quantity("time", "2 min 30 s", Measure.TIME, 1, 1e5);

  /** The tests of each hose in a table, the table itself, and what reading it gave cause to say. */
  public record Measurements(List<FlowTests> hoses, InputFile file, List<Message> notices) {}

  /** What the command line adds to a table; null where it is silent. */
  public record Options(
      @Nullable String name, @Nullable String diameter, @Nullable String compare) {}

  private final Context context;
  private final DataTable table;
  private final Map<Set<String>, Heading> columns = new HashMap<>();
  private final DecimalMark mark;

  private FlowTestReader(Context context, DataTable table) throws InputException {
    this.context = context;
    this.table = table;
    for (Set<String> names :
        List.of(HOSE, FLOW, VOLUME, TIME, INLET, OUTLET, LENGTH, RISE, DIAMETER)) {
      Heading column = table.column(names);
      if (column != null) {
        columns.put(names, column);
      }
    }
    mark = table.decimalMark(columns.values());
    context.notices.addAll(table.hidden(columns.values()));
  }

  public static Measurements read(Path path, Options options) throws InputException {
    Context context = new Context(new Inputs(Folder.beside(path, read -> {})));
    InputFile file =
        context.inputs.file(String.valueOf(path.getFileName()), Place.startOf(path.toString()));
    DataTable table =
        DataTable.read(
            file.content(),
            path.toString(),
            row ->
                DataTable.has(row, INLET)
                    && DataTable.has(row, OUTLET)
                    && DataTable.has(row, LENGTH)
                    && (DataTable.has(row, FLOW)
                        || (DataTable.has(row, VOLUME) && DataTable.has(row, TIME))),
            Message.of("trial.wanted"));
    context.notices.addAll(table.notices());
    FlowTestReader reader = new FlowTestReader(context, table);
    Map<String, List<Integer>> rowsByHose = new LinkedHashMap<>();
    String hose = Objects.requireNonNullElse(options.name(), ScenarioFile.stem(file.name()));
    for (int row = 0; row < table.size(); row++) {
      if (!table.blank(row, reader.columns.values())) {
        // A name may stand once for the rows below it, as in a printed table.
        hose = reader.filled(row, HOSE) ? reader.cell(row, HOSE).text() : hose;
        rowsByHose
            .computeIfAbsent(Names.fold(hose).replaceFirst("\\.$", ""), key -> new ArrayList<>())
            .add(row);
      }
    }
    if (rowsByHose.isEmpty()) {
      context.fault(table.headingPlace(), Message.of("trial.no_rows"));
    }
    List<FlowTests> hoses = new ArrayList<>();
    for (List<Integer> rows : rowsByHose.values()) {
      int first = rows.get(0);
      hoses.add(
          reader.hose(
              reader.filled(first, HOSE)
                  ? reader.cell(first, HOSE).text()
                  : Objects.requireNonNullElse(options.name(), ScenarioFile.stem(file.name())),
              rows,
              options));
    }
    context.faults.throwIfAny();
    return new Measurements(List.copyOf(hoses), file, List.copyOf(context.notices));
  }

  private FlowTests hose(String name, List<Integer> rows, Options options) {
    Node.Scalar option = new Node.Scalar("", Place.startOf("command line"), DecimalMark.UNKNOWN);
    String compare =
        options.compare() == null && Catalog.builtIn(HoseStep.TYPES, Names.fold(name)) != null
            ? name
            : options.compare();
    HoseStep.Typed reference =
        compare == null ? null : HoseStep.named(option.with(compare), context);
    double diameter = reference == null ? Double.NaN : reference.type().diameter();
    if (filled(rows.get(0), DIAMETER)) {
      diameter = quantity(rows.get(0), DIAMETER, Keys.DIAMETER);
    } else if (options.diameter() != null) {
      diameter = context.quantity(option.with(options.diameter()), Keys.DIAMETER);
    } else if (reference == null) {
      context.fault(table.rowPlace(rows.get(0)), Message.of("trial.no_bore", name));
    }
    List<FlowPoint> points = new ArrayList<>();
    for (int row : rows) {
      if (filled(row, DIAMETER)
          && Math.abs(quantity(row, DIAMETER, Keys.DIAMETER) - diameter) > 1e-6) {
        context.fault(cell(row, DIAMETER).place(), Message.of("trial.two_bores", name));
      }
      points.add(test(row));
    }
    reference = reference != null ? reference : CatalogListing.nearestHose(diameter, context);
    return new FlowTests(
        name,
        diameter,
        List.copyOf(points),
        reference == null ? null : reference.type(),
        reference == null ? "" : reference.label().type(),
        compare != null);
  }

  private FlowPoint test(int row) {
    if (!table.isSound(row, columns.values(), context.faults)) {
      return new FlowPoint(Double.NaN, Double.NaN);
    }
    boolean timed = columns.containsKey(VOLUME) && columns.containsKey(TIME) && !filled(row, FLOW);
    double flow =
        timed
            ? quantity(row, VOLUME, Keys.VOLUME) / quantity(row, TIME, DURATION)
            : quantity(row, FLOW, Keys.FLOW);
    double rise = columns.containsKey(RISE) ? quantity(row, RISE, Keys.RISE) : 0;
    double loss =
        quantity(row, INLET, Keys.PRESSURE)
            - quantity(row, OUTLET, Keys.PRESSURE)
            - Water.WEIGHT * rise;
    if (loss <= 0) {
      context.fault(cell(row, OUTLET).place(), Message.of("trial.no_loss"));
    }
    return new FlowPoint(flow, loss / quantity(row, LENGTH, Keys.LENGTH));
  }

  private boolean filled(int row, Set<String> column) {
    return columns.containsKey(column) && !cell(row, column).text().isEmpty();
  }

  private Node.Scalar cell(int row, Set<String> column) {
    return table.cell(row, Objects.requireNonNull(columns.get(column)), mark);
  }

  private double quantity(int row, Set<String> column, Key key) {
    return context.quantity(cell(row, column), key);
  }
}
