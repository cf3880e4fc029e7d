package org.hoseplan.scenario.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Variables;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;

/** The variables under 'vary', each with its values in order. */
public final class Sweep {
  public static final Key VARY = Key.of("vary", Key.Form.OTHER, "{main: [W52, W75]}");

  private static final Key FROM = Key.text("from", "200 l/min");
  private static final Key TO = Key.text("to", "800 l/min");
  private static final Key STEP = Key.text("step", "200 l/min");
  private static final BlockKeys RANGE = BlockKeys.of(Message.of("block.range"), FROM, TO, STEP);

  /** One variable: its name as typed and as folded, its values, and how each is shown. */
  public record Variable(
      String name, String folded, Place place, List<Node> values, List<String> shown) {}

  public final List<Variable> variables = new ArrayList<>();
  private final Context context;

  public Sweep(Fields scenario) {
    context = scenario.context;
    Node vary = scenario.node(VARY);
    if (vary instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(this::add);
    } else if (vary != null) {
      scenario.fault(VARY, Message.of("sweep.no_variables", VARY.usage()));
    }
  }

  private void add(Node.Entry entry) {
    String name = entry.key().text().replaceFirst("^\\$", "");
    int before = context.faults.count();
    List<Node> values =
        entry.value() instanceof Node.Mapping
            ? range(new Fields(entry.value(), RANGE, context))
            : context.items(entry.value()).stream().map(context.variables::fill).toList();
    if (values.isEmpty() && context.faults.count() == before) {
      context.fault(entry.key().place(), Message.of("sweep.no_values", name));
    }
    List<String> shown =
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    values.get(i) instanceof Node.Scalar value
                        ? value.text()
                        : name + " " + (i + 1))
            .toList();
    variables.add(new Variable(name, Names.fold(name), entry.key().place(), values, shown));
  }

  /** The values of a range, written in the unit of its 'from'. */
  private List<Node> range(Fields range) {
    Node.Scalar first = range.require(FROM) ? range.scalar(FROM) : null;
    Unit unit = first == null ? null : QuantityParser.unitOf(first.text());
    if (first == null || unit == null) {
      range.fault(FROM, Message.of("sweep.bad_range"));
      return List.of();
    }
    Measure measure = Measure.firstOf(unit.dimension());
    ToDoubleFunction<Key> read =
        key ->
            unit.fromSi(range.need(Key.quantity(key.name(), key.example(), measure, -1e12, 1e12)));
    double from = read.applyAsDouble(FROM);
    double to = read.applyAsDouble(TO);
    double step = Math.copySign(read.applyAsDouble(STEP), to - from);
    double count = Math.floor((to - from) / step + 1e-9) + 1;
    if (range.sound()
        && !(count + variables.stream().mapToInt(other -> other.values().size()).sum()
            <= Limits.SWEEP)) {
      range.fault(STEP, Message.of("sweep.small_step", Limits.SWEEP));
    }
    if (!range.sound()) {
      return List.of();
    }
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double value = Math.abs(from + i * step) < 1e-9 * Math.abs(step) ? 0 : from + i * step;
      values.add(
          new Node.Scalar(
              (Digits.unmistakable(value, 10) + " " + unit.symbol()).strip(),
              first.place(),
              DecimalMark.UNKNOWN));
    }
    return values;
  }

  /** The variables that these nodes use, themselves or through a type that they name. */
  public List<Variable> usedBy(List<Node> nodes) {
    if (variables.isEmpty()) {
      return List.of();
    }
    Set<String> used = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(nodes);
    List<EquipmentType> unnamed = new ArrayList<>(Catalog.of(context).ownTypes());
    while (!open.isEmpty()) {
      Node node = open.remove();
      Set<String> names = Variables.usedIn(node);
      variables.stream()
          .filter(variable -> names.contains(variable.folded()) && used.add(variable.folded()))
          .forEach(variable -> open.addAll(variable.values()));
      Variables.eachScalar(
          node,
          scalar ->
              unnamed.removeIf(
                  type ->
                      context.variables.fill(scalar) instanceof Node.Scalar filled
                          && Names.fold(type.name()).equals(Names.fold(filled.text()))
                          && open.add(type.keys())));
    }
    return variables.stream().filter(variable -> used.contains(variable.folded())).toList();
  }

  public static double combinations(List<Variable> variables) {
    return variables.stream()
        .mapToDouble(variable -> variable.values().size())
        .reduce(1, (a, b) -> a * b);
  }

  /** For the n-th combination, the index of each variable's value. The first turns slowest. */
  static int[] combination(List<Variable> variables, int n) {
    int[] indexes = new int[variables.size()];
    int rest = n;
    for (int i = indexes.length - 1; i >= 0; i--) {
      indexes[i] = rest % variables.get(i).values().size();
      rest /= variables.get(i).values().size();
    }
    return indexes;
  }
}
