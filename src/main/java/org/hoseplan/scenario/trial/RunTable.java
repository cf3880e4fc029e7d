package org.hoseplan.scenario.trial;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;

/**
 * The columns of a table of flow tests, and the figures in its rows. A figure is NaN after a fault.
 */
final class RunTable {
  private static final Key FLOW = Key.quantity("flow", "200 l/min", Measure.FLOW, 0, 10);
  private static final Key VOLUME = Key.quantity("volume", "500 l", Measure.VOLUME, 0, 1e4);
  private static final Key TIME = Key.quantity("time", "2 min 30 s", Measure.TIME, 1, 1e5);
  private static final Key LINES = Key.whole("lines", "2", 1, 20);
  private static final Key PITOT = Key.pressure("pitot", "50 psi");

  /** That of a smooth-bore tip, which makes gpm = 29.7·d²·√psi. */
  private static final double DISCHARGE = 0.996;

  /** What people write where no water flowed. */
  private static final Set<String> STILL =
      Set.of(
          "static",
          "noflow",
          "none",
          "shut",
          "closed",
          "statycznie",
          "brak",
          "statisch",
          "ruhe",
          "kein");

  final DataTable table;
  private final Context context;
  private final Map<RunColumn, Heading> columns = new EnumMap<>(RunColumn.class);
  private final List<Heading> names = new ArrayList<>();
  private final List<Heading> used = new ArrayList<>();
  private final DecimalMark mark;

  RunTable(DataTable table, Context context) throws InputException {
    this.table = table;
    this.context = context;
    for (RunColumn column : RunColumn.values()) {
      Optional.ofNullable(
              table.firstColumn(List.of(column.headings(), column.fallbacks()), List.of()))
          .ifPresent(heading -> columns.put(column, heading));
    }
    columns.computeIfPresent(
        RunColumn.FLOW,
        (flow, heading) ->
            heading.name().equals("gpm")
                ? heading.withUnit("gpm")
                : heading.name().equals("lpm") ? heading.withUnit("l/min") : heading);
    if (!has(RunColumn.VOLUME) || !has(RunColumn.TIME)) {
      columns.keySet().removeAll(Set.of(RunColumn.VOLUME, RunColumn.TIME));
    }
    if (!has(RunColumn.PITOT) || !has(RunColumn.TIP)) {
      columns.keySet().removeAll(Set.of(RunColumn.PITOT, RunColumn.TIP, RunColumn.COEFFICIENT));
    }
    for (Set<String> naming : RunColumn.NAMES) {
      Optional.ofNullable(table.column(naming)).ifPresent(names::add);
    }
    Heading size = columns.get(RunColumn.DIAMETER);
    if (size != null
        && RunColumn.DIAMETER.fallbacks().contains(size.name())
        && size.unit().isEmpty()
        && IntStream.range(0, table.size())
            .noneMatch(row -> table.text(row, size).matches(".*\\d\\s*(?:mm|in|\"|″)"))) {
      // A size without a unit, such as B, is no bore, but it tells hoses apart.
      names.add(size);
      columns.remove(RunColumn.DIAMETER);
    }
    used.addAll(columns.values());
    used.addAll(names);
    mark = table.decimalMark(columns.values());
    context.notices.addAll(table.notices());
    context.notices.addAll(table.hidden(used));
    DataTable.unread(table.besides(used)).ifPresent(context.notices::add);
  }

