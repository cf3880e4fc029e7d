package org.hoseplan.assessment.verdict;

import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.check.Readings;
import org.hoseplan.assessment.check.StoreChecks;
import org.hoseplan.model.Budget;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Layout;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Solution;
import org.hoseplan.supply.ShuttlePlan;
import org.hoseplan.units.Amount;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;

/** What nobody has shown about a hydrant or a shuttle. */
final class SourceDoubts {
  private final Doubts doubts;
  private final Findings findings;
  private final Solution solution;
  private final Layout layout;
  private final Readings readings;

  /** Whether what a hydrant gives counts as required of it. */
  private final boolean drawRequired;

  SourceDoubts(Doubts doubts, Findings findings, Readings readings, boolean drawRequired) {
    this.doubts = doubts;
    this.findings = findings;
    this.solution = findings.solution();
    this.layout = findings.layout();
    this.readings = readings;
    this.drawRequired = drawRequired;
  }

  void hydrant(int i, Source.Hydrant hydrant) {
    double tested = readings.flowTest(i).orElse(hydrant.curve().test()).flow();
    double drawn = solution.state(i).flow();
    double ruled = 0;
    double atOutlets = 0;
    for (Check check : findings.checks()) {
      double least = check.limit() / (1 + findings.policy().margin());
      boolean calculated = check.type() == Check.Type.RULE_FLOW && !check.measured();
      if (check.link() == i
          && check.passed()
          && (calculated || check.type() == Check.Type.RULE_RATED_FLOW)) {
        ruled = least;
      } else if (calculated
          && check.passed()
          && Way.to(solution, check.link()).legs().get(0).link() == i) {
        atOutlets += least;
      }
    }
    ruled = Math.max(ruled, Math.min(drawn, atOutlets));
    Budget budget = findings.policy().budget();
    double required =
        budget == null
            ? 0
            : Math.min(
                layout.isLoneHydrant() ? findings.curveOf(i).flowAt(hydrant.minResidual()) : drawn,
                budget.flow().orElse(0));
    required = drawRequired ? drawn : required;
    // With nothing but its test to go by, neither a lone hydrant nor the greatest flow is projected
    // from a drop that is too small.
    double furthest =
        (layout.isLoneHydrant() || drawRequired) && !findings.curveOf(i).droppedEnough()
            ? 1
            : Doubts.FURTHEST_PROJECTION;
    double asked = Math.max(ruled, required > furthest * tested ? required : 0);
    asked =
        drawn > Doubts.FURTHEST_PROJECTION * tested * (1 + Check.TOLERANCE)
            ? Math.max(asked, drawn)
            : asked;
    if (tested < asked * (1 - Check.TOLERANCE)) {
      doubts.doubt(
          i,
          Doubt.Ground.PROJECTED,
          "doubt.projected",
          Measure.FLOW.of(tested),
          Measure.FLOW.of(asked));
    }
    if (!hydrant.independent()
        && solution.state(i).flow() > 0
        && layout.indexesOf(Source.Hydrant.class).stream()
            .anyMatch(other -> other != i && solution.state(other).flow() > 0)) {
      doubts.doubt(i, Doubt.Ground.SHARED_MAIN, "doubt.shared_main");
    }
  }

  void shuttle(int i) {
    ShuttlePlan plan = ShuttlePlan.of(solution, i, findings.policy());
    if (plan.shuttle().dumpPoints().isEmpty() && plan.dumpPointsNeeded() > 1) {
      doubts.doubt(i, Doubt.Ground.DUMP_POINTS, "doubt.dump_points", plan.dumpPointsNeeded());
    }
    double tank = plan.tankNeeded();
    if (tank > 0 && StoreChecks.bridged(solution, i) == 0) {
      doubts.doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.buffer",
          Measure.TIME.of(tank / plan.drawn()),
          Measure.VOLUME.of(Amount.atLeast(findings.policy().raised(tank), Unit.LITRE, 10).si()));
    } else if (tank > 0 && plan.drawn() < plan.dumpRate() && pumpsFromTankers(i)) {
      doubts.doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.buffer_behind_pump",
          Measure.FLOW.of(plan.drawn()),
          Measure.FLOW.of(plan.dumpRate()));
    } else if (Double.isInfinite(plan.room())
        && plan.flow() >= plan.needed()
        && plan.withRoom(0).flow() < plan.needed()) {
      doubts.doubt(
          i,
          Doubt.Ground.BUFFER,
          "doubt.first_tank",
          Measure.FLOW.of(plan.dumpRate()),
          Measure.FLOW.of(plan.drawn()));
    }
  }

  /** Whether a pump draws from a shuttle with no tank before it. */
  private boolean pumpsFromTankers(int shuttle) {
    return findings.pumps().stream()
        .map(pump -> Way.to(solution, pump).legs())
        .anyMatch(
            legs ->
                legs.get(0).link() == shuttle
                    && legs.stream()
                        .noneMatch(leg -> layout.link(leg.link()).part() instanceof BreakTank));
  }
}
