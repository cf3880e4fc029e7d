package org.hoseplan.files.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Packed;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;
import org.hoseplan.units.Message;

/**
 * East, north and height, a point to a line, in any order. The points must be those of a grid; any
 * that is missing is a void.
 */
final class XyzGrid {
  /** A point may lie this share of a cell off its centre, for rounding. */
  private static final double OFF_CENTRE = 0.1;

  /** Points that fill less than this share of their grid are a cloud. */
  private static final double LEAST_FILLED = 0.02;

  /** A point, as the first or the last of a file. */
  private static final Pattern POINT =
      Pattern.compile("(?m)^ *(-?[\\d.]+)[ \\t,;]+(-?[\\d.]+)[ \\t,;]+-?[\\d.]+ *$");

  private XyzGrid() {}

  static Tile tile(Blob blob, Projection projection) throws InputException {
    return new Tile(
        blob,
        projection,
        HeightUnit.beside(blob),
        guess(blob),
        true,
        () -> blob.read(in -> raster(blob, in)));
  }

  /**
   * A file in rows has opposite corners for its first and last point. Without that hint it covers
   * nothing until it is read.
   */
  private static Lattice guess(Blob blob) {
    try (RandomAccessFile file = new RandomAccessFile(blob.path().toFile(), "r")) {
      byte[] ends = new byte[(int) Math.min(200, file.length())];
      file.readFully(ends);
      MatchResult first =
          POINT
              .matcher(new String(ends, StandardCharsets.ISO_8859_1))
              .results()
              .findFirst()
              .orElseThrow();
      file.seek(file.length() - ends.length);
      file.readFully(ends);
      MatchResult last =
          POINT
              .matcher(new String(ends, StandardCharsets.ISO_8859_1))
              .results()
              .reduce((a, b) -> b)
              .orElseThrow();
      double[] x = {Double.parseDouble(first.group(1)), Double.parseDouble(last.group(1))};
      double[] y = {Double.parseDouble(first.group(2)), Double.parseDouble(last.group(2))};
      return new Lattice(
          (x[0] + x[1]) / 2,
          (y[0] + y[1]) / 2,
          1.02 * Math.abs(x[1] - x[0]),
          1.02 * Math.abs(y[1] - y[0]),
          1,
          1);
    } catch (IOException | NoSuchElementException | NumberFormatException e) {
      return new Lattice(Double.NaN, Double.NaN, 1, 1, 1, 1);
    }
  }

  private static Raster raster(Blob blob, InputStream in) throws IOException, InputException {
    // Two commas in a line with nothing else between its figures part them.
    boolean commasPart =
        Packed.start(in, 2000)
            .replace("\0", "")
            .lines()
            .anyMatch(line -> line.matches("\\s*(\"?-?[\\d.]+\"?, ?){2}\"?-?[\\d.]+\"?\\s*"));
    Tokens tokens = new Tokens(blob, in, commasPart);
    String word = tokens.next();
    List<String> heading = new ArrayList<>();
    while (!word.isEmpty()
        && tokens.line() == 1
        && (!heading.isEmpty() || !Tokens.isNumber(word))) {
      heading.add(word.toLowerCase(Locale.ROOT));
      word = tokens.next();
    }
    DoubleStream.Builder[] figures = {
      DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder()
    };
    for (int last = 0; !word.isEmpty(); ) {
      int line = tokens.line();
      for (DoubleStream.Builder figure : figures) {
        if (word.isEmpty() || tokens.line() != line || line == last) {
          throw new InputException(blob.place(line), Message.of("terrain.three"));
        }
        figure.add(tokens.number(word));
        word = tokens.next();
      }
      last = line;
    }
    int east = !heading.isEmpty() && heading.get(0).matches("y|lat.*|north.*") ? 1 : 0;
    return gridded(
        blob,
        figures[east].build().toArray(),
        figures[1 - east].build().toArray(),
        figures[2].build().toArray());
  }

  /** The lowest value, the step and the count of steps that some coordinates keep to. */
  private static double[] axis(double[] coordinates) {
    double[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    double[] steps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(step -> step > 1e-9)
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return new double[] {0, Double.NaN, Double.NaN};
    }
    double usual = steps[(steps.length - 1) / 2];
    double count = Arrays.stream(steps).map(step -> Math.rint(step / usual)).sum();
    return new double[] {sorted[0], (sorted[sorted.length - 1] - sorted[0]) / count, count};
  }

  private static Raster gridded(Blob blob, double[] x, double[] y, double[] heights)
      throws InputException {
    double[] across = axis(x);
    double[] up = axis(y);
    double size = (across[2] + 1) * (up[2] + 1);
    if (!(size <= Limits.TERRAIN_CELLS && heights.length >= LEAST_FILLED * size)) {
      throw blob.fault("terrain.no_grid");
    }
    Lattice lattice =
        new Lattice(
            across[0],
            up[0] + up[1] * up[2],
            across[1],
            up[1],
            (int) across[2] + 1,
            (int) up[2] + 1);
    float[] cells = new float[(int) size];
    Arrays.fill(cells, Float.NaN);
    for (int i = 0; i < heights.length; i++) {
      double column = lattice.column(new Projection.Point(x[i], y[i]));
      double row = lattice.row(new Projection.Point(x[i], y[i]));
      if (!(Math.abs(column - Math.rint(column)) < OFF_CENTRE
          && Math.abs(row - Math.rint(row)) < OFF_CENTRE)) {
        throw blob.fault("terrain.no_grid");
      }
      cells[(int) Math.rint(row) * lattice.columns() + (int) Math.rint(column)] =
          (float) heights[i];
    }
    return Raster.of(lattice, cells);
  }
}
