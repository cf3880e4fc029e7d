package org.hoseplan.files.terrain;

import java.lang.ref.SoftReference;
import java.util.OptionalDouble;
import org.hoseplan.files.InputException;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;

/**
 * One file of heights. Its cells are read when first asked for, and let go when memory runs short.
 */
final class Tile {
  /** No land lies outside these heights, m, so a value beyond them marks a void. */
  private static final double LOWEST = -450;

  private static final double HIGHEST = 8900;

  /** Reads the cells. */
  interface Loader {
    Raster load() throws InputException;
  }

  final Blob blob;
  final Projection projection;

  /** The metres of one of its heights, where it says. */
  final OptionalDouble unit;

  private final Loader loader;
  private volatile Lattice outline;
  private volatile boolean guessed;
  private volatile SoftReference<Raster> raster = new SoftReference<>(null);

  /**
   * Takes a file up.
   *
   * @param outline where it lies, as far as its name or its first lines tell
   * @param guessed whether it may reach beyond that
   */
  Tile(
      Blob blob,
      Projection projection,
      OptionalDouble unit,
      Lattice outline,
      boolean guessed,
      Loader loader) {
    this.blob = blob;
    this.projection = projection;
    this.unit = unit;
    this.outline = outline;
    this.guessed = guessed;
    this.loader = loader;
  }

  Lattice outline() {
    return outline;
  }

  boolean guessed() {
    return guessed;
  }

  Raster raster() throws InputException {
    Raster known = raster.get();
    return known == null ? load() : known;
  }

  private synchronized Raster load() throws InputException {
    Raster loaded = raster.get();
    if (loaded == null) {
      loaded = loader.load();
      raster = new SoftReference<>(loaded);
      outline = loaded.lattice();
      guessed = false;
    }
    return loaded;
  }

  boolean covers(Projection.Point point) throws InputException {
    return outline.covers(point) && raster().lattice().covers(point);
  }

  /**
   * In metres; NaN for a void. Beyond its edge, that of the nearest cell.
   *
   * @param metres of one stored height, and {@code scale} of one unit of its coordinates
   */
  double cell(int column, int row, double metres, double scale) throws InputException {
    Raster cells = raster();
    int across = Math.max(0, Math.min(cells.lattice().columns() - 1, column));
    int down = Math.max(0, Math.min(cells.lattice().rows() - 1, row));
    double height = metres * cells.cells().at(across, down);
    return height >= LOWEST
            && height <= HIGHEST
            && !Filling.at(cells, across, down, metres, scale * cells.lattice().dy())
        ? height
        : Double.NaN;
  }
}
