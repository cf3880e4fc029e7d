package org.hoseplan.files.terrain;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.InputException;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;

/** SRTM tiles: a square degree of big-endian metres, named by its south-west corner. */
final class HgtFile {
  private static final Pattern NAME =
      Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?:[._ ].*)?\\.hgt(?:\\.gz)?");
  private static final List<Integer> SIDES = List.of(1201, 3601);

  private HgtFile() {}

  static boolean is(Blob blob) {
    return blob.file().matches("(?is).*\\.hgt(\\.gz)?");
  }

  /** The name of the tile that holds a position. */
  static String nameAt(Position at) {
    int south = (int) Math.floor(at.latitude());
    int west = (int) Math.floor(at.longitude());
    return String.format(
        Locale.ROOT,
        "%s%02d%s%03d",
        south < 0 ? "S" : "N",
        Math.abs(south),
        west < 0 ? "W" : "E",
        Math.abs(west));
  }

  static Tile tile(Blob blob) throws InputException {
    Matcher name = NAME.matcher(blob.file());
    if (!name.matches()) {
      throw blob.fault("terrain.hgt_name");
    }
    int north =
        Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1) + 1;
    int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
    return new Tile(
        blob,
        Projection.DEGREES,
        OptionalDouble.of(1),
        new Lattice(west + 0.5, north - 0.5, 1, 1, 1, 1),
        false,
        () -> {
          ByteBuffer bytes = ByteBuffer.wrap(blob.read(in -> in.readNBytes(2 * 3601 * 3601 + 1)));
          int side =
              SIDES.stream()
                  .filter(each -> 2 * each * each == bytes.capacity())
                  .findFirst()
                  .orElseThrow(() -> blob.fault("terrain.hgt_size"));
          return new Raster(
              new Lattice(west, north, 1.0 / (side - 1), 1.0 / (side - 1), side, side),
              (column, row) -> bytes.getShort(2 * (row * side + column)));
        });
  }
}
