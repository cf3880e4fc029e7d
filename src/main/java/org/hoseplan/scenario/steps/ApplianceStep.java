package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.function.Supplier;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.keys.PointReader;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads an appliance. */
final class ApplianceStep {
  static final Key ABOVE = Key.flow("above", "350 gpm");

  static final Key COUNT = Key.whole("count", "2", 1, 1000);
  private static final List<Key> KEYS =
      List.of(Keys.LOSS, ABOVE, Keys.RATED, Keys.ZETA, Keys.DIAMETER, Keys.MONITOR);
  static final TypeFamily TYPES = TypeFamily.of("appliance", KEYS);
  private static final Key APPLIANCE = Key.text("appliance", "custom");
  static final StepKind KIND =
      StepKind.of(APPLIANCE, StepKind.Stage.APPLIANCES, ApplianceStep::read, KEYS, COUNT);

  private ApplianceStep() {}

  private static void read(Step step, Neighbours around) {
    step.type = step.useType(TYPES, APPLIANCE).name();
    step.monitor = step.fields.flag(Keys.MONITOR);
    restriction(
        step, step.fields.requireOne(Keys.LOSS, Keys.RATED, Keys.ZETA), () -> around.boreAt(step));
    repeat(step);
  }

  /** Makes a step that has been read stand for as many as its 'count' says. */
  static void repeat(Step step) {
    int count = (int) step.fields.get(COUNT, 1);
    if (step.part instanceof Restriction one && count > 1) {
      step.part = one.times(count);
    }
  }

  /** A loss that this key gives, if any does. */
  static void restriction(Step step, @Nullable Key model, Supplier<Neighbours.Bore> inlet) {
    Fields fields = step.fields;
    if (model == null) {
      step.is(Restriction.square(0), Message.of("basis.none"), null);
    } else if (model.equals(Keys.LOSS)) {
      Restriction fixed = new Restriction(0, fields.need(Keys.LOSS), fields.get(ABOVE, 0));
      step.is(
          fixed,
          Message.of(
              fixed.above() > 0 ? "basis.fixed_above" : "basis.fixed",
              Measure.PRESSURE.of(fixed.fixed()),
              Measure.FLOW.of(fixed.above())),
          model);
    } else if (model.equals(Keys.RATED)) {
      FlowPoint rated = PointReader.rating(fields, Keys.RATED);
      step.is(Restriction.square(rated.resistance()), NozzleStep.ratedBasis(rated), model);
    } else {
      double zeta = fields.need(Keys.ZETA);
      Neighbours.Bore bore = inlet.get();
      step.is(
          Restriction.square(bore.resistance(zeta, step)),
          FittingStep.basis(zeta, bore.diameter()),
          model);
    }
  }
}
