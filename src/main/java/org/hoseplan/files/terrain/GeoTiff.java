package org.hoseplan.files.terrain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.hoseplan.files.InputException;
import org.hoseplan.geo.height.Lattice;
import org.hoseplan.geo.height.Projection;

/** A GeoTIFF of one band. Its blocks are unpacked as they are needed. */
final class GeoTiff {
  /** The numbers of GeoKeys. */
  private static final int MODEL = 1024;

  private static final int RASTER = 1025;
  private static final int GEOGRAPHIC = 2048;
  private static final int PROJECTED = 3072;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32767;

  /** None, LZW, Deflate by both its numbers, and PackBits. */
  private static final Set<Integer> PACKINGS = Set.of(1, 5, 8, 32946, 32773);

  private static final Set<Integer> DEFLATE = Set.of(8, 32946);

  /** The key of the fault of a TIFF that holds no heights. */
  static final String PICTURE = "terrain.picture";

  private static final int MOST_BLOCK_CELLS = 1 << 24;

  /** The library logs a block that lacks its end code, and throws if anything is really missing. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("mil.nga.tiff");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private final Blob blob;
  private final byte[] bytes;
  private final FileDirectory image;
  private final Map<Integer, Integer> keys = new HashMap<>();
  private final String metadata;

  private GeoTiff(Blob blob, byte[] bytes) throws InputException {
    this.blob = blob;
    this.bytes = bytes;
    image = TiffReader.readTiff(firstImageOnly(blob, bytes)).getFileDirectory();
    List<Number> directory = numbers(FieldTagType.GeoKeyDirectory);
    for (int i = 4; i + 3 < directory.size(); i += 4) {
      if (directory.get(i + 1).intValue() == 0) {
        keys.put(directory.get(i).intValue(), directory.get(i + 3).intValue());
      }
    }
    metadata = text(FieldTagType.GDAL_METADATA);
    if (image.getMaxBitsPerSample() < 16) {
      throw blob.fault(PICTURE);
    }
    if (image.getTileWidth().intValue() < 1 || blockHeight() < 1) {
      throw blob.fault("terrain.damaged");
    }
    boolean halves =
        image.getMaxBitsPerSample() == 16
            && numbers(FieldTagType.SampleFormat).stream()
                .anyMatch(format -> format.intValue() == 3);
    if (halves
        || image.getSamplesPerPixel() != 1
        || !PACKINGS.contains(Objects.requireNonNullElse(image.getCompression(), 1))
        || image.getTileWidth().doubleValue() * blockHeight() > MOST_BLOCK_CELLS) {
      throw blob.fault("terrain.tiff_packing");
    }
  }

  static boolean is(String start) {
    return start.matches("(?s)(II[*+]\0|MM\0[*+]).*");
  }

  /**
   * The library follows the chain of images, and believes every count. This cuts the chain after
   * the first, and tests its counts.
   */
  private static byte[] firstImageOnly(Blob blob, byte[] bytes) throws InputException {
    ByteBuffer file =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (file.getShort(2) == '+') {
      throw blob.fault("terrain.big_tiff");
    }
    int first = file.getInt(4) + 2;
    int entries = Short.toUnsignedInt(file.getShort(first - 2));
    if (IntStream.range(0, entries)
            .mapToLong(n -> Integer.toUnsignedLong(file.getInt(first + 12 * n + 4)))
            .sum()
        > bytes.length) {
      throw blob.fault("terrain.damaged");
    }
    file.putInt(first + 12 * entries, 0);
    return bytes;
  }

  /** The library meets a damaged file with any unchecked exception. */
  private static <T> T guarded(Blob blob, Callable<T> reading) throws InputException {
    try {
      return reading.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception | OutOfMemoryError e) {
      throw blob.fault("terrain.damaged");
    }
  }

  private static GeoTiff open(Blob blob) throws InputException {
    return new GeoTiff(blob, blob.read(InputStream::readAllBytes));
  }

  /**
   * Reads where it lies.
   *
   * @param otherwise gives the projection of a file that names none
   */
  static Tile tile(Blob blob, Callable<Projection> otherwise) throws InputException {
    return guarded(
        blob,
        () -> {
          GeoTiff tiff = open(blob);
          int code =
              tiff.keys.getOrDefault(
                  tiff.keys.getOrDefault(MODEL, 1) == 2 ? GEOGRAPHIC : PROJECTED, USER_DEFINED);
          Projection own =
              code == USER_DEFINED
                  ? null
                  : Projection.ofCode(code)
                      .orElseThrow(() -> blob.fault("terrain.odd_system", "EPSG:" + code));
          return new Tile(
              blob,
              own == null ? otherwise.call() : own,
              tiff.unit(),
              tiff.lattice(),
              false,
              () -> guarded(blob, () -> open(blob).raster()));
        });
  }

