package org.hoseplan.scenario;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Policy;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.sweep.SystemVariants;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a scenario's own standards: 'rules' and 'reserves', and with them 'required'. */
final class PolicyReader {
  /** The bounds of a rule of thumb for height, Pa/m. */
  private static final double LIGHTEST = 8000;

  private static final double HEAVIEST = 13_000;
  private static final Pattern PER_FLOOR =
      Pattern.compile("(?i)(.{1,40}?) ?(?:/|per) ?(?:floor|stor(?:e?y)|kondygnacj[aę]|geschoss)");
  private static final Key ELEVATION =
      Key.quantity("elevation", "0.1 bar/m", Measure.GRADIENT, LIGHTEST, HEAVIEST);
  private static final Key FLOOR_HEIGHT =
      Key.quantity("floor_height", "3 m", Measure.HEIGHT, 1.5, 15);
  private static final Key MARGIN = Key.quantity("margin", "10 %", Measure.SHARE, 0, 0.9);
  private static final Key PUMPS_PER_SPARE = Key.whole("one_pump_in", "4", 0, 100);
  private static final Key HOSE_PER_SPARE =
      Key.quantity("one_section_per", "100 m", Measure.LENGTH, 0, 1e5);

  static final Key RULES =
      Key.nested(
          "rules",
          Key.Form.BLOCK,
          "{elevation: 0.1 bar/m}",
          BlockKeys.of(Message.plain("'rules'"), ELEVATION, MARGIN, FLOOR_HEIGHT));
  static final Key RESERVES =
      Key.nested(
          "reserves",
          Key.Form.BLOCK,
          "{one_pump_in: 4, one_section_per: 100 m}",
          BlockKeys.of(Message.plain("'reserves'"), PUMPS_PER_SPARE, HOSE_PER_SPARE));

  private PolicyReader() {}

  /** The rules of height, which a sweep's variables may set. */
  static SystemVariants.Heights heights(Node rules, Context context) {
    Fields fields = new Fields(rules, Objects.requireNonNull(RULES.inner()), context);
    double floor = fields.get(FLOOR_HEIGHT, Context.FLOOR_HEIGHT);
    Node.Scalar typed = fields.scalar(ELEVATION);
    Matcher perFloor = PER_FLOOR.matcher(typed == null ? "" : typed.text());
    return new SystemVariants.Heights(
        typed != null && perFloor.matches()
            ? context.quantity(
                    typed.with(perFloor.group(1)),
                    Key.quantity(
                        ELEVATION.name(),
                        "5 psi/floor",
                        Measure.PRESSURE,
                        LIGHTEST * floor,
                        HEAVIEST * floor))
                / floor
            : fields.get(ELEVATION, Water.WEIGHT),
        floor);
  }

  static Policy read(Fields scenario, GaugeSteps gauge) {
    Fields reserves = scenario.block(RESERVES);
    return new Policy(
        scenario.block(RULES).get(MARGIN, 0),
        (int) reserves.get(PUMPS_PER_SPARE, Policy.DEFAULT.pumpsPerSpare()),
        reserves.get(HOSE_PER_SPARE, Policy.DEFAULT.hosePerSpare()),
        scenario.has(BudgetReader.REQUIRED)
            ? BudgetReader.read(scenario.block(BudgetReader.REQUIRED))
            : null,
        StockReader.read(scenario),
        gauge);
  }
}
