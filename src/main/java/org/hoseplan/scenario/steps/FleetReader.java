package org.hoseplan.scenario.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.model.Kind;
import org.hoseplan.model.part.Fleet;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Setting;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the pumps of a relay: one type, a list, or the stock. */
public final class FleetReader {
  static final Key RELAY = Key.of("relay", Key.Form.TEXTS, "M8/8");

  /** For a list or the stock: pressures by type, in place of the types' own. */
  static final Key PRESSURES = Key.of("pressures", Key.Form.OTHER, "{M8/8: 8 bar, M16/8: 10 bar}");

  private static final String STOCK = "stock";

  /** The search goes through every selection from the stock, so there may be only so many. */
  private static final int MOST_SELECTIONS = 5000;

  /** A fleet, and the least pressure that any of its types asks for. */
  record Read(Fleet fleet, double minInlet) {}

  private final Step step;
  private final Neighbours around;
  private final boolean open;
  private Map<String, Node.Entry> pressures = Map.of();
  private double leastInlet = Double.POSITIVE_INFINITY;

  private FleetReader(Step step, Neighbours around, boolean open) {
    this.step = step;
    this.around = around;
    this.open = open;
  }

  /** Null after a fault that leaves no pump. */
  static @Nullable Read read(Step step, Neighbours around, boolean open) {
    FleetReader reader = new FleetReader(step, around, open);
    Fleet fleet = reader.fleet();
    return fleet.types().isEmpty() ? null : new Read(fleet, reader.leastInlet);
  }

  private Fleet fleet() {
    Fields fields = step.fields;
    Context context = fields.context;
    Node named = context.variables.fill(Objects.requireNonNull(fields.node(RELAY)));
    if (named instanceof Node.Scalar name && !isStock(name, context)) {
      step.type = step.useType(PumpStep.TYPES, RELAY).name();
      return new Fleet(Fleet.Mode.ENDLESS, List.of(type(step, true, Limits.PUMPS)), List.of());
    }
    PumpStep.TYPE_KEYS.forEach(fields::node);
    readPressures();
    Fleet fleet = named instanceof Node.Scalar name ? stock(name) : list(context.items(named));
    List<String> known = fleet.types().stream().map(type -> type.label().type()).toList();
    pressures.values().stream()
        .map(Node.Entry::key)
        .filter(
            type ->
                known.stream().noneMatch(own -> Names.fold(own).equals(Names.fold(type.text()))))
        .forEach(
            type ->
                context.fault(
                    type.place(),
                    Message.of(
                        "step.pressures_type", type.text(), Names.suggest(type.text(), known))));
    return fleet;
  }

  private void readPressures() {
    Node written = step.fields.node(PRESSURES);
    if (written instanceof Node.Mapping byType) {
      pressures = byType.entries();
    } else if (written != null) {
      step.fields.fault(PRESSURES, Message.of("step.pressures_form", PRESSURES.usage()));
    }
  }

  private Fleet stock(Node.Scalar name) {
    List<Fleet.Type> types = new ArrayList<>();
    step.fields
        .context
        .stock
        .pumps()
        .forEach(
            (type, count) -> {
              if (count > 0) {
                types.add(type(member(name.with(type)), true, Math.min(count, Limits.PUMPS)));
              }
            });
    if (types.isEmpty()) {
      step.fields.fault(RELAY, Message.of("step.no_stock"));
    } else if (types.stream().mapToDouble(type -> type.count() + 1).reduce(1, (a, b) -> a * b)
        > MOST_SELECTIONS) {
      step.fields.fault(RELAY, Message.of("step.large_stock", MOST_SELECTIONS));
    }
    return new Fleet(Fleet.Mode.STOCK, List.copyOf(types), List.of());
  }

  private Fleet list(List<Node> items) {
    Context context = step.fields.context;
    List<Fleet.Type> types = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    for (Node item : items.subList(0, Math.min(items.size(), Limits.PUMPS))) {
      Node.Scalar name = context.scalar(item, RELAY);
      if (name != null) {
        if (!names.contains(Names.fold(name.text()))) {
          names.add(Names.fold(name.text()));
          types.add(type(member(name), types.isEmpty(), 0));
        }
        order.add(names.indexOf(Names.fold(name.text())));
      }
    }
    if (items.isEmpty()) {
      step.fields.fault(RELAY, Message.of("key.empty", RELAY.name(), "[M16/8, M8/8]"));
    }
    return new Fleet(
        Fleet.Mode.LIST,
        IntStream.range(0, types.size())
            .mapToObj(n -> types.get(n).withCount(Collections.frequency(order, n)))
            .toList(),
        List.copyOf(order));
  }

