package org.hoseplan.solver;

import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.Loss;
import org.hoseplan.hydraulics.LossLaw;

/** The law of one branch of a circuit: the pressure that it offers at its far end. */
interface Element {
  /** The slope, Pa per m³/s, that stands in for a vertical step in a law. */
  double STEEP = 1e15;

  /**
   * A law and its two derivatives at one working point.
   *
   * @param slope how fast the offered pressure falls as flow grows; infinite for a fixed flow
   * @param gain how much of a change in inlet pressure reaches the far end
   * @param loss still to come off {@code base}. It is kept apart because a trickle's loss is below
   *     the last digit of a pressure
   */
  record Response(double base, double loss, double slope, double gain) {
    Response(double outlet, double slope, double gain) {
      this(outlet, 0, slope, gain);
    }

    /** By how much the pressure offered is above this one. */
    double over(double pressure) {
      return base - pressure - loss;
    }
  }

  Response respond(double flow, double inlet);

  /** Where a change of flow ends if it may not jump over a vertical step. */
  default double land(double from, double to) {
    return to;
  }

  /** A hose, a square-law fitting or a nozzle, which also lifts the water by {@code lift} Pa. */
  static Element conduit(LossLaw law, double lift) {
    return (flow, inlet) -> {
      Loss loss = law.at(flow);
      return new Response(inlet - lift, loss.value(), loss.slope(), 1);
    };
  }

  /** A pressure that holds whatever arrives and whatever is drawn. */
  static Element held(double pressure) {
    return (flow, inlet) -> new Response(pressure, 0, 0);
  }

  static Element fullThrottle(FlowCurve curve) {
    return (flow, inlet) -> {
      Loss boost = curve.at(flow);
      return new Response(inlet + boost.value(), -boost.slope(), 1);
    };
  }

  /** A flow that no pressure changes. */
  record Draw(double flow) implements Element {
    @Override
    public Response respond(double ignored, double inlet) {
      return new Response(0, Double.POSITIVE_INFINITY, 0);
    }
  }
}
