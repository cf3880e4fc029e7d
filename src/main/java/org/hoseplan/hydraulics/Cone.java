package org.hoseplan.hydraulics;

import java.util.stream.IntStream;

/**
 * A nozzle's cone, D(x) = D₁ + (D₂ − D₁)·(x/L)^c, and the cylindrical tip after it. The method is
 * Przydatek's (equations 7, 13, 30 and 35), with λ by Prandtl–Nikuradse.
 */
public record Cone(
    double inlet,
    double tip,
    double length,
    double exponent,
    double roughness,
    double tipLength,
    int segments) {
  /** The distance from the inlet at which this many segments end. */
  public double station(int segment) {
    return length * segment / segments;
  }

  public double diameter(double x) {
    return inlet + (tip - inlet) * Math.pow(x / length, exponent);
  }

  public double velocity(double x, double flow) {
    return flow / Water.area(diameter(x));
  }

  /** v·dv/dx. A concave cone (c below 1) has no finite value at its inlet. */
  public double acceleration(double x, double flow) {
    double taper = (inlet - tip) * exponent * Math.pow(x / length, exponent - 1) / length;
    return 2 * Math.pow(velocity(x, flow), 2) * taper / diameter(x);
  }

  /** The loss of a segment, counted from 1, taken as a straight cone between its end bores. */
  public double segmentLoss(int segment, double flow) {
    double wide = diameter(station(segment - 1));
    double narrow = diameter(station(segment));
    double r = narrow / wide;
    double lambda = FrictionLaws.nikuradseLambda(roughness, (wide + narrow) / 2);
    // Equation 30 in the form of equation 28, which also holds where the two bores are equal.
    return lambda
        / 4
        * length
        / segments
        / narrow
        * (r + r * r + r * r * r + r * r * r * r)
        * Water.velocityHead(Water.area(narrow))
        * flow
        * flow;
  }

  public double coneLoss(double flow) {
    return IntStream.rangeClosed(1, segments).mapToDouble(i -> segmentLoss(i, flow)).sum();
  }

  public double tipLoss(double flow) {
    return FrictionLaws.constant(FrictionLaws.nikuradseLambda(roughness, tip), tip).coefficient()
        * tipLength
        * flow
        * flow;
  }

  /** The flow as a share of what a loss-free tip would give at the same pressure. */
  public double discharge() {
    double jet = Water.velocityHead(Water.area(tip));
    return Math.sqrt(jet / (jet + coneLoss(1) + tipLoss(1)));
  }
}
