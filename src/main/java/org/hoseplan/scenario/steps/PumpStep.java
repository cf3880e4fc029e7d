package org.hoseplan.scenario.steps;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Suction;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.PointReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a pump, and finds what feeds it. */
public final class PumpStep {
  /** A pressure, or "max". */
  static final Key SETTING = Key.of("pressure", Key.Form.TEXT, "8 bar");

  private static final Key HELD = Key.pressure("pressure", "8 bar");
  private static final Key HIGH_LIFT_OUTPUT =
      Key.quantity("high_lift_output", "50 %", Measure.SHARE, 0.05, 1);
  private static final Key RATED_LIFT = Key.quantity("rated_lift", "3 m", Measure.HEIGHT, 0, 10);
  private static final Key HIGH_LIFT = Key.quantity("high_lift", "7.5 m", Measure.HEIGHT, 1, 10);
  private static final Key NPSH = Key.quantity("npsh", "1.4 m", Measure.HEIGHT, 0, 10);

  static final Key CURVE =
      Key.of("curve", Key.Form.POINTS, "[0 l/min @ 10 bar, 800 l/min @ 8 bar]");
  static final Key MIN_INLET = Key.quantity("min_inlet", "1.5 bar", Measure.PRESSURE, -1e5, 3e6);
  static final List<Key> TYPE_KEYS =
      List.of(SETTING, CURVE, MIN_INLET, RATED_LIFT, HIGH_LIFT, HIGH_LIFT_OUTPUT, NPSH);

  /** The units that bring such a pump. */
  static final Key UNIT = Key.of("unit", Key.Form.TEXTS, "Engine 2");

  public static final TypeFamily TYPES = TypeFamily.of("pump", TYPE_KEYS, Keys.SERIES, UNIT);
  private static final Key PUMP = Key.text("pump", "M8/8");
  static final StepKind KIND = StepKind.of(PUMP, StepKind.Stage.PUMPS, PumpStep::read, TYPE_KEYS);

  private PumpStep() {}

  private static void read(Step step, Neighbours around) {
    step.type = step.useType(TYPES, PUMP).name();
    FlowCurve curve = curve(step.fields);
    Pump pump =
        fed(
            step,
            around,
            step.fields.has(SETTING) ? setting(step.fields, 0) : new Setting.Sought(),
            curve,
            () -> step.fields.assume(MIN_INLET, 0));
    step.is(pump, basis(curve), CURVE);
  }

  /** The pressure held, which is {@code absent} where none is given; or full throttle for "max". */
  static Setting setting(Fields fields, double absent) {
    if (!Names.fold(fields.text(SETTING)).equals("max")) {
      return new Setting.Held(fields.assume(HELD, absent), !fields.has(HELD));
    }
    if (!fields.has(CURVE) && fields.sound()) {
      fields.fault(SETTING, Message.of("step.max_without_curve", CURVE.usage()));
    }
    return new Setting.Full();
  }

  static @Nullable FlowCurve curve(Fields fields) {
    if (!fields.has(CURVE)) {
      return null;
    }
    List<FlowPoint> points = PointReader.curve(fields, CURVE, false);
    if (points.size() < 2) {
      fields.fault(CURVE, Message.of("step.short_curve", CURVE.usage()));
      return null;
    }
    return new FlowCurve(List.copyOf(points));
  }

  static Message basis(@Nullable FlowCurve curve) {
    return curve == null
        ? Message.of("basis.no_curve")
        : Message.of(
            "basis.curve",
            Measure.PRESSURE.of(curve.at(0).value()),
            Measure.PRESSURE.of(curve.at(curve.lastFlow()).value()),
            Measure.FLOW.of(curve.lastFlow()));
  }

