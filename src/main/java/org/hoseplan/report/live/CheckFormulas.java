package org.hoseplan.report.live;

import java.util.stream.Collectors;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/** The formulas for a check's value and limit. Null stands for a figure that no edit changes. */
final class CheckFormulas {
  private final CalculationRows grid;
  private final double margin;

  CheckFormulas(CalculationRows grid) {
    this.grid = grid;
    this.margin = grid.findings.policy().margin();
  }

  @Nullable String value(Check check) {
    int i = check.link();
    String flow = grid.live.at(LiveCells.Total.FLOW);
    if (check.measured()) {
      return null;
    }
    return switch (check.type()) {
      case OUTLET_PRESSURE,
          OUTLET_WET,
          TIP_OPENS,
          PUMP_INLET,
          INDUCTOR_INLET,
          CAVITATION,
          RULE_MIN_PRESSURE ->
          grid.at(check.probe(), Column.INLET);
      case RULE_MAX_PRESSURE ->
          grid.solution.gatesUpTo(i, check.probe()).stream()
              .map(gate -> "+" + grid.at(gate, Column.GATE))
              .collect(Collectors.joining("", grid.at(check.probe(), Column.INLET), ""));
      case BOILING ->
          grid.layout.link(i).length() > 0 ? extreme("MIN", i) : grid.at(i, Column.OUTLET);
      case SUCTION_REACH ->
          Suctions.hoses(grid.layout, i).stream()
                  .map(hose -> grid.at(hose, Column.LENGTH))
                  .collect(Collectors.joining("+", "(", ")*"))
              + LiveCells.number(
                  grid.words.unit(Measure.LENGTH).size() / grid.words.unit(Measure.HEIGHT).size());
      case OUTLET_FLOW, RULE_FLOW, TANK_INFLOW, PUMP_RUN_OUT -> grid.at(i, Column.FLOW);
      case PUMP_CAPACITY, PUMP_SETTING, BACK_PRESSURE, RESIDUAL -> grid.at(i, Column.OUTLET);
      case HOSE_RATING -> extreme("MAX", i);
      case HOSE_FULL -> extreme("MIN", i);
      case TANK_FED -> grid.at(i, Column.INLET) + "+" + grid.at(i, Column.GATE);
      case BUDGET_FLOW -> flow;
      case BUDGET_DURATION ->
          grid.findings.flow() == 0
              ? null
              : LiveCells.number(
                      grid.words.unit(Measure.TIME).fromSi(check.value())
                          * grid.words.unit(Measure.FLOW).fromSi(grid.findings.flow()))
                  + "/"
                  + flow;
      case SHUTTLE_FLOW,
          SHUTTLE_BUFFER,
          STORE_INFLOW,
          STORE_FILLS_HOSE,
          STORE_AFTER_HOSE,
          RULE_RATED_FLOW,
          RULE_MAX_STATIC,
          BUDGET_VOLUME,
          STOCK_PUMPS,
          STOCK_SECTIONS ->
          null;
    };
  }

  /** Over terrain the extreme may lie between the ends, where the sheet has no figure. */
  private @Nullable String extreme(String function, int link) {
    return grid.layout.link(link).part() instanceof Hose hose && hose.ground() == null
        ? function + "(" + grid.at(link, Column.INLET) + "," + grid.at(link, Column.OUTLET) + ")"
        : null;
  }

  @Nullable String limit(Check check) {
    int i = check.link();
    Part part = i == Link.OUTSIDE ? null : grid.layout.link(i).part();
    if (check.type() == Check.Type.OUTLET_PRESSURE && grid.has(i, Column.NEED)) {
      return grid.at(i, Column.NEED);
    }
    if (check.type() == Check.Type.PUMP_CAPACITY
        && part instanceof Pump pump
        && pump.curve() != null) {
      String most = "(" + grid.at(i, Column.INLET) + "+" + grid.boost(i, pump.curve()) + ")";
      return margin == 0 || grid.findings.relayOf(i).isPresent()
          ? most
          : most + "-" + LiveCells.number(margin) + "*ABS" + most;
    }

    if (check.type() == Check.Type.STORE_FILLS_HOSE) {
      return grid.water(link -> link.kind() == Kind.HOSE);
    }
    return check.type() == Check.Type.SHUTTLE_FLOW
        ? LiveCells.number(1 + margin) + "*" + grid.at(i, Column.FLOW)
        : null;
  }
}
