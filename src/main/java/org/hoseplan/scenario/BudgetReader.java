package org.hoseplan.scenario;

import java.util.Locale;
import java.util.OptionalDouble;
import org.hoseplan.hydraulics.FireFlows;
import org.hoseplan.hydraulics.IfcFireFlow;
import org.hoseplan.model.Budget;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** Reads a scenario's 'required' block. */
final class BudgetReader {
  private static final Key DURATION = Key.quantity("duration", "2 h", Measure.TIME, 1, 1e6);
  private static final Key FORMULA =
      Key.choice("formula", "nfa", "iowa", "nfpa-1142", "pl-public", "ifc", "w405");
  private static final Key AREA = Key.quantity("floor_area", "600 m2", Measure.FLOOR_AREA, 1, 1e7);
  private static final Key BUILDING =
      Key.quantity("building_volume", "3000 m3", Measure.BUILDING_VOLUME, 1, 1e8);
  private static final Key INVOLVED = Key.quantity("involved", "25 %", Measure.SHARE, 0.01, 1);
  private static final Key FLOORS = Key.whole("floors", "2", 1, 200);
  private static final Key EXPOSURES = Key.whole("exposures", "1", 0, 10);
  private static final Key HAZARD = Key.whole("hazard_class", "7", 3, 7);
  private static final Key CONSTRUCTION = Key.number("construction", "1.5", 0.5, 1.5);
  private static final Key BUILT =
      Key.choice("construction_type", IfcFireFlow.CONSTRUCTIONS.toArray(String[]::new));
  private static final Key SPRINKLERS = Key.choice("sprinklers", "none", "nfpa-13", "nfpa-13r");
  private static final Key USE = Key.choice("use", "housing", "dense", "industry");
  private static final Key SPREAD = Key.choice("spread_risk", "small", "medium", "large");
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
              CONSTRUCTION,
              BUILT,
              SPRINKLERS,
              USE,
              SPREAD));

  private BudgetReader() {}

  static Budget read(Fields fields) {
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
          case "ifc" -> ifc(fields, duration);
          case "w405" -> w405(fields, duration);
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

  /**
   * Sprinklers lower the flow. The time stays that of the table's own flow, which is never the
   * shorter.
   */
  private static Budget ifc(Fields fields, OptionalDouble duration) {
    double area = fields.need(AREA);
    String built = fields.require(BUILT) ? fields.choice(BUILT, "") : "";
    String sprinklers = fields.choice(SPRINKLERS, "none");
    double full =
        built.isEmpty() || Double.isNaN(area) ? Double.NaN : IfcFireFlow.flow(area, built);
    Message basis = Message.of("budget.ifc", Measure.FLOOR_AREA.of(area), built);
    boolean bare = sprinklers.equals("none");
    return new Budget(
        OptionalDouble.of(
            bare ? full : IfcFireFlow.sprinklered(full, sprinklers.equals("nfpa-13r"))),
        OptionalDouble.of(duration.orElse(IfcFireFlow.duration(full))),
        OptionalDouble.empty(),
        IfcFireFlow.RESIDUAL,
        bare
            ? basis
            : Message.of(
                "budget.sprinklered",
                basis,
                sprinklers.toUpperCase(Locale.ROOT).replace('-', ' '),
                Measure.FLOW.of(full)));
  }

  private static Budget w405(Fields fields, OptionalDouble duration) {
    String use = fields.require(USE) ? fields.choice(USE, "") : "";
    String risk = fields.require(SPREAD) ? fields.choice(SPREAD, "") : "";
    if (!use.equals("housing")) {
      fields.context.notices.add(Message.of("notice.w405_table"));
    }
    return new Budget(
        OptionalDouble.of(FireFlows.w405(use.equals("housing"), risk.equals("small"))),
        OptionalDouble.of(duration.orElse(Unit.HOUR.toSi(2))),
        OptionalDouble.empty(),
        Unit.BAR.toSi(1.5),
        Message.of(
            "budget.w405",
            Message.of(
                use.equals("housing")
                    ? "budget.housing"
                    : use.equals("dense") ? "budget.dense" : "budget.industry"),
            Message.of(
                risk.equals("small")
                    ? "budget.small"
                    : risk.equals("medium") ? "budget.medium" : "budget.large")));
  }
}
