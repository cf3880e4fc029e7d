package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.files.Names;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Rule;
import org.hoseplan.model.part.Demand;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a demand. */
final class DemandStep {
  private static final Key DEMAND = Key.quantity("demand", "800 l/min", Measure.FLOW, 0, 10);
  static final StepKind KIND =
      StepKind.of(
          DEMAND,
          StepKind.Stage.OUTLETS,
          (step, around) -> read(step),
          List.of(Keys.PRESSURE),
          Keys.RULE);

  private DemandStep() {}

  private static void read(Step step) {
    Rule rule = RuleReader.read(step, false);
    step.rule = rule;
    OptionalDouble ruled =
        rule == null || step.fields.has(Keys.PRESSURE)
            ? OptionalDouble.empty()
            : rule.leastWhileDrawn();
    boolean greatest = isGreatest(step);
    FlowPoint target =
        new FlowPoint(
            greatest ? Keys.FLOW.least() : step.fields.need(DEMAND),
            ruled.orElseGet(() -> step.fields.assume(Keys.PRESSURE, 0)));
    if (target.flow() > 0 && target.flow() < Keys.FLOW.least()) {
      step.fields.fault(DEMAND, Message.of("step.tiny_flow", DEMAND.usage()));
    }
    step.is(
        new Demand(target, ruled.isPresent(), greatest),
        greatest
            ? Message.of("basis.greatest", Measure.PRESSURE.of(target.pressure()))
            : Message.of(
                "basis.demand",
                Measure.FLOW.of(target.flow()),
                Measure.PRESSURE.of(target.pressure())),
        null);
  }

  private static boolean isGreatest(Step step) {
    return Names.fold(step.fields.text(DEMAND)).equals("max");
  }
}
