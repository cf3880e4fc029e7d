package org.hoseplan.report.live;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.StoreChecks;
import org.hoseplan.assessment.check.Suctions;
import org.hoseplan.assessment.verdict.Doubts;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.units.Measure;

/**
 * Says where an edit takes a tree beyond what its formulas can judge: to input that hoseplan would
 * refuse, to a check or a doubt that has no row, or to a figure that only the engine works out.
 */
final class Staleness {

  /** Pa. Water does not boil above this on any ground that hose is laid on. */
  private static final double SAFE_SUCTION = -3e4;

  private final CalculationRows grid;
  private final Layout layout;
  private final LayingCost laying;

  /** The links whose rise moves a limit, or what a pump gives. */
  private final BitSet heightMatters = new BitSet();

  private final Set<String> linesMatter = new HashSet<>();

  /** The formula for the pressure below which a point would be the nearest to boiling. */
  private String lowest = "0";

  private Staleness(CalculationRows grid) {
    this.grid = grid;
    this.layout = grid.layout;
    this.laying = new LayingCost(grid);
    for (Check check : grid.findings.checks()) {
      if (check.type() == Check.Type.BOILING || check.type() == Check.Type.CAVITATION) {
        Way.to(grid.solution, check.link()).legs().forEach(leg -> heightMatters.set(leg.link()));
      }
      if (check.type() == Check.Type.BOILING) {
        lowest = "MIN(0," + new CheckFormulas(grid).value(check) + ")";
      }
    }
    layout.links().stream()
        .map(Link::sizing)
        .filter(sizing -> !sizing.byVelocity())
        .forEach(sizing -> linesMatter.addAll(sizing.hoses()));
  }

  /** Whether any edit at all could lift one of these doubts. */
  static boolean onAnyEdit(List<Doubt> doubts) {
    return doubts.stream().anyMatch(doubt -> doubt.ground().followsFigures());
  }

  /** Gives each row a cell that is 1 once it has been edited out of bounds. */
  static void fill(CalculationRows grid) {
    Staleness rows = new Staleness(grid);
    rows.laying.fill();
    for (int i = 0; i < grid.layout.size(); i++) {
      List<String> conditions = rows.wrongFigures(i);
      List<String> unjudged = rows.unjudged(i);
      if (!unjudged.isEmpty()) {
        // Where a check fails already, what else might go wrong does not change the verdict.
        conditions.add(
            "AND("
                + grid.live.at(LiveCells.Total.FAILED)
                + "=0,OR("
                + String.join(",", unjudged)
                + "))");
      }
      grid.set(
          i,
          Column.STALE,
          0,
          conditions.isEmpty()
              ? null
              : "IF("
                  + grid.live.at(LiveCells.Total.EDITED)
                  + "=0,0,IFERROR(IF(OR("
                  + String.join(",", conditions)
                  + "),1,0),1))");
    }
  }

  private List<String> wrongFigures(int i) {
    Link link = layout.link(i);
    boolean flowing = grid.solution.state(i).flow() != 0;
    List<String> conditions =
        new ArrayList<>(link.part() instanceof Hose ? hoseInputs(i) : List.of());
    if (grid.has(i, Column.SET)) {
      conditions.add(grid.at(i, Column.SET) + "<0");
    }
    if (link.part() instanceof Limiter && grid.has(i, Column.NEED)) {
      // No pump pressure would then be enough.
      conditions.add(grid.at(i, Column.NEED) + ">" + grid.at(i, Column.SET) + "+0.000001");
    }
    if (!flowing) {
      // A shut line that climbs too high holds air.
      conditions.add(
          link.kind().ends()
              ? grid.changed(i, Column.FLOW)
              : grid.at(i, Column.OUTLET) + "<-0.000001");
    } else if (link.kind().ends()) {
      conditions.add(grid.at(i, Column.FLOW) + "<=0");
    }
    boolean onlyAtThisFlow =
        switch (link.part().role()) {
          case SHUTTLE -> true;
          case OPEN_WATER, TANK ->
              link.rule() != null || ((Source.Stored) link.part()).store().inflow().isPresent();
          case FIXED -> link.rule() != null;
          case HYDRANT ->
              grid.findings.policy().budget() != null
                  || layout.links().stream().anyMatch(each -> each.rule() != null);
          case HOSE, RESTRICTION, INDUCTOR, LIMITER, PUMP, RELAY, BREAK_TANK, NOZZLE, DEMAND ->
              false;
        };
    Budget budget = grid.findings.policy().budget();
    if (budget != null
        && budget.timed()
        && link.part() instanceof Source.Stored source
        && source.store().volume().isPresent()) {
      boolean counted =
          grid.findings.checks().stream()
              .anyMatch(check -> check.type() == Check.Type.STORE_AFTER_HOSE);
      double telling =
          StoreChecks.TELLING_SHARE * source.store().volume().getAsDouble() / size(Measure.VOLUME);
      conditions.add(
          counted
              ? "1=1"
              : grid.water(each -> each.kind() == Kind.HOSE)
                  + "+"
                  + laying.surplusWater()
                  + ">"
                  + LiveCells.number(telling));
    }
    if (onlyAtThisFlow) {
      conditions.add(grid.changed(i, Column.FLOW));
    }
    return conditions;
  }

