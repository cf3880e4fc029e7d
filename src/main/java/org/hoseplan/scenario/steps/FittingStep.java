package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.Objects;
import org.hoseplan.hydraulics.Fittings;
import org.hoseplan.hydraulics.Lookup;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Sizing;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads fittings. Each comes down to a square law, but for the piston's fixed loss. */
final class FittingStep {
  private static final Key FITTING =
      Key.choice(
          "fitting",
          "elbow",
          "custom",
          "bend",
          "expansion",
          "contraction",
          "constriction",
          "orifice",
          "cock",
          "butterfly",
          "gate",
          "disc-valve",
          "ribbed-valve",
          "cone-valve",
          "hemisphere-valve",
          "ball-check-valve",
          "strainer",
          "velocity-head",
          "piston-acceleration");

  private static final Key ANGLE = Key.quantity("angle", "45 deg", Measure.ANGLE, 0, 360);
  private static final Key RADIUS = Key.quantity("radius", "300 mm", Measure.BORE, 0.001, 100);
  private static final Key FROM = Key.bore("from", "75 mm");
  private static final Key TO = Key.bore("to", "52 mm");
  private static final Key BORE = Key.bore("bore", "36 mm");
  private static final Key CLOSED = Key.quantity("closed", "50 %", Measure.SHARE, 0, 1);
  private static final Key RATIO = Key.number("ratio", "0.8", 0.01, 1);
  private static final Key CRANK_SPEED =
      Key.quantity("crank_speed", "0.6 m/s", Measure.VELOCITY, 0.01, 20);
  private static final Key CRANK_RADIUS =
      Key.quantity("crank_radius", "260 mm", Measure.BORE, 0.01, 2);
  private static final Key PISTON = Key.bore("piston", "125 mm");
  private static final Key COLUMN = Key.quantity("column", "1.2 m", Measure.HEIGHT, 0.01, 100);

  private static final List<Key> KEYS =
      List.of(
          Keys.ZETA,
          Keys.DIAMETER,
          ANGLE,
          RADIUS,
          FROM,
          TO,
          BORE,
          CLOSED,
          RATIO,
          CRANK_SPEED,
          CRANK_RADIUS,
          PISTON,
          COLUMN);

  static final StepKind KIND =
      StepKind.of(FITTING, StepKind.Stage.DEVICES, FittingStep::read, KEYS, ApplianceStep.COUNT);

  private static final String BOOK = "Tuliszkowski, Hydraulika w pożarnictwie (1938)";

  private final Step step;
  private final Fields fields;
  private final Neighbours around;

  private FittingStep(Step step, Neighbours around) {
    this.step = step;
    this.fields = step.fields;
    this.around = around;
  }

  private static void read(Step step, Neighbours around) {
    step.type = step.fields.choice(FITTING, "");
    new FittingStep(step, around).read();
    ApplianceStep.repeat(step);
  }

  private void read() {
    switch (step.type) {
      case "" -> fields.giveUp();
      case "custom" -> byZeta(fields.need(Keys.ZETA), "");
      case "velocity-head" -> byZeta(1, BOOK);
      case "elbow" -> byTable(Fittings.ELBOW, ANGLE, "I");
      case "cock" -> byTable(Fittings.COCK, ANGLE, "VII");
      case "butterfly" -> byTable(Fittings.BUTTERFLY, ANGLE, "VIII");
      case "gate" -> byTable(Fittings.GATE, CLOSED, "IX");
      case "bend" -> bend();
      case "expansion" -> {
        double from = fields.need(FROM);
        double to = fields.need(TO);
        requireNarrower(from, to, FROM, "'to'");
        byArea(Fittings.expansion(Water.area(from), Water.area(to)), from, BOOK);
      }
      case "contraction" -> {
        double from = fields.need(FROM);
        double to = fields.need(TO);
        requireNarrower(to, from, TO, "'from'");
        step.noteRange(Fittings.CONTRACTION, Math.pow(to / from, 2), Measure.NUMBER);
        byArea(Fittings.contraction(Water.area(from), Water.area(to)), to, BOOK + ", tab. III");
      }
      case "constriction" -> {
        double from = fields.need(FROM);
        double to = fields.need(TO);
        byArea(
            Fittings.constriction(Water.area(from), Water.area(throat(from, to)), Water.area(to)),
            from,
            BOOK + ", tab. V");
      }
      case "orifice" -> {
        double hose = around.boreAt(step).diameter();
        double area = Water.area(hose);
        byZeta(
            Fittings.constriction(area, Water.area(throat(hose, hose)), area)
                / Water.velocityHead(area),
            BOOK + ", tab. VI");
      }
      case "strainer" -> strainer();
      case "piston-acceleration" -> piston();
      default -> byTable(Objects.requireNonNull(Fittings.CHECK_VALVES.get(step.type)), RATIO, "X");
    }
  }

