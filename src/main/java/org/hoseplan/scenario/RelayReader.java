package org.hoseplan.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Relay;
import org.hoseplan.model.Terrain;
import org.hoseplan.scenario.file.Limits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a relay. */
final class RelayReader {
  private static final Key HOSE = Key.text("hose", "W75");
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
          Shape.of("a stretch without pumps", FROM, TO, Keys.NOTE));

  static final List<Key> KEYS =
      Stream.of(
              List.of(
                  HOSE,
                  HoseReader.LINES,
                  Keys.LENGTH,
                  Keys.RISE,
                  RouteReader.ROUTE,
                  SLACK,
                  REVERSE,
                  MODE,
                  NO_PUMPS),
              PumpReader.TYPE_KEYS,
              HoseReader.TYPE_KEYS)
          .flatMap(List::stream)
          .toList();

  private RelayReader() {}

  static void read(Step step, Surroundings around) {
    Fields fields = step.fields;
    HoseReader.Typed hose = HoseReader.type(step, HOSE, around);
    fields.require(HoseReader.SECTION);
    step.type = step.useType(Family.PUMPS, StepKeys.naming(Kind.RELAY)).name();
    boolean open = fields.choice(MODE, "closed").equals("open");
    double setting = PumpReader.setting(fields, Unit.AT.toSi(8));
    double minInlet = fields.assume(PumpReader.MIN_INLET, Unit.AT.toSi(1.5));
    if (!open && (setting <= minInlet || minInlet < 0)) {
      fields.fault(
          PumpReader.MIN_INLET,
          "a relay's 'min_inlet' must be from 0 up to less than its 'pressure'; lower it, or raise"
              + " the pressure");
    }
    FlowCurve curve = PumpReader.curve(fields);
    Pump first = PumpReader.fed(step, around, setting, curve, () -> minInlet);
    double slack = fields.assume(SLACK, 1);
    Terrain ground = ground(fields);
    step.altitude =
        ground != null && fields.has(RouteReader.ROUTE) ? ground.at(0).height() : Double.NaN;
    List<Relay.Stretch> barred =
        fields.blocks(NO_PUMPS).stream().map(stretch -> stretch(stretch, slack, ground)).toList();
    int lines = (int) fields.get(HoseReader.LINES, 1);
    if (ground != null && hose.type().sections(ground.length() * slack) > Limits.RELAY_SECTIONS) {
      fields.fault(
          HoseReader.SECTION,
          "the relay is over the limit of "
              + Limits.RELAY_SECTIONS
              + " sections; check the units of its length and its section");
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
          PumpReader.basis(curve),
          PumpReader.CURVE);
    }
  }

  /** The route of a relay that has one, from its first pump; null after a fault. */
  static @Nullable Terrain route(Fields fields) {
    Terrain route = RouteReader.read(fields);
    return fields.flag(REVERSE) && route != null ? route.reversed() : route;
  }

  private static @Nullable Terrain ground(Fields fields) {
    Key given = fields.requireOne(Keys.LENGTH, RouteReader.ROUTE);
    if (RouteReader.ROUTE.equals(given)) {
      return route(fields);
    }
    double length = fields.get(Keys.LENGTH, Double.NaN);
    double rise = HoseReader.rise(fields, length);
    return Double.isNaN(length + rise) ? null : Terrain.slope(length, rise);
  }

  private static Relay.Stretch stretch(Fields stretch, double slack, @Nullable Terrain ground) {
    double from = stretch.need(FROM);
    double to = stretch.need(TO);
    if (from >= to || (ground != null && from >= ground.length())) {
      stretch.fault(
          FROM,
          "'from' must be less than 'to' and lie on the route; both count from the first pump");
    }
    return new Relay.Stretch(from * slack, to * slack);
  }
}
