package org.hoseplan.scenario.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.files.osm.OsmMap;
import org.hoseplan.files.terrain.Relief;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Crossings;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.geo.road.RoadGraph;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.geo.road.Ways;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** The extract and the terrain of a 'map' block, which all rows of a table share. */
final class Landscape {
  /** A position may lie so many metres outside an extract. */
  private static final double OVER_THE_EDGE = 300;

  private static final int NETWORKS_KEPT = 12;

  /** The ways and the obstacles of one area. */
  private record Network(RoadGraph roads, Crossings crossings) {}

  private final Relief.@Nullable Named osm;
  final @Nullable Relief relief;
  private final Map<String, InputFile> hashed = new HashMap<>();
  private final Map<List<Object>, Network> networks = new LinkedHashMap<>();
  private final Patches expected;
  private volatile @Nullable OsmMap extract;

  /**
   * Reads nothing yet.
   *
   * @param expected what will be asked of the extract, so that it is read once
   */
  Landscape(Relief.@Nullable Named osm, @Nullable Relief relief, Patches expected) {
    this.osm = osm;
    this.relief = relief;
    this.expected = expected;
  }

  boolean hasExtract() {
    return osm != null;
  }

  /** What the extract holds in an area, and perhaps beyond it. */
  Optional<OsmMap> around(Extent area) throws InputException {
    OsmMap map = extract;
    Patches wanted = Patches.covering(List.of(area));
    if (osm != null && (map == null || !map.patches().holds(wanted))) {
      map = Shelf.of(osm.path()).read((map == null ? expected : map.patches()).with(wanted));
      extract = map;
    }
    return Optional.ofNullable(map);
  }

  /** The extract, and these files of the terrain, by their SHA-256. */
  synchronized List<InputFile> files(Collection<String> terrain, Place at) throws InputException {
    List<InputFile> files = new ArrayList<>();
    for (Relief.Named file :
        Stream.concat(
                Stream.ofNullable(osm),
                terrain.stream()
                    .map(
                        name ->
                            new Relief.Named(
                                name, Objects.requireNonNull(relief).pathOf(name), at)))
            .toList()) {
      if (!hashed.containsKey(file.name())) {
        hashed.put(file.name(), InputFile.large(file.name(), file.path(), file.namedAt()));
      }
      files.add(Objects.requireNonNull(hashed.get(file.name())));
    }
    return files;
  }

  /** Refuses a position that is off the extract. */
  void require(Position position, Place at) throws InputException {
    Extent covered = around(Extent.of(List.of(position))).map(OsmMap::extent).orElse(null);
    if (covered != null && !covered.grown(OVER_THE_EDGE).contains(position)) {
      throw new InputException(
          at,
          covered.contains(position.swapped())
              ? Message.of("map.swapped", position.swapped().typed())
              : Message.of("map.off_extract", position.typed(), covered.typed()));
    }
  }

  /** Refuses a position that is off the terrain. */
  Relief.Sample ground(Position position, Place at) throws InputException {
    if (relief == null) {
      throw new InputException(at, Message.of("map.needed"));
    }
    Relief.Sample sample = relief.at(position).orElse(null);
    if (sample == null) {
      Message off = Message.of("map.off_terrain", position.typed(), Relief.tileAt(position));
      boolean swapped =
          Math.abs(position.longitude()) <= 90 && relief.known(position.swapped()).isPresent();
      throw new InputException(
          at,
          swapped
              ? Message.of("map.swapped", position.swapped().typed())
              : relief.misfit(position).map(why -> Message.of("text.both", off, why)).orElse(off));
    }
    return sample;
  }

  private synchronized Network network(Extent area, Ways ways) throws InputException {
    Extent whole = Patches.whole(area);
    List<Object> key = List.of(whole, ways);
    Network network = networks.remove(key);
    if (network == null) {
      List<Feature> features = around(area).map(OsmMap::features).orElse(List.of());
      network = new Network(new RoadGraph(features, whole, ways), new Crossings(features, whole));
    }
    networks.put(key, network);
    if (networks.size() > NETWORKS_KEPT) {
      networks.remove(networks.keySet().iterator().next());
    }
    return network;
  }

  /** Empty where no ways in the area join its stops. */
  Optional<Walk> walk(Errand errand, Place at) throws InputException {
    if (errand.ways() == Ways.STRAIGHT) {
      return Optional.of(Walk.straight(errand.stops()));
    }
    if (osm == null) {
      throw new InputException(at, Message.of("map.needs_osm"));
    }
    RoadGraph roads = network(errand.area(), errand.ways()).roads();
    List<Walk.Stop> stops = new ArrayList<>();
    for (int i = 1; i < errand.stops().size(); i++) {
      Optional<Walk> leg =
          roads.walk(errand.stops().get(i - 1), errand.stops().get(i), errand.longest());
      if (leg.isEmpty()) {
        return Optional.empty();
      }
      stops.addAll(leg.get().stops());
    }
    return Optional.of(Walk.of(stops));
  }

  List<Crossings.Crossing> crossings(Errand errand, Walk walk) throws InputException {
    return osm == null ? List.of() : network(errand.area(), errand.ways()).crossings().on(walk);
  }

  /**
   * What is known of a view. A file that turns out to be damaged there leaves it blank: no result
   * rests on that.
   */
  Backdrop backdrop(Extent view) {
    OsmMap map = extract;
    Relief heights = relief;
    return new Backdrop(
        map == null
            ? List.of()
            : map.features().stream().filter(feature -> feature.extent().meets(view)).toList(),
        position -> {
          try {
            return heights == null
                ? Double.NaN
                : heights.known(position).map(Relief.Sample::height).orElse(Double.NaN);
          } catch (InputException e) {
            return Double.NaN;
          }
        },
        map != null);
  }
}
