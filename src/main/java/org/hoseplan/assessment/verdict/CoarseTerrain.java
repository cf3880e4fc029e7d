package org.hoseplan.assessment.verdict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** What it costs a plan if heights from a terrain file are off by as much as they may be. */
final class CoarseTerrain {
  private final Findings calculated;

  /** For each hose on such heights, the metres by which they may be off. */
  private final Map<Integer, Double> errors = new TreeMap<>();

  /**
   * Those that a relay's pump feeds at its full setting. Each must have the error in hand, but the
   * errors do not add up along the relay.
   */
  private final Set<Integer> stages = new TreeSet<>();

  CoarseTerrain(Findings calculated) {
    this.calculated = calculated;
    Layout layout = calculated.layout();
    for (int i = 0; i < layout.size(); i++) {
      if (layout.link(i).part() instanceof Hose hose
          && hose.course() != null
          && hose.course().heightError() > 0) {
        errors.put(i, hose.course().heightError());
      }
    }
    for (RelayPlan plan : calculated.relays()) {
      for (RelayPlan.Station station : plan.stations()) {
        if (station.hose() != Link.OUTSIDE && plan.relay().course().heightError() > 0) {
          errors.put(station.hose(), plan.relay().course().heightError());
          if (!layout.link(station.pump()).free()) {
            stages.add(station.hose());
          }
        }
      }
    }
  }

  boolean matters() {
    return !errors.isEmpty();
  }

  /** The system with the ground under its mapped hoses as high as it may be. */
  HoseSystem atItsWorst(HoseSystem system) {
    Layout layout = system.layout();
    return system.withLayout(
        layout.with(
            errors.keySet().stream().filter(i -> !stages.contains(i)).toList(),
            i -> layout.link(i).withPart(((Hose) layout.link(i).part()).raisedBy(errorOf(i)))));
  }

  private double errorOf(int hose) {
    return errors.getOrDefault(hose, 0.0);
  }

  /** Whether the calculation has the error in hand, with any sought pressure found again. */
  boolean isAllowedFor() {
    if (!matters()) {
      return true;
    }
    try {
      Solution worst = calculated.solve(atItsWorst(calculated.solution().system()));
      return stages.stream().allMatch(stage -> hasInHand(calculated, stage))
          && lost(
                  calculated.failed(),
                  Findings.of(worst, calculated.relays(), calculated.policy()).failed())
              .isEmpty();
    } catch (Infeasible | SolverFailure e) {
      return false;
    }
  }

  /** For each step that, as it is laid and set, has less in hand than its terrain may cost. */
  List<Doubt> doubts(LaidPlan plan, LaidPlan.Outcome outcome) {
    if (!matters()) {
      return List.of();
    }
    Findings laid = outcome.laid();
    Predicate<Integer> tight;
    try {
      Solution worst = plan.solve(atItsWorst(plan.system), outcome.settings());
      List<Check> lost =
          lost(
              plan.failures(laid), plan.failures(Findings.of(worst, laid.relays(), laid.policy())));
      tight = hose -> !lost.isEmpty();
    } catch (Infeasible | SolverFailure e) {
      tight = hose -> true;
    }
    Map<String, Doubt> doubts = new LinkedHashMap<>();
    for (int hose : errors.keySet()) {
      if (stages.contains(hose) ? !hasInHand(laid, hose) : tight.test(hose)) {
        String step = calculated.stepOf(hose);
        Message reason =
            Message.of(
                "doubt.coarse",
                step,
                Measure.HEIGHT.of(errorOf(hose)),
                Measure.PRESSURE.of(cost(hose)));
        doubts.putIfAbsent(step, new Doubt(step, Doubt.Ground.HEIGHTS, reason));
      }
    }
    return List.copyOf(doubts.values());
  }

  private double cost(int hose) {
    return errorOf(hose) * calculated.solution().system().weight();
  }

  /** Whether a stage has the error to spare, in its hose and at the pump that it feeds. */
  private boolean hasInHand(Findings findings, int stage) {
    int next = findings.layout().outOf(findings.layout().link(stage).to())[0];
    return findings.checks().stream()
        .filter(
            check ->
                (check.link() == stage && check.type() == Check.Type.HOSE_FULL)
                    || (check.link() == next && check.type() == Check.Type.PUMP_INLET))
        .allMatch(check -> check.margin() > cost(stage) - 1);
  }

  /** The failures that higher ground brings or makes worse. */
  private static List<Check> lost(List<Check> before, List<Check> after) {
    return after.stream()
        .filter(
            check ->
                before.stream()
                    .noneMatch(
                        same ->
                            same.id().equals(check.id()) && same.margin() <= check.margin() + 1e-6))
        .toList();
  }
}
