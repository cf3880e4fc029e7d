package org.hoseplan.files.terrain;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The heights of some files together. Where they overlap, the finest that has no void there counts.
 * It may be shared between threads.
 */
public final class Relief {
  /**
   * The ground at a position.
   *
   * @param height NaN in a void
   * @param cell the metres from one cell to the next, northwards
   * @param file the name of the file that it is from
   */
  public record Sample(double height, double cell, String file) {}

  /** A file or folder, by its name relative to the scenario. */
  public record Named(String name, Path path, Place namedAt) {}

  /** Lengths within this share of a foot are in feet. */
  private static final double LIKE_A_FOOT = 0.05;

  private final List<Tile> tiles;
  private final OptionalDouble unit;
  private final Map<Projection, Double> scales = new ConcurrentHashMap<>();

  /**
   * Finds where the files lie, and reads no cells.
   *
   * @param stated the projection, and {@code unit} the metres of one height, for files that do not
   *     say
   */
  public Relief(List<Named> files, @Nullable Projection stated, OptionalDouble unit)
      throws InputException {
    Tiles found = new Tiles(stated);
    for (Named file : files) {
      found.add(file.name, file.path, file.namedAt);
    }
    this.tiles = found.found();
    this.unit = unit;
    List<Tile> silent = tiles.stream().filter(tile -> tile.unit.isEmpty()).toList();
    for (Tile tile : silent) {
      if (unit.orElse(1) != 1 && tile.projection != silent.get(0).projection) {
        throw tile.blob.fault("terrain.mixed_units", silent.get(0).blob.file());
      }
    }
  }

  /** The name of the SRTM tile that holds a position. */
  public static String tileAt(Position position) {
    return HgtFile.nameAt(position);
  }

  public Path pathOf(String file) {
    return tiles.stream()
        .map(tile -> tile.blob)
        .filter(blob -> blob.name().equals(file))
        .findFirst()
        .orElseThrow()
        .path();
  }

  /** Empty off the terrain. */
  public Optional<Sample> at(Position position) throws InputException {
    Optional<Sample> found = known(position);
    if (found.isEmpty() && tiles.stream().anyMatch(Tile::guessed)) {
      for (Tile tile : tiles) {
        if (tile.guessed() && found.isEmpty()) {
          tile.raster();
          found = known(position);
        }
      }
    }
    return found;
  }

  /** As {@link #at}, but it opens no file on the mere chance that it reaches there. */
  public Optional<Sample> known(Position position) throws InputException {
    Sample best = null;
    Projection projection = null;
    Projection.Point point = new Projection.Point(0, 0);
    for (Tile tile : tiles) {
      point = tile.projection == projection ? point : tile.projection.project(position);
      projection = tile.projection;
      if (tile.covers(point)) {
        Sample own = sample(tile, point, position);
        boolean better =
            best == null
                || (Double.isNaN(best.height)
                    ? !Double.isNaN(own.height)
                    : !Double.isNaN(own.height) && own.cell < best.cell * (1 - 1e-6));
        best = better ? own : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Why a position that no file covers may be meant to lie on one; empty where every file is in
   * degrees, and so speaks for itself.
   */
  public Optional<Message> misfit(Position position) {
    List<Tile> projected =
        tiles.stream()
            .filter(
                tile ->
                    tile.projection != Projection.DEGREES && Double.isFinite(tile.outline().x()))
            .toList();
    if (projected.stream()
        .anyMatch(
            tile ->
                tile.outline()
                    .covers(
                        new Projection.Point(
                            tile.projection.project(position).y(),
                            tile.projection.project(position).x())))) {
      return Optional.of(Message.of("terrain.transposed"));
    }
    return projected.stream()
        .min(
            Comparator.comparingDouble(
                tile ->
                    Math.hypot(
                        tile.projection.project(position).x() - tile.outline().x(),
                        tile.projection.project(position).y() - tile.outline().y())))
        .map(
            tile ->
                Message.of(
                    "terrain.lies_at",
                    tile.blob.file(),
                    whole(
                        tile.outline()
                            .centre(tile.outline().columns() / 2, tile.outline().rows() / 2)),
                    whole(tile.projection.project(position))));
  }

  private static String whole(Projection.Point point) {
    return String.format(Locale.ROOT, "%.0f, %.0f", point.x(), point.y());
  }

  private Sample sample(Tile tile, Projection.Point point, Position position)
      throws InputException {
    double scale =
        scales.computeIfAbsent(
            tile.projection, projection -> rounded(projection.metresPerUnit(position)));
    Lattice lattice = tile.raster().lattice();
    double height =
        lattice.between(
            point,
            (column, row) ->
                lattice.has(column, row)
                    ? tile.cell(column, row, metres(tile, scale), scale)
                    : beyond(tile, column, row, scale));
    return new Sample(height, lattice.dy() * scale, tile.blob.name());
  }

  /** A foot, a metre or a degree, without what the projection stretches it by. */
  private static double rounded(double metres) {
    return Math.abs(metres / Unit.FOOT.size() - 1) < LIKE_A_FOOT
        ? Unit.FOOT.size()
        : metres < 100 ? 1 : Projection.DEGREES.metresPerUnit(new Position(0, 0));
  }

  private double metres(Tile tile, double scale) throws InputException {
    if (tile.unit.isEmpty() && unit.isEmpty() && scale == Unit.FOOT.size()) {
      throw tile.blob.fault("terrain.no_unit");
    }
    return tile.unit.orElse(unit.orElse(1));
  }

  /** A centre past a file's edge is the next file's, if there is one. */
  private double beyond(Tile tile, int column, int row, double scale) throws InputException {
    Projection.Point centre = tile.raster().lattice().centre(column, row);
    for (Tile next : tiles) {
      if (next != tile
          && next.projection == tile.projection
          && next.covers(centre)
          && Math.abs(next.raster().lattice().dy() / tile.raster().lattice().dy() - 1) < 1e-3) {
        Lattice lattice = next.raster().lattice();
        return next.cell(
            (int) Math.rint(lattice.column(centre)),
            (int) Math.rint(lattice.row(centre)),
            metres(next, scale),
            scale);
      }
    }
    return tile.cell(column, row, metres(tile, scale), scale);
  }
}
