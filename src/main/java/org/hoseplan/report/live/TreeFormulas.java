package org.hoseplan.report.live;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.assessment.verdict.Way;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A "what is needed" tree wholly in formulas. Flows add up towards the source, each link needs the
 * most that those after it need plus its own losses, and pressures then run forward from the pump.
 */
final class TreeFormulas {
  private final CalculationRows grid;
  private final Layout layout;

  private TreeFormulas(CalculationRows grid) {
    this.grid = grid;
    this.layout = grid.layout;
  }

  /** Whether formulas alone can give this system's answer. */
  static boolean apply(Findings findings) {
    Layout layout = findings.layout();
    HoseSystem system = findings.solution().system();
    boolean onePumpFeedsAll =
        findings.pumps().isEmpty()
            || layout.indexesOf(Outlet.class).stream()
                .allMatch(
                    outlet ->
                        Way.to(findings.solution(), outlet).supplyLink() == findings.supplyLink());
    return system.asksNeed()
        && system.gated()
        && layout.isTree()
        && findings.relays().isEmpty()
        && findings.flow() > 0
        && findings.checks().stream().noneMatch(check -> check.type() == Check.Type.RULE_MAX_STATIC)
        && layout.links().stream().noneMatch(TreeFormulas::restsOnMore)
        && layout.markers().stream().allMatch(marker -> marker.gauges().equals(Gauges.NONE))
        && onePumpFeedsAll
        && !mayShareWork(layout)
        && layout.links().stream().filter(link -> link.from() == Link.OUTSIDE).count() == 1
        && layout.links().stream()
            .noneMatch(link -> link.part() instanceof Pump pump && pump.fullThrottle())
        && findings.solution().states().stream().allMatch(state -> state.flow() >= 0);
  }

  /**
   * Whether a sought pump feeds another that has a curve, and so may take over some of its work.
   */
  private static boolean mayShareWork(Layout layout) {
    return layout.indexesOf(Pump.class).stream()
        .filter(i -> layout.link(i).free())
        .flatMap(i -> layout.below(i, link -> link.kind() != Kind.TANK).stream())
        .anyMatch(
            i -> layout.link(i).part() instanceof Pump pump && pump.free() && pump.curve() != null);
  }

  /**
   * A reading is of the lay as it was, a crest has no row, and a nozzle's rule asks for a pressure
   * further back.
   */
  private static boolean restsOnMore(Link link) {
    return !link.gauges().equals(Gauges.NONE)
        || (link.part() instanceof Hose hose
            && (hose.ground() != null
                || (hose.course() != null && hose.course().heightError() > 0)))
        || (link.rule() != null && link.part() instanceof Nozzle);
  }

  static void fill(CalculationRows grid) {
    TreeFormulas tree = new TreeFormulas(grid);
    Layout layout = grid.layout;
    tree.link(
        IntStream.range(0, layout.size())
            .filter(i -> layout.link(i).from() == Link.OUTSIDE)
            .findFirst()
            .orElseThrow(),
        false);
    tree.governing();
  }

  /** Fills a link's row after the rows of all that it feeds. */
  private void link(int i, boolean afterSupply) {
    Link link = layout.link(i);
    int[] fed = link.to() == Link.OUTSIDE ? new int[0] : layout.outOf(link.to());
    for (int next : fed) {
      link(next, afterSupply || i == grid.findings.supplyLink());
    }
    LinkState state = grid.solution.state(i);
    if (link.part() instanceof Outlet outlet) {
      outlet(i, outlet, state);
    } else {
      grid.set(i, Column.FLOW, state.flow(), sum(fed, Column.FLOW));
      loss(i, link.part());
      need(i, link.part(), fed);
      grid.set(i, Column.OUTLET, state.outlet(), outletPressure(i, link.part(), fed));
      boolean onWay = grid.findings.way().downstream().stream().anyMatch(leg -> leg.link() == i);
      grid.set(i, Column.WAY, onWay ? 1 : 0, afterSupply ? sum(fed, Column.WAY) : null);
    }
    inlet(i, link, state);
    grid.followLines(i);
  }

  private String sum(int[] links, Column column) {
    return links.length == 0
        ? "0"
        : Arrays.stream(links)
            .mapToObj(next -> grid.at(next, column))
            .collect(Collectors.joining("+"));
  }

