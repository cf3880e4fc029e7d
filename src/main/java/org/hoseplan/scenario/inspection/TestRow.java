package org.hoseplan.scenario.inspection;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.hoseplan.files.Dates;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Node;
import org.hoseplan.geo.Position;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Degrees;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.RuleReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads one row of tests. A bad cell is recorded with the test, and counts as empty. */
final class TestRow {
  /** What people write in a cell to say that it is empty. */
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[-–—−/\\s]*|n/?a|n\\. ?d\\.|b\\. ?d\\.|b/d|k\\. ?a\\.");

  /** Two statements of one flow may differ by this share. */
  static final double AGREEMENT = 0.1;

  /**
   * What holds for a row that does not say.
   *
   * @param judged whether it is to be held to a rule, rather than only read
   */
  record Defaults(@Nullable Rule rule, OptionalDouble k, boolean american, boolean judged) {}

  private final Context context;
  private final Fields fields;
  private final Defaults defaults;

  /** Reads into a context whose faults are this row's alone. */
  TestRow(Node node, Context context, Defaults defaults) {
    this.context = context;
    this.defaults = defaults;
    this.fields = new Fields(node, TestColumn.KEYS, context);
  }

  static boolean isFilled(String text) {
    return !NOTHING.matcher(text).matches();
  }

  private boolean filled(TestColumn column) {
    return !text(column).isEmpty();
  }

  private String text(TestColumn column) {
    Node.Scalar cell = fields.scalar(column.key());
    return cell != null && isFilled(cell.text()) ? fields.text(column.key()) : "";
  }

  private OptionalDouble figure(TestColumn column) {
    return (filled(column) ? fields.optional(column.key()) : OptionalDouble.empty())
        .stream().filter(Double::isFinite).findFirst();
  }

  /** The test, without its bad cells, which are in the context. */
  HydrantTest read() {
    if (!filled(TestColumn.ID)) {
      fields.fault(TestColumn.ID.key(), Message.of("inspect.no_id"));
    }
    Rule rule =
        filled(TestColumn.RULE) && defaults.judged() ? RuleReader.forTest(fields) : defaults.rule();
    if (rule == null && !filled(TestColumn.RULE) && defaults.judged()) {
      fields.fault(Keys.RULE, Message.of("inspect.no_rule"));
    }
    String state = text(TestColumn.STATE);
    return new HydrantTest(
        text(TestColumn.ID),
        text(TestColumn.PLACE),
        position(),
        date(),
        rule,
        States.of(state),
        state,
        measured(rule),
        together(),
        text(TestColumn.REMARKS),
        text(TestColumn.VOID),
        List.of());
  }

  private String together() {
    String label = text(TestColumn.TOGETHER);
    if (States.isYes(label)) {
      fields.fault(TestColumn.TOGETHER.key(), Message.of("inspect.with_which", label));
    }
    return States.isYes(label) || States.isNo(label) ? "" : label;
  }

  private @Nullable LocalDate date() {
    try {
      return filled(TestColumn.DATE)
          ? Dates.parse(
              Objects.requireNonNull(fields.scalar(TestColumn.DATE.key())), defaults.american())
          : null;
    } catch (InputException e) {
      context.faults.addAll(e);
      return null;
    }
  }

  private @Nullable Position position() {
    if (!filled(TestColumn.LATITUDE) && !filled(TestColumn.LONGITUDE)) {
      return null;
    }
    double latitude = degrees(TestColumn.LATITUDE);
    double longitude = degrees(TestColumn.LONGITUDE);
    return Double.isNaN(latitude + longitude) ? null : new Position(latitude, longitude);
  }

  private double degrees(TestColumn column) {
    Node.Scalar cell = fields.scalar(column.key());
    return Degrees.read(
        text(column), cell == null ? fields.place : cell.place(), column.key(), context);
  }

  private HydrantTest.Measured measured(@Nullable Rule rule) {
    double mostPressure = rule == null ? Double.POSITIVE_INFINITY : rule.mostPlausiblePressure();
    OptionalDouble atRest = upTo(TestColumn.STATIC, mostPressure);
    OptionalDouble residual = upTo(TestColumn.RESIDUAL, mostPressure);
    OptionalDouble flow =
        upTo(
            TestColumn.FLOW,
            rule == null || byPitot() ? Double.POSITIVE_INFINITY : rule.mostPlausibleFlow());
    OptionalDouble ownK = figure(TestColumn.K);
    if (filled(TestColumn.PITOT)) {
      return new HydrantTest.Measured(atRest, residual, flow, OptionalDouble.empty(), pitot());
    }
    OptionalDouble k = filled(TestColumn.K) ? ownK : defaults.k();
    if (k.isEmpty() || residual.isEmpty()) {
      return new HydrantTest.Measured(atRest, residual, flow, OptionalDouble.empty(), List.of());
    }
    double byNozzle =
        Unit.LPM.toSi(k.getAsDouble() * Math.sqrt(Unit.BAR.fromSi(residual.getAsDouble())));
    if (!filled(TestColumn.FLOW)) {
      return new HydrantTest.Measured(atRest, residual, OptionalDouble.of(byNozzle), k, List.of());
    }
    if (ownK.isPresent() && flow.orElse(0) > byNozzle * (1 + AGREEMENT)) {
      fields.fault(
          TestColumn.FLOW.key(),
          Message.of(
              "inspect.not_by_k", Context.shown(Math.rint(6e4 * byNozzle) / 6e4, Measure.FLOW)));
      flow = OptionalDouble.empty();
    }
    return new HydrantTest.Measured(atRest, residual, flow, OptionalDouble.empty(), List.of());
  }

  private OptionalDouble upTo(TestColumn column, double most) {
    OptionalDouble value = figure(column);
    if (value.orElse(0) > most) {
      fields.fault(column.key(), Message.of("inspect.too_high", column.key().name(), text(column)));
      return OptionalDouble.empty();
    }
    return value;
  }

  /** One outlet, or none after a fault. */
  private List<Pitot> pitot() {
    for (TestColumn needed : List.of(TestColumn.OUTLET, TestColumn.COEFFICIENT)) {
      if (!filled(needed)) {
        fields.fault(
            needed.key(),
            Message.of("inspect.pitot_needs", needed.key().name(), needed.key().example()));
      }
    }
    boolean pumper =
        filled(TestColumn.PUMPER)
            && (text(TestColumn.PUMPER).equalsIgnoreCase("x") || fields.flag(Keys.PUMPER_OUTLET));
    Pitot pitot =
        new Pitot(
            figure(TestColumn.OUTLET).orElse(Double.NaN),
            figure(TestColumn.COEFFICIENT).orElse(Double.NaN),
            figure(TestColumn.PITOT).orElse(Double.NaN),
            pumper);
    return Double.isNaN(pitot.bore() + pitot.coefficient() + pitot.pressure())
        ? List.of()
        : List.of(pitot);
  }

  /** Whether the row is one outlet of a flow test. */
  boolean byPitot() {
    return filled(TestColumn.PITOT);
  }
}