  /** Which of the four columns that every trial needs a row does not head. */
  static List<String> missing(List<Heading> row) {
    Predicate<RunColumn> has =
        column -> DataTable.has(row, column.headings()) || DataTable.has(row, column.fallbacks());
    boolean flow =
        has.test(RunColumn.FLOW)
            || (has.test(RunColumn.VOLUME) && has.test(RunColumn.TIME))
            || (has.test(RunColumn.PITOT) && has.test(RunColumn.TIP));
    return Stream.of(
            flow ? "" : "flow",
            has.test(RunColumn.INLET) ? "" : "pressure in",
            has.test(RunColumn.OUTLET) ? "" : "pressure out",
            has.test(RunColumn.LENGTH) ? "" : "length")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Whether a row has a name of its own, rather than the one above it. */
  boolean named(int row) {
    return names.stream().anyMatch(heading -> !table.text(row, heading).isEmpty());
  }

  /** Inlet less outlet pressure. */
  double difference(int row) {
    return quantity(row, RunColumn.INLET, Keys.PRESSURE)
        - quantity(row, RunColumn.OUTLET, Keys.PRESSURE);
  }

  /** The flow in each line. */
  double flow(int row) {
    return total(row) / (filled(row, RunColumn.LINES) ? quantity(row, RunColumn.LINES, LINES) : 1);
  }

  boolean has(RunColumn column) {
    return columns.containsKey(column);
  }

  /**
   * For each row that is not blank, its words in each column that names hoses. A name may stand
   * once for the rows below it, as in a printed table.
   */
  Map<Integer, List<String>> namesByRow() {
    Map<Integer, List<String>> byRow = new LinkedHashMap<>();
    List<String> above = new ArrayList<>(Collections.nCopies(names.size(), ""));
    for (int row = 0; row < table.size(); row++) {
      for (int n = 0; n < names.size(); n++) {
        String text = table.text(row, names.get(n));
        above.set(n, text.isEmpty() || text.matches("[\"〃″]|''") ? above.get(n) : text);
      }
      if (!table.blank(row, columns.values()) && table.isSound(row, used, context.faults)) {
        byRow.put(row, List.copyOf(above));
      }
    }
    return byRow;
  }

  boolean filled(int row, RunColumn column) {
    return has(column) && !Names.fold(cell(row, column).text()).isEmpty();
  }

  Node.Scalar cell(int row, RunColumn column) {
    return table.cell(row, Objects.requireNonNull(columns.get(column)), mark);
  }

  double quantity(int row, RunColumn column, Key key) {
    return context.quantity(cell(row, column), key);
  }

  /** Whether a row says anything of its flow, if only that there was none. */
  boolean statesFlow(int row) {
    return Stream.of(RunColumn.FLOW, RunColumn.VOLUME, RunColumn.TIME, RunColumn.PITOT)
        .anyMatch(column -> filled(row, column));
  }

  private double total(int row) {
    if (filled(row, RunColumn.FLOW)) {
      return STILL.contains(Names.fold(cell(row, RunColumn.FLOW).text()))
          ? 0
          : quantity(row, RunColumn.FLOW, FLOW);
    }
    if (filled(row, RunColumn.PITOT)) {
      double pitot = quantity(row, RunColumn.PITOT, PITOT);
      return pitot == 0
          ? 0
          : new Pitot(
                  quantity(row, RunColumn.TIP, Keys.TIP),
                  filled(row, RunColumn.COEFFICIENT)
                      ? quantity(row, RunColumn.COEFFICIENT, Keys.COEFFICIENT)
                      : DISCHARGE,
                  pitot,
                  false)
              .flow();
    }
    double volume = statesFlow(row) ? quantity(row, RunColumn.VOLUME, VOLUME) : 0;
    return volume == 0 ? 0 : volume / quantity(row, RunColumn.TIME, TIME);
  }

  /** The step that these rows' pressures are read to, in Pa: their last digit, or five of it. */
  double resolution(Collection<Integer> rows) {
    double finest = Double.POSITIVE_INFINITY;
    List<Double> readings = new ArrayList<>();
    for (int row : rows) {
      for (RunColumn gauge : List.of(RunColumn.INLET, RunColumn.OUTLET)) {
        Unit unit =
            Objects.requireNonNullElse(QuantityParser.unitOf(cell(row, gauge).text()), Unit.BAR);
        double reading = unit.fromSi(quantity(row, gauge, Keys.PRESSURE));
        readings.add(unit.toSi(reading));
        // Whole bars are most likely round figures on a gauge that shows tenths.
        finest =
            Math.min(
                finest,
                Math.min(
                    Unit.BAR.toSi(0.1),
                    unit.size() * Math.pow(10, -Digits.decimalsFor(reading, 6))));
      }
    }
    double five = 5 * finest;
    return five <= Unit.BAR.toSi(0.1)
            && readings.stream()
                .allMatch(reading -> Math.abs(Math.IEEEremainder(reading, five)) < 1e-3)
        ? five
        : finest;
  }

  /** Whether its lengths are in feet. */
  boolean american(int row) {
    return filled(row, RunColumn.LENGTH)
        && QuantityParser.unitOf(cell(row, RunColumn.LENGTH).text()) == Unit.FOOT;
  }
}
