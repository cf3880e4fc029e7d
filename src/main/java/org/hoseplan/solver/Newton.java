package org.hoseplan.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoseplan.units.Message;

/**
 * Newton's method on flows and pressures together: Todini and Pilati's gradient method.
 *
 * <p>A flow stops at any vertical step in its law rather than jump it. That settles nearly every
 * network in a few whole steps. Where flat stretches and kinks make it cycle instead, a flow that
 * keeps turning back is given inertia, which it loses again once it holds its course.
 *
 * <p>A solve has converged when both the pressures and the flows have. In a wide main a large error
 * of flow hides in a tiny error of pressure.
 */
final class Newton {
  private static final int WHOLE_STEPS = 25;
  private static final int EVEN_STEPS = 200;
  private static final int MOST_STEPS = 5000;
  private static final double GOLDEN_RATIO = 1.618033988749895;

  /** Pa per m³/s. It stands in the matrix where a law is flat, and never changes the answer. */
  private static final double LEAST_SLOPE = 100;

  /** Pa per m³/s: about the slope of a main line, and the least inertia that calms a cycle. */
  private static final double FIRST_INERTIA = 1e7;

  /** A flow in m³/s that only a way without any loss can reach. */
  private static final double RUNAWAY = 1e4;

  /** Pa per m³/s: the least slope while flows are refined, far below that of any real main. */
  private static final double FINEST_SLOPE = 1e-7;

  private static final int REFINING_STEPS = 100;

  private final Circuit circuit;
  private final NodalMatrix matrix;
  private final double[] residuals;
  private final double[] conductances;
  private final double[] slopes;
  private final double[] gains;
  private final double[] changes;
  private final double[] inertias;
  private int iterations;

  Newton(Circuit circuit) {
    this.circuit = circuit;
    matrix = new NodalMatrix(circuit.pressures.length, circuit.from, circuit.to);
    int branches = circuit.flows.length;
    residuals = new double[branches];
    conductances = new double[branches];
    slopes = new double[branches];
    gains = new double[branches];
    changes = new double[branches];
    inertias = new double[branches];
  }

  /** The steps taken in all solves so far. */
  int iterations() {
    return iterations;
  }

  /** Solves from the circuit's present state. False where some flow grows without bound. */
  boolean solve() {
    return settlePressures() && (flowsSure() || refineFlows());
  }

  private boolean settlePressures() {
    Arrays.fill(inertias, 0);
    for (int step = 0; step < MOST_STEPS; step++) {
      linearise();
      double largestFlow = Circuit.largest(circuit.flows);
      // On a flat stretch a hair of pressure moves the flow for ever, so the bar drops a little.
      double tolerance =
          (step < WHOLE_STEPS ? 1e-4 : 1e-2) + 1e-12 * Circuit.largest(circuit.pressures);
      if (Circuit.largest(residuals) <= tolerance
          && circuit.imbalance() <= 1e-14 + 1e-13 * largestFlow) {
        return true;
      }
      if (largestFlow > RUNAWAY) {
        return false;
      }
      findChanges(step >= WHOLE_STEPS);
      // Valves at the edge of opening can still chase each other. Uneven steps break that up.
      move(step < EVEN_STEPS ? 1 : 1 - 0.9 * (step * GOLDEN_RATIO % 1));
    }
    throw new SolverFailure(Message.of("solve.flows", MOST_STEPS));
  }

  /** Whether no residual, at its own law's slope, stands for a flow that would show. */
  private boolean flowsSure() {
    for (int i = 0; i < residuals.length; i++) {
      if (slopes[i] > 0 && Math.abs(residuals[i]) > slopes[i] * flowTolerance(i)) {
        return false;
      }
    }
    return true;
  }

  private double flowTolerance(int branch) {
    return 1e-9 + 1e-6 * Math.abs(circuit.flows[branch]);
  }

  /** Steps at the true slopes of the moving branches, until no flow changes any more. */
  private boolean refineFlows() {
    Arrays.fill(inertias, 0);
    for (int step = 0; step < REFINING_STEPS; step++) {
      linearise();
      for (int i = 0; i < slopes.length; i++) {
        if (slopes[i] > 0 && Math.abs(circuit.flows[i]) > flowTolerance(i)) {
          conductances[i] = 1 / Math.max(slopes[i], FINEST_SLOPE);
        }
      }
      findChanges(false);
      move(1);
      if (IntStream.range(0, changes.length)
          .allMatch(i -> Math.abs(changes[i]) <= flowTolerance(i))) {
        break;
      }
    }
    return settlePressures();
  }

  private void linearise() {
    for (int i = 0; i < residuals.length; i++) {
      Element.Response response = circuit.elements[i].respond(circuit.flows[i], circuit.inlet(i));
      conductances[i] = 1 / (Math.max(response.slope(), LEAST_SLOPE) + inertias[i]);
      slopes[i] = response.slope();
      gains[i] = response.gain();
      residuals[i] = conductances[i] == 0 ? 0 : response.over(circuit.outlet(i));
    }
  }

  /** Leaves the step of each flow in {@code changes}, and that of each pressure in the matrix. */
  private void findChanges(boolean calming) {
    iterations++;
    matrix.clear();
    for (int i = 0; i < residuals.length; i++) {
      matrix.add(i, circuit.flows[i] + conductances[i] * residuals[i], conductances[i], gains[i]);
    }
    if (!matrix.solve()) {
      throw new SolverFailure(Message.of("solve.singular"));
    }
    for (int i = 0; i < residuals.length; i++) {
      double change =
          conductances[i]
              * (residuals[i]
                  + gains[i] * matrix.change(circuit.from[i])
                  - matrix.change(circuit.to[i]));
      if (calming) {
        boolean turned =
            change * changes[i] < 0 && Math.max(Math.abs(change), Math.abs(changes[i])) > 1e-9;
        inertias[i] =
            turned ? Math.min(1e11, Math.max(FIRST_INERTIA, 4 * inertias[i])) : inertias[i] / 1.25;
      }
      changes[i] = change;
    }
  }

  private void move(double part) {
    // A flat law asks for a leap. No flow may more than triple the largest in one step.
    double share =
        part
            * Math.min(
                1, 2 * Math.max(Circuit.largest(circuit.flows), 0.01) / Circuit.largest(changes));
    for (int i = 0; i < changes.length; i++) {
      circuit.flows[i] =
          circuit.elements[i].land(circuit.flows[i], circuit.flows[i] + share * changes[i]);
    }
    for (int point = 0; point < circuit.pressures.length; point++) {
      circuit.pressures[point] += share * matrix.change(point);
    }
  }
}