  /** The pump as its feed leaves it: with a least inlet pressure, or with a suction lift. */
  static Pump fed(
      Step step,
      Neighbours around,
      Setting setting,
      @Nullable FlowCurve curve,
      DoubleSupplier minInlet) {
    Fields fields = step.fields;
    List<Step> upstream = around.reach(step, false, before -> before.kind.feeds());
    boolean underPressure =
        upstream.stream()
                .anyMatch(
                    before ->
                        before.kind == Kind.PUMP
                            || before.kind == Kind.RELAY
                            || (before.part != null && presses(before.part)))
            // A pump on a ring may be fed through a hose that is written the other way round.
            || (!upstream.isEmpty() && upstream.stream().noneMatch(before -> before.kind.feeds()))
            || (upstream.isEmpty() && step.from != Link.OUTSIDE);
    fields.get(MIN_INLET, 0);
    OptionalDouble least =
        underPressure ? OptionalDouble.of(minInlet.getAsDouble()) : OptionalDouble.empty();
    double highLiftOutput = fields.get(HIGH_LIFT_OUTPUT, 1);
    double ratedLift = fields.get(RATED_LIFT, Suction.RATED_LIFT);
    double highLift = fields.get(HIGH_LIFT, Suction.HIGH_LIFT);
    if (highLift <= ratedLift) {
      fields.fault(fields.has(HIGH_LIFT) ? HIGH_LIFT : RATED_LIFT, Message.of("step.high_lift"));
    }
    double npsh = fields.get(NPSH, Suction.RESERVE / Water.WEIGHT);
    Source.OpenWater water =
        upstream.stream()
            .flatMap(
                before ->
                    before.part instanceof Source.OpenWater open ? Stream.of(open) : Stream.empty())
            .max(Comparator.comparingDouble(Source.OpenWater::lift))
            .orElse(null);
    if (underPressure
        || (water == null && upstream.stream().allMatch(before -> before.kind.feeds()))) {
      return new Pump(
          setting, curve, false, least, Water.WEIGHT * npsh, null, OptionalDouble.empty());
    }
    for (Step suction : upstream) {
      if (water != null && suction.part instanceof Hose hose && hose.rise() != 0) {
        suction.fields.fault(Keys.RISE, Message.of("step.suction_rise"));
      }
    }
    double lift = water != null ? water.lift() : liftFromTank(step, around);
    double share = Suction.outputShare(lift, ratedLift, highLift, highLiftOutput);
    if (curve != null && share < 1) {
      step.notice(
          lift > highLift + 1e-9 ? "notice.lift_beyond" : "notice.lift_output",
          step.id,
          Measure.HEIGHT.of(lift),
          Measure.SHARE.of(share),
          Measure.HEIGHT.of(highLift));
    }
    OptionalDouble trusted = OptionalDouble.empty();
    if (curve != null && lift > ratedLift + 1e-9 && !fields.has(HIGH_LIFT_OUTPUT)) {
      EquipmentType origin = fields.typeWith(CURVE);
      if (origin != null && origin.builtIn()) {
        trusted = OptionalDouble.of(Suction.TRUSTED_SHARE * curve.lastFlow());
      } else {
        step.notice("notice.lift_unknown", step.id, Measure.HEIGHT.of(lift));
      }
    }
    double reserve = Water.WEIGHT * fields.assume(NPSH, npsh);
    return new Pump(
        setting,
        curve == null ? null : curve.withFlowsTimes(share),
        curve != null && share < 1,
        least,
        reserve,
        water,
        trusted);
  }

  /** Whether a part delivers under pressure, rather than hold water to be drawn. */
  private static boolean presses(Part part) {
    return switch (part.role()) {
      case PUMP, RELAY, FIXED, HYDRANT -> true;
      case OPEN_WATER,
          TANK,
          SHUTTLE,
          BREAK_TANK,
          HOSE,
          RESTRICTION,
          INDUCTOR,
          LIMITER,
          NOZZLE,
          DEMAND ->
          false;
    };
  }

  /** How far a pump stands above the tank that it draws from. Every way there rises alike. */
  private static double liftFromTank(Step pump, Neighbours around) {
    double lift = 0;
    Set<Step> passed = new HashSet<>();
    for (Step at = pump; passed.add(at) && (at.equals(pump) || !at.kind.feeds()); ) {
      lift += at.part instanceof Hose hose ? hose.rise() : 0;
      at = around.into(at.from).stream().findFirst().orElse(at);
    }
    return lift;
  }

  /** The head that a pump needs above vapour pressure, Pa. */
  static double reserve(Fields fields) {
    return Water.WEIGHT * fields.get(NPSH, Suction.RESERVE / Water.WEIGHT);
  }
}
