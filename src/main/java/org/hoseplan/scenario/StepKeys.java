package org.hoseplan.scenario;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hoseplan.model.Kind;
import org.hoseplan.units.Measure;

/** For each kind of step: the key that names it, and the keys that it may hold. */
final class StepKeys {
  static final Key BRANCHES = Key.of("branches", Key.Form.LAYS, "[[…], […]]");
  static final Key GAUGE_INLET = Key.quantity("inlet", "6 bar", Measure.PRESSURE, -1e5, 3e7);
  static final Key GAUGE_OUTLET = Key.quantity("outlet", "5 bar", Measure.PRESSURE, -1e5, 3e7);
  static final Key GAUGE_PRESSURE = Key.quantity("pressure", "5 bar", Measure.PRESSURE, -1e5, 3e7);
  static final Key GAUGE_FLOW = Key.quantity("flow", "200 l/min", Measure.FLOW, -10, 10);
  static final Key MEASURED =
      Key.nested(
          "measured",
          Key.Form.BLOCK,
          "{pressure: 5 bar, flow: 200 l/min}",
          Shape.of("'measured'", GAUGE_PRESSURE, GAUGE_INLET, GAUGE_OUTLET, GAUGE_FLOW));

  private static final Map<Kind, Key> NAMING = new EnumMap<>(Kind.class);
  private static final Map<Kind, Shape> SHAPES = new EnumMap<>(Kind.class);

  static {
    define(
        Kind.HOSE,
        Key.text("hose", "W75"),
        HoseReader.TYPE_KEYS,
        Keys.LENGTH,
        HoseReader.SECTIONS,
        Keys.RISE,
        HoseReader.LINES);
    define(
        Kind.PIPE,
        Key.text("pipe", "custom"),
        List.of(Keys.DIAMETER, FrictionReader.FRICTION, Keys.MAX_PRESSURE),
        Keys.LENGTH,
        Keys.RISE,
        HoseReader.LINES);
    define(Kind.DIVIDER, Key.text("divider", "standard"), DeviceReader.DIVIDER_KEYS, BRANCHES);
    define(Kind.PARALLEL, Key.of("parallel", Key.Form.LAYS, "[[…], […]]"), List.of());
    define(Kind.JUNCTION, Key.text("junction", "yard"), List.of());
    define(Kind.APPLIANCE, Key.text("appliance", "custom"), DeviceReader.APPLIANCE_KEYS);
    define(Kind.FITTING, FittingReader.FITTING, FittingReader.KEYS);
    define(Kind.INDUCTOR, Key.text("inductor", "custom"), DeviceReader.INDUCTOR_KEYS);
    define(Kind.PUMP, Key.text("pump", "M8/8"), PumpReader.TYPE_KEYS);
    define(Kind.SOURCE, SourceReader.SOURCE, SourceReader.KEYS, Keys.RULE);
    define(
        Kind.NOZZLE,
        Key.text("nozzle", "smooth-bore"),
        NozzleReader.TYPE_KEYS,
        NozzleReader.CLOSED,
        Keys.RULE);
    define(Kind.DEMAND, NozzleReader.DEMAND, List.of(Keys.PRESSURE), Keys.RULE);
    define(Kind.RELAY, Key.text("relay", "M8/8"), RelayReader.KEYS);
    define(Kind.TANK, Key.choice("tank", "custom"), List.of(Keys.VOLUME));
  }

  private StepKeys() {}

  private static void define(Kind kind, Key naming, List<Key> keys, Key... more) {
    String what = "this " + kind.key();
    NAMING.put(kind, naming);
    SHAPES.put(
        kind,
        Shape.of(what, naming)
            .with(what, List.of(more))
            .with(what, keys)
            .with(
                what,
                kind == Kind.RELAY
                    ? List.of(Keys.ID, Keys.NOTE)
                    : List.of(Keys.ID, Keys.NOTE, MEASURED)));
  }

  static Key naming(Kind kind) {
    return Objects.requireNonNull(NAMING.get(kind));
  }

  static Shape shape(Kind kind) {
    return Objects.requireNonNull(SHAPES.get(kind));
  }
}
