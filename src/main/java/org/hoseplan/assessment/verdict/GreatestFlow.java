package org.hoseplan.assessment.verdict;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Pump;
import org.hoseplan.solver.Infeasible;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.supply.RelayPlanner;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the greatest flow at which a system is ok, with no pump past the last point of its curve.
 *
 * <p>Most checks only get worse with more flow, so a bisection finds where the first of them fails.
 * Too much pressure can come with too little flow as well as with too much, so from there the flow
 * is stepped down until those checks pass too.
 */
final class GreatestFlow {
  /** Flows are counted in tenths of a litre a minute. */
  private static final double STEP = Unit.LPM.toSi(0.1);

  private static final int LEAST = 100;
  private static final int FIRST = 8000;
  private static final int MOST = 2_048_000;

  /** From this flow up, the answer is in whole litres. */
  private static final int WHOLE = 5000;

  private static final double STEP_DOWN = 0.9;

  /** Where the orders for the greatest flow do not hold, these shares of it are tried. */
  private static final List<Double> SHARES =
      List.of(0.995, 0.99, 0.98, 0.97, 0.95, 0.92, 0.88, 0.8);

  /** Less flow would not help these. They count in the verdict, and not in the search. */
  private static final Set<Check.Type> NOT_BY_FLOW =
      EnumSet.of(
          Check.Type.RULE_FLOW,
          Check.Type.RULE_RATED_FLOW,
          Check.Type.BUDGET_FLOW,
          Check.Type.BUDGET_VOLUME,
          Check.Type.STOCK_SECTIONS,
          Check.Type.SUCTION_REACH,
          Check.Type.STORE_FILLS_HOSE);

  private static final Set<Check.Type> TOO_MUCH_PRESSURE =
      EnumSet.of(
          Check.Type.HOSE_RATING,
          Check.Type.RULE_MAX_PRESSURE,
          Check.Type.RULE_MAX_STATIC,
          Check.Type.BACK_PRESSURE);

  /**
   * The system at its greatest flow.
   *
   * @param limit what would go wrong with more; null where no flow works
   */
  record Found(Findings findings, @Nullable Message limit) {}

  /**
   * One flow tried. Without findings it has no working state, for this reason.
   *
   * @param allowsForTerrain whether it has in hand what its terrain's error may cost, if it must
   */
  private record Probe(@Nullable Findings findings, boolean allowsForTerrain, Message reason) {}

  private final HoseSystem system;
  private final RelayPlanner.Bounds bounds;
  private final Map<Integer, Probe> tried = new HashMap<>();

  private GreatestFlow(HoseSystem system, RelayPlanner.Bounds bounds) {
    this.system = system.inWholeSections();
    this.bounds = bounds;
  }

  /** The search keeps the terrain's error in hand, unless not even a trickle can. */
  private static GreatestFlow withUpTo(int pumps, HoseSystem system, Policy policy) {
    if (system.layout().courses().anyMatch(course -> course.heightError() > 0)) {
      GreatestFlow careful =
          new GreatestFlow(system, new RelayPlanner.Bounds(policy, pumps, true, true, 0));
      if (careful.works(careful.search(), true)) {
        return careful;
      }
    }
    return new GreatestFlow(system, new RelayPlanner.Bounds(policy, pumps, true, false, 0));
  }

  /**
   * The greatest flow of all outlets together with up to so many pumps in the relay; NaN where none
   * works.
   */
  static double with(int pumps, HoseSystem system, Policy policy) {
    GreatestFlow search = withUpTo(pumps, system, policy);
    int flow = search.search();
    return search.works(flow, true)
        ? Objects.requireNonNull(search.probe(flow).findings()).flow()
        : Double.NaN;
  }

  /** Finds it, and if asked takes it down to where its orders hold. */
  static Found find(HoseSystem system, Policy policy, boolean ordered) throws Infeasible {
    GreatestFlow search = withUpTo(RelayPlanner.Bounds.of(policy).mostPumps(), system, policy);
    int flow = search.search();
    Found found = search.found(flow);
    if (!ordered
        || found.limit() == null
        || found.findings().pumps().isEmpty()
        || search.ordersHold(flow)) {
      return found;
    }
    return SHARES.stream()
        .map(share -> search.rounded((int) (share * flow)))
        .filter(less -> less >= LEAST && search.works(less, true) && search.ordersHold(less))
        .findFirst()
        .map(
            less ->
                new Found(
                    Objects.requireNonNull(search.probe(less).findings()),
                    Message.of("limit.orders")))
        .orElse(found);
  }

  private boolean ordersHold(int flow) {
    return OrderSearch.of(system, Objects.requireNonNull(probe(flow).findings()), List.of()).hold();
  }

  private Found found(int flow) throws Infeasible {
    Probe best = probe(flow);
    Findings findings = best.findings();
    if (findings == null) {
      throw new Infeasible(best.reason());
    }
    if (!works(flow, true)) {
      return new Found(findings, null);
    }
    int more =
        IntStream.rangeClosed(flow + 1, flow + 10)
            .filter(next -> !works(next, true))
            .findFirst()
            .orElse(flow + 1);
    if (flow == MOST || probe(more).reason().key().equals("infeasible.unreachable")) {
      throw new Infeasible(
          Message.of(
              "infeasible.boundless", system.layout().link(system.greatest().orElseThrow()).id()));
    }
    return new Found(findings, limitAt(more, findings));
  }

