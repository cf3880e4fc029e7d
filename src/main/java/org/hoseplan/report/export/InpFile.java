package org.hoseplan.report.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Unit;

/** A solved system as an EPANET network, with the pressures that were sought set as found. */
public final class InpFile {
  /** EPANET's editor keeps no more of a curve. */
  private static final int CURVE_POINTS = 50;

  private static final double FRICTIONLESS = 100_000;

  /** The bore, m, of links that stand for no real pipe. */
  private static final double NOMINAL_BORE = 0.1;

  private static final String SAMPLED = "a curve through " + CURVE_POINTS + " points of the law";
  private static final String AT_WORKING_POINT = "true at the working point only";

  private final Solution solution;
  private final Layout layout;
  private final InpText inp = new InpText();
  private final List<String> points = new ArrayList<>();
  private final List<String> ids;

  /** How many nodes stand at each point, so that EPANET's map shows them apart. */
  private final Map<Integer, Integer> placedAt = new HashMap<>();

  private InpFile(Solution solution) {
    this.solution = solution;
    this.layout = solution.layout();
    this.ids = layout.links().stream().map(link -> inp.id(link.id())).toList();
  }

  public static String of(Solution solution) {
    InpFile file = new InpFile(solution);
    for (int point = 0; point < file.layout.points(); point++) {
      file.points.add(file.junction("pt" + (point + 1), point));
    }
    IntStream.range(0, file.layout.size()).forEach(file::link);
    return file.inp.text(solution.system().name());
  }

  private static double head(double pressure) {
    return pressure / Water.WEIGHT;
  }

  /** A rule of thumb for height is carried over by scaling the heights. */
  private double elevation(int point) {
    return head(layout.height(point) * solution.system().weight());
  }

  private String junction(String name, int point) {
    return placed("JUNCTIONS", inp.id(name), point, 0);
  }

  private String placed(String section, String id, int point, double pressure) {
    inp.add(section, id, elevation(point) + head(pressure));
    inp.add(
        "COORDINATES",
        id,
        100 * point,
        layout.height(point) - 20 * (placedAt.merge(point, 1, Integer::sum) - 1));
    return id;
  }

  private void link(int index) {
    Link link = layout.link(index);
    LinkState state = solution.state(index);
    String id = ids.get(index);
    Part part = link.part();
    String from = link.from() == Link.OUTSIDE ? "" : points.get(link.from());
    if (state.gate() > 1) {
      String gated = junction(id + "-gated", link.from());
      fixedLoss(inp.id(id + "-gate"), from, gated, state.gate());
      from = gated;
    }
    String to = link.to() == Link.OUTSIDE ? "" : points.get(link.to());
    switch (part.role()) {
      case NOZZLE, DEMAND -> outlet(id, from, link.from(), (Outlet) part, state);
      case HOSE -> hose(id, from, to, (Hose) part, state.flow());
      case LIMITER -> limiter(id, from, to, link, (Limiter) part);
      case RESTRICTION, INDUCTOR -> {
        if (part instanceof Restriction restriction && restriction.fixed() == 0) {
          pipe(id, from, to, restriction.resistance(), "Open");
        } else {
          fixedLoss(
              id,
              state.flow() < 0 ? to : from,
              state.flow() < 0 ? from : to,
              Math.abs(state.inlet() - state.outlet()));
        }
      }
      case PUMP -> pump(id, from, link, (Pump) part, state);
      case HYDRANT -> {
        HydrantCurve curve = ((Source.Hydrant) part).curve();
        String main = junction(id + "-main", link.to());
        feed(inp.id(id + "-check"), main, link.to(), curve.staticPressure());
        curveValve(id, main, to, curve, state.flow(), List.of());
      }
      case BREAK_TANK -> {
        inp.add("DEMANDS", from, Unit.LPM.fromSi(state.flow()));
        inp.inexact("a tank's inflow is a fixed demand", id);
        feed(id, to, link.to(), state.outlet());
      }
      case FIXED ->
          feed(id, to, link.to(), ((Source.Fixed) part).setting().held().orElse(state.outlet()));
      case OPEN_WATER, TANK, SHUTTLE -> feed(id, to, link.to(), state.outlet());
      case RELAY -> throw new IllegalArgumentException("a solved system has no relay left");
    }
  }

  /**
   * EPANET lets no reducing valve touch another or a reservoir, so each has a junction of its own
   * on either side.
   */
  private void limiter(String id, String from, String to, Link link, Limiter limiter) {
    String before = junction(id + "-in", link.from());
    String after = junction(id + "-out", link.to());
    pipe(inp.id(id + "-before"), from, before, 0, "Open");
    inp.add(
        "VALVES",
        id,
        before,
        after,
        Unit.MM.fromSi(NOMINAL_BORE),
        "PRV",
        head(limiter.setting()),
        0);
    pipe(inp.id(id + "-after"), after, to, 0, "Open");
  }

  private void feed(String id, String to, int point, double pressure) {
    pipe(id, placed("RESERVOIRS", inp.id(id + "-water"), point, pressure), to, 0, "CV");
  }

  private void pipe(String id, String from, String to, double resistance, String status) {
    inp.add(
        "PIPES",
        id,
        from,
        to,
        0.01,
        Unit.MM.fromSi(NOMINAL_BORE),
        150,
        resistance / Water.velocityHead(Water.area(NOMINAL_BORE)),
        status);
  }

