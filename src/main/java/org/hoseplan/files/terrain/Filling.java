package org.hoseplan.files.terrain;

import java.util.Set;
import org.hoseplan.files.InputException;

/**
 * Tells the cells that a program has filled with a plain number, for want of heights, from ground
 * at that height.
 */
final class Filling {
  private static final Set<Double> USUAL = Set.of(0.0, -1.0, -99.0, -100.0);

  /**
   * No shore rises by more than so many metres, and this share of a cell, from one cell to the
   * next.
   */
  private static final double STEP = 3;

  private static final double SLOPE = 0.3;

  /** The cells along a line. */
  private interface Ray {
    double at(int step) throws InputException;
  }

  private Filling() {}

  /**
   * Whether a cell has such a number, in a run of them that ends at a cliff.
   *
   * @param unit the metres of a stored 1
   * @param cell the metres across a cell
   */
  static boolean at(Raster raster, int column, int row, double unit, double cell)
      throws InputException {
    double own = raster.cells().at(column, row);
    if (own > 0 || !USUAL.contains(own + 0.0)) {
      return false;
    }
    int right = raster.lattice().columns() - 1;
    int bottom = raster.lattice().rows() - 1;
    for (int[] end :
        new int[][] {
          {right / 2, bottom / 2},
          {0, row},
          {right, row},
          {column, 0},
          {column, bottom},
          {0, 0},
          {right, 0},
          {0, bottom},
          {right, bottom}
        }) {
      if (Math.abs(unit * (afterRun(raster, column, row, end) - own)) > STEP + SLOPE * cell) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first other value on the way to a cell, found by doubling and halving; the cell's own if
   * there is none.
   */
  private static double afterRun(Raster raster, int column, int row, int[] end)
      throws InputException {
    int steps = Math.max(Math.abs(end[0] - column), Math.abs(end[1] - row));
    Ray along =
        step ->
            raster
                .cells()
                .at(
                    column + (int) ((long) (end[0] - column) * step / steps),
                    row + (int) ((long) (end[1] - row) * step / steps));
    double own = raster.cells().at(column, row);
    int same = 0;
    int other = 1;
    while (same < steps && along.at(other) == own) {
      same = other;
      other = Math.min(steps, 2 * other);
    }
    while (other - same > 1) {
      int between = (same + other) / 2;
      boolean alike = along.at(between) == own;
      same = alike ? between : same;
      other = alike ? other : between;
    }
    return same == steps ? own : along.at(other);
  }
}
