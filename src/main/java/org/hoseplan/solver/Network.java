package org.hoseplan.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.BreakTank;
import org.hoseplan.model.Hose;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Nozzle;
import org.hoseplan.model.Outlet;
import org.hoseplan.model.Part;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Source;
import org.hoseplan.units.Message;

/**
 * A system set up as a circuit, in which branch i is link i. It decides, outside the Newton loop,
 * whether each pump holds its pressure or runs on its curve.
 */
final class Network {
  /** About 0.001 l/min. */
  private static final double LEAST_LEAK = 2e-8;

  private static final double SWITCH_BAND = 1e-3;

  final HoseSystem system;
  final Layout layout;
  final Circuit circuit;
  private final Newton newton;
  private final boolean[] onCurve;

  /** What a shut valve can let through at the present pressures. */
  private double leak = LEAST_LEAK;

  /** For each link, the branch that carries its outflow. Only a free-filling tank has its own. */
  private final int[] outflow;

  /**
   * Sets a system up.
   *
   * @param atTargets whether nozzles draw their target flows rather than follow their curves
   */
  Network(HoseSystem system, boolean atTargets) {
    this.system = system;
    layout = system.layout();
    outflow = new int[layout.size()];
    int branches = layout.size();
    boolean needed = system.asksNeed();
    for (int i = 0; i < layout.size(); i++) {
      outflow[i] = !needed && fillsFreely(layout.link(i)) ? branches++ : i;
    }
    circuit = new Circuit(layout.points(), branches);
    onCurve = new boolean[layout.size()];
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      FlowPoint target =
          atTargets && link.part() instanceof Outlet outlet && !outlet.closed()
              ? outlet.target()
              : null;
      Element element =
          target == null ? Elements.of(system, link) : new Element.Draw(target.flow());
      onCurve[i] = link.part() instanceof Pump pump && pump.curve() != null && !pump.free();
      if (outflow[i] == i) {
        connect(i, link.from(), link.to(), element, link.part());
      } else {
        connect(
            i,
            link.from(),
            Link.OUTSIDE,
            OneWay.outlet(Element.conduit(LossLaw.square(0), 0)),
            link.part());
        connect(outflow[i], Link.OUTSIDE, link.to(), element, link.part());
      }
    }
    newton = new Newton(circuit);
  }

  /** A tank right at a source or a pump takes only what it gives out; any other takes all. */
  private boolean fillsFreely(Link link) {
    return link.part() instanceof BreakTank
        && Arrays.stream(layout.into(link.from()))
            .noneMatch(
                i ->
                    layout.link(i).part() instanceof Source
                        || layout.link(i).part() instanceof Pump);
  }

  private void connect(int branch, int from, int to, Element element, Part part) {
    circuit.from[branch] = from;
    circuit.to[branch] = to;
    circuit.elements[branch] = element;
    circuit.flows[branch] =
        element instanceof Element.Draw draw ? draw.flow() : Elements.firstGuess(part);
  }

  /** Sets the pressure of a pump or source whose pressure is being sought. */
  void hold(int link, double pressure) {
    circuit.elements[link] = Elements.holding(pressure);
  }

  void solve() throws Infeasible {
    for (int round = 0; round < 50 + 4 * layout.size(); round++) {
      if (!newton.solve()) {
        throw new Infeasible(Message.of("infeasible.unlimited", layout.link(fastest()).id()));
      }
      leak = Math.max(LEAST_LEAK, 2 * Circuit.largest(circuit.pressures) / Element.STEEP);
      // Switching all pumps together is quick; one at a time breaks a cycle.
      if (!switchPumps(round >= 10)) {
        return;
      }
    }
    throw new SolverFailure("the pumps did not settle between their settings and their curves");
  }

  private int fastest() {
    return IntStream.range(0, layout.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(circuit.flows[i])))
        .orElseThrow();
  }

  private boolean switchPumps(boolean firstOnly) {
    boolean switched = false;
    for (int i = 0; i < layout.size() && !(switched && firstOnly); i++) {
      if (layout.link(i).part() instanceof Pump pump && pump.curve() != null && !pump.free()) {
        double spare = circuit.inlet(i) + pump.boost(flow(i)) - pump.pressure();
        if (onCurve[i] ? spare > SWITCH_BAND : spare < -SWITCH_BAND) {
          onCurve[i] = !onCurve[i];
          circuit.elements[i] = Elements.pump(pump, onCurve[i]);
          switched = true;
        }
      }
    }
    return switched;
  }

  double flow(int branch) {
    return Math.abs(circuit.flows[branch]) < leak ? 0 : circuit.flows[branch];
  }

  /** The flow, m³/s, below which a branch counts as still. */
  double leak() {
    return leak;
  }

  /** How far a link's pressure is above the least that it needs; infinite where it needs none. */
  double margin(int index) {
    Part part = layout.link(index).part();
    double inlet = circuit.inlet(index);
    if (part instanceof Outlet outlet && !outlet.closed()) {
      FlowPoint target = outlet.target();
      if (target == null) {
        return Double.POSITIVE_INFINITY;
      }
      // An automatic nozzle has its pressure over a range of flows, so the flow counts too.
      return inlet
          - target.pressure()
          + (part instanceof Nozzle ? (flow(index) / target.flow() - 1) * target.pressure() : 0);
    }
    if (part instanceof Hose hose && flow(index) != 0) {
      return hose.lowest(inlet, circuit.outlet(index), system.weight()).pressure() - hose.floor();
    }
    if (part instanceof Pump pump && !Double.isNaN(pump.minInlet())) {
      return inlet - pump.minInlet();
    }
    return part instanceof BreakTank ? inlet : Double.POSITIVE_INFINITY;
  }

  LinkState state(int index) {
    Link link = layout.link(index);
    double outlet = circuit.outlet(outflow[index]);
    double inlet = link.part() instanceof Source ? outlet : circuit.inlet(index);
    return new LinkState(
        flow(index), flow(outflow[index]), clean(inlet), clean(outlet), circuit.gates[index]);
  }

  /** Rounding noise around atmospheric pressure would read as suction. */
  private static double clean(double pressure) {
    return Math.abs(pressure) < 0.01 ? 0 : pressure;
  }

  int iterations() {
    return newton.iterations();
  }
}
