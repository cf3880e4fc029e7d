package org.hoseplan.solver;

import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.LossLaw;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Inductor;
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
    if (part instanceof Hose hose) {
      return Element.conduit(hose, system.weight() * hose.rise());
    }
    if (part instanceof Restriction restriction) {
      return restriction.fixed() > 0
          ? new SteppedLoss(restriction.fixed(), 0, restriction.above())
          : Element.conduit(LossLaw.square(restriction.resistance()), 0);
    }
    if (part instanceof Inductor inductor) {
      return OneWay.feed(new SteppedLoss(0, inductor.share(), 0));
    }
    if (part instanceof Pump pump) {
      return pump(pump, pump.curve() != null && !pump.free());
    }
    if (part instanceof Nozzle nozzle) {
      return nozzle.closed() ? new Element.Draw(0) : OneWay.outlet(Element.conduit(nozzle, 0));
    }
    if (part instanceof Demand demand) {
      return new Element.Draw(demand.target().flow());
    }
    if (part instanceof Source.Hydrant hydrant) {
      return OneWay.feed(Element.conduit(hydrant.curve(), -hydrant.curve().staticPressure()));
    }
    if (part instanceof Source.Fixed fixed && !link.free()) {
      return holding(fixed.pressure());
    }
    return holding(part instanceof Source.OpenWater water ? -system.weight() * water.lift() : 0);
  }

  static Element pump(Pump pump, boolean onCurve) {
    FlowCurve curve = pump.curve();
    return onCurve && curve != null
        ? OneWay.feed(Element.fullThrottle(curve))
        : holding(pump.free() ? 0 : pump.pressure());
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