  private List<Number> numbers(FieldTagType tag) {
    return Objects.requireNonNullElse(image.getNumberListEntryValue(tag), List.of());
  }

  private String text(FieldTagType tag) {
    return Objects.requireNonNullElse(image.getStringEntryValue(tag), "").strip();
  }

  /** An item of GDAL's own metadata; empty where there is none. */
  private String item(String role) {
    Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]*>([^<]*)<").matcher(metadata);
    return item.find() ? item.group(1).strip().toLowerCase(Locale.ROOT) : "";
  }

  private OptionalDouble unit() throws InputException {
    int code = keys.getOrDefault(VERTICAL_UNIT, 0);
    return Stream.of(
            HeightUnit.named(item("unittype"), blob),
            HeightUnit.named(code == 9001 ? "m" : code == 9002 || code == 9003 ? "ft" : "", blob),
            HeightUnit.ofSystem(keys.getOrDefault(VERTICAL, 0)),
            HeightUnit.beside(blob))
        .flatMapToDouble(OptionalDouble::stream)
        .findFirst();
  }

  private Lattice lattice() throws InputException {
    double[] scale =
        numbers(FieldTagType.ModelPixelScale).stream().mapToDouble(Number::doubleValue).toArray();
    double[] tie =
        numbers(FieldTagType.ModelTiepoint).stream().mapToDouble(Number::doubleValue).toArray();
    if (scale.length < 2 || tie.length != 6 || !(scale[0] > 0 && scale[1] > 0)) {
      throw blob.fault("terrain.unplaced");
    }
    // A tie point is a cell's corner, unless the file says that its pixels are points.
    double half = keys.getOrDefault(RASTER, 1) == 2 ? 0 : 0.5;
    return new Lattice(
        tie[3] + (half - tie[0]) * scale[0],
        tie[4] - (half - tie[1]) * scale[1],
        scale[0],
        scale[1],
        image.getImageWidth().intValue(),
        image.getImageHeight().intValue());
  }

  private int blockHeight() {
    return (int)
        Math.min(
            image.getImageHeight().longValue(),
            Objects.requireNonNullElse(image.getTileHeight(), image.getImageHeight()).longValue());
  }

  private Raster raster() throws InputException {
    Lattice lattice = lattice();
    int wide = image.getTileWidth().intValue();
    int tall = blockHeight();
    Map<Long, float[]> blocks = new ConcurrentHashMap<>();
    image.setCache(false);
    return new Raster(
        lattice,
        (column, row) -> {
          int left = column / wide * wide;
          int top = row / tall * tall;
          int right = Math.min(lattice.columns(), left + wide);
          long key = (long) top * lattice.columns() + left;
          float[] block = blocks.get(key);
          if (block == null) {
            block =
                guarded(
                    blob,
                    () ->
                        block(
                            new ImageWindow(
                                left, top, right, Math.min(lattice.rows(), top + tall))));
            blocks.put(key, block);
          }
          return block[(row - top) * (right - left) + column - left];
        });
  }

  /**
   * The library never returns from a deflated block that is cut short, and believes any length.
   * This throws for either.
   */
  private void testDeflated(ImageWindow window) throws IOException {
    int wide = image.getTileWidth().intValue();
    int index =
        window.getMinY() / blockHeight() * ((image.getImageWidth().intValue() + wide - 1) / wide)
            + window.getMinX() / wide;
    int from =
        numbers(image.isTiled() ? FieldTagType.TileOffsets : FieldTagType.StripOffsets)
            .get(index)
            .intValue();
    int length =
        numbers(image.isTiled() ? FieldTagType.TileByteCounts : FieldTagType.StripByteCounts)
            .get(index)
            .intValue();
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, from, length))) {
      // A stream that asks for a dictionary gives no bytes at all.
      if (in.skip((long) Double.BYTES * MOST_BLOCK_CELLS) == 0 || in.read() >= 0) {
        throw new IOException("a block is empty or too large");
      }
    }
  }

  private synchronized float[] block(ImageWindow window) throws IOException {
    if (DEFLATE.contains(Objects.requireNonNullElse(image.getCompression(), 1))) {
      testDeflated(window);
    }
    Rasters pixels = image.readRasters(window);
    String mark = text(FieldTagType.GDAL_NODATA);
    float none = mark.matches("[-+.\\deE]+") ? Float.parseFloat(mark) : Float.NaN;
    double scale = item("scale").isEmpty() ? 1 : Double.parseDouble(item("scale"));
    double offset = item("offset").isEmpty() ? 0 : Double.parseDouble(item("offset"));
    float[] block = new float[pixels.getNumPixels()];
    for (int i = 0; i < block.length; i++) {
      float stored =
          pixels.getFirstPixelSample(i % pixels.getWidth(), i / pixels.getWidth()).floatValue();
      block[i] = stored == none ? Float.NaN : (float) (stored * scale + offset);
    }
    return block;
  }
}
