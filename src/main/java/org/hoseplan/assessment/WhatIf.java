package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Jet;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.Solver;
import org.hoseplan.solver.SolverFailure;

/** A solved system at other flows or with a longer main line, for the curves of a report. */
public final class WhatIf {
  private static final double LONGEST_MAIN = 20_000;

  private final Findings findings;
  private final Solution solution;

  public WhatIf(Findings findings) {
    this.findings = findings;
    this.solution = findings.solution();
  }

  /** The losses along the governing way, height included, with every outlet's flow scaled. */
  public double lossAt(double share) {
    return solve(findings.layout(), findings.way().supplyLink(), share, false)
        .map(found -> findings.way().losses(found).total())
        .orElse(Double.NaN);
  }

  /** The flow through a pump, and the net pressure asked of it, with every outlet's flow scaled. */
  public FlowPoint dutyAt(int pump, double share) {
    return solve(findings.layout(), pump, share, false)
        .map(found -> found.state(pump))
        .map(state -> new FlowPoint(state.flow(), state.outlet() - state.inlet()))
        .orElse(new FlowPoint(Double.NaN, Double.NaN));
  }

  /** The longest hose on the governing way, where one pump or fixed source drives that way. */
  public OptionalInt mainLine() {
    Layout layout = findings.layout();
    Part supply = layout.link(findings.way().supplyLink()).part();
    if (!layout.isTree()
        || findings.pumps().size() > 1
        || findings.flow() == 0
        || !(supply instanceof Pump || supply instanceof Source.Fixed)) {
      return OptionalInt.empty();
    }
    return findings.way().downstream().stream()
        .map(Way.Leg::link)
        .filter(i -> layout.link(i).part() instanceof Hose hose && hose.ground() == null)
        .max(Comparator.comparingDouble(i -> layout.link(i).length()))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  /** The supply pressure that keeps every outlet's flow with a main line of this length. */
  public double pressureWith(int main, double length) {
    int supply = findings.way().supplyLink();
    return solve(lengthened(main, length), supply, 1, true)
        .map(found -> found.state(supply).outlet())
        .orElse(Double.NaN);
  }

  /** The longest main line, in whole metres, that a supply pressure serves; NaN for none. */
  public double longestMain(int main, double pressure) {
    double fits = 1;
    double tooLong = LONGEST_MAIN;
    if (!(pressureWith(main, fits) <= pressure) || pressureWith(main, tooLong) <= pressure) {
      return Double.NaN;
    }
    while (tooLong - fits > 1) {
      double length = Math.floor((fits + tooLong) / 2);
      if (pressureWith(main, length) <= pressure + 1) {
        fits = length;
      } else {
        tooLong = length;
      }
    }
    return fits;
  }

  /** The governing jet's reach with a main line of this length, this pressure and no gating. */
  public double reachWith(int main, double length, double pressure) {
    int outlet = findings.way().outlet();
    Layout layout = lengthened(main, length);
    Link supply = layout.link(findings.way().supplyLink());
    return attempt(
            layout.map(
                link ->
                    link.id().equals(supply.id()) ? link.set(new Setting.Held(pressure)) : link),
            true)
        .map(found -> Jet.of(layout.link(outlet).part(), found.state(outlet)).carry().reach())
        .orElse(Double.NaN);
  }

  private Layout lengthened(int main, double length) {
    String id = findings.layout().link(main).id();
    return findings
        .layout()
        .map(
            link ->
                link.id().equals(id) && link.part() instanceof Hose hose
                    ? link.withPart(
                        Hose.of(hose.type(), length, hose.rise(), hose.lines())
                            .withExtraLength(hose.extraLength()))
                    : link);
  }

  /**
   * Solves for a feeder's pressure, with each outlet drawing a share of its present flow.
   *
   * @param least whether a demand takes only the pressure that it needs, not all that it has now
   */
  private Optional<Solution> solve(Layout layout, int feeder, double share, boolean least) {
    List<Link> links = new ArrayList<>(layout.links());
    for (int i : layout.indexesOf(Outlet.class)) {
      LinkState state = solution.state(i);
      double flow = share * state.flow();
      links.set(
          i,
          links
              .get(i)
              .withPart(
                  new Demand(
                      new FlowPoint(
                          flow,
                          links.get(i).part() instanceof Nozzle nozzle
                              ? nozzle.at(flow).value()
                              : least
                                  ? ((Demand) links.get(i).part()).target().pressure()
                                  : state.inlet()))));
    }
    links.set(feeder, links.get(feeder).set(new Setting.Sought()));
    return attempt(new Layout(links, layout.markers(), layout.heights()), true);
  }

  /** A variation without a working state is a gap in a curve, not a fault of the report. */
  private Optional<Solution> attempt(Layout layout, boolean gated) {
    HoseSystem system = solution.system();
    try {
      return Optional.of(Solver.solve(system.withLayout(layout, gated)));
    } catch (Infeasible | SolverFailure e) {
      return Optional.empty();
    }
  }
}
