package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a break tank. */
final class TankStep {
  private static final Key TANK = Key.choice("tank", "custom");
  static final StepKind KIND =
      StepKind.of(TANK, StepKind.Stage.WATER, (step, around) -> read(step), List.of(Keys.VOLUME));

  private TankStep() {}

  private static void read(Step step) {
    step.type = step.fields.choice(TANK, "");
    OptionalDouble volume = step.fields.optional(Keys.VOLUME);
    step.is(new BreakTank(volume), basis(volume), null);
  }

  static Message basis(OptionalDouble volume) {
    return volume.isEmpty()
        ? Message.of("basis.tank")
        : Message.of("basis.tank_volume", Measure.VOLUME.of(volume.getAsDouble()));
  }
}
