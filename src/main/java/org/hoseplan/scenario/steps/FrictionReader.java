package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.PointReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;

/** Reads a 'friction' block. */
final class FrictionReader {
  private static final Key LAW =
      Key.choice(
          "law",
          "point",
          "table",
          "constant",
          "dupuit",
          "darcy",
          "weisbach",
          "colebrook",
          "nikuradse",
          "hazen-williams",
          "us",
          "metric",
          "uk",
          "resistance");
  private static final Key LAMBDA = Key.number("lambda", "0.02", 0.001, 1);
  private static final Key SIGMA = Key.number("sigma", "1.1", 0.1, 10);
  private static final Key A = Key.number("a", "0.01439", 0.001, 1);
  private static final Key B = Key.number("b", "0.0094711", 0, 1);
  private static final Key US_C = Key.number("c", "15.5", 1e-4, 1e5);
  private static final Key HAZEN_C = Key.number("c", "130", 20, 250);
  private static final Key F = Key.number("f", "0.005", 0.0005, 0.1);
  private static final Key S = Key.number("s", "0.13", 1e-8, 1e4);
  private static final Key PER = Key.length("per", "100 m");
  private static final Key LOSS = Key.quantity("loss", "1.2 bar", Measure.PRESSURE, 1, 3e7);
  private static final Key AT = Key.flow("at", "800 l/min");
  private static final Key POINTS =
      Key.of("points", Key.Form.POINTS, "[400 l/min @ 0.3 bar, 800 l/min @ 1.2 bar]");
  private static final Key TRUSTED_TO = Key.flow("trusted_to", "600 l/min");

  private static final Key SPREAD = Key.quantity("spread", "6 %", Measure.SHARE, 0, 0.9);
  private static final Key TESTED_TO = Key.flow("tested_to", "1000 l/min");
  private static final Key DOUBTFUL = Key.flag("doubtful");
  static final Key FRICTION =
      Key.nested(
          "friction",
          Key.Form.BLOCK,
          "{law: point, loss: 1.2 bar, per: 100 m, at: 800 l/min}",
          BlockKeys.of(
              Message.plain("'friction'"),
              LAW,
              LAMBDA,
              SIGMA,
              A,
              B,
              Keys.ROUGHNESS,
              US_C,
              F,
              S,
              PER,
              LOSS,
              AT,
              POINTS,
              TRUSTED_TO,
              SPREAD,
              TESTED_TO,
              DOUBTFUL));

  private static final Law UNKNOWN =
      new Law(new Friction.Power(Double.NaN, 2), Message.of("basis.none"), false);

  /**
   * A law, and how a report words it.
   *
   * @param measured whether it states losses outright, and so takes no account of the bore
   */
  record Law(Friction friction, Message basis, boolean measured, HoseType.Evidence evidence) {
    Law(Friction friction, Message basis, boolean measured) {
      this(friction, basis, measured, HoseType.Evidence.NONE);
    }
  }

  private FrictionReader() {}

