package org.hoseplan.scenario;

import java.util.List;
import org.hoseplan.hydraulics.Fittings;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Hose;
import org.hoseplan.model.HoseType;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Label;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads hoses and pipes. */
final class HoseReader {
  static final Key SECTION = Key.quantity("section", "20 m", Measure.LENGTH, 0.5, 1000);
  static final Key SECTIONS = Key.whole("sections", "3", 1, 100_000);
  static final Key LINES = Key.whole("lines", "2", 1, 50);
  static final Key RIGID = Key.flag("rigid");
  static final Key COUPLINGS = Key.bore("couplings", "46 mm");
  static final List<Key> TYPE_KEYS =
      List.of(Keys.DIAMETER, SECTION, FrictionReader.FRICTION, Keys.MAX_PRESSURE, RIGID, COUPLINGS);

  /** A hose type and the label that says where its friction comes from. */
  record Typed(HoseType type, Label label) {}

  private HoseReader() {}

  static void read(Step step, Surroundings around) {
    Fields fields = step.fields;
    Typed typed = type(step, StepKeys.naming(step.kind), around);
    Key extent =
        step.kind == Kind.PIPE
            ? fields.requireOne(Keys.LENGTH)
            : fields.requireOne(Keys.LENGTH, SECTIONS);
    double length =
        SECTIONS.equals(extent)
            ? fields.get(SECTIONS, 0) * fields.need(SECTION)
            : fields.get(Keys.LENGTH, Double.NaN);
    step.type = typed.label().type();
    step.label = typed.label();
    step.part = Hose.of(typed.type(), length, rise(fields, length), (int) fields.get(LINES, 1));
  }

  static double rise(Fields fields, double length) {
    double rise = fields.get(Keys.RISE, 0);
    if (Math.abs(rise) > length * (1 + 1e-9)) {
      fields.fault(
          Keys.RISE,
          "the rise of "
              + fields.text(Keys.RISE)
              + " is greater than the length of "
              + Context.shown(length, Measure.LENGTH)
              + "; lengthen the hose or correct the rise");
    }
    return rise;
  }

  /** The type that a key names, with the step's own keys over it. */
  static Typed type(Step step, Key naming, Surroundings around) {
    Fields fields = step.fields;
    String name = step.useType(Family.HOSES, naming).name();
    boolean pipe = step.kind == Kind.PIPE;
    double diameter = fields.need(Keys.DIAMETER);
    FrictionReader.Law law =
        FrictionReader.read(fields, diameter, () -> Water.viscosity(around.coldest()));
    double bore = pipe ? Double.NaN : fields.get(COUPLINGS, Double.NaN);
    Message basis = law.basis();
    if (bore > diameter) {
      fields.fault(
          COUPLINGS,
          "the couplings' bore is wider than the hose; give the bore inside the coupling, or remove"
              + " 'couplings'");
    } else if (!Double.isNaN(bore)) {
      fields.require(SECTION);
      basis = Message.of("basis.couplings", basis, Measure.BORE.of(bore));
      FittingReader.noteRange(
          step, Fittings.CONTRACTION, Math.pow(bore / diameter, 2), Measure.NUMBER);
    }
    if (fields.typeWith(Keys.DIAMETER) == null
        && fields.typeWith(FrictionReader.FRICTION) != null
        && law.measured()) {
      step.notice("notice.bore_overridden", step.id, name);
    }
    double joint =
        Double.isNaN(bore) ? 0 : Fittings.coupling(Water.area(diameter), Water.area(bore));
    HoseType type =
        new HoseType(
            diameter,
            pipe ? Double.NaN : fields.get(SECTION, Double.NaN),
            law.friction(),
            fields.get(Keys.MAX_PRESSURE, Double.POSITIVE_INFINITY),
            pipe || fields.flag(RIGID),
            joint);
    // Two bores of one type are two hoses to whoever has to fetch them.
    String shown =
        name.equals("custom") || fields.typeWith(Keys.DIAMETER) != null
            ? name
            : name + " " + fields.text(Keys.DIAMETER);
    return new Typed(type, step.label(shown, basis, FrictionReader.FRICTION));
  }
}