  private void outlet(int i, Outlet outlet, LinkState state) {
    FlowPoint target = outlet.target();
    if (outlet.closed() || target == null) {
      grid.set(i, Column.FLOW, 0, null);
      return;
    }
    if (outlet instanceof Demand || grid.states(i, "flow")) {
      grid.input(i, Column.FLOW, outlet instanceof Demand ? "demand" : "flow", state.flow());
    } else {
      grid.set(i, Column.FLOW, state.flow(), null);
    }
    String need;
    if (!(outlet instanceof Nozzle nozzle)) {
      grid.input(i, Column.SET, "pressure", target.pressure());
      need = grid.at(i, Column.SET);
    } else if (nozzle.pattern() == Nozzle.Pattern.AUTOMATIC) {
      need =
          grid.formulas.lookUp(
              nozzle.curve(), grid.words.describe(layout.link(i)), grid.at(i, Column.FLOW), true);
    } else {
      grid.set(i, Column.COEFFICIENT, grid.formulas.coefficient(nozzle.curve().rate(0), 2), null);
      need = grid.at(i, Column.COEFFICIENT) + "*" + grid.at(i, Column.FLOW) + "^2";
      String set =
          grid.states(i, "flow")
              ? null
              : grid.follow(i, "pressure", target.pressure(), Measure.PRESSURE, 1);
      if (set != null) {
        grid.set(i, Column.SET, target.pressure(), set);
        grid.set(
            i,
            Column.FLOW,
            state.flow(),
            "SQRT(MAX(0," + grid.at(i, Column.SET) + ")/" + grid.at(i, Column.COEFFICIENT) + ")");
      }
    }
    grid.set(i, Column.NEED, target.pressure(), need);
  }

  private void loss(int i, Part part) {
    double loss = Losses.of(grid.solution, i).withoutElevation();
    String flow = grid.at(i, Column.FLOW);
    String own = grid.at(i, Column.COEFFICIENT);
    switch (part.role()) {
      case RESTRICTION ->
          grid.law(
              i,
              grid.lossColumn(i),
              loss,
              grid.formulas.restriction((Restriction) part, flow, own));
      case INDUCTOR ->
          grid.law(
              i,
              Column.APPLIANCES,
              loss,
              new LossFormulas.Law(
                  "IF(" + flow + ">0," + own + "*MAX(0," + grid.at(i, Column.INLET) + "),0)",
                  ((Inductor) part).share()));
      case LIMITER -> {
        grid.input(i, Column.SET, "pressure", ((Limiter) part).setting());
        grid.set(
            i,
            Column.APPLIANCES,
            loss,
            "MAX(0," + grid.at(i, Column.INLET) + "-" + grid.at(i, Column.SET) + ")");
      }
      case BREAK_TANK -> grid.set(i, Column.APPLIANCES, loss, grid.at(i, Column.INLET));
      // A hose's losses are filled in for every system alike.
      case HOSE, PUMP, RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE, NOZZLE, DEMAND -> {}
    }
  }

  /** The formula for the most that the links after this one need; empty where none needs any. */
  private String needs(int[] fed) {
    List<String> needs =
        Arrays.stream(fed)
            .filter(next -> grid.has(next, Column.NEED))
            .mapToObj(next -> grid.at(next, Column.NEED))
            .toList();
    return needs.size() > 1 ? LiveCells.extreme("MAX", needs) : String.join("", needs);
  }

