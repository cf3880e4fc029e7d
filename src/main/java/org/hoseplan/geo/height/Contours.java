package org.hoseplan.geo.height;

import java.util.ArrayList;
import java.util.List;

/** Lines of equal height through a table of heights, by marching squares. */
public final class Contours {
  /** A straight piece of a contour, in the table's columns and rows. */
  public record Piece(
      double level, double fromColumn, double fromRow, double toColumn, double toRow) {}

  private static final int[] COLUMNS = {0, 1, 1, 0, 0};
  private static final int[] ROWS = {0, 0, 1, 1, 0};

  private Contours() {}

  /** The contours at every multiple of an interval. A square with a NaN at a corner has none. */
  public static List<Piece> of(double[][] heights, double interval) {
    List<Piece> pieces = new ArrayList<>();
    double[] corners = new double[5];
    for (int row = 0; row + 1 < heights.length; row++) {
      for (int column = 0; column + 1 < heights[row].length; column++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int n = 0; n < corners.length; n++) {
          corners[n] = heights[row + ROWS[n]][column + COLUMNS[n]];
          low = Math.min(low, corners[n]);
          high = Math.max(high, corners[n]);
        }
        for (double step = Math.floor(low / interval) + 1; step * interval <= high; step++) {
          cut(corners, step * interval, column, row, pieces);
        }
      }
    }
    return pieces;
  }

  private static void cut(double[] corners, double level, int column, int row, List<Piece> pieces) {
    double fromColumn = Double.NaN;
    double fromRow = Double.NaN;
    for (int side = 0; side < 4; side++) {
      if ((corners[side] < level) != (corners[side + 1] < level)) {
        double share = (level - corners[side]) / (corners[side + 1] - corners[side]);
        double atColumn = column + COLUMNS[side] + share * (COLUMNS[side + 1] - COLUMNS[side]);
        double atRow = row + ROWS[side] + share * (ROWS[side + 1] - ROWS[side]);
        if (!Double.isNaN(fromColumn)) {
          pieces.add(new Piece(level, fromColumn, fromRow, atColumn, atRow));
        }
        fromColumn = Double.isNaN(fromColumn) ? atColumn : Double.NaN;
        fromRow = atRow;
      }
    }
  }
}
