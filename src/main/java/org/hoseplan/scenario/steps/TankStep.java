package org.hoseplan.scenario.steps;

import java.util.List;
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
    double volume = step.fields.get(Keys.VOLUME, Double.NaN);
    step.is(new BreakTank(volume), basis(volume), null);
  }

  static Message basis(double volume) {
    return Message.of(
        Double.isNaN(volume) ? "basis.tank" : "basis.tank_volume", Measure.VOLUME.of(volume));
  }
}
