package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.Cone;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Jets;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.PointReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a nozzle. */
final class NozzleStep {
  private static final List<String> PATTERNS =
      List.of("smooth-bore", "fog", "automatic", "custom", "open");
  private static final Key CLOSED = Key.flag("closed");

  private static final Key PRESSURE = Key.quantity("pressure", "5 bar", Measure.PRESSURE, 100, 3e7);
  private static final Key NOMINAL_PRESSURE =
      Key.quantity("nominal_pressure", "5 bar", Measure.PRESSURE, 100, 3e7);
  private static final Key DISCHARGE = Key.number("discharge", "0.97", 0.3, 1);
  private static final Key K = Key.number("k", "85", 0.01, 1e5);
  private static final Key MAX_FLOW = Key.flow("max_flow", "500 l/min");
  private static final Key FORM = Key.choice("form", "short-cone", "rounded", "long-cone");

  private static final List<Key> TYPE_KEYS =
      List.of(
          Keys.TIP,
          PRESSURE,
          Keys.FLOW,
          Keys.RATED,
          K,
          DISCHARGE,
          TipReader.CONE,
          FORM,
          Keys.MIN_FLOW,
          MAX_FLOW,
          NOMINAL_PRESSURE,
          Keys.MONITOR,
          TipReader.MIN_TIP,
          TipReader.MAX_TIP,
          TipReader.TIPS,
          TipReader.OPENS_PAST,
          TipReader.OPENS_AT);

  static final TypeFamily TYPES = TypeFamily.of("nozzle", PATTERNS, TYPE_KEYS);
  private static final Key NOZZLE = Key.text("nozzle", "smooth-bore");
  static final StepKind KIND =
      StepKind.of(NOZZLE, StepKind.Stage.OUTLETS, NozzleStep::nozzle, TYPE_KEYS, CLOSED, Keys.RULE);

  private final Step step;
  private final Fields fields;
  private double tip = Double.NaN;
  private @Nullable Cone cone;

  /** A nozzle's law, the point that it is rated for, and the key that its figures come from. */
  private record Law(
      FlowCurve curve, @Nullable FlowPoint rating, Message basis, @Nullable Key decisive) {
    static Law square(
        double resistance, @Nullable FlowPoint rating, Message basis, @Nullable Key decisive) {
      return new Law(
          new FlowCurve(List.of(new FlowPoint(0, 0), new FlowPoint(1, resistance))),
          rating,
          basis,
          decisive);
    }
  }

  private NozzleStep(Step step) {
    this.step = step;
    this.fields = step.fields;
  }

  /** The rule is read after the type, since a rule may go by the type's tip. */
  private static void nozzle(Step step, Neighbours around) {
    Catalog.Found found = step.useType(TYPES, NOZZLE);
    step.type = found.name();
    step.rule = RuleReader.read(step, false);
    if (!step.type.isEmpty()) {
      new NozzleStep(step).read(found.base(), around, step.rule);
    }
  }

  private void read(String base, Neighbours around, @Nullable Rule rule) {
    Nozzle.Pattern pattern = pattern(base);
    tip =
        pattern == Nozzle.Pattern.SMOOTH_BORE
            ? fields.need(Keys.TIP)
            : fields.get(Keys.TIP, Double.NaN);
    TipReader.checkRange(step, tip);
    // A flow and a pressure together, on a nozzle with no other law, are its rating.
    boolean pair =
        (pattern == Nozzle.Pattern.FOG || pattern == Nozzle.Pattern.CUSTOM)
            && !fields.has(Keys.RATED)
            && !fields.has(K)
            && fields.has(Keys.FLOW)
            && fields.has(PRESSURE);
    Law law =
        switch (pattern) {
          case SMOOTH_BORE -> smoothBore();
          case AUTOMATIC -> automatic();
          case OPEN -> open(around);
          case FOG, CUSTOM ->
              pair
                  ? rated(new FlowPoint(fields.need(Keys.FLOW), fields.need(PRESSURE)), Keys.FLOW)
                  : ratedOrK();
        };
    Key stated =
        pair
            ? PRESSURE
            : pattern == Nozzle.Pattern.AUTOMATIC
                ? fields.oneOf(Keys.FLOW)
                : fields.oneOf(PRESSURE, Keys.FLOW);
    FlowPoint target = target(law, stated);
    Nozzle.Stated what =
        stated == null
            ? Nozzle.Stated.NOTHING
            : stated.equals(PRESSURE) ? Nozzle.Stated.PRESSURE : Nozzle.Stated.FLOW;
    if (pattern == Nozzle.Pattern.AUTOMATIC && stated == null) {
      what = Nozzle.Stated.PRESSURE;
    }
    if (target == null
        && rule != null
        && (rule.minFlow().orElse(0) > 0 || rule.minPressure().orElse(0) > 0)) {
      // The rule's pressure counts at the valve, so the exact flow is left to whoever has the lay.
      double flow =
          rule.minFlow().orElse(0) > 0
              ? rule.minFlow().orElse(0)
              : law.curve().flowAt(rule.minPressure().orElse(0));
      target = new FlowPoint(flow, law.curve().at(flow).value());
      what = Nozzle.Stated.ONLY_A_RULE;
    }
    Jets.TipForm form =
        switch (fields.choice(FORM, "")) {
          case "rounded" -> Jets.TipForm.ROUNDED;
          case "long-cone" -> Jets.TipForm.LONG_CONE;
          default -> Jets.TipForm.SHORT_CONE;
        };
    step.is(
        new Nozzle(
            pattern,
            law.curve(),
            target,
            what,
            fields.flag(CLOSED),
            fields.has(Keys.TIP) ? OptionalDouble.of(tip) : OptionalDouble.empty(),
            form,
            cone,
            TipReader.opensAt(fields, tip),
            fields.has(Keys.MONITOR)
                ? fields.flag(Keys.MONITOR)
                : around.into(step.from).stream().anyMatch(before -> before.monitor)),
        law.basis(),
        law.decisive());
  }