  private void byZeta(double zeta, String citation) {
    Neighbours.Bore bore = around.boreAt(step);
    step.isByMethod(
        Restriction.square(bore.resistance(zeta, step)), basis(zeta, bore.diameter()), citation);
  }

  private void byArea(double resistance, double diameter, String citation) {
    step.isByMethod(
        Restriction.square(resistance),
        basis(resistance / Water.velocityHead(Water.area(diameter)), diameter),
        citation);
  }

  static Message basis(double zeta, double diameter) {
    return Message.of("basis.zeta", Measure.NUMBER.of(zeta), Measure.BORE.of(diameter));
  }

  /**
   * Below a table its first value errs on the safe side. Above it no value does, so none is given.
   */
  private void byTable(Lookup table, Key key, String number) {
    double value = fields.need(key);
    if (value > table.last() && !table.covers(value)) {
      fields.fault(
          key,
          Message.of(
              "step.past_table", Context.shown(table.last(), key.measure()), fields.text(key)));
    }
    boolean noObstacle = value == 0 && !step.type.equals("butterfly");
    if (!noObstacle) {
      step.noteRange(table, value, key.measure());
    }
    byZeta(noObstacle ? 0 : table.at(value), BOOK + ", tab. " + number);
  }

  private void bend() {
    double tightness = around.boreAt(step).diameter() / fields.need(RADIUS);
    if (tightness > Fittings.TIGHTEST_BEND * (1 + 1e-9)) {
      fields.fault(RADIUS, Message.of("step.tight_bend"));
    }
    byZeta(Fittings.bendZeta(tightness, fields.need(ANGLE)), BOOK + ", tab. II");
  }

  private double throat(double before, double after) {
    double bore = fields.need(BORE);
    requireNarrower(bore, Math.min(before, after), BORE, Message.of("step.both_bores"));
    step.noteRange(Fittings.JET_CONTRACTION, Math.pow(bore / before, 2), Measure.NUMBER);
    return bore;
  }

  private void strainer() {
    double from = fields.need(FROM);
    double hose = around.boreAt(step).diameter();
    if (from < hose) {
      fields.fault(FROM, Message.of("step.narrow_strainer"));
    }
    step.noteRange(Fittings.CONTRACTION, Math.pow(hose / from, 2), Measure.NUMBER);
    byZeta(Fittings.CONTRACTION.at(Math.pow(hose / from, 2)), BOOK + ", tab. III");
  }

  private void piston() {
    double acceleration = Math.pow(fields.need(CRANK_SPEED), 2) / fields.need(CRANK_RADIUS);
    Neighbours.Bore bore = around.boreAt(step);
    step.sizing = new Sizing(bore.hoses(), false);
    double loss =
        Fittings.pistonAcceleration(
            acceleration, Water.area(fields.need(PISTON)) / bore.area(), fields.need(COLUMN));
    step.isByMethod(
        new Restriction(0, loss, 0), Message.of("basis.fixed", Measure.PRESSURE.of(loss)), BOOK);
  }

  private void requireNarrower(double narrow, double wide, Key key, Object than) {
    if (narrow > wide) {
      fields.fault(key, Message.of("step.not_narrower", step.type, key.name(), than));
    }
  }
}
