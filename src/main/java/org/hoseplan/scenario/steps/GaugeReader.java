package org.hoseplan.scenario.steps;

import java.util.OptionalDouble;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Link;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads what was measured at a step. */
public final class GaugeReader {
  private static final Key INLET = Key.quantity("inlet", "6 bar", Measure.PRESSURE, -1e5, 3e7);
  private static final Key OUTLET = Key.quantity("outlet", "5 bar", Measure.PRESSURE, -1e5, 3e7);
  private static final Key PRESSURE =
      Key.quantity("pressure", "5 bar", Measure.PRESSURE, -1e5, 3e7);
  private static final Key FLOW = Key.quantity("flow", "200 l/min", Measure.FLOW, -10, 10);
  public static final Key MEASURED =
      Key.nested(
          "measured",
          Key.Form.BLOCK,
          "{pressure: 5 bar, flow: 200 l/min}",
          BlockKeys.of(Message.plain("'measured'"), PRESSURE, INLET, OUTLET, FLOW));

  private GaugeReader() {}

  /** A plain 'pressure' is where a gauge would sit: at an outlet's inlet, else after the step. */
  public static Gauges read(Step step) {
    if (!step.fields.has(MEASURED)) {
      return Gauges.NONE;
    }
    Fields measured = step.fields.block(MEASURED);
    boolean outlet = step.to == Link.OUTSIDE;
    Key inletKey = outlet ? measured.oneOf(PRESSURE, INLET) : INLET;
    Key outletKey = outlet ? null : measured.oneOf(PRESSURE, OUTLET);
    Gauges gauges =
        new Gauges(
            reading(measured, inletKey), reading(measured, outletKey), reading(measured, FLOW));
    measured.finish(Message.of("block.readings"));
    return gauges;
  }

  /** A reading left empty, as in a row of a table, was not taken. */
  private static OptionalDouble reading(Fields measured, @Nullable Key key) {
    return key == null || measured.text(key).isEmpty()
        ? OptionalDouble.empty()
        : measured.optional(key);
  }
}
