package org.hoseplan.scenario.steps;

import java.util.List;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a reducing valve. */
final class LimiterStep {
  private static final Key LIMITER = Key.choice("limiter", "custom");
  private static final Key SETTING = Key.quantity("pressure", "4 bar", Measure.PRESSURE, 1e3, 3e7);

  static final StepKind KIND =
      StepKind.of(LIMITER, StepKind.Stage.DEVICES, (step, around) -> read(step), List.of(SETTING));

  private LimiterStep() {}

  private static void read(Step step) {
    step.type = step.fields.choice(LIMITER, "");
    double setting = step.fields.need(SETTING);
    step.is(new Limiter(setting), Message.of("basis.limiter", Measure.PRESSURE.of(setting)), null);
  }
}