  /** The greatest flow that works; where none does, one that shows why. */
  private int search() {
    if (!works(LEAST, false)) {
      return LEAST;
    }
    int low = LEAST;
    int high = FIRST;
    while (low < MOST && works(high, false)) {
      low = high;
      high *= 2;
    }
    int flow = low == MOST ? MOST : edge(low, high, false);
    int above = flow;
    for (int less = flow; less >= LEAST; above = less, less = (int) (less * STEP_DOWN)) {
      if (works(less, true)) {
        return rounded(less == flow ? flow : edge(less, above, true));
      }
    }
    return flow < MOST ? flow : LEAST;
  }

  private int rounded(int flow) {
    return flow >= WHOLE && works(flow / 10 * 10, true) ? flow / 10 * 10 : flow;
  }

  private int edge(int working, int failing, boolean wholly) {
    int low = working;
    for (int high = failing; high - low > 1; ) {
      int between = (low + high) / 2;
      if (works(between, wholly)) {
        low = between;
      } else {
        high = between;
      }
    }
    return low;
  }

  private boolean works(int flow, boolean wholly) {
    Findings findings = probe(flow).findings();
    return findings != null
        && probe(flow).allowsForTerrain()
        && pastCurve(findings).isEmpty()
        && failures(findings)
            .noneMatch(check -> wholly || !TOO_MUCH_PRESSURE.contains(check.type()));
  }

  /** Pumps that are too few even for a trickle are no matter of flow. */
  private Stream<Check> failures(Findings findings) {
    Findings least = probe(LEAST).findings();
    return findings.checks().stream()
        .filter(check -> !check.passed() || overdraws(check))
        .filter(check -> !NOT_BY_FLOW.contains(check.type()))
        .filter(
            check ->
                check.type() != Check.Type.STOCK_PUMPS
                    || least == null
                    || least.failed().stream()
                        .noneMatch(
                            same -> same.id().equals(check.id()) && same.value() >= check.value()));
  }

  /** A report must not show a draw above what its shuttle sustains, however little. */
  private static boolean overdraws(Check check) {
    return check.type() == Check.Type.SHUTTLE_FLOW && check.margin() < -1e-12;
  }

  private static Optional<Link> pastCurve(Findings findings) {
    return findings.pumps().stream()
        .filter(
            i ->
                !((Pump) findings.layout().link(i).part())
                    .covers(findings.solution().state(i).flow()))
        .map(findings.layout()::link)
        .findFirst();
  }

  /** What goes wrong with a little more than the flow that was found. */
  private Message limitAt(int flow, Findings found) {
    Findings findings = probe(flow).findings();
    Message reason = probe(flow).reason();
    if (findings == null && reason.key().equals("infeasible.limited")) {
      return Message.of("limit.limiter", reason.values().get(0), reason.values().get(1));
    }
    if (findings == null) {
      // The search leaves out any pump that would run past its curve.
      Findings unbounded =
          solve(
                  flow,
                  new RelayPlanner.Bounds(
                      bounds.policy(), bounds.mostPumps(), false, bounds.allowsForTerrain(), 0))
              .findings();
      return Optional.ofNullable(unbounded)
          .flatMap(GreatestFlow::curveLimit)
          .orElse(
              Set.of("infeasible.fleet_end", "infeasible.fleet_reach").contains(reason.key())
                  ? Message.of("limit.pumps")
                  : Message.of("limit.no_state", reason));
    }
    return failures(findings)
        .findFirst()
        .map(
            check ->
                found.checks().stream()
                    .filter(same -> same.id().equals(check.id()))
                    .findFirst()
                    .orElse(check))
        .map(
            check ->
                check.type() == Check.Type.STOCK_PUMPS
                    ? Message.of("limit.stock")
                    : Message.of(
                        "limit.check", check.label(), check.type().measure().of(check.limit())))
        .or(() -> curveLimit(findings))
        .orElse(Message.of(probe(flow).allowsForTerrain() ? "limit.pumps" : "limit.terrain"));
  }

  private static Optional<Message> curveLimit(Findings findings) {
    return pastCurve(findings)
        .map(pump -> Message.of("limit.curve", pump.id(), pump.label().type()));
  }

  private Probe probe(int flow) {
    return tried.computeIfAbsent(flow, each -> solve(each, bounds));
  }

  private Probe solve(int flow, RelayPlanner.Bounds within) {
    try {
      Findings findings =
          Findings.of(
              system.withLayout(
                  system
                      .layout()
                      .map(
                          link ->
                              link.part() instanceof Demand demand && demand.greatest()
                                  ? link.withPart(
                                      demand.aimedAt(
                                          new FlowPoint(flow * STEP, demand.target().pressure())))
                                  : link)),
              within);
      return new Probe(
          findings,
          !within.allowsForTerrain() || new CoarseTerrain(findings).isAllowedFor(),
          Message.plain(""));
    } catch (Infeasible e) {
      return new Probe(null, false, e.reason());
    } catch (SolverFailure e) {
      if (flow == LEAST) {
        throw e;
      }
      // What cannot be shown to work does not work.
      return new Probe(null, false, e.reason());
    }
  }
}