  static Law read(Fields hose, double diameter, DoubleSupplier viscosity) {
    if (!hose.require(FRICTION)) {
      return UNKNOWN;
    }
    Fields fields = hose.block(FRICTION);
    String name = fields.require(LAW) ? fields.choice(LAW, "") : "";
    Law law =
        switch (name) {
          case "constant" ->
              darcy("basis.constant", fields.need(LAMBDA), diameter, Measure.NUMBER.of(0));
          case "dupuit" ->
              darcy("basis.dupuit", FrictionLaws.DUPUIT, diameter, Measure.NUMBER.of(0));
          case "darcy" -> {
            double sigma = fields.need(SIGMA);
            yield darcy(
                "basis.darcy",
                FrictionLaws.darcyLambda(sigma, diameter),
                diameter,
                Measure.NUMBER.of(sigma));
          }
          case "nikuradse" -> {
            double roughness = roughness(fields, diameter, true);
            yield darcy(
                "basis.nikuradse",
                FrictionLaws.nikuradseLambda(roughness, diameter),
                diameter,
                Measure.ROUGHNESS.of(roughness));
          }
          case "colebrook" -> {
            double roughness = roughness(fields, diameter, false);
            yield new Law(
                new Friction.Colebrook(diameter, roughness, viscosity.getAsDouble()),
                Message.of("basis.colebrook", Measure.ROUGHNESS.of(roughness)),
                false);
          }
          case "weisbach" -> {
            Friction.Weisbach weisbach =
                new Friction.Weisbach(
                    diameter, fields.assume(A, 0.01439), fields.assume(B, 0.0094711));
            yield new Law(
                weisbach,
                Message.of(
                    "basis.weisbach",
                    Measure.NUMBER.of(weisbach.a()),
                    Measure.NUMBER.of(weisbach.b())),
                false);
          }
          case "hazen-williams" ->
              byCoefficient(
                  "basis.hazen_williams",
                  fields.need(HAZEN_C),
                  c -> FrictionLaws.hazenWilliams(c, diameter),
                  false);
          case "us" -> byCoefficient("basis.us", fields.need(US_C), FrictionLaws::us, true);
          case "metric" ->
              byCoefficient("basis.metric", fields.need(US_C), FrictionLaws::metric, true);
          case "uk" ->
              byCoefficient("basis.uk", fields.need(F), f -> FrictionLaws.uk(f, diameter), false);
          case "resistance" -> {
            double s = fields.need(S);
            double per = fields.need(PER);
            yield new Law(
                FrictionLaws.resistance(s, per),
                Message.of("basis.resistance", Measure.NUMBER.of(s), Measure.LENGTH.of(per)),
                true);
          }
          case "point" -> {
            FlowPoint point = new FlowPoint(fields.need(AT), fields.need(LOSS));
            double per = fields.need(PER);
            yield new Law(
                FrictionLaws.point(point, per),
                Message.of(
                    "basis.point",
                    Measure.PRESSURE.of(point.pressure()),
                    Measure.LENGTH.of(per),
                    Measure.FLOW.of(point.flow())),
                true);
          }
          case "table" -> table(fields);
          default -> UNKNOWN;
        };
    HoseType.Evidence evidence =
        new HoseType.Evidence(
            fields.optional(SPREAD), fields.optional(TESTED_TO), fields.flag(DOUBTFUL));
    fields.finish(Message.of("block.law", name));
    hose.adoptDefaults(fields);
    return new Law(law.friction(), law.basis(), law.measured(), evidence);
  }

  private static Law darcy(String key, double lambda, double diameter, Quantity origin) {
    return new Law(
        FrictionLaws.constant(lambda, diameter),
        Message.of(key, Measure.NUMBER.of(lambda), origin),
        false);
  }

  private static Law byCoefficient(
      String key, double coefficient, DoubleFunction<Friction> law, boolean measured) {
    return new Law(
        law.apply(coefficient), Message.of(key, Measure.NUMBER.of(coefficient)), measured);
  }

  /** A roughness within the range of the Moody chart. */
  static double checkRoughness(
      Fields fields, double roughness, double diameter, boolean fullyRough) {
    if (roughness > 0.05 * diameter) {
      fields.fault(Keys.ROUGHNESS, Message.of("step.too_rough", Keys.ROUGHNESS.usage()));
    } else if (fullyRough && roughness == 0) {
      fields.fault(Keys.ROUGHNESS, Message.of("step.not_rough", Keys.ROUGHNESS.usage()));
    }
    return roughness;
  }

  private static double roughness(Fields fields, double diameter, boolean fullyRough) {
    return checkRoughness(fields, fields.need(Keys.ROUGHNESS), diameter, fullyRough);
  }

  private static Law table(Fields fields) {
    double per = fields.need(PER);
    double trustedTo = fields.get(TRUSTED_TO, Double.POSITIVE_INFINITY);
    List<FlowPoint> points =
        fields.require(POINTS) ? PointReader.curve(fields, POINTS, true) : List.of();
    if (!fields.sound()) {
      return UNKNOWN;
    }
    if (points.isEmpty()
        || points.get(points.size() - 1).pressure() == 0
        || (points.get(0).flow() == 0 && points.get(0).pressure() > 0)) {
      fields.fault(POINTS, Message.of("step.bad_table", POINTS.usage()));
      return UNKNOWN;
    }
    return new Law(
        FrictionLaws.table(points, per, trustedTo),
        Message.of(
            "basis.table",
            Measure.FLOW.of(points.get(0).flow()),
            Measure.FLOW.of(points.get(points.size() - 1).flow())),
        true);
  }
}
