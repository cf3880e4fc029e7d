package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.files.Limits;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a relay. */
final class RelayStep {
  private static final Key RELAY = Key.text("relay", "M8/8");
  private static final Key MODE = Key.choice("mode", "closed", "open");
  private static final Key SLACK = Key.number("slack", "1.1", 1, 3);
  private static final Key REVERSE = Key.flag("reverse");
  private static final Key FROM = Key.quantity("from", "400 m", Measure.LENGTH, 0, 1e6);
  private static final Key TO = Key.length("to", "650 m");
  private static final Key NO_PUMPS =
      Key.nested(
          "no_pumps",
          Key.Form.BLOCKS,
          "[{from: 400 m, to: 650 m}]",
          BlockKeys.of(Message.of("block.stretch"), FROM, TO, Keys.NOTE));

  private static final List<Key> KEYS =
      Stream.of(
              List.of(
                  HoseStep.HOSE,
                  HoseStep.LINES,
                  Keys.LENGTH,
                  Keys.RISE,
                  RouteReader.ROUTE,
                  SLACK,
                  REVERSE,
                  MODE,
                  NO_PUMPS),
              RouteReader.KEYS,
              PumpStep.TYPE_KEYS,
              HoseStep.TYPE_KEYS)
          .flatMap(List::stream)
          .toList();

  static final StepKind KIND =
      StepKind.of(RELAY, StepKind.Stage.PUMPS, RelayStep::read, KEYS).withoutGauges();

  private RelayStep() {}

  private static void read(Step step, Neighbours around) {
    Fields fields = step.fields;
    HoseStep.Typed hose = HoseStep.type(step, HoseStep.HOSE, around);
    fields.require(HoseStep.SECTION);
    step.type = step.useType(PumpStep.TYPES, RELAY).name();
    boolean open = fields.choice(MODE, "closed").equals("open");
    Setting setting = PumpStep.setting(fields, Unit.AT.toSi(8));
    double minInlet = fields.assume(PumpStep.MIN_INLET, Unit.AT.toSi(1.5));
    if (!open && (setting.held().stream().anyMatch(held -> held <= minInlet) || minInlet < 0)) {
      fields.fault(PumpStep.MIN_INLET, Message.of("step.relay_inlet"));
    }
    FlowCurve curve = PumpStep.curve(fields);
    Pump first = PumpStep.fed(step, around, setting, curve, () -> minInlet);
    double slack = fields.assume(SLACK, 1);
    Terrain ground = ground(step);
    step.altitude =
        ground != null && fields.has(RouteReader.ROUTE) ? ground.at(0).height() : Double.NaN;
    List<Relay.Stretch> barred =
        fields.blocks(NO_PUMPS).stream().map(stretch -> stretch(stretch, slack, ground)).toList();
    int lines = (int) fields.get(HoseStep.LINES, 1);
    if (ground != null && hose.type().sections(ground.length() * slack) > Limits.RELAY_SECTIONS) {
      fields.fault(HoseStep.SECTION, Message.of("step.long_relay", Limits.RELAY_SECTIONS));
    } else if (ground != null) {
      step.is(
          new Relay(
              first,
              curve,
              minInlet,
              open,
              hose.type(),
              hose.label(),
              lines,
              ground.stretched(slack),
              slack,
              barred),
          PumpStep.basis(curve),
          PumpStep.CURVE);
    }
  }

  /** The route of a relay that has one, from its first pump; null after a fault. */
  static @Nullable Terrain route(Step step) {
    Fields fields = step.fields;
    Terrain route = RouteReader.read(fields, step.id);
    return fields.flag(REVERSE) && route != null ? route.reversed() : route;
  }

  private static @Nullable Terrain ground(Step step) {
    Fields fields = step.fields;
    Key given = fields.requireOne(Keys.LENGTH, RouteReader.ROUTE);
    if (RouteReader.ROUTE.equals(given)) {
      return route(step);
    }
    double length = fields.get(Keys.LENGTH, Double.NaN);
    double rise = HoseStep.rise(fields, length);
    return Double.isNaN(length + rise) ? null : Terrain.slope(length, rise);
  }

  private static Relay.Stretch stretch(Fields stretch, double slack, @Nullable Terrain ground) {
    double from = stretch.need(FROM);
    double to = stretch.need(TO);
    if (from >= to || (ground != null && from >= ground.length())) {
      stretch.fault(FROM, Message.of("step.bad_stretch"));
    }
    return new Relay.Stretch(from * slack, to * slack);
  }
}
