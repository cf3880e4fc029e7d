package org.hoseplan.solver;

/**
 * An element behind a check valve. The valve is a very steep slope, so a part of the network that
 * it cuts off still has a defined pressure.
 *
 * @param shutsAt the flow, zero or a hair below, at which the valve takes over
 */
record OneWay(Element open, double stiffness, double shutsAt) implements Element {
  /** A pump's or a source's valve. It stays open at rest, so a closed lay has its pressure. */
  static OneWay feed(Element open) {
    return new OneWay(open, STEEP, -1e-13);
  }

  /** A nozzle's valve, so much tighter than a feed's that a dry nozzle never sets a pressure. */
  static OneWay outlet(Element open) {
    return new OneWay(open, 1e26, 0);
  }

  @Override
  public Response respond(double flow, double inlet) {
    if (flow >= shutsAt) {
      return open.respond(Math.max(0, flow), inlet);
    }
    Response atRest = open.respond(0, inlet);
    return new Response(atRest.over(0) + stiffness * (shutsAt - flow), stiffness, atRest.gain());
  }

  @Override
  public double land(double from, double to) {
    double justShut = shutsAt - 1e-6 / stiffness;
    return from >= shutsAt && to < justShut ? justShut : open.land(from, to);
  }
}
