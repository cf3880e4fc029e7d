package org.hoseplan.solver;

import org.hoseplan.model.Link;

/** Branches between points, with their present flows and pressures. One solve's working state. */
final class Circuit {
  final int[] from;
  final int[] to;
  final Element[] elements;
  final double[] flows;

  /** The pressure that a gate takes away at each branch's inlet. */
  final double[] gates;

  final double[] pressures;

  Circuit(int points, int branches) {
    from = new int[branches];
    to = new int[branches];
    elements = new Element[branches];
    flows = new double[branches];
    gates = new double[branches];
    pressures = new double[points];
  }

  double inlet(int branch) {
    return pressureAt(from[branch]) - gates[branch];
  }

  double outlet(int branch) {
    return pressureAt(to[branch]);
  }

  private double pressureAt(int point) {
    return point == Link.OUTSIDE ? 0 : pressures[point];
  }

  /** The greatest difference between inflow and outflow at any point. */
  double imbalance() {
    double[] net = new double[pressures.length + 1];
    for (int i = 0; i < flows.length; i++) {
      net[from[i] + 1] -= flows[i];
      net[to[i] + 1] += flows[i];
    }
    net[Link.OUTSIDE + 1] = 0;
    return largest(net);
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