  private void fixedLoss(String id, String from, String to, double loss) {
    if (loss < 1) {
      pipe(id, from, to, 0, "Open");
    } else {
      inp.add("VALVES", id, from, to, Unit.MM.fromSi(NOMINAL_BORE), "PBV", head(loss), 0);
      inp.inexact("a pressure breaker valve with the loss at the working point", id);
    }
  }

  private void hose(String id, String from, String to, Hose hose, double flow) {
    if (!(hose.type().friction() instanceof Friction.Power law)) {
      curveValve(
          id,
          from,
          to,
          hose,
          flow,
          hose.type().friction() instanceof Friction.Tabulated table
              ? table.perMetre().withFlowsTimes(hose.lines()).points()
              : List.of());
      return;
    }
    double diameter = hose.type().diameter();
    double joints = hose.type().coupling() * hose.joints();
    boolean square = law.exponent() == 2;
    double c =
        square
            ? FRICTIONLESS
            : Math.pow(
                FrictionLaws.hazenWilliams(1, diameter).coefficient() / law.coefficient(),
                1 / law.exponent());
    for (int line = 0; line < hose.lines(); line++) {
      inp.add(
          "PIPES",
          line == 0 ? id : inp.id(id),
          from,
          to,
          hose.rubbedLength(),
          Unit.MM.fromSi(diameter),
          c,
          (joints + (square ? law.coefficient() * hose.rubbedLength() : 0))
              / Water.velocityHead(Water.area(diameter)),
          "Open");
    }
  }

  private void curveValve(
      String id, String from, String to, LossLaw law, double flow, List<FlowPoint> kinks) {
    inp.add(
        "VALVES",
        id,
        from,
        to,
        Unit.MM.fromSi(NOMINAL_BORE),
        "GPV",
        curve(id, 1.7 * Math.max(Math.abs(flow), 0.001), kinks, at -> law.at(at).value()),
        0);
  }

  /** Even steps of flow, but the one nearest to each kink of the law is moved onto it. */
  private String curve(
      String id, double widest, List<FlowPoint> kinks, DoubleUnaryOperator pressure) {
    String name = inp.id(id + "-curve");
    double step = widest / (CURVE_POINTS - 1);
    double[] flows = IntStream.range(0, CURVE_POINTS).mapToDouble(i -> i * step).toArray();
    kinks.stream()
        .filter(kink -> kink.flow() > step / 2 && kink.flow() < widest)
        .forEach(kink -> flows[(int) Math.round(kink.flow() / step)] = kink.flow());
    for (double flow : flows) {
      inp.add("CURVES", name, Unit.LPM.fromSi(flow), head(pressure.applyAsDouble(flow)));
    }
    inp.inexact(SAMPLED, id);
    return name;
  }

  private void pump(String id, String from, Link link, Pump pump, LinkState state) {
    String to = points.get(link.to());
    double net = state.outlet() - state.inlet();
    boolean onCurve =
        !pump.free()
            && state.inlet() + pump.boost(state.flow()) <= pump.offers(state.inlet(), state.flow());
    if (onCurve && (net > 0 || state.flow() == 0)) {
      // EPANET wants a curve that always falls, so a flat stretch gets a slope too slight to
      // matter.
      double widest = 1.7 * Math.max(state.flow(), 0.001);
      inp.add(
          "PUMPS",
          id,
          from.isEmpty() ? placed("RESERVOIRS", inp.id(id + "-water"), link.to(), 0) : from,
          to,
          "HEAD",
          curve(
              id,
              widest,
              Objects.requireNonNull(pump.curve()).points(),
              flow -> pump.boost(flow) - flow / widest));
    } else if (from.isEmpty()) {
      feed(
          id,
          to,
          link.to(),
          onCurve ? state.outlet() : pump.setting().held().orElse(state.outlet()));
    } else if (state.flow() == 0) {
      pipe(id, from, to, 0, "Closed");
      feed(inp.id(id + "-held"), to, link.to(), state.outlet());
      inp.inexact(AT_WORKING_POINT, id);
    } else if (net <= 1) {
      fixedLoss(id, from, to, -net);
    } else {
      String curve = inp.id(id + "-curve");
      inp.add("CURVES", curve, Unit.LPM.fromSi(state.flow()), head(net));
      inp.add("PUMPS", id, from, to, "HEAD", curve);
      inp.inexact("a pump that holds its outlet pressure is a curve through its working point", id);
    }
  }

  /** An outlet is a junction behind a check valve; link and junction both bear its id. */
  private void outlet(String id, String from, int point, Outlet outlet, LinkState state) {
    pipe(
        id,
        from,
        placed("JUNCTIONS", id, point, 0),
        0,
        outlet instanceof Nozzle && !outlet.closed() ? "CV" : "Open");
    if (outlet instanceof Nozzle nozzle
        && !nozzle.closed()
        && (state.flow() == 0 || Math.abs(nozzle.at(state.flow()).value() - state.inlet()) < 10)) {
      boolean automatic = nozzle.pattern() == Nozzle.Pattern.AUTOMATIC && state.flow() > 0;
      inp.add(
          "EMITTERS",
          id,
          Unit.LPM.fromSi(
              automatic
                  ? state.flow() / Math.sqrt(head(state.inlet()))
                  : nozzle.curve().flowAt(Water.WEIGHT)));
      if (automatic) {
        inp.inexact(AT_WORKING_POINT, id);
      }
    } else if (!outlet.closed()) {
      inp.add("DEMANDS", id, Unit.LPM.fromSi(state.flow()));
      if (outlet instanceof Nozzle) {
        inp.inexact("a nozzle that is short of its target draws its target flow", id);
      }
    }
  }
}
