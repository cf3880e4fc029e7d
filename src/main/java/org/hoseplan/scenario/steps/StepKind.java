package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.function.BiConsumer;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;

/**
 * How one kind of step is written and read.
 *
 * @param naming the key that names the kind
 * @param keys all that such a step may hold
 * @param reader gives a step its part and its label
 */
public record StepKind(
    Key naming, BlockKeys keys, Stage stage, BiConsumer<Step, Neighbours> reader) {
  /** The order of reading. Each stage may look at the parts of those before it. */
  public enum Stage {
    WATER,
    LINES,
    PUMPS,
    APPLIANCES,
    OUTLETS,
    DEVICES
  }

  /** A kind that can have gauges, with the keys of its type and those of a step alone. */
  static StepKind of(
      Key naming, Stage stage, BiConsumer<Step, Neighbours> reader, List<Key> keys, Key... more) {
    Message what = Message.of("block.step", naming.name());
    return new StepKind(
        naming,
        BlockKeys.of(what, naming)
            .with(what, List.of(more))
            .with(what, keys)
            .with(what, List.of(Keys.ID, Keys.NOTE, GaugeReader.MEASURED)),
        stage,
        reader);
  }

  StepKind withoutGauges() {
    return new StepKind(
        naming,
        BlockKeys.of(
            keys.what(),
            keys.keys().values().stream()
                .filter(key -> !key.equals(GaugeReader.MEASURED))
                .toArray(Key[]::new)),
        stage,
        reader);
  }
}
