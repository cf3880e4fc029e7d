package org.hoseplan.solver;

/**
 * Newton's method on flows and pressures together: Todini and Pilati's gradient method.
 *
 * <p>The first steps are whole ones, each flow stopping at any vertical step in its law. That
 * settles nearly every network in a few iterations, but can cycle. After them, each step is cut to
 * the length that lowers the network's energy most, which is slower but does not cycle.
 */
final class Newton {
  private static final int BOLD_STEPS = 40;
  private static final int MOST_STEPS = 2000;

  /** Pa per m³/s. It stands in the matrix where a law is flat, and never changes the answer. */
  private static final double LEAST_SLOPE = 100;

  /** A flow in m³/s that only a way without any loss can reach. */
  private static final double RUNAWAY = 1e4;

  private final Circuit circuit;
  private final NodalMatrix matrix;
  private final double[] residuals;
  private final double[] conductances;
  private final double[] gains;
  private final double[] changes;
  private int iterations;

  Newton(Circuit circuit) {
    this.circuit = circuit;
    matrix = new NodalMatrix(circuit.pressures.length, circuit.from, circuit.to);
    int branches = circuit.flows.length;
    residuals = new double[branches];
    conductances = new double[branches];
    gains = new double[branches];
    changes = new double[branches];
  }

  /** The steps taken in all solves so far. */
  int iterations() {
    return iterations;
  }

  /** Solves from the circuit's present state. False where some flow grows without bound. */
  boolean solve() {
    for (int step = 0; step < MOST_STEPS; step++) {
      linearise();
      double largestFlow = Circuit.largest(circuit.flows);
      boolean balanced = circuit.imbalance() <= 1e-14 + 1e-13 * largestFlow;
      if (balanced
          && Circuit.largest(residuals) <= 1e-4 + 1e-12 * Circuit.largest(circuit.pressures)) {
        return true;
      }
      if (largestFlow > RUNAWAY) {
        return false;
      }
      findChanges();
      // A flat law asks for a leap. No flow may more than triple the largest in one step.
      double share = Math.min(1, 2 * Math.max(largestFlow, 0.01) / Circuit.largest(changes));
      boolean bold = step < BOLD_STEPS;
      if (!bold && circuit.imbalance() <= 1e-10) {
        share = bestShare(share);
      }
      for (int i = 0; i < changes.length; i++) {
        double next = circuit.flows[i] + share * changes[i];
        circuit.flows[i] = bold ? circuit.elements[i].land(circuit.flows[i], next) : next;
      }
    }
    throw new SolverFailure("the flows did not settle in " + MOST_STEPS + " steps");
  }

  private void linearise() {
    for (int i = 0; i < residuals.length; i++) {
      Element.Response response = circuit.elements[i].respond(circuit.flows[i], circuit.inlet(i));
      conductances[i] = 1 / Math.max(response.slope(), LEAST_SLOPE);
      gains[i] = response.gain();
      residuals[i] = conductances[i] == 0 ? 0 : response.outlet() - circuit.outlet(i);
    }
  }

  /** Moves the pressures by a whole step, and leaves each flow's step in {@code changes}. */
  private void findChanges() {
    iterations++;
    matrix.clear();
    for (int i = 0; i < residuals.length; i++) {
      matrix.add(i, circuit.flows[i] + conductances[i] * residuals[i], conductances[i], gains[i]);
    }
    if (!matrix.solve()) {
      throw new SolverFailure("the network's equations are singular");
    }
    for (int i = 0; i < residuals.length; i++) {
      changes[i] =
          conductances[i]
              * (residuals[i]
                  + gains[i] * matrix.change(circuit.from[i])
                  - matrix.change(circuit.to[i]));
    }
    for (int point = 0; point < circuit.pressures.length; point++) {
      circuit.pressures[point] += matrix.change(point);
    }
  }

  /** The share of the step, up to {@code most}, at which the energy stops falling. */
  private double bestShare(double most) {
    if (energyFall(most) >= 0) {
      return most;
    }
    double low = 0;
    double high = most;
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      if (energyFall(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // The far side, so that a flow which has met a vertical step stands on it.
    return high;
  }

  private double energyFall(double share) {
    double fall = 0;
    for (int i = 0; i < changes.length; i++) {
      if (changes[i] != 0) {
        double offered =
            circuit
                .elements[i]
                .respond(circuit.flows[i] + share * changes[i], circuit.inlet(i))
                .outlet();
        fall += changes[i] * (offered - circuit.outlet(i));
      }
    }
    return fall;
  }
}