  private List<String> hoseInputs(int i) {
    String lines = grid.at(i, Column.LINES);
    List<String> conditions = new ArrayList<>();
    conditions.add(grid.at(i, Column.LENGTH) + "<=0");
    conditions.add(
        "ABS("
            + grid.at(i, Column.RISE)
            + ")*"
            + LiveCells.number(size(Measure.HEIGHT) / size(Measure.LENGTH))
            + ">"
            + grid.at(i, Column.LENGTH)
            + "*1.000000001");
    conditions.add(lines + "<1," + lines + "<>INT(" + lines + ")");
    if (grid.findings.policy().stock().sections().containsKey(layout.link(i).label().type())) {
      conditions.add(grid.changed(i, Column.LENGTH) + "," + grid.changed(i, Column.LINES));
    }
    if (heightMatters.get(i)) {
      conditions.add(grid.changed(i, Column.RISE));
    }
    if (linesMatter.contains(layout.link(i).id())) {
      conditions.add(grid.changed(i, Column.LINES));
    }
    return conditions;
  }

  private List<String> unjudged(int i) {
    Link link = layout.link(i);
    String flow = grid.at(i, Column.FLOW);
    String most = flow + "*SQRT(1+" + laying.growth + ")";
    List<String> conditions = new ArrayList<>(laying.tight(i));
    switch (link.part().role()) {
      case HOSE -> {
        Hose hose = (Hose) link.part();
        if (Doubts.isUnrated(hose)) {
          conditions.add(
              "MAX("
                  + grid.at(i, Column.INLET)
                  + ","
                  + grid.at(i, Column.OUTLET)
                  + ")+"
                  + laying.rise
                  + ">"
                  + grid.formulas.pressure(HoseType.UNRATED));
        }
        if (hose.type().friction() instanceof Friction.Tabulated table
            && Double.isFinite(table.trustedTo())) {
          conditions.add(
              flow + "/" + grid.at(i, Column.LINES) + ">" + flowOf(table.trustedTo() * (1 + 1e-6)));
        }
      }
      case PUMP -> conditions.addAll(pumpDoubts(i, (Pump) link.part(), most));
      case INDUCTOR ->
          ((Inductor) link.part())
              .ratedFlow().stream()
                  .filter(rated -> grid.solution.state(i).flow() > 0)
                  .forEach(
                      rated ->
                          conditions.add(
                              "ABS("
                                  + flow
                                  + "/"
                                  + flowOf(rated)
                                  + "-1)+"
                                  + laying.growth
                                  + ">"
                                  + LiveCells.number(Doubts.INDUCTOR_RANGE)));
      case HYDRANT ->
          conditions.add(
              most
                  + ">"
                  + flowOf(
                      Doubts.FURTHEST_PROJECTION
                          * ((Source.Hydrant) link.part()).curve().test().flow()));
      case RESTRICTION,
          LIMITER,
          RELAY,
          FIXED,
          OPEN_WATER,
          TANK,
          SHUTTLE,
          BREAK_TANK,
          NOZZLE,
          DEMAND -> {}
    }
    // Suction in lay-flat hose, or at an outlet, fails a check that has its row.
    if (link.to() != Link.OUTSIDE && !(link.part() instanceof Hose hose && !hose.type().rigid())) {
      conditions.add(grid.at(i, Column.OUTLET) + "<" + lowest + "-0.000001");
      if (lowest.equals("0")) {
        // Just short of suction there is no check that laying could be held against.
        conditions.add(
            grid.at(i, Column.OUTLET)
                + "-"
                + laying.fall(i)
                + "<"
                + grid.formulas.pressure(SAFE_SUCTION));
      }
    }
    return conditions;
  }

  /** Where a pump, at most at this flow, would leave what is known of it. */
  private List<String> pumpDoubts(int i, Pump pump, String most) {
    List<String> conditions = new ArrayList<>();
    FlowCurve curve = pump.curve();
    if (curve != null) {
      conditions.add(
          most + ">" + flowOf(pump.trustedAtLift().orElse(curve.lastFlow()) * (1 + 1e-6)));
    }
    if (Double.isFinite(pump.trustedBoost())) {
      conditions.add(
          grid.at(i, Column.OUTLET)
              + "-"
              + grid.at(i, Column.INLET)
              + "+2*"
              + laying.rise
              + ">"
              + grid.formulas.pressure(pump.trustedBoost()));
    }
    Suctions.withoutStrainer(layout, i)
        .ifPresent(
            hose -> {
              double area = Water.area(((Hose) layout.link(hose).part()).type().diameter());
              double telling =
                  Math.sqrt(
                      Suctions.SMALL_LOSS / (Suctions.STRAINER_ZETA * Water.velocityHead(area)));
              conditions.add(most + "/" + grid.at(hose, Column.LINES) + ">" + flowOf(telling));
            });
    return conditions;
  }

  private double size(Measure measure) {
    return grid.words.unit(measure).size();
  }

  private String flowOf(double si) {
    return LiveCells.number(si / size(Measure.FLOW));
  }
}
