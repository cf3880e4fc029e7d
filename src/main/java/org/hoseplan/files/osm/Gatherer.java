package org.hoseplan.files.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.units.Message;

/** Takes nodes, ways and relations as a file gives them, and keeps what lies in some patches. */
final class Gatherer {
  /** A way of a relation. */
  record Member(long way, boolean inner) {}

  private final Patches near;
  private final Place place;
  private final Points points = new Points();

  /** Every way that has a point in the patches, since a relation may yet make an area of it. */
  private final Map<Long, Rings.Piece> pieces = new HashMap<>();

  private final List<Feature> features = new ArrayList<>();
  private final List<OsmMap.FireWater> mappedNodes = new ArrayList<>();
  private final List<OsmMap.FireWater> mappedAreas = new ArrayList<>();
  private final int[] reach = {
    Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE
  };
  private Extent stated = Extent.NONE;
  private long lastPatch = Long.MIN_VALUE;
  private boolean lastNear;
  private boolean waysBegun;
  private boolean disordered;
  private boolean again;

  Gatherer(Patches near, Place place) {
    this.near = near;
    this.place = place;
  }

  void bounds(Extent extent) {
    stated = stated.with(extent);
  }

  /** Returns whether it is kept, and so whether its tags are wanted. */
  boolean node(long id, long latitude, long longitude) throws IOException, InputException {
    if (Math.abs(latitude) > 90 * Position.PER_DEGREE
        || Math.abs(longitude) > 180 * Position.PER_DEGREE) {
      throw new IOException("a node is off the earth");
    }
    disordered |= waysBegun;
    reach[0] = Math.min(reach[0], (int) latitude);
    reach[1] = Math.min(reach[1], (int) longitude);
    reach[2] = Math.max(reach[2], (int) latitude);
    reach[3] = Math.max(reach[3], (int) longitude);
    long position = Position.pack(latitude, longitude);
    if (Patches.of(position) != lastPatch) {
      lastPatch = Patches.of(position);
      lastNear = near.keys().contains(lastPatch);
    }
    if (lastNear && !again) {
      points.add(id, position);
    }
    if (points.size() > Limits.MAP_POINTS) {
      throw new InputException(place, Message.of("osm.too_dense", Limits.MAP_POINTS));
    }
    return lastNear && !again;
  }

  void nodeTags(long id, long latitude, long longitude, Map<String, String> tags) {
    if (Tags.isFireWater(tags)) {
      mappedNodes.add(
          new OsmMap.FireWater(
              "node/" + id, Position.unpack(Position.pack(latitude, longitude)), Map.copyOf(tags)));
    }
  }

  /** Its tags are asked for only if it has a point in the patches. */
  void way(long id, long[] nodes, Supplier<Map<String, String>> tagsOf) {
    waysBegun = true;
    long[] at = disordered && !again ? new long[0] : new long[nodes.length];
    int kept = 0;
    for (int i = 0; i < at.length; i++) {
      at[i] = points.get(nodes[i]);
      kept += at[i] == Points.MISSING ? 0 : 1;
    }
    if (kept < 2) {
      return;
    }
    Map<String, String> tags = tagsOf.get();
    Feature.Type type = Tags.type(tags);
    long[] present =
        kept == at.length
            ? at
            : Arrays.stream(at).filter(point -> point != Points.MISSING).toArray();
    if (type != Feature.Type.BUILDING) {
      pieces.put(id, new Rings.Piece(nodes[0], nodes[nodes.length - 1], present));
    }
    if (Tags.isFireWater(tags)) {
      mappedAreas.add(new OsmMap.FireWater("way/" + id, middle(present), Map.copyOf(tags)));
    }
    if (type != null && !type.isArea()) {
      lines(type, tags, at);
    } else if (type != null && nodes[0] == nodes[nodes.length - 1]) {
      features.add(
          Feature.of(
              type,
              Feature.Level.GROUND,
              type == Feature.Type.LAKE ? Tags.name(tags) : "",
              present));
    }
  }

  private static Position middle(long[] outline) {
    return Feature.of(Feature.Type.LAKE, Feature.Level.GROUND, "", outline)
        .extent()
        .centre()
        .rounded();
  }

  /** A line ends where a point is missing: nothing is known to join what is left. */
  private void lines(Feature.Type type, Map<String, String> tags, long[] at) {
    int first = 0;
    for (int i = 0; i <= at.length; i++) {
      if (i == at.length || at[i] == Points.MISSING) {
        if (i - first > 1) {
          features.add(
              Feature.of(
                  type,
                  Tags.level(tags),
                  Tags.name(tags),
                  i - first == at.length ? at : Arrays.copyOfRange(at, first, i)));
        }
        first = i + 1;
      }
    }
  }

  void relation(long id, List<Member> members, Supplier<Map<String, String>> tagsOf) {
    Map<String, String> tags =
        members.stream().anyMatch(member -> pieces.containsKey(member.way))
            ? tagsOf.get()
            : Map.of();
    Feature.Type type = "multipolygon".equals(tags.get("type")) ? Tags.type(tags) : null;
    if (type == null || !type.isArea()) {
      return;
    }
    for (boolean inner : List.of(false, true)) {
      List<long[]> rings =
          Rings.of(
              members.stream()
                  .filter(member -> member.inner == inner)
                  .flatMap(member -> Stream.ofNullable(pieces.get(member.way)))
                  .toList());
      rings.stream()
          .filter(ring -> !inner || type == Feature.Type.LAKE)
          .forEach(
              ring ->
                  features.add(
                      Feature.of(
                          inner ? Feature.Type.ISLAND : type, Feature.Level.GROUND, "", ring)));
      if (!inner && !rings.isEmpty() && Tags.isFireWater(tags)) {
        mappedAreas.add(
            new OsmMap.FireWater("relation/" + id, middle(rings.get(0)), Map.copyOf(tags)));
      }
    }
  }

  /** A file that has nodes after ways, as a query's answer may, is read once more for its ways. */
  boolean needsAnotherPass() {
    if (!disordered || again) {
      return false;
    }
    again = true;
    features.clear();
    pieces.clear();
    mappedAreas.clear();
    return true;
  }

  OsmMap extract() throws InputException {
    if (reach[0] > reach[2]) {
      throw new InputException(place, Message.of("osm.empty"));
    }
    Extent found =
        new Extent(
            reach[0] / Position.PER_DEGREE,
            reach[1] / Position.PER_DEGREE,
            reach[2] / Position.PER_DEGREE,
            reach[3] / Position.PER_DEGREE);
    return new OsmMap(
        stated.isEmpty() ? found : stated,
        near,
        List.copyOf(features),
        Stream.concat(mappedNodes.stream(), mappedAreas.stream()).toList());
  }
}
