package org.hoseplan.files.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;

/** An ESRI ASCII grid: a few named figures, then the heights row by row from the north. */
final class EsriGrid {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  private final Tokens tokens;
  private final Map<String, Double> header = new HashMap<>();
  private String word;

  private EsriGrid(Blob blob, InputStream in) throws IOException, InputException {
    tokens = new Tokens(blob, in, false);
    for (word = tokens.next(); isKey(word); word = tokens.next()) {
      header.put(word.toLowerCase(Locale.ROOT), tokens.number(tokens.next()));
    }
  }

  static boolean isKey(String word) {
    return KEYS.contains(word.toLowerCase(Locale.ROOT));
  }

  static Tile tile(Blob blob, Projection projection) throws InputException {
    return new Tile(
        blob,
        projection,
        HeightUnit.beside(blob),
        blob.read(in -> new EsriGrid(blob, in).lattice()),
        false,
        () -> blob.read(in -> new EsriGrid(blob, in).raster()));
  }

  private double figure(String key, double absent) {
    return header.getOrDefault(key, absent);
  }

  private Lattice lattice() throws InputException {
    double columns = figure("ncols", 0);
    double rows = figure("nrows", 0);
    double dx = figure("dx", figure("cellsize", 0));
    double dy = figure("dy", figure("cellsize", 0));
    double x = figure("xllcenter", figure("xllcorner", Double.NaN) + dx / 2);
    double y = figure("yllcenter", figure("yllcorner", Double.NaN) + dy / 2);
    if (!(columns >= 1 && rows >= 1 && dx > 0 && dy > 0 && Double.isFinite(x + y + dx + dy))) {
      throw tokens.fault("terrain.no_header");
    }
    if (columns * rows > Limits.TERRAIN_CELLS) {
      throw tokens.fault("terrain.too_many_cells", Limits.TERRAIN_CELLS);
    }
    return new Lattice(x, y + ((int) rows - 1) * dy, dx, dy, (int) columns, (int) rows);
  }

  private Raster raster() throws IOException, InputException {
    Lattice lattice = lattice();
    double none = figure("nodata_value", Double.NaN);
    float[] cells = new float[lattice.columns() * lattice.rows()];
    int count = 0;
    for (; !word.isEmpty() && count < cells.length; word = tokens.next()) {
      double height = tokens.number(word);
      cells[count++] = height == none ? Float.NaN : (float) height;
    }
    if (count < cells.length || !word.isEmpty()) {
      throw tokens.fault("terrain.count", cells.length);
    }
    return Raster.of(lattice, cells);
  }
}