  private static boolean hasOwnPressure(Catalog.Found type) {
    return type.chain().stream().anyMatch(each -> !each.text(PumpStep.SETTING).isEmpty());
  }

  /**
   * Whether a sound relay's {@code pressure} would reach none of its pumps, since each has another.
   */
  public static boolean ignoresPressure(Step relay) {
    Context context = relay.fields.context;
    Node named = context.variables.fill(Objects.requireNonNull(relay.fields.node(RELAY)));
    if (named instanceof Node.Scalar name && !isStock(name, context)) {
      return false;
    }
    Stream<Node> types =
        named instanceof Node.Scalar name
            ? context.stock.pumps().entrySet().stream()
                .filter(type -> type.getValue() > 0)
                .map(type -> name.with(type.getKey()))
            : context.items(named).stream();
    return types.allMatch(
        type ->
            type instanceof Node.Scalar name
                && ((relay.fields.node(PRESSURES) instanceof Node.Mapping given
                        && given.get(name.text()) != null)
                    || Stream.ofNullable(
                            Catalog.of(context)
                                .find(PumpStep.TYPES, name, new Context(context.inputs)))
                        .anyMatch(FleetReader::hasOwnPressure)));
  }

  private static boolean isStock(Node.Scalar name, Context context) {
    return Names.fold(name.text()).equals(STOCK)
        && Catalog.of(context).ownTypes().stream()
            .noneMatch(type -> Names.fold(type.name()).equals(STOCK));
  }

  /** The step as if it named this one type. Here a type's own pressure comes before the step's. */
  private Step member(Node.Scalar name) {
    Context context = step.fields.context;
    Map<String, Node.Entry> entries = new LinkedHashMap<>(step.fields.known().entries());
    entries.put(RELAY.folded(), new Node.Entry(name, name));
    Catalog.Found found =
        name.text().isEmpty() ? null : Catalog.of(context).find(PumpStep.TYPES, name, context);
    Node.Entry given = pressures.get(Names.fold(name.text()));
    if (given != null) {
      entries.put(
          PumpStep.SETTING.folded(),
          new Node.Entry(given.key().with(PumpStep.SETTING.name()), given.value()));
    } else if (found != null
        && hasOwnPressure(found)
        && entries.remove(PumpStep.SETTING.folded()) != null) {
      step.notice("notice.own_pressure", step.id, found.name());
    }
    Step member =
        new Step(
            Kind.RELAY,
            new Fields(
                new Node.Mapping(entries, step.fields.place), RelayStep.KIND.keys(), context),
            step.from,
            step.to);
    member.id = step.id;
    member.type = member.useType(PumpStep.TYPES, RELAY).name();
    return member;
  }

  private Fleet.Type type(Step named, boolean mayLead, int count) {
    Fields fields = named.fields;
    Setting setting = PumpStep.setting(fields, Unit.AT.toSi(8));
    double minInlet = fields.assume(PumpStep.MIN_INLET, Unit.AT.toSi(1.5));
    if (!open && (setting.held().stream().anyMatch(held -> held <= minInlet) || minInlet < 0)) {
      fields.fault(PumpStep.MIN_INLET, Message.of("step.relay_inlet"));
    }
    leastInlet = Math.min(leastInlet, minInlet);
    FlowCurve curve = PumpStep.curve(fields);
    Pump booster =
        new Pump(
            setting,
            curve,
            false,
            open ? OptionalDouble.empty() : OptionalDouble.of(minInlet),
            PumpStep.reserve(fields),
            null,
            OptionalDouble.empty());
    Pump first = mayLead ? PumpStep.fed(named, around, setting, curve, () -> minInlet) : booster;
    List<String> units =
        fields.items(PumpStep.UNIT).stream()
            .flatMap(item -> Stream.ofNullable(fields.context.scalar(item, PumpStep.UNIT)))
            .map(Node.Scalar::text)
            .toList();
    return new Fleet.Type(
        first,
        booster,
        named.label(named.type, PumpStep.basis(curve), PumpStep.CURVE),
        units,
        count);
  }
}
