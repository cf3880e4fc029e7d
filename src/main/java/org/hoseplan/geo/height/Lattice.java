package org.hoseplan.geo.height;

/**
 * Where the cells of a grid lie, in the units of its projection. Rows run from north to south.
 *
 * @param x and {@code y} are the centre of the first cell
 */
public record Lattice(double x, double y, double dx, double dy, int columns, int rows) {
  /** The heights at cell centres, which may lie beyond one grid; NaN for a void. */
  public interface Heights<E extends Exception> {
    double at(int column, int row) throws E;
  }

  /** A void that counts for less than this is no part of a height. */
  private static final double NO_WEIGHT = 1e-6;

  public double column(Projection.Point point) {
    return (point.x() - x) / dx;
  }

  public double row(Projection.Point point) {
    return (y - point.y()) / dy;
  }

  public Projection.Point centre(int column, int row) {
    return new Projection.Point(x + column * dx, y - row * dy);
  }

  /** Whether a point lies in one of its cells. */
  public boolean covers(Projection.Point point) {
    return Math.abs(column(point) - (columns - 1) / 2.0) <= columns / 2.0 + 1e-9
        && Math.abs(row(point) - (rows - 1) / 2.0) <= rows / 2.0 + 1e-9;
  }

  public boolean has(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  /** Bilinear between the four centres around a point; NaN where one of them is a void. */
  public <E extends Exception> double between(Projection.Point point, Heights<E> heights) throws E {
    double column = column(point);
    double row = row(point);
    int left = (int) Math.floor(column);
    int top = (int) Math.floor(row);
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      double weight =
          (corner % 2 == 0 ? 1 - (column - left) : column - left)
              * (corner < 2 ? 1 - (row - top) : row - top);
      if (weight > NO_WEIGHT) {
        sum += weight * heights.at(left + corner % 2, top + corner / 2);
        weights += weight;
      }
    }
    return sum / weights;
  }
}
