package org.hoseplan.files.terrain;

import org.hoseplan.files.InputException;
import org.hoseplan.geo.height.Lattice;

/**
 * The cells of one file of heights.
 *
 * @param cells as they are stored, with NaN for the file's own mark of a void
 */
record Raster(Lattice lattice, Lattice.Heights<InputException> cells) {
  /** From cells in rows. */
  static Raster of(Lattice lattice, float[] cells) {
    return new Raster(lattice, (column, row) -> cells[row * lattice.columns() + column]);
  }
}
