package org.hoseplan.scenario.steps;

import java.util.List;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a foam inductor. */
final class InductorStep {
  private static final Key SHARE = Key.quantity("loss", "30 %", Measure.SHARE, 0, 0.9);
  private static final Key CONCENTRATION =
      Key.quantity("concentration", "3 %", Measure.SHARE, 0, 0.2);
  private static final Key BACK_PRESSURE = Key.pressure("max_back_pressure", "130 psi");
  private static final Key MIN_INLET = Key.quantity("min_inlet", "6 bar", Measure.PRESSURE, 0, 3e6);
  private static final List<Key> KEYS =
      List.of(SHARE, CONCENTRATION, BACK_PRESSURE, MIN_INLET, Keys.FLOW);
  static final TypeFamily TYPES = TypeFamily.of("inductor", KEYS);
  private static final Key INDUCTOR = Key.text("inductor", "custom");
  static final StepKind KIND =
      StepKind.of(INDUCTOR, StepKind.Stage.DEVICES, (step, around) -> read(step), KEYS);

  private InductorStep() {}

  private static void read(Step step) {
    Fields fields = step.fields;
    step.type = step.useType(TYPES, INDUCTOR).name();
    double share = fields.assume(SHARE, 0.3);

    Inductor inductor =
        new Inductor(
            share,
            fields.assume(CONCENTRATION, 0.03),
            fields.optional(BACK_PRESSURE),
            fields.optional(MIN_INLET),
            fields.optional(Keys.FLOW));
    step.is(
        inductor,
        Message.of(
            "basis.inductor", Measure.SHARE.of(share), Measure.SHARE.of(inductor.concentration())),
        SHARE);
  }
}
