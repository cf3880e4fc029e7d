package org.hoseplan.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.JoinedPoints;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Source;
import org.hoseplan.units.Message;

/**
 * A system set up as a circuit, in which branch i is link i. It decides, outside the Newton loop,
 * whether each pump holds its pressure or runs on its curve, and whether each limiter holds its own
 * or is wide open.
 */
final class Network {
  /** About 0.001 l/min. */
  private static final double LEAST_LEAK = 2e-8;

  private static final double SWITCH_BAND = 1e-3;

  final HoseSystem system;
  final Layout layout;
  final Circuit circuit;
  private final Newton newton;

  /** Whether a pump runs on its curve, or a limiter is wide open, rather than hold its pressure. */
  private final boolean[] onCurve;

  /** The laws of the links that are sealed at present. */
  private final Map<Integer, Element> sealed = new HashMap<>();

  /** The links in which pipe, like lay-flat hose, is kept at or above atmospheric pressure. */
  private final BitSet keptFull;

  private final double[] atValves;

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
      onCurve[i] = switches(link.part());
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
    keptFull = afterSoughtPressures();
    atValves = Targets.atValves(layout);
  }

  /** The links that a sought pressure drives, up to the next pump that holds its own. */
  private BitSet afterSoughtPressures() {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    layout.links().stream().filter(Link::free).forEach(link -> open.add(link.to()));
    while (!open.isEmpty()) {
      int point = open.remove();
      for (int[] side : List.of(layout.outOf(point), layout.into(point))) {
        for (int i : side) {
          Link link = layout.link(i);
          boolean forward = link.from() == point;
          boolean passes = link.part().twoWay() || (forward && passesPressure(link.part()));
          if (passes && !reached.get(i)) {
            reached.set(i);
            open.add(forward ? link.to() : link.from());
          }
        }
      }
    }
    return reached;
  }

  /**
   * From now on no pipe has pressure to spare below atmospheric, as a gate must not cause suction.
   */
  void keepAllFull() {
    keptFull.set(0, layout.size());
  }

  /** Whether more pressure before a part gives more after it. */
  static boolean passesPressure(Part part) {
    return part.passive() || (part instanceof Pump pump && pump.fullThrottle());
  }

  /**
   * A tank that is throttled, or right at a source or a pump, takes only what it gives out; any
   * other takes all.
   */
  private boolean fillsFreely(Link link) {
    return link.part() instanceof BreakTank tank
        && !tank.throttled()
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
    sealed.remove(link);
    circuit.elements[link] = Elements.holding(pressure);
  }

  void solve() throws Infeasible {
    sealed.forEach((link, element) -> circuit.elements[link] = element);
    sealed.clear();
    do {
      settlePumps();
    } while (sealShutValves());
  }

  private void settlePumps() throws Infeasible {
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
    throw new SolverFailure(Message.of("solve.pumps"));
  }

  /**
   * A shut valve leaks backwards, and would pump up the still water behind it. So each is sealed
   * whose far side has a feed that is open, and which therefore keeps a pressure without it.
   */
  private boolean sealShutValves() {
    int[] shut =
        IntStream.range(0, layout.size())
            .filter(
                i -> isShut(i) && circuit.from[i] != Link.OUTSIDE && circuit.to[i] != Link.OUTSIDE)
            .toArray();
    if (shut.length == 0) {
      return false;
    }
    JoinedPoints joined = new JoinedPoints(layout.points());
    layout.links().stream()
        .filter(link -> link.part().twoWay())
        .forEach(link -> joined.join(link.from(), link.to()));
    BitSet fed = new BitSet();
    for (int i = 0; i < circuit.flows.length; i++) {
      if (circuit.elements[i] instanceof OneWay && !isShut(i) && circuit.to[i] != Link.OUTSIDE) {
        fed.set(joined.find(circuit.to[i]));
      }
    }
    int before = sealed.size();
    for (int link : shut) {
      if (fed.get(joined.find(circuit.to[link]))) {
        sealed.put(link, circuit.elements[link]);
        circuit.elements[link] = new Element.Draw(0);
        circuit.flows[link] = 0;
      }
    }
    return sealed.size() > before;
  }

  private boolean isShut(int branch) {
    return circuit.elements[branch] instanceof OneWay valve
        && circuit.flows[branch] < valve.shutsAt();
  }

  private int fastest() {
    return IntStream.range(0, layout.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(circuit.flows[i])))
        .orElseThrow();
  }

  private static boolean switches(Part part) {
    return part instanceof Limiter
        || (part instanceof Pump pump && pump.curve() != null && !pump.free());
  }

  private boolean switchPumps(boolean firstOnly) {
    boolean switched = false;
    for (int i = 0; i < layout.size() && !(switched && firstOnly); i++) {
      Part part = layout.link(i).part();
      if (switches(part) && !sealed.containsKey(i)) {
        double spare =
            circuit.inlet(i)
                + (part instanceof Pump pump
                    ? pump.boost(flow(i)) - pump.setting().held().orElse(Double.POSITIVE_INFINITY)
                    : -((Limiter) part).setting());
        if (onCurve[i] ? spare > SWITCH_BAND : spare < -SWITCH_BAND) {
          onCurve[i] = !onCurve[i];
          circuit.elements[i] =
              part instanceof Pump pump
                  ? Elements.pump(pump, onCurve[i])
                  : Elements.limiter((Limiter) part, onCurve[i]);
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
    double own = ownMargin(index);
    return Double.isNaN(atValves[index])
        ? own
        : Math.min(own, circuit.inlet(index) - atValves[index]);
  }

  private double ownMargin(int index) {
    Part part = layout.link(index).part();
    double inlet = circuit.inlet(index);
    double none = Double.POSITIVE_INFINITY;
    return switch (part.role()) {
      case NOZZLE, DEMAND -> {
        FlowPoint target = ((Outlet) part).closed() ? null : ((Outlet) part).target();
        // An automatic nozzle has its pressure over a range of flows, so the flow counts too.
        yield target == null
            ? none
            : inlet
                - target.pressure()
                + (part instanceof Nozzle
                    ? (flow(index) / target.flow() - 1) * target.pressure()
                    : 0);
      }
      case HOSE -> {
        Hose hose = (Hose) part;
        double floor = hose.floor().orElse(keptFull.get(index) ? 0 : -none);
        yield flow(index) == 0
            ? none
            : hose.lowest(inlet, circuit.outlet(index), system.weight()).pressure() - floor;
      }
      case PUMP -> inlet - ((Pump) part).minInlet().orElse(-none);
      case BREAK_TANK -> inlet;
      case INDUCTOR -> flow(index) == 0 ? none : inlet - ((Inductor) part).minInlet().orElse(-none);
      case RESTRICTION, LIMITER, RELAY, FIXED, OPEN_WATER, TANK, HYDRANT, SHUTTLE -> none;
    };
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
