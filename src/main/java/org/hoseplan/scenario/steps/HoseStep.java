package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.Fittings;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Kind;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityParser;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads hoses and pipes. */
public final class HoseStep {
  public static final Key SECTION = Key.quantity("section", "20 m", Measure.LENGTH, 0.5, 1000);
  public static final Key SECTIONS = Key.whole("sections", "3", 1, 100_000);
  static final Key LINES = Key.whole("lines", "2", 1, 50);
  static final Key RIGID = Key.flag("rigid");
  static final Key COUPLINGS = Key.bore("couplings", "46 mm");
  private static final Key MASS = Key.quantity("mass", "16.4 kg", Measure.MASS, 0.01, 5000);
  private static final Key PRICE = Key.quantity("price", "180", Measure.PRICE, 0, 1e9);
  private static final Key EXTRA_LENGTH =
      Key.quantity("extra_length", "12 m", Measure.LENGTH, 0, 1e5);
  private static final Key FLOORS = Key.quantity("rise", "4 floors", Measure.FLOORS, -200, 200);

  public static final List<Key> TYPE_KEYS =
      List.of(
          Keys.DIAMETER,
          SECTION,
          FrictionReader.FRICTION,
          Keys.MAX_PRESSURE,
          RIGID,
          COUPLINGS,
          MASS,
          PRICE);

  public static final TypeFamily TYPES = TypeFamily.of("hose", TYPE_KEYS, Keys.SERIES);
  public static final Key HOSE = Key.text("hose", "W75");
  private static final Key PIPE_TYPE = Key.text("pipe", "custom");
  static final StepKind KIND =
      StepKind.of(
          HOSE,
          StepKind.Stage.LINES,
          HoseStep::read,
          Stream.concat(TYPE_KEYS.stream(), CourseReader.KEYS.stream()).toList(),
          Keys.LENGTH,
          SECTIONS,
          Keys.RISE,
          LINES);
  static final StepKind PIPE =
      StepKind.of(
          PIPE_TYPE,
          StepKind.Stage.LINES,
          HoseStep::read,
          List.of(Keys.DIAMETER, FrictionReader.FRICTION, Keys.MAX_PRESSURE),
          Keys.LENGTH,
          EXTRA_LENGTH,
          Keys.RISE,
          LINES);

  /** A hose type and the label that says where its friction comes from. */
  public record Typed(HoseType type, Label label) {}

  private HoseStep() {}

  private static void read(Step step, Neighbours around) {
    Fields fields = step.fields;
    Typed typed = type(step, step.kind == Kind.PIPE ? PIPE_TYPE : HOSE, around);
    Key extent =
        step.kind == Kind.PIPE
            ? fields.requireOne(Keys.LENGTH)
            : fields.requireOne(Keys.LENGTH, SECTIONS, RouteReader.ROUTE);
    step.type = typed.label().type();
    step.label = typed.label();
    int lines = (int) fields.get(LINES, 1);
    if (RouteReader.ROUTE.equals(extent)) {
      Course course = CourseReader.read(step, CourseReader.route(step), CourseReader.slack(fields));
      step.part =
          course == null
              ? null
              : Hose.of(typed.type(), course.ground().length(), course.ground().rise(), lines)
                  .on(course);
      return;
    }
    double length =
        SECTIONS.equals(extent)
            ? fields.get(SECTIONS, 0) * fields.need(SECTION)
            : fields.get(Keys.LENGTH, Double.NaN);
    double extra = step.kind == Kind.PIPE ? fields.get(EXTRA_LENGTH, 0) : 0;
    if (extra > 0) {
      step.label =
          typed
              .label()
              .withBasis(
                  Message.of(
                      "basis.extra_length", typed.label().basis(), Measure.LENGTH.of(extra)));
    }
    Hose hose = Hose.of(typed.type(), length, rise(fields, length), lines).withExtraLength(extra);
    Course course =
        fields.has(CourseReader.MARKS)
            ? CourseReader.read(
                step,
                Double.isNaN(length + hose.rise())
                    ? null
                    : Course.over(Terrain.slope(length, hose.rise())),
                1)
            : null;
    step.part = course == null ? hose : hose.on(course);
  }

