package org.hoseplan.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.hoseplan.model.Link;

/**
 * The sparse flow balance of a circuit, linear in the changes of pressure. Held pumps and inductors
 * make it unsymmetric, so it is factored by LU.
 */
final class NodalMatrix {
  private final int[] place;
  private final int[] from;
  private final int[] to;
  private final DMatrixSparseCSC matrix;
  private final DMatrixRMaj known;
  private final DMatrixRMaj unknown;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);

  NodalMatrix(int points, int[] from, int[] to) {
    this.place = EliminationOrder.of(points, from, to);
    this.from = Arrays.stream(from).map(p -> p == Link.OUTSIDE ? p : place[p]).toArray();
    this.to = Arrays.stream(to).map(p -> p == Link.OUTSIDE ? p : place[p]).toArray();
    DMatrixSparseTriplet pattern =
        new DMatrixSparseTriplet(points, points, points + 2 * from.length);
    for (int point = 0; point < points; point++) {
      pattern.addItem(point, point, 0);
    }
    Set<Long> pairs = new HashSet<>();
    for (int i = 0; i < from.length; i++) {
      int low = Math.min(this.from[i], this.to[i]);
      int high = Math.max(this.from[i], this.to[i]);
      if (low != Link.OUTSIDE && low != high && pairs.add((long) low * points + high)) {
        pattern.addItem(low, high, 0);
        pattern.addItem(high, low, 0);
      }
    }
    matrix =
        DConvertMatrixStruct.convert(
            pattern, new DMatrixSparseCSC(points, points, pattern.nz_length));
    known = new DMatrixRMaj(points, 1);
    unknown = new DMatrixRMaj(points, 1);
  }

  void clear() {
    Arrays.fill(matrix.nz_values, 0);
    known.zero();
  }

  /** Adds a branch whose flow will be: flow + conductance · (gain · δfrom − δto). */
  void add(int branch, double flow, double conductance, double gain) {
    int a = from[branch];
    int b = to[branch];
    addToRow(a, a, b, flow, conductance, gain);
    addToRow(b, a, b, -flow, -conductance, gain);
  }

  private void addToRow(int row, int a, int b, double outflow, double conductance, double gain) {
    if (row == Link.OUTSIDE) {
      return;
    }
    // A diagonal often ties with the entry below it. Weighting earlier rows by a hair keeps the
    // pivots on the diagonal, and so keeps the order that was chosen.
    double weight = 2 - (double) row / place.length;
    known.data[row] -= weight * outflow;
    if (a != Link.OUTSIDE) {
      matrix.nz_values[matrix.nz_index(row, a)] += weight * conductance * gain;
    }
    if (b != Link.OUTSIDE) {
      matrix.nz_values[matrix.nz_index(row, b)] -= weight * conductance;
    }
  }

  /** False where the matrix is singular. */
  boolean solve() {
    if (!solver.setA(matrix)) {
      return false;
    }
    solver.solve(known, unknown);
    return true;
  }

  /** The change of pressure that the last solve found at a point. */
  double change(int point) {
    return point == Link.OUTSIDE ? 0 : unknown.data[place[point]];
  }
}
