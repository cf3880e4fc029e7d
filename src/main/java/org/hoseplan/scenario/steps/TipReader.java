package org.hoseplan.scenario.steps;

import java.util.List;
import java.util.stream.Collectors;
import org.hoseplan.hydraulics.Cone;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads what belongs to a nozzle's tip: the sizes that its type has, and the cone before it. */
final class TipReader {
  static final Key MIN_TIP = Key.bore("min_tip", "10 mm");
  static final Key MAX_TIP = Key.bore("max_tip", "20 mm");
  static final Key TIPS = Key.of("tips", Key.Form.TEXTS, "[14 mm, 16 mm, 18 mm]");
  static final Key OPENS_PAST = Key.bore("opens_past", "12 mm");
  static final Key OPENS_AT = Key.pressure("opens_at", "3 at");
  private static final Key CONE_INLET = Key.bore("inlet", "45 mm");
  private static final Key CONE_LENGTH = Key.quantity("length", "300 mm", Measure.BORE, 0.005, 3);
  private static final Key EXPONENT = Key.number("exponent", "1.25", 0.1, 10);
  private static final Key TIP_LENGTH = Key.quantity("tip_length", "15 mm", Measure.BORE, 0, 1);
  private static final Key SEGMENTS = Key.whole("segments", "10", 1, 1000);
  static final Key CONE =
      Key.nested(
          "cone",
          Key.Form.BLOCK,
          "{inlet: 45 mm, length: 300 mm}",
          BlockKeys.of(
              Message.plain("'cone'"),
              CONE_INLET,
              CONE_LENGTH,
              EXPONENT,
              Keys.ROUGHNESS,
              TIP_LENGTH,
              SEGMENTS));

  private TipReader() {}

  /** Reports a tip that the nozzle's type does not have. */
  static void checkRange(Step step, double tip) {
    Fields fields = step.fields;
    double least = fields.get(MIN_TIP, 0);
    double most = fields.get(MAX_TIP, Double.POSITIVE_INFINITY);
    List<Double> tips =
        fields.items(TIPS).stream().map(item -> fields.context.quantity(item, Keys.TIP)).toList();
    if (tip < least - 1e-9 || tip > most + 1e-9) {
      fields.fault(
          Keys.TIP,
          Message.of(
              "step.tip_range",
              step.type,
              Context.shown(least, Measure.BORE),
              Context.shown(most, Measure.BORE)));
    } else if (!Double.isNaN(tip)
        && !tips.isEmpty()
        && tips.stream().noneMatch(each -> Math.abs(each - tip) < 1e-5)) {
      fields.fault(
          Keys.TIP,
          Message.of(
              "step.no_such_tip",
              step.type,
              tips.stream()
                  .map(each -> Context.shown(each, Measure.BORE))
                  .collect(Collectors.joining(", "))));
    }
  }

  static Cone cone(Fields fields, double tip) {
    Fields block = fields.block(CONE);
    double inlet = block.need(CONE_INLET);
    if (inlet < tip) {
      block.fault(CONE_INLET, Message.of("step.narrow_cone"));
    }
    Cone read =
        new Cone(
            inlet,
            tip,
            block.need(CONE_LENGTH),
            block.assume(EXPONENT, 1),
            FrictionReader.checkRoughness(block, block.assume(Keys.ROUGHNESS, 3e-5), tip, true),
            block.assume(TIP_LENGTH, 0),
            (int) block.assume(SEGMENTS, 10));
    fields.adoptDefaults(block);
    return read;
  }

  /** The pressure that an elastic tip needs to open this wide; 0 for any other. */
  static double opensAt(Fields fields, double tip) {
    double pressure = fields.get(OPENS_AT, 0);
    return tip > fields.get(OPENS_PAST, 0) * (1 + 1e-9) ? pressure : 0;
  }
}
