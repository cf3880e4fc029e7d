package org.hoseplan.report.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Findings;
import org.hoseplan.assessment.Losses;
import org.hoseplan.assessment.Way;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.BreakTank;
import org.hoseplan.model.Gauges;
import org.hoseplan.model.Hose;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Inductor;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Nozzle;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Part;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Restriction;
import org.hoseplan.model.Source;
import org.hoseplan.report.live.Live.Of;
import org.hoseplan.solver.LinkState;
import org.jspecify.annotations.Nullable;

/**
 * A "what is needed" tree wholly in formulas. Flows add up towards the source, each link needs the
 * most that those after it need plus its own losses, and pressures then run forward from the pump.
 */
final class TreeFormulas {
  private final Grid grid;
  private final Layout layout;

  private TreeFormulas(Grid grid) {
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
        && layout.links().stream().filter(link -> link.from() == Link.OUTSIDE).count() == 1
        && layout.links().stream()
            .noneMatch(link -> link.part() instanceof Pump pump && pump.fullThrottle())
        && findings.solution().states().stream().allMatch(state -> state.flow() >= 0);
  }

  /** A reading is of the lay as it was, and a nozzle's rule asks for a pressure further back. */
  private static boolean restsOnMore(Link link) {
    return !link.gauges().equals(Gauges.NONE)
        || (link.rule() != null && link.part() instanceof Nozzle);
  }

