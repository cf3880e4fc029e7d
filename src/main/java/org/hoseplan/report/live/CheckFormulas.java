package org.hoseplan.report.live;

import java.util.stream.Collectors;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.Part;
import org.hoseplan.model.Pump;
import org.hoseplan.report.live.Live.Of;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/** The formulas for a check's value and limit. Null stands for a figure that no edit changes. */
final class CheckFormulas {
  private final Grid grid;
  private final double margin;

  CheckFormulas(Grid grid) {
    this.grid = grid;
    this.margin = grid.findings.policy().margin();
  }

  @Nullable String value(Check check) {
    int i = check.link();
    String flow = grid.live.at(Live.Total.FLOW);
    if (check.measured()) {
      return null;
    }
    return switch (check.type()) {
      case OUTLET_PRESSURE, OUTLET_WET, TIP_OPENS, PUMP_INLET, CAVITATION, RULE_MIN_PRESSURE ->
          grid.at(check.probe(), Of.INLET);
      case RULE_MAX_PRESSURE ->
          grid.solution.gatesUpTo(i, check.probe()).stream()
              .map(gate -> "+" + grid.at(gate, Of.GATE))
              .collect(Collectors.joining("", grid.at(check.probe(), Of.INLET), ""));
      case BOILING -> grid.layout.link(i).length() > 0 ? extreme("MIN", i) : grid.at(i, Of.OUTLET);
      case SUCTION_REACH ->
          Suctions.hoses(grid.layout, i).stream()
                  .map(hose -> grid.at(hose, Of.LENGTH))
                  .collect(Collectors.joining("+", "(", ")*"))
              + Live.number(
                  grid.words.unit(Measure.LENGTH).size() / grid.words.unit(Measure.HEIGHT).size());
      case OUTLET_FLOW, RULE_FLOW, TANK_INFLOW, PUMP_RUN_OUT -> grid.at(i, Of.FLOW);
      case PUMP_CAPACITY, BACK_PRESSURE, RESIDUAL -> grid.at(i, Of.OUTLET);
      case HOSE_RATING -> extreme("MAX", i);
      case HOSE_FULL -> extreme("MIN", i);
      case TANK_FED -> grid.at(i, Of.INLET) + "+" + grid.at(i, Of.GATE);
      case BUDGET_FLOW -> flow;
      case BUDGET_DURATION ->
          grid.findings.flow() == 0
              ? null
              : Live.number(
                      grid.words.unit(Measure.TIME).fromSi(check.value())
                          * grid.words.unit(Measure.FLOW).fromSi(grid.findings.flow()))
                  + "/"
                  + flow;
      case SHUTTLE_FLOW,
          SHUTTLE_BUFFER,
          STORE_INFLOW,
          STORE_FILLS_HOSE,
          RULE_RATED_FLOW,
          RULE_MAX_STATIC,
          BUDGET_VOLUME ->
          null;
    };
  }

  /** Over terrain the extreme may lie between the ends, where the sheet has no figure. */
  private @Nullable String extreme(String function, int link) {
    return grid.layout.link(link).part() instanceof Hose hose && hose.ground() == null
        ? function + "(" + grid.at(link, Of.INLET) + "," + grid.at(link, Of.OUTLET) + ")"
        : null;
  }

  @Nullable String limit(Check check) {
    int i = check.link();
    Part part = i == Link.OUTSIDE ? null : grid.layout.link(i).part();
    if (check.type() == Check.Type.OUTLET_PRESSURE && grid.has(i, Of.NEED)) {
      return grid.at(i, Of.NEED);
    }
    if (check.type() == Check.Type.PUMP_CAPACITY
        && part instanceof Pump pump
        && pump.curve() != null) {
      String most = "(" + grid.at(i, Of.INLET) + "+" + grid.boost(i, pump.curve()) + ")";
      return margin == 0 ? most : most + "-" + Live.number(margin) + "*ABS" + most;
    }

    if (check.type() == Check.Type.STORE_FILLS_HOSE) {
      return grid.water(link -> link.kind() == Kind.HOSE);
    }
    return check.type() == Check.Type.SHUTTLE_FLOW
        ? Live.number(1 + margin) + "*" + grid.at(i, Of.FLOW)
        : null;
  }
}
