package org.hoseplan.files.osm;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.units.Message;

/**
 * Reads OpenStreetMap's PBF. The numbers of fields are those of its fileformat.proto and
 * osmformat.proto.
 */
final class PbfReader {
  /** The format's own limits on a block's header and on its data. */
  private static final int MOST_HEADER = 1 << 16;

  private static final int MOST_BLOCK = 32 << 20;
  private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

  /** Nanodegrees to a step of a packed position. */
  private static final int NANO = 100;

  private final Gatherer gatherer;
  private final Place place;
  private LongFunction<String> strings = index -> "";
  private long granularity;
  private long latitudeOffset;
  private long longitudeOffset;

  PbfReader(Gatherer gatherer, Place place) {
    this.gatherer = gatherer;
    this.place = place;
  }

  void read(InputStream stream) throws IOException, InputException {
    DataInputStream in = new DataInputStream(stream);
    while (!Packed.start(stream, 1).isEmpty()) {
      Fieldset header = new Fieldset(exactly(in, in.readInt(), MOST_HEADER));
      Fieldset block =
          new Fieldset(unpacked(new Fieldset(exactly(in, header.number(3, -1), MOST_BLOCK))));
      String type = header.texts(1).apply(0);
      if (type.equals("OSMHeader")) {
        header(block);
      } else if (type.equals("OSMData")) {
        data(block);
      } else {
        throw new IOException("a block of no known type");
      }
    }
  }

  private static byte[] exactly(InputStream in, long length, int most) throws IOException {
    byte[] bytes = in.readNBytes(length < 0 || length > most ? 0 : (int) length);
    if (bytes.length != length) {
      throw new IOException("a block is cut short or too large");
    }
    return bytes;
  }

  private byte[] unpacked(Fieldset blob) throws IOException, InputException {
    if (blob.has(1)) {
      return blob.bytes(1);
    }
    if (!blob.has(3)) {
      throw new InputException(
          place, Message.of("osm.packing", blob.has(6) ? "LZ4" : blob.has(7) ? "ZSTD" : "LZMA"));
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(blob.bytes(3)))) {
      byte[] bytes = exactly(in, blob.number(2, -1), MOST_BLOCK);
      // Reading on to the end is what tests the checksum.
      if (in.read() >= 0) {
        throw new IOException("a block is longer than it says");
      }
      return bytes;
    }
  }

  private void header(Fieldset header) throws IOException, InputException {
    LongFunction<String> required = header.texts(4);
    for (int n = 0; !required.apply(n).isEmpty(); n++) {
      if (!KNOWN_FEATURES.contains(required.apply(n))) {
        throw new InputException(
            place, Message.of("osm.feature", Names.printable(required.apply(n))));
      }
    }
    LongFunction<String> optional = header.texts(5);
    if (LongStream.iterate(0, n -> !optional.apply(n).isEmpty(), n -> n + 1)
        .anyMatch(n -> optional.apply(n).equals("LocationsOnWays"))) {
      throw new InputException(place, Message.of("osm.feature", "LocationsOnWays"));
    }
    for (Fieldset box : header.messages(1)) {
      gatherer.bounds(
          new Extent(
              box.signed(4) / 1e9, box.signed(1) / 1e9, box.signed(3) / 1e9, box.signed(2) / 1e9));
    }
  }

  private void data(Fieldset block) throws IOException, InputException {
    strings =
        block.messages(1).stream().findFirst().map(table -> table.texts(1)).orElse(index -> "");
    granularity = block.number(17, NANO);
    latitudeOffset = block.number(19, 0);
    longitudeOffset = block.number(20, 0);
    for (Fieldset group : block.messages(2)) {
      for (Fieldset node : group.messages(1)) {
        long latitude = (latitudeOffset + granularity * node.signed(8)) / NANO;
        long longitude = (longitudeOffset + granularity * node.signed(9)) / NANO;
        if (gatherer.node(node.signed(1), latitude, longitude)) {
          gatherer.nodeTags(node.signed(1), latitude, longitude, tags(node).get());
        }
      }
      for (Fieldset nodes : group.messages(2)) {
        dense(nodes);
      }
      for (Fieldset way : group.messages(3)) {
        gatherer.way(way.number(1, 0), way.running(8), tags(way));
      }
      for (Fieldset relation : group.messages(4)) {
        relation(relation);
      }
    }
  }

  private void dense(Fieldset nodes) throws IOException, InputException {
    long[] ids = nodes.running(1);
    long[] latitudes = nodes.running(8);
    long[] longitudes = nodes.running(9);
    long[] pairs = nodes.numbers(10);
    if (latitudes.length != ids.length || longitudes.length != ids.length) {
      throw new IOException("nodes without positions");
    }
    int pair = 0;
    for (int i = 0; i < ids.length; i++, pair++) {
      long latitude = (latitudeOffset + granularity * latitudes[i]) / NANO;
      long longitude = (longitudeOffset + granularity * longitudes[i]) / NANO;
      boolean tagged = pair + 1 < pairs.length && pairs[pair] != 0;
      Map<String, String> tags =
          gatherer.node(ids[i], latitude, longitude) && tagged ? new HashMap<>() : null;
      for (; pair + 1 < pairs.length && pairs[pair] != 0; pair += 2) {
        if (tags != null) {
          tags.put(strings.apply(pairs[pair]), strings.apply(pairs[pair + 1]));
        }
      }
      if (tags != null) {
        gatherer.nodeTags(ids[i], latitude, longitude, tags);
      }
    }
  }

  private void relation(Fieldset relation) throws IOException {
    long[] roles = relation.numbers(8);
    long[] ids = relation.running(9);
    long[] types = relation.numbers(10);
    if (roles.length != ids.length || types.length != ids.length) {
      throw new IOException("members without roles");
    }
    gatherer.relation(
        relation.number(1, 0),
        IntStream.range(0, ids.length)
            .filter(i -> types[i] == 1)
            .mapToObj(i -> new Gatherer.Member(ids[i], strings.apply(roles[i]).equals("inner")))
            .toList(),
        tags(relation));
  }

  private Supplier<Map<String, String>> tags(Fieldset object) throws IOException {
    long[] keys = object.numbers(2);
    long[] values = object.numbers(3);
    return () -> {
      Map<String, String> tags = new HashMap<>();
      for (int i = 0; i < Math.min(keys.length, values.length); i++) {
        tags.put(strings.apply(keys[i]), strings.apply(values[i]));
      }
      return tags;
    };
  }
}
