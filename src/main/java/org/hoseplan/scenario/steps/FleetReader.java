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
final class FleetReader {
  static final Key RELAY = Key.of("relay", Key.Form.TEXTS, "M8/8");

  private static final String STOCK = "stock";

  /** The search goes through every selection from the stock, so there may be only so many. */
  private static final int MOST_SELECTIONS = 5000;

  /** A fleet, and the least pressure that any of its types asks for. */
  record Read(Fleet fleet, double minInlet) {}

  private final Step step;
  private final Neighbours around;
  private final boolean open;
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
    if (named instanceof Node.Scalar name
        && !(Names.fold(name.text()).equals(STOCK)
            && Catalog.of(context).ownTypes().stream()
                .noneMatch(type -> Names.fold(type.name()).equals(STOCK)))) {
      step.type = step.useType(PumpStep.TYPES, RELAY).name();
      return new Fleet(Fleet.Mode.ENDLESS, List.of(type(step, true, Limits.PUMPS)), List.of());
    }
    PumpStep.TYPE_KEYS.forEach(fields::node);
    return named instanceof Node.Scalar name ? stock(name) : list(context.items(named));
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

  /** The step as if it named this one type. Here a type's own pressure comes before the step's. */
  private Step member(Node.Scalar name) {
    Context context = step.fields.context;
    Map<String, Node.Entry> entries = new LinkedHashMap<>(step.fields.known().entries());
    entries.put(RELAY.folded(), new Node.Entry(name, name));
    Catalog.Found found =
        name.text().isEmpty() ? null : Catalog.of(context).find(PumpStep.TYPES, name, context);
    if (found != null
        && found.chain().stream().anyMatch(type -> !type.text(PumpStep.SETTING).isEmpty())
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
            null);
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
