package org.hoseplan.solver;

import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Source;

/** Gives each part of a system its law. */
final class Elements {
  private Elements() {}

  /** The law with nozzles open. A pressure that is still to be found starts at 0. */
  static Element of(HoseSystem system, Link link) {
    Part part = link.part();
    return switch (part.role()) {
      case HOSE -> Element.conduit((Hose) part, system.weight() * part.rise());
      case RESTRICTION -> restriction((Restriction) part);
      case INDUCTOR -> OneWay.feed(new SteppedLoss(0, ((Inductor) part).share(), 0));
      case LIMITER -> limiter((Limiter) part, true);
      case PUMP -> pump((Pump) part, !part.asksNeed());
      case FIXED -> holding(((Source.Fixed) part).setting().held().orElse(0));
      case OPEN_WATER -> holding(-system.weight() * ((Source.OpenWater) part).lift());
      case HYDRANT -> {
        HydrantCurve curve = ((Source.Hydrant) part).curve();
        yield OneWay.feed(Element.conduit(curve, -curve.staticPressure()));
      }
      case TANK, SHUTTLE, BREAK_TANK -> holding(0);
      case NOZZLE ->
          ((Nozzle) part).closed()
              ? new Element.Draw(0)
              : OneWay.outlet(Element.conduit((Nozzle) part, 0));
      case DEMAND -> new Element.Draw(((Demand) part).target().flow());
      case RELAY -> throw new IllegalArgumentException("a relay is placed before it is solved");
    };
  }

  private static Element restriction(Restriction restriction) {
    return restriction.fixed() > 0
        ? new SteppedLoss(restriction.fixed(), 0, restriction.above())
        : Element.conduit(LossLaw.square(restriction.resistance()), 0);
  }

  static Element pump(Pump pump, boolean onCurve) {
    FlowCurve curve = pump.curve();
    return onCurve && curve != null
        ? OneWay.feed(Element.fullThrottle(curve))
        : holding(pump.setting().held().orElse(0));
  }

  /** Wide open it loses nothing, and otherwise it holds its setting. */
  static Element limiter(Limiter limiter, boolean open) {
    return open ? OneWay.feed(Element.conduit(LossLaw.square(0), 0)) : holding(limiter.setting());
  }

  static Element holding(double pressure) {
    return OneWay.feed(Element.held(pressure));
  }

  /** A flow to start from: 1 m/s in hose, and 4 bar at a nozzle. */
  static double firstGuess(Part part) {
    if (part instanceof Hose hose) {
      return hose.area();
    }
    return part instanceof Nozzle nozzle ? nozzle.curve().flowAt(4e5) : 0.005;
  }
}
