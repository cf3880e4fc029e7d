package org.hoseplan.scenario;

import java.util.Objects;
import java.util.OptionalDouble;
import org.hoseplan.files.Node;
import org.hoseplan.hydraulics.FireFlows;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Policy;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Reads a scenario's 'rules', 'reserves' and 'required' blocks. */
final class PolicyReader {
  private static final Key ELEVATION =
      Key.quantity("elevation", "0.1 bar/m", Measure.GRADIENT, 8000, 13_000);
  private static final Key MARGIN = Key.quantity("margin", "10 %", Measure.SHARE, 0, 0.9);
  private static final Key PUMPS_PER_SPARE = Key.whole("one_pump_in", "4", 0, 100);
  private static final Key HOSE_PER_SPARE =
      Key.quantity("one_section_per", "100 m", Measure.LENGTH, 0, 1e5);
  private static final Key DURATION = Key.quantity("duration", "2 h", Measure.TIME, 1, 1e6);
  private static final Key FORMULA = Key.choice("formula", "nfa", "iowa", "nfpa-1142", "pl-public");
  private static final Key AREA = Key.quantity("floor_area", "600 m2", Measure.FLOOR_AREA, 1, 1e7);
  private static final Key BUILDING =
      Key.quantity("building_volume", "3000 m3", Measure.BUILDING_VOLUME, 1, 1e8);
  private static final Key INVOLVED = Key.quantity("involved", "25 %", Measure.SHARE, 0.01, 1);
  private static final Key FLOORS = Key.whole("floors", "2", 1, 200);
  private static final Key EXPOSURES = Key.whole("exposures", "1", 0, 10);
  private static final Key HAZARD = Key.whole("hazard_class", "7", 3, 7);
  private static final Key CONSTRUCTION = Key.number("construction", "1.5", 0.5, 1.5);

  static final Key RULES =
      Key.nested(
          "rules",
          Key.Form.BLOCK,
          "{elevation: 0.1 bar/m}",
          BlockKeys.of(Message.plain("'rules'"), ELEVATION, MARGIN));
  static final Key RESERVES =
      Key.nested(
          "reserves",
          Key.Form.BLOCK,
          "{one_pump_in: 4, one_section_per: 100 m}",
          BlockKeys.of(Message.plain("'reserves'"), PUMPS_PER_SPARE, HOSE_PER_SPARE));
  static final Key REQUIRED =
      Key.nested(
          "required",
          Key.Form.BLOCK,
          "{flow: 800 l/min, duration: 2 h}",
          BlockKeys.of(
              Message.plain("'required'"),
              Keys.FLOW,
              DURATION,
              Keys.VOLUME,
              FORMULA,
              AREA,
              BUILDING,
              INVOLVED,
              FLOORS,
              EXPOSURES,
              HAZARD,
              CONSTRUCTION));

  private PolicyReader() {}

  /** The pressure of a metre of height. */
  static double weight(Node rules, Context context) {
    return new Fields(rules, Objects.requireNonNull(RULES.inner()), context)
        .get(ELEVATION, Water.WEIGHT);
  }

  static Policy read(Fields scenario) {
    Fields reserves = scenario.block(RESERVES);
    return new Policy(
        scenario.block(RULES).get(MARGIN, 0),
        (int) reserves.get(PUMPS_PER_SPARE, Policy.DEFAULT.pumpsPerSpare()),
        reserves.get(HOSE_PER_SPARE, Policy.DEFAULT.hosePerSpare()),
        scenario.has(REQUIRED) ? budget(scenario.block(REQUIRED)) : null);
  }

  private static Budget budget(Fields fields) {
    String formula = fields.choice(FORMULA, "stated");
    OptionalDouble duration = fields.optional(DURATION);
    Budget budget =
        switch (formula) {
          case "nfa" -> {
            double area = fields.need(AREA);
            double involved = fields.get(INVOLVED, 1);
            int floors = (int) fields.get(FLOORS, 1);
            int exposures = (int) fields.get(EXPOSURES, 0);
            if (involved > 0.5) {
              fields.context.notices.add(Message.of("notice.nfa_range"));
            }
            yield new Budget(
                OptionalDouble.of(FireFlows.nationalFireAcademy(area, involved, floors, exposures)),
                duration,
                OptionalDouble.empty(),
                Message.of(
                    "budget.nfa",
                    Measure.FLOOR_AREA.of(area),
                    Measure.SHARE.of(involved),
                    floors,
                    exposures));
          }
          case "iowa" -> {
            double volume = fields.need(BUILDING);
            yield new Budget(
                OptionalDouble.of(FireFlows.iowa(volume)),
                duration,
                OptionalDouble.empty(),
                Message.of("budget.iowa", Measure.BUILDING_VOLUME.of(volume)));
          }
          case "nfpa-1142" -> {
            double volume = fields.need(BUILDING);
            int hazard = (int) fields.need(HAZARD);
            double construction = fields.need(CONSTRUCTION);
            int exposures = (int) fields.get(EXPOSURES, 0);
            yield new Budget(
                fields.optional(Keys.FLOW),
                duration,
                OptionalDouble.of(
                    FireFlows.nfpa1142Volume(volume, hazard, construction, exposures > 0)),
                Message.of(
                    "budget.nfpa_1142",
                    Measure.BUILDING_VOLUME.of(volume),
                    hazard,
                    Measure.NUMBER.of(construction),
                    exposures));
          }
          case "pl-public" -> {
            double volume = fields.need(BUILDING);
            double area = fields.need(AREA);
            double flow = FireFlows.polishPublic(volume, area);
            yield new Budget(
                OptionalDouble.of(flow),
                duration,
                OptionalDouble.of(FireFlows.polishStore(flow)),
                Message.of(
                    "budget.pl_public",
                    Measure.BUILDING_VOLUME.of(volume),
                    Measure.FLOOR_AREA.of(area)));
          }
          default -> {
            if (!formula.isEmpty() && !fields.has(Keys.VOLUME) && !fields.has(DURATION)) {
              fields.requireOne(Keys.FLOW, FORMULA);
            }
            yield new Budget(
                fields.optional(Keys.FLOW),
                duration,
                fields.optional(Keys.VOLUME),
                Message.of("budget.stated"));
          }
        };
    fields.finish(
        formula.equals("stated")
            ? Message.of("block.requirement")
            : Message.of("block.formula", formula));
    return budget;
  }
}