  static void fill(Grid grid) {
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
      grid.set(i, Of.FLOW, state.flow(), sum(fed, Of.FLOW));
      loss(i, link.part());
      need(i, link.part(), fed);
      grid.set(i, Of.OUTLET, state.outlet(), outletPressure(i, link.part(), fed));
      boolean onWay = grid.findings.way().downstream().stream().anyMatch(leg -> leg.link() == i);
      grid.set(i, Of.WAY, onWay ? 1 : 0, afterSupply ? sum(fed, Of.WAY) : null);
    }
    inlet(i, link, state);
    grid.followLines(i);
  }

  private String sum(int[] links, Of column) {
    return links.length == 0
        ? "0"
        : Arrays.stream(links)
            .mapToObj(next -> grid.at(next, column))
            .collect(Collectors.joining("+"));
  }

  private void outlet(int i, Outlet outlet, LinkState state) {
    FlowPoint target = outlet.target();
    if (outlet.closed() || target == null) {
      grid.set(i, Of.FLOW, 0, null);
      return;
    }
    grid.input(i, Of.FLOW, state.flow());
    String need;
    if (!(outlet instanceof Nozzle nozzle)) {
      grid.input(i, Of.SET, target.pressure());
      need = grid.at(i, Of.SET);
    } else if (nozzle.pattern() == Nozzle.Pattern.AUTOMATIC) {
      need =
          grid.formulas.lookUp(
              nozzle.curve(), grid.words.describe(layout.link(i)), grid.at(i, Of.FLOW), true);
    } else {
      grid.set(i, Of.COEFFICIENT, grid.formulas.coefficient(nozzle.curve().rate(0), 2), null);
      need = grid.at(i, Of.COEFFICIENT) + "*" + grid.at(i, Of.FLOW) + "^2";
    }
    grid.set(i, Of.NEED, target.pressure(), need);
  }

  private void loss(int i, Part part) {
    double loss = Losses.of(grid.solution, i).withoutElevation();
    if (part instanceof Restriction restriction) {
      grid.law(
          i,
          grid.lossColumn(i),
          loss,
          grid.formulas.restriction(restriction, grid.at(i, Of.FLOW), grid.at(i, Of.COEFFICIENT)));
    } else if (part instanceof Inductor inductor) {
      grid.law(
          i,
          Of.APPLIANCES,
          loss,
          new LossFormulas.Law(
              "IF("
                  + grid.at(i, Of.FLOW)
                  + ">0,"
                  + grid.at(i, Of.COEFFICIENT)
                  + "*MAX(0,"
                  + grid.at(i, Of.INLET)
                  + "),0)",
              inductor.share()));
    } else if (part instanceof BreakTank) {
      grid.set(i, Of.APPLIANCES, loss, grid.at(i, Of.INLET));
    }
  }

  /** The formula for the most that the links after this one need; empty where none needs any. */
  private String needs(int[] fed) {
    List<String> needs =
        Arrays.stream(fed)
            .filter(next -> grid.has(next, Of.NEED))
            .mapToObj(next -> grid.at(next, Of.NEED))
            .toList();
    return needs.size() > 1 ? Live.extreme("MAX", needs) : String.join("", needs);
  }

  private void need(int i, Part part, int[] fed) {
    String after = needs(fed);
    double most =
        Arrays.stream(fed)
            .filter(next -> grid.has(next, Of.NEED))
            .mapToDouble(next -> grid.si(next, Of.NEED))
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    double loss = Losses.of(grid.solution, i).total();
    if (part instanceof Pump pump && !Double.isNaN(pump.minInlet())) {
      grid.set(i, Of.NEED, pump.minInlet(), null);
    } else if (part instanceof BreakTank) {
      grid.set(i, Of.NEED, 0, null);
    } else if (part instanceof Hose && grid.solution.state(i).flow() > 0) {
      grid.set(
          i,
          Of.NEED,
          Math.max(0, Math.max(0, most) + loss),
          "MAX(0,MAX(0" + (after.isEmpty() ? "" : ",") + after + ")+" + grid.losses(i) + ")");
    } else if (part instanceof Inductor inductor && !after.isEmpty()) {
      grid.set(
          i,
          Of.NEED,
          most > 0 ? most / (1 - inductor.share()) : most,
          after + "/IF(" + after + ">0,1-" + grid.at(i, Of.COEFFICIENT) + ",1)");
    } else if ((part instanceof Hose || part instanceof Restriction) && !after.isEmpty()) {
      grid.set(i, Of.NEED, most + loss, after + "+" + grid.losses(i));
    }
  }

  private @Nullable String outletPressure(int i, Part part, int[] fed) {
    if (part.asksNeed()) {
      return needs(fed).isEmpty() ? null : "MAX(0," + needs(fed) + ")";
    }
    if (part instanceof Pump pump) {
      grid.input(i, Of.SET, pump.pressure());
      FlowCurve curve = pump.curve();
      return curve == null
          ? grid.at(i, Of.SET)
          : "MIN("
              + grid.at(i, Of.SET)
              + ","
              + grid.at(i, Of.INLET)
              + "+"
              + grid.boost(i, curve)
              + ")";
    }
    if (part instanceof Source.Hydrant hydrant) {
      return grid.formulas.hydrant(hydrant.curve(), grid.at(i, Of.FLOW));
    }
    return part instanceof Source || part instanceof BreakTank
        ? null
        : grid.at(i, Of.INLET) + "-" + grid.losses(i);
  }

  private void inlet(int i, Link link, LinkState state) {
    if (link.from() == Link.OUTSIDE) {
      grid.set(
          i, Of.INLET, state.inlet(), link.part() instanceof Source ? grid.at(i, Of.OUTLET) : null);
      return;
    }
    String arriving = grid.at(layout.into(link.from())[0], Of.OUTLET);
    boolean gated =
        link.part() instanceof Outlet
            || link.part() instanceof BreakTank
            || grid.solution.gatedAt().containsValue(i);
    if (gated && grid.has(i, Of.NEED)) {
      grid.set(i, Of.GATE, state.gate(), "MAX(0," + arriving + "-" + grid.at(i, Of.NEED) + ")");
      arriving += "-" + grid.at(i, Of.GATE);
    }
    grid.set(i, Of.INLET, state.inlet(), arriving);
  }

  /** The first outlet with the least to spare governs, so the way can change with an edit. */
  private void governing() {
    List<Integer> open =
        layout.indexesOf(Outlet.class).stream().filter(i -> grid.has(i, Of.NEED)).toList();
    String before = "0";
    for (int i : open) {
      int start = grid.solution.gateLink(i);
      String gates = grid.at(i, Of.GATE) + (start == i ? "" : "+" + grid.at(start, Of.GATE));
      grid.set(
          i,
          Of.SPARE,
          grid.solution.state(i).inlet() + grid.solution.gateOf(i) - grid.si(i, Of.NEED),
          grid.at(i, Of.INLET) + "+" + gates + "-" + grid.at(i, Of.NEED));
      grid.set(
          i,
          Of.WAY,
          i == grid.findings.way().outlet() ? 1 : 0,
          "IF(AND("
              + grid.at(i, Of.SPARE)
              + "<=MIN("
              + grid.column(Of.SPARE)
              + ")+"
              + grid.formulas.pressure(0.1)
              + ","
              + before
              + "=0),1,0)");
      before = before.equals("0") ? grid.at(i, Of.WAY) : before + "+" + grid.at(i, Of.WAY);
    }
  }
}
