package org.hoseplan.assessment.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Setting;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.SetGates;
import org.hoseplan.solver.Solution;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.solver.Targets;
import org.hoseplan.supply.RelayPlan;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** A calculated plan with its hose in whole sections, on which settings and gates are tried. */
final class LaidPlan {
  /**
   * Orders hold if no check falls short by more than so many Pa, or this share of any other figure.
   */
  private static final double PRESSURE_TOLERANCE = 1e4;

  private static final double SHARE_TOLERANCE = 0.01;

  /**
   * These damage equipment or stop the water, and may not fail at all. Nor may a count or a store.
   */
  private static final Set<Check.Type> STRICT =
      EnumSet.of(
          Check.Type.CAVITATION, Check.Type.BOILING, Check.Type.HOSE_RATING, Check.Type.OUTLET_WET);

  /**
   * Pressures to set, by link.
   *
   * @param pumps of the pumps and sources for which the scenario states none
   * @param gates behind each gate
   * @param gatedAt as in a {@link Solution}
   */
  record Settings(
      Map<Integer, Double> pumps, Map<Integer, Double> gates, Map<Integer, Integer> gatedAt) {}

  /**
   * What comes of some settings.
   *
   * @param laid the calculation itself where they give no working state
   * @param exact whether no check fails at all
   */
  record Outcome(Settings settings, Findings laid, boolean exact, List<Doubt> doubts) {
    boolean holds() {
      return Orders.holdWith(doubts);
    }
  }

  final Findings calculated;

  /** With each outlet's target as the scenario states it. */
  final HoseSystem system;

  private final Set<String> knownDoubts;
  private final Map<Settings, Outcome> tried = new HashMap<>();

  /**
   * Prepares a plan.
   *
   * @param written the system before its relays were placed
   * @param doubts those of the calculation
   */
  LaidPlan(HoseSystem written, Findings calculated, List<Doubt> doubts) {
    this.calculated = calculated;
    knownDoubts = doubts.stream().map(Doubt::id).collect(Collectors.toSet());
    HoseSystem placed = calculated.solution().system().inWholeSections();
    Layout stated = Targets.ofLimits(written, calculated.policy()).layout();
    Iterator<Integer> outlets = stated.indexesOf(Outlet.class).iterator();
    List<Link> links = new ArrayList<>();
    for (Link link : placed.layout().links()) {
      Part part = link.part();
      if (part instanceof Outlet) {
        // Only the calculation knows a greatest flow.
        Part own = stated.link(outlets.next()).part();
        part =
            own instanceof Demand demand && part instanceof Demand drawn
                ? demand.aimedAt(new FlowPoint(drawn.target().flow(), demand.target().pressure()))
                : own;
      }
      if (part instanceof BreakTank tank && placed.asksNeed()) {
        part = tank.throttle();
      }
      links.add(link.withPart(part));
    }
    system =
        placed.withLayout(new Layout(links, placed.layout().markers(), placed.layout().heights()));
  }

  /**
   * Solves this system, or a variation of it, with these settings. Any other pressure is sought.
   */
  Solution solve(HoseSystem variation, Settings settings) throws Infeasible {
    Layout layout = variation.layout();
    return SetGates.solve(
        variation.withLayout(
            layout.with(
                settings.pumps().keySet(),
                i ->
                    layout
                        .link(i)
                        .set(new Setting.Held(Objects.requireNonNull(settings.pumps().get(i)))))),
        settings.gates(),
        settings.gatedAt(),
        calculated.policy(),
        RelayPlan.pumpsOf(calculated.relays()));
  }

  /** Solves it as what is delivered, and checks that. */
  Outcome outcomeOf(Settings settings) {
    return tried.computeIfAbsent(settings, this::judged);
  }

  private Outcome judged(Settings settings) {
    if (settings.pumps().isEmpty() && system.layout().links().equals(calculated.layout().links())) {
      return new Outcome(settings, calculated, true, List.of());
    }
    Findings laid;
    try {
      laid = calculated.withSolution(solve(system, settings));
    } catch (Infeasible e) {
      return new Outcome(
          settings, calculated, false, List.of(asLaid(calculated.supplyLink(), e.reason())));
    } catch (SolverFailure e) {
      return new Outcome(
          settings, calculated, false, List.of(asLaid(calculated.supplyLink(), e.reason())));
    }
    List<Check> failed = failures(laid);
    Stream<Doubt> broken =
        failed.stream()
            .filter(check -> shortfall(check) > 1)
            .max(Comparator.comparingDouble(LaidPlan::shortfall))
            .map(
                check ->
                    asLaid(
                        check.link() == Link.OUTSIDE ? laid.supplyLink() : check.link(),
                        check.worded("why.")))
            .stream();
    Stream<Doubt> brought =
        Doubts.ofEquipment(laid).stream()
            .filter(doubt -> doubt.ground().followsFigures() && !knownDoubts.contains(doubt.id()));
    return new Outcome(settings, laid, failed.isEmpty(), Stream.concat(broken, brought).toList());
  }

  /** The checks that fail as calculated. A nozzle whose rating was sought must reach that too. */
  List<Check> failures(Findings laid) {
    List<Check> checks = new ArrayList<>(laid.checks());
    for (int i :
        calculated.solution().system().asksNeed()
            ? laid.layout().indexesOf(Nozzle.class)
            : List.<Integer>of()) {
      Link link = laid.layout().link(i);
      Nozzle nozzle = (Nozzle) link.part();
      FlowPoint rating = nozzle.target();
      LinkState state = laid.solution().state(i);
      if (rating != null && !nozzle.closed() && nozzle.stated() == Nozzle.Stated.NOTHING) {
        checks.add(
            nozzle.pattern() == Nozzle.Pattern.AUTOMATIC
                ? new Check(
                    Check.Type.OUTLET_FLOW,
                    link.id(),
                    i,
                    i,
                    state.flow(),
                    rating.flow(),
                    null,
                    false)
                : new Check(
                    Check.Type.OUTLET_PRESSURE,
                    link.id(),
                    i,
                    i,
                    state.inlet(),
                    rating.pressure(),
                    null,
                    false));
      }
    }
    return checks.stream().filter(check -> !check.passed() && !check.measured()).toList();
  }

  /** How many times its tolerance a check fails by. */
  private static double shortfall(Check failed) {
    Measure measure = failed.type().measure();
    if (STRICT.contains(failed.type())
        || (measure != Measure.PRESSURE && measure != Measure.FLOW)) {
      return Double.MAX_VALUE;
    }
    return -failed.margin()
        / (measure == Measure.PRESSURE
            ? PRESSURE_TOLERANCE
            : SHARE_TOLERANCE * Math.abs(failed.limit()));
  }

  private Doubt asLaid(int link, Message why) {
    return new Doubt(
        calculated.stepOf(link), Doubt.Ground.AS_LAID, Message.of("doubt.as_laid", why));
  }
}
