package org.hoseplan.scenario.lay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Climate;
import org.hoseplan.model.Editor;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Marker;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.GaugeReader;
import org.hoseplan.scenario.steps.Neighbours;
import org.hoseplan.scenario.steps.SourceStep;
import org.hoseplan.scenario.steps.Step;
import org.hoseplan.scenario.steps.StepKind;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads one system: its lays into a network, then each step into its part. */
public final class SystemReader {
  public static final Key NAME = Key.text("name", "One main, two jets");
  public static final Key LAY =
      Key.of(
          "lay", Key.Form.LAY, "[{pump: M8/8}, {hose: W75, length: 200 m}, {demand: 800 l/min}]");
  public static final Key LAYS = Key.of("lays", Key.Form.LAYS, "[[…], […]]");
  public static final Key BALANCE = Key.choice("balance", "gated", "free");
  public static final BlockKeys SHAPE =
      BlockKeys.of(Message.of("block.system"), NAME, LAY, LAYS, BALANCE, Keys.NOTE);

  private final Fields system;
  private final LayWalker walker;

  private Climate climate = new Climate(0, Water.TEMPERATURE);

  private SystemReader(Fields system, Map<Integer, List<Node>> rewritten) {
    this.system = system;
    this.walker = new LayWalker(system.context, rewritten);
  }

  /**
   * Null after a fault.
   *
   * @param editor makes the editor of the layout that is read
   * @param rewritten what stands in place of some steps
   */
  public static @Nullable HoseSystem read(
      Fields system,
      Function<Layout, Editor> editor,
      String name,
      double weight,
      HoseSystem.@Nullable Variant variant,
      Map<Integer, List<Node>> rewritten) {
    boolean gated = !system.choice(BALANCE, "gated").equals("free");
    SystemReader reader = new SystemReader(system, rewritten);
    Layout layout = reader.layout(gated);
    Context context = system.context;
    return layout == null
        ? null
        : new HoseSystem(
            name,
            layout,
            gated,
            weight,
            reader.climate,
            List.copyOf(context.notices),
            List.copyOf(context.doubts),
            variant,
            editor.apply(layout));
  }

  /** The steps of a system that has been read without fault, before any is read into its part. */
  public static List<Step> stepsOf(Fields system) {
    SystemReader reader = new SystemReader(system, Map.of());
    reader.walk();
    reader.giveIds();
    return reader.walker.steps;
  }

  private boolean walk() {
    Key given = system.requireOne(LAY, LAYS);
    if (given != null) {
      (given.equals(LAY)
              ? List.of(Objects.requireNonNull(system.node(LAY)))
              : walker.lays(system, LAYS))
          .forEach(lay -> walker.wholeLay(lay, Link.OUTSIDE));
    }
    return given != null;
  }

  /**
   * A stated altitude places the whole system, else a route does, else it starts at sea level. Of
   * several, the highest counts, since water boils soonest there.
   */
  private static Climate climate(List<Step> steps, double[] heights) {
    ToDoubleFunction<Step> datum =
        step ->
            step.altitude
                - heights[step.from == Link.OUTSIDE ? step.to : step.from]
                + (step.from == Link.OUTSIDE && step.part != null ? step.part.rise() : 0);
    Function<Kind, OptionalDouble> byKind =
        kind ->
            steps.stream()
                .filter(step -> step.kind == kind)
                .mapToDouble(datum)
                .filter(Double::isFinite)
                .max();
    return new Climate(
        byKind
            .apply(Kind.SOURCE)
            .orElseGet(
                () ->
                    DoubleStream.concat(
                            byKind.apply(Kind.RELAY).stream(), byKind.apply(Kind.HOSE).stream())
                        .max()
                        .orElse(0)),
        steps.stream()
            .mapToDouble(step -> step.temperature)
            .filter(Double::isFinite)
            .max()
            .orElse(Water.TEMPERATURE));
  }

