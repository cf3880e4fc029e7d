package org.hoseplan.files.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.units.Message;

/**
 * What an extract holds in some patches.
 *
 * @param extent of the whole file
 */
public record OsmMap(
    Extent extent, Patches patches, List<Feature> features, List<FireWater> water) {
  /**
   * A point or an area that is mapped as water for fires.
   *
   * @param id such as node/123
   */
  public record FireWater(String id, Position position, Map<String, String> tags) {}

  /** Reads a file in any of its forms. */
  public static OsmMap read(Path file, Patches near) throws InputException {
    Place place = Place.startOf(file.toString());
    Gatherer gatherer = new Gatherer(near, place);
    try {
      if (Files.size(file) > Limits.EXTRACT_BYTES) {
        throw new Packed.TooLarge();
      }
      do {
        try (InputStream in = Packed.open(Files.newInputStream(file), Limits.EXTRACT_BYTES)) {
          pass(in, gatherer, place);
        }
      } while (gatherer.needsAnotherPass());
    } catch (Packed.TooLarge e) {
      throw new InputException(
          place, Message.of("osm.too_large", (int) (Limits.EXTRACT_BYTES >> 20)));
    } catch (IOException e) {
      throw new InputException(place, Message.of("osm.damaged"));
    }
    return gatherer.extract();
  }

  private static void pass(InputStream in, Gatherer gatherer, Place place)
      throws IOException, InputException {
    String start = Packed.start(in, 4096);
    FileKind kind = FileKind.of(start.getBytes(StandardCharsets.ISO_8859_1));
    if (start.startsWith("OSMHeader", 6)) {
      new PbfReader(gatherer, place).read(in);
    } else if (kind == FileKind.OSM) {
      new OsmXmlReader(gatherer, place).read(in);
    } else if (start.startsWith("BZh") || start.startsWith("o5m2", 3)) {
      throw new InputException(
          place, Message.of(start.startsWith("BZh") ? "osm.convert" : "osm.convert_o5m"));
    } else if (start.isEmpty() || kind == FileKind.OTHER || start.startsWith("PK")) {
      throw new InputException(place, Message.of("osm.other"));
    } else {
      throw kind.refused(place.file(), Message.of("osm.wanted"));
    }
  }
}