  static double rise(Fields fields, double length) {
    Node.Scalar typed = fields.scalar(Keys.RISE);
    boolean floors = typed != null && QuantityParser.unitOf(typed.text()) == Unit.FLOOR;
    double rise =
        floors ? fields.get(FLOORS, 0) * fields.context.floorHeight : fields.get(Keys.RISE, 0);
    if (floors) {
      fields.context.notices.add(
          Message.of("notice.floors", Measure.HEIGHT.of(fields.context.floorHeight)));
    }
    if (Math.abs(rise) > length * (1 + 1e-9)) {
      fields.fault(
          Keys.RISE,
          Message.of(
              "step.too_steep", fields.text(Keys.RISE), Context.shown(length, Measure.LENGTH)));
    }
    return rise;
  }

  /** The type that a key names, with the step's own keys over it. */
  static Typed type(Step step, Key naming, Neighbours around) {
    Fields fields = step.fields;
    String name = step.useType(TYPES, naming).name();
    boolean pipe = step.kind == Kind.PIPE;
    double diameter = fields.need(Keys.DIAMETER);
    FrictionReader.Law law =
        FrictionReader.read(fields, diameter, () -> Water.viscosity(around.coldest()));
    double bore = pipe ? Double.NaN : fields.get(COUPLINGS, Double.NaN);
    Message basis = law.basis();
    if (bore > diameter) {
      fields.fault(COUPLINGS, Message.of("step.wide_couplings"));
    } else if (!Double.isNaN(bore)) {
      fields.require(SECTION);
      basis = Message.of("basis.couplings", basis, Measure.BORE.of(bore));
      step.noteRange(Fittings.CONTRACTION, Math.pow(bore / diameter, 2), Measure.NUMBER);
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
            pipe ? OptionalDouble.empty() : fields.optional(SECTION),
            law.friction(),
            fields.optional(Keys.MAX_PRESSURE),
            pipe || fields.flag(RIGID),
            joint,
            new HoseType.Merits(
                pipe ? OptionalDouble.empty() : perSection(fields, MASS),
                pipe ? OptionalDouble.empty() : perSection(fields, PRICE),
                law.evidence()));
    if (!pipe && fields.context.stock.sections().containsKey(name)) {
      fields.require(SECTION);
    }
    // Two bores of one type are two hoses to whoever has to fetch them.
    String shown =
        name.equals("custom") || fields.typeWith(Keys.DIAMETER) != null
            ? name
            : name + " " + fields.text(Keys.DIAMETER);
    return new Typed(
        type, step.alsoFor(Keys.MAX_PRESSURE, step.label(shown, basis, FrictionReader.FRICTION)));
  }

  /**
   * A figure for one section. One that a type gave for a section of another length is scaled to
   * this one.
   */
  private static OptionalDouble perSection(Fields fields, Key key) {
    if (!fields.has(key)) {
      return OptionalDouble.empty();
    }
    double section = fields.need(SECTION);
    EquipmentType giver = fields.typeWith(key);
    Node meant = giver == null ? null : giver.keys().get(SECTION.name());
    return OptionalDouble.of(
        fields.need(key) * (meant == null ? 1 : section / fields.context.quantity(meant, SECTION)));
  }

  /** The hose type of this name, outside any lay; null after a fault. */
  public static @Nullable Typed named(Node.Scalar name, Context context) {
    Fields fields =
        new Fields(
            new Node.Mapping(Map.of(HOSE.folded(), new Node.Entry(name, name)), name.place()),
            KIND.keys(),
            context);
    Typed typed = type(new Step(Kind.HOSE, fields, 0, 0), HOSE, new Neighbours(List.of(), 0));
    return fields.sound() ? typed : null;
  }
}
