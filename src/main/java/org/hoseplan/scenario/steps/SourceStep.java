package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.model.part.Store;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** Reads a source. */
public final class SourceStep {
  private static final Key SOURCE =
      Key.choice("source", "fixed", "open-water", "tank", "hydrant", "shuttle", "best");

  private static final Key LIFT = Key.quantity("lift", "3 m", Measure.HEIGHT, -100, 100);
  private static final Key ALTITUDE = Key.quantity("altitude", "400 m", Measure.HEIGHT, -450, 5000);
  private static final Key TEMPERATURE =
      Key.quantity("temperature", "15 °C", Measure.TEMPERATURE, 0, 99);
  private static final Key STATIC = Key.quantity("static", "5 bar", Measure.PRESSURE, 1e3, 1e7);
  private static final Key RESIDUAL = Key.pressure("residual", "3 bar");
  private static final Key TEST_FLOW = Key.flow("test_flow", "900 l/min");

  private static final Key MIN_RESIDUAL = Key.pressure("min_residual", "1.5 bar");
  private static final Key INFLOW = Key.quantity("inflow", "1200 l/min", Measure.FLOW, 0, 1e5);
  private static final Key INDEPENDENT = Key.flag("independent");

  public static final Key WITHIN = Key.quantity("within", "2 km", Measure.LENGTH, 1, 10_000);
  public static final Key ALTERNATIVES = Key.whole("alternatives", "3", 1, 16);
  public static final Key SUCTION =
      Key.of("suction", Key.Form.OTHER, "{hose: suction-110, length: 8 m}");
  public static final Key FEED = Key.of("feed", Key.Form.OTHER, "{hose: W75, sections: 2}");
  public static final Key ASSUMED =
      Key.nested(
          "assumed",
          Key.Form.BLOCK,
          "{static: 5 bar, residual: 3 bar, test_flow: 1000 l/min, lift: 3 m}",
          BlockKeys.of(
              Message.plain("'assumed'"), STATIC, RESIDUAL, TEST_FLOW, LIFT, Keys.VOLUME, INFLOW));

  private static final List<Key> KEYS =
      List.of(
          Keys.PRESSURE,
          TEMPERATURE,
          LIFT,
          ALTITUDE,
          Keys.VOLUME,
          INFLOW,
          STATIC,
          RESIDUAL,
          TEST_FLOW,
          Keys.PITOT,
          Keys.OUTLET,
          Keys.COEFFICIENT,
          Keys.PUMPER_OUTLET,
          MIN_RESIDUAL,
          INDEPENDENT,
          WITHIN,
          ALTERNATIVES,
          SUCTION,
          FEED,
          ASSUMED);

  static final StepKind KIND =
      StepKind.of(
          SOURCE,
          StepKind.Stage.WATER,
          SourceStep::read,
          Stream.concat(KEYS.stream(), ShuttleReader.KEYS.stream()).toList(),
          Keys.RULE);

  /** The rule that classes a lone hydrant which names none. */
  private static final String COLOURS = "nfpa-291";

  private SourceStep() {}

  /** The key that gives a figure. */
  public static Key keyOf(WaterPoint.Figure figure) {
    return Objects.requireNonNull(
        Objects.requireNonNull(ASSUMED.inner()).keys().get(Names.fold(figure.key())));
  }

  public static boolean isHydrant(Step step) {
    return step.kind == Kind.SOURCE && Names.fold(step.fields.text(SOURCE)).equals("hydrant");
  }

