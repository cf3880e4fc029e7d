package org.hoseplan.scenario.lay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.yaml.Yaml;
import org.hoseplan.model.Editor;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Revision;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.scenario.steps.PumpStep;
import org.hoseplan.scenario.steps.Step;
import org.hoseplan.units.Amount;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Unit;

/**
 * Reads one system again with some of its steps rewritten. It keeps nothing of an earlier reading.
 */
public final class SystemEditor implements Editor {
  private final Supplier<Fields> text;
  private final Layout layout;
  private final double weight;

  private SystemEditor(Supplier<Fields> text, Layout layout, double weight) {
    this.text = text;
    this.layout = layout;
    this.weight = weight;
  }

  /**
   * Makes the editor of a system from its layout as read, which has a link for each step, in order.
   *
   * @param text opens the system as written, with faults and notices of its own
   */
  public static Function<Layout, Editor> editors(Supplier<Fields> text, double weight) {
    return layout -> new SystemEditor(text, layout, weight);
  }

  @Override
  public Optional<HoseSystem> revised(Revision revision) {
    List<Step> steps = SystemReader.stepsOf(text.get());
    Function<String, Node.Mapping> written =
        id -> steps.get(layout.indexOf(id).orElseThrow()).fields.known();
    Map<String, Node.Mapping> edited = new LinkedHashMap<>();
    Revision.Insertion inserted = revision.inserted();
    if (inserted != null) {
      split(inserted, written, edited);
    }
    for (Revision.Change change : revision.changes()) {
      edited.put(
          change.step(),
          with(edited.computeIfAbsent(change.step(), written), change.key(), change.value()));
    }
    Map<Integer, List<Node>> rewritten = new HashMap<>();
    edited.forEach(
        (id, step) ->
            rewritten
                .computeIfAbsent(
                    layout
                        .indexOf(id)
                        .orElseGet(
                            () ->
                                layout
                                    .indexOf(Objects.requireNonNull(inserted).hose())
                                    .orElseThrow()),
                    index -> new ArrayList<>())
                .add(step));
    return Optional.ofNullable(
        SystemReader.read(text.get(), editors(text, weight), "", weight, null, rewritten));
  }

  private static void split(
      Revision.Insertion inserted,
      Function<String, Node.Mapping> written,
      Map<String, Node.Mapping> edited) {
    Node.Mapping hose = without(written.apply(inserted.hose()), "sections", "measured");
    Node.Mapping pump =
        inserted.like().isEmpty()
            ? with(new Node.Mapping(Map.of(), hose.place()), inserted.kind().key(), "custom")
            : without(written.apply(inserted.like()), "pressure", "measured");
    if (pump.get("min_inlet") == null
        && pump.get("pump") instanceof Node.Scalar type
        && Names.fold(type.text()).equals("custom")) {
      pump = with(pump, "min_inlet", "1.5 bar");
    }
    edited.put(inserted.hose(), stretch(hose, inserted, inserted.distance()));
    edited.put(inserted.id(), with(pump, "id", inserted.id()));
    edited.put(
        inserted.rest(),
        with(
            stretch(hose, inserted, inserted.length() - inserted.distance()),
            "id",
            inserted.rest()));
  }

  private static Node.Mapping stretch(
      Node.Mapping hose, Revision.Insertion inserted, double length) {
    return with(
        with(hose, "length", new Amount(length, Unit.M).typed()),
        "rise",
        new Amount(inserted.rise() * length / inserted.length(), Unit.M).typed());
  }

  private static Node.Mapping with(Node.Mapping step, String key, String value) {
    Node.Scalar name = new Node.Scalar(key, step.place(), DecimalMark.UNKNOWN);
    Map<String, Node.Entry> entries = new LinkedHashMap<>(step.entries());
    try {
      entries.put(
          Names.fold(key),
          new Node.Entry(
              name,
              value.startsWith("[{") || value.startsWith("{")
                  ? Yaml.parse(value, key, new Faults())
                  : name.with(value)));
    } catch (InputException e) {
      throw new IllegalArgumentException(value, e);
    }
    return new Node.Mapping(entries, step.place());
  }

  private static Node.Mapping without(Node.Mapping step, String... keys) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>(step.entries());
    Arrays.stream(keys).map(Names::fold).forEach(entries::remove);
    return new Node.Mapping(entries, step.place());
  }

  @Override
  public Optional<String> written(String step, String key) {
    return value(text.get(), step, key).map(Node.Scalar::text);
  }

  private Optional<Node.Scalar> value(Fields system, String step, String key) {
    return layout.indexOf(step).stream()
        .mapToObj(index -> SystemReader.stepsOf(system).get(index).fields.known().get(key))
        .filter(Objects::nonNull)
        .map(system.context.variables::fill)
        .filter(Node.Scalar.class::isInstance)
        .map(Node.Scalar.class::cast)
        .findFirst();
  }

  @Override
  public String pressuresWith(Revision revision, String relay, String type, String pressure) {
    Node.Mapping step =
        SystemReader.stepsOf(text.get()).get(layout.indexOf(relay).orElseThrow()).fields.known();
    for (Revision.Change change : revision.changes()) {
      step = change.step().equals(relay) ? with(step, change.key(), change.value()) : step;
    }
    Map<String, String> entries = new LinkedHashMap<>();
    if (step.get(Revision.PRESSURES) instanceof Node.Mapping byType) {
      byType
          .entries()
          .forEach(
              (folded, entry) ->
                  entries.put(
                      folded, typed(entry.key().text(), ((Node.Scalar) entry.value()).text())));
    }
    entries.put(Names.fold(type), typed(type, pressure));
    return entries.values().stream().collect(Collectors.joining(", ", "{", "}"));
  }

  private static String typed(String key, String value) {
    return "'" + key.replace("'", "''") + "': '" + value.replace("'", "''") + "'";
  }

  @Override
  public List<String> substitutes(String step, String key) {
    Fields system = text.get();
    TypeFamily family = key.equals(Kind.HOSE.key()) ? HoseStep.TYPES : PumpStep.TYPES;
    return value(system, step, key)
        .map(name -> Catalog.of(system.context).substitutes(family, name, system.context))
        .orElse(List.of());
  }
}