  private void need(int i, Part part, int[] fed) {
    String after = needs(fed);
    double most =
        Arrays.stream(fed)
            .filter(next -> grid.has(next, Column.NEED))
            .mapToDouble(next -> grid.si(next, Column.NEED))
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    double loss = Losses.of(grid.solution, i).total();
    switch (part.role()) {
      case PUMP ->
          ((Pump) part).minInlet().ifPresent(least -> grid.set(i, Column.NEED, least, null));
      case BREAK_TANK -> grid.set(i, Column.NEED, 0, null);
      case HOSE, RESTRICTION -> {
        if (part instanceof Hose && grid.solution.state(i).flow() > 0) {
          grid.set(
              i,
              Column.NEED,
              Math.max(0, Math.max(0, most) + loss),
              "MAX(0,MAX(0" + (after.isEmpty() ? "" : ",") + after + ")+" + grid.losses(i) + ")");
        } else if (!after.isEmpty()) {
          grid.set(i, Column.NEED, most + loss, after + "+" + grid.losses(i));
        }
      }
      case INDUCTOR -> {
        if (!after.isEmpty()) {
          Inductor inductor = (Inductor) part;
          double need = most > 0 ? most / (1 - inductor.share()) : most;
          String formula =
              after + "/IF(" + after + ">0,1-" + grid.at(i, Column.COEFFICIENT) + ",1)";
          OptionalDouble least =
              grid.solution.state(i).flow() > 0 ? inductor.minInlet() : OptionalDouble.empty();
          grid.set(
              i,
              Column.NEED,
              Math.max(need, least.orElse(need)),
              least.isEmpty()
                  ? formula
                  : "MAX(" + grid.formulas.pressure(least.getAsDouble()) + "," + formula + ")");
        }
      }
      case LIMITER -> {
        if (!after.isEmpty()) {
          grid.set(i, Column.NEED, most, after);
        }
      }
      case RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE, NOZZLE, DEMAND -> {}
    }
  }

  private @Nullable String outletPressure(int i, Part part, int[] fed) {
    if (part.asksNeed()) {
      return needs(fed).isEmpty() ? null : "MAX(0," + needs(fed) + ")";
    }
    return switch (part.role()) {
      case PUMP -> {
        grid.input(i, Column.SET, "pressure", ((Pump) part).setting().held().orElseThrow());
        FlowCurve curve = ((Pump) part).curve();
        yield curve == null
            ? grid.at(i, Column.SET)
            : "MIN("
                + grid.at(i, Column.SET)
                + ","
                + grid.at(i, Column.INLET)
                + "+"
                + grid.boost(i, curve)
                + ")";
      }
      case HYDRANT ->
          grid.formulas.hydrant(((Source.Hydrant) part).curve(), grid.at(i, Column.FLOW));
      case HOSE, RESTRICTION, INDUCTOR, LIMITER -> grid.at(i, Column.INLET) + "-" + grid.losses(i);
      case FIXED, OPEN_WATER, TANK, SHUTTLE, BREAK_TANK, RELAY, NOZZLE, DEMAND -> null;
    };
  }

  private void inlet(int i, Link link, LinkState state) {
    if (link.from() == Link.OUTSIDE) {
      grid.set(
          i,
          Column.INLET,
          state.inlet(),
          link.part() instanceof Source ? grid.at(i, Column.OUTLET) : null);
      return;
    }
    String arriving = grid.at(layout.into(link.from())[0], Column.OUTLET);
    boolean gated =
        link.part() instanceof Outlet
            || link.part() instanceof BreakTank
            || grid.solution.gatedAt().containsValue(i);
    if (gated && grid.has(i, Column.NEED)) {
      grid.set(
          i, Column.GATE, state.gate(), "MAX(0," + arriving + "-" + grid.at(i, Column.NEED) + ")");
      arriving += "-" + grid.at(i, Column.GATE);
    }
    grid.set(i, Column.INLET, state.inlet(), arriving);
  }

  /** The first outlet with the least to spare governs, so the way can change with an edit. */
  private void governing() {
    List<Integer> open =
        layout.indexesOf(Outlet.class).stream().filter(i -> grid.has(i, Column.NEED)).toList();
    String before = "0";
    for (int i : open) {
      int start = grid.solution.gateLink(i);
      String gates =
          grid.at(i, Column.GATE) + (start == i ? "" : "+" + grid.at(start, Column.GATE));
      grid.set(
          i,
          Column.SPARE,
          grid.solution.state(i).inlet() + grid.solution.gateOf(i) - grid.si(i, Column.NEED),
          grid.at(i, Column.INLET) + "+" + gates + "-" + grid.at(i, Column.NEED));
      grid.set(
          i,
          Column.WAY,
          i == grid.findings.way().outlet() ? 1 : 0,
          "IF(AND("
              + grid.at(i, Column.SPARE)
              + "<=MIN("
              + grid.column(Column.SPARE)
              + ")+"
              + grid.formulas.pressure(0.1)
              + ","
              + before
              + "=0),1,0)");
      before = before.equals("0") ? grid.at(i, Column.WAY) : before + "+" + grid.at(i, Column.WAY);
    }
  }
}