  /** A user's type need not name its pattern: its keys show it. */
  private Nozzle.Pattern pattern(String base) {
    if (!base.isEmpty()) {
      return Nozzle.Pattern.valueOf(base.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
    if (fields.has(MAX_FLOW)) {
      return Nozzle.Pattern.AUTOMATIC;
    }
    return fields.has(Keys.TIP) && !fields.has(K) && !fields.has(Keys.RATED)
        ? Nozzle.Pattern.SMOOTH_BORE
        : Nozzle.Pattern.CUSTOM;
  }

  private @Nullable FlowPoint target(Law law, @Nullable Key stated) {
    FlowCurve curve = law.curve();
    double nominal = fields.get(NOMINAL_PRESSURE, Double.NaN);
    if (Keys.FLOW.equals(stated)) {
      double flow = fields.need(Keys.FLOW);
      return new FlowPoint(flow, curve.at(flow).value());
    }
    double pressure = stated == null ? nominal : fields.need(PRESSURE);
    if (!Double.isNaN(pressure)) {
      return new FlowPoint(curve.flowAt(pressure), pressure);
    }
    return law.rating();
  }

  private Law smoothBore() {
    double discharge;
    if (TipReader.CONE.equals(fields.oneOf(DISCHARGE, TipReader.CONE))) {
      cone = TipReader.cone(fields, tip);
      discharge = fields.sound() ? cone.discharge() : Double.NaN;
    } else {
      discharge = fields.assume(DISCHARGE, 0.996);
    }
    return Law.square(
        Water.velocityHead(discharge * Water.area(tip)),
        null,
        Message.of(
            cone == null ? "basis.tip" : "basis.cone",
            Measure.BORE.of(tip),
            Measure.NUMBER.of(discharge)),
        fields.typeWith(Keys.TIP) != null ? Keys.TIP : Keys.SOURCE);
  }

  private Law ratedOrK() {
    Key given = fields.requireOne(Keys.RATED, K);
    if (Keys.RATED.equals(given)) {
      return rated(PointReader.rating(fields, Keys.RATED), Keys.RATED);
    }
    double k = fields.get(K, Double.NaN);
    return Law.square(
        new FlowPoint(Unit.LPM.toSi(k), Unit.BAR.toSi(1)).resistance(),
        null,
        Message.of("basis.k", Measure.NUMBER.of(k)),
        K);
  }

  private static Law rated(FlowPoint rated, Key decisive) {
    return Law.square(rated.resistance(), rated, ratedBasis(rated), decisive);
  }

  static Message ratedBasis(FlowPoint rated) {
    return Message.of(
        "basis.rated", Measure.FLOW.of(rated.flow()), Measure.PRESSURE.of(rated.pressure()));
  }

  /** Outside its range an automatic nozzle is at the end of its travel, so a fixed opening. */
  private Law automatic() {
    double pressure = fields.need(PRESSURE);
    FlowPoint least = new FlowPoint(fields.need(Keys.MIN_FLOW), pressure);
    FlowPoint most = new FlowPoint(fields.need(MAX_FLOW), pressure);
    if (least.flow() >= most.flow()) {
      fields.fault(MAX_FLOW, Message.of("step.flow_range"));
    }
    return new Law(
        FlowCurve.ofLosses(List.of(least, most)),
        most,
        Message.of(
            "basis.automatic",
            Measure.PRESSURE.of(pressure),
            Measure.FLOW.of(least.flow()),
            Measure.FLOW.of(most.flow())),
        MAX_FLOW);
  }

  private Law open(Neighbours around) {
    Neighbours.Bore bore = fields.has(Keys.TIP) ? null : around.nextHose(step, false, false);
    bore = bore != null ? bore : Neighbours.Bore.of(fields.need(Keys.TIP));
    return Law.square(
        bore.resistance(1, step),
        null,
        Message.of("basis.open", Measure.BORE.of(bore.diameter())),
        null);
  }
}