  private @Nullable Layout layout(boolean gated) {
    if (!walk()) {
      return null;
    }
    int points = walker.numberPoints();
    List<Step> steps = walker.steps;
    giveIds();
    Neighbours around = new Neighbours(steps, points);
    Map<Step, Link> links = new HashMap<>();
    for (StepKind.Stage stage : StepKind.Stage.values()) {
      for (Step step : steps) {
        Link link =
            StepKinds.of(step.kind).stage() == stage && !system.context.faults.full()
                ? link(step, around)
                : null;
        if (link != null) {
          links.put(step, link);
        }
      }
    }
    List<Marker> markers =
        walker.markers.stream()
            .map(step -> new Marker(step.id, step.kind, step.from, step.to, GaugeReader.read(step)))
            .toList();
    if (walker.broken || links.size() < steps.size()) {
      return null;
    }
    checkOutlets(gated);
    Topology.checkSupplied(steps, walker.markers, around);
    noteDeadEnds(around);
    double[] heights = Topology.heights(around, points);
    climate = climate(steps, heights);
    return system.sound()
        ? new Layout(
            steps.stream().map(step -> Objects.requireNonNull(links.get(step))).toList(),
            markers,
            heights)
        : null;
  }

  /** A step without an id gets its kind's letter and a number, the same in every language. */
  private void giveIds() {
    Map<String, Step> taken = new HashMap<>();
    List<Step> all = new ArrayList<>(walker.steps);
    all.addAll(walker.markers);
    for (Step step : all) {
      Step first = step.id.isEmpty() ? null : taken.putIfAbsent(step.id, step);
      if (first != null) {
        step.fields.fault(Keys.ID, Message.of("lay.same_id", step.id, first.fields.place.line()));
      }
    }
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    for (Step step : all) {
      if (step.id.isEmpty()
          && step.kind == Kind.JUNCTION
          && taken.putIfAbsent(step.type, step) == null) {
        step.id = step.type;
      }
      while (step.id.isEmpty()) {
        String id = step.kind.letter() + counts.merge(step.kind, 1, Integer::sum);
        step.id = taken.putIfAbsent(id, step) == null ? id : "";
      }
    }
  }

  private @Nullable Link link(Step step, Neighbours around) {
    Fields fields = step.fields;
    fields.resume();
    StepKinds.of(step.kind).reader().accept(step, around);

    Gauges gauges = GaugeReader.read(step);
    fields.finish(
        step.type.isEmpty()
            ? Message.of("block.step", step.kind.key())
            : Message.of("block.typed_step", step.type, step.kind.key()));
    return fields.sound() && step.part != null && step.label != null
        ? new Link(
            step.id,
            step.kind,
            step.part,
            step.from,
            step.to,
            step.label,
            step.rule,
            gauges,
            step.sizing,
            !fields.has(Keys.ID))
        : null;
  }

  private void checkOutlets(boolean gated) {
    List<Step> outlets = walker.steps.stream().filter(step -> step.part instanceof Outlet).toList();
    if (outlets.isEmpty()
        && !(walker.steps.size() == 1 && SourceStep.isHydrant(walker.steps.get(0)))) {
      system.context.fault(system.place, Message.of("lay.no_outlet"));
    }
    outlets.stream()
        .filter(step -> step.part instanceof Demand demand && demand.greatest())
        .skip(1)
        .forEach(step -> system.context.fault(step.fields.place, Message.of("lay.two_greatest")));
    boolean needed =
        walker.steps.stream().anyMatch(step -> step.part != null && step.part.asksNeed());
    List<Step> aimless =
        outlets.stream()
            .filter(
                step ->
                    step.part instanceof Outlet outlet
                        && !outlet.closed()
                        && outlet.target() == null)
            .toList();
    if (needed && (gated || aimless.size() == outlets.size())) {
      aimless.forEach(step -> system.context.fault(step.fields.place, Message.of("lay.no_target")));
    }
  }

  /** A junction that one step leads to and none leaves is allowed, but is often a misspelling. */
  private void noteDeadEnds(Neighbours around) {
    List<String> dead =
        walker.markers.stream()
            .filter(
                step ->
                    step.kind == Kind.JUNCTION
                        && around.into(step.to).size() + around.outOf(step.to).size() == 1)
            .map(step -> step.type)
            .toList();
    if (!dead.isEmpty()) {
      system.context.notices.add(Message.of("notice.dead_ends", Phrases.some(dead, 8)));
    }
  }
}