  private static void read(Step step, Neighbours around) {
    Fields fields = step.fields;
    boolean lone =
        isHydrant(step) && around.outOf(step.to).isEmpty() && around.into(step.to).size() == 1;
    step.rule =
        lone && !fields.has(Keys.RULE)
            ? RuleReader.packed(COLOURS)
            : RuleReader.read(step, isHydrant(step));
    step.type = fields.choice(SOURCE, "");
    step.temperature = fields.get(TEMPERATURE, Double.NaN);
    step.altitude = fields.get(ALTITUDE, Double.NaN);
    switch (step.type) {
      case "fixed" -> {
        if (fields.has(Keys.PRESSURE)) {
          double pressure = fields.need(Keys.PRESSURE);
          step.is(
              new Source.Fixed(new Setting.Held(pressure)),
              Message.of("basis.held", Measure.PRESSURE.of(pressure)),
              null);
        } else {
          step.is(new Source.Fixed(new Setting.Sought()), Message.of("basis.sought"), null);
        }
      }
      case "open-water" -> {
        Source.OpenWater water =
            new Source.OpenWater(
                fields.need(LIFT),
                fields.assume(ALTITUDE, fields.has(ALTITUDE) ? 0 : startOfRoute(step, around)),
                fields.assume(TEMPERATURE, Water.TEMPERATURE),
                store(fields));
        Message basis =
            Message.of(
                "basis.open_water",
                Measure.HEIGHT.of(water.lift()),
                Measure.HEIGHT.of(water.altitude()),
                Measure.TEMPERATURE.of(water.temperature()));
        OptionalDouble volume = water.store().volume();
        step.is(
            water,
            withInflow(
                volume.isEmpty()
                    ? basis
                    : Message.of("basis.volume", basis, Measure.VOLUME.of(volume.getAsDouble())),
                water.store()),
            null);
      }
      case "tank" -> {
        Store store = store(fields);
        step.is(new Source.Tank(store), withInflow(TankStep.basis(store.volume()), store), null);
      }
      case "hydrant" -> hydrant(step);
      case "shuttle" -> ShuttleReader.read(step);
      case "best" -> {
        fields.fault(SOURCE, Message.of("best.alone"));
        fields.giveUp();
      }
      default -> fields.giveUp();
    }
  }

  private static Store store(Fields fields) {
    return new Store(fields.optional(Keys.VOLUME), fields.optional(INFLOW));
  }

  private static Message withInflow(Message basis, Store store) {
    return store.inflow().isEmpty()
        ? basis
        : Message.of("basis.inflow", basis, Measure.FLOW.of(store.inflow().getAsDouble()));
  }

  /** The first height of the route that a source feeds; 0 where it feeds none. */
  private static double startOfRoute(Step source, Neighbours around) {
    return around.reach(source, true, step -> false).stream()
        .filter(step -> step.fields.has(RouteReader.ROUTE))
        .findFirst()
        .map(CourseReader::route)
        .map(route -> Math.max(ALTITUDE.least(), route.ground().at(0).height()))
        .orElse(0.0);
  }

  private static void hydrant(Step step) {
    Fields fields = step.fields;
    double atRest = fields.need(STATIC);
    double residual = fields.need(RESIDUAL);
    List<Pitot> outlets =
        Keys.PITOT.equals(fields.requireOne(TEST_FLOW, Keys.PITOT))
            ? List.of(pitot(step))
            : List.of();
    double flow = outlets.isEmpty() ? fields.get(TEST_FLOW, Double.NaN) : outlets.get(0).flow();
    HydrantCurve curve = new HydrantCurve(atRest, new FlowPoint(flow, residual));
    if (residual >= atRest) {
      fields.fault(RESIDUAL, Message.of("step.no_drop"));
    } else if (!curve.droppedEnough()) {
      step.notice("notice.small_drop", step.id, Measure.SHARE.of(curve.dropShare()));
    }
    Source.Hydrant hydrant =
        new Source.Hydrant(
            curve,
            outlets,
            fields.assume(MIN_RESIDUAL, Unit.PSI.toSi(20)),
            fields.flag(INDEPENDENT));
    step.isByMethod(
        hydrant,
        Message.of(
            "basis.hydrant",
            Measure.PRESSURE.of(atRest),
            Measure.PRESSURE.of(residual),
            Measure.FLOW.of(flow)),
        "NFPA 291");
  }

  private static Pitot pitot(Step step) {
    Fields fields = step.fields;
    Pitot pitot =
        new Pitot(
            fields.need(Keys.OUTLET),
            fields.need(Keys.COEFFICIENT),
            fields.need(Keys.PITOT),
            fields.flag(Keys.PUMPER_OUTLET));
    if (pitot.pumper()) {
      step.noteRange(Pitot.PUMPER_OUTLET, pitot.psiInTable(), Measure.NUMBER);
    }
    return pitot;
  }
}
