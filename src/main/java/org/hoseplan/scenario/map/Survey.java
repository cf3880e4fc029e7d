package org.hoseplan.scenario.map;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.geo.road.Ways;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.Trace;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.request.Surroundings;
import org.hoseplan.scenario.keys.Whereabouts;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's use of its map. It remembers what it was told, for the record; read from a record,
 * it knows only that.
 */
public final class Survey implements Whereabouts, Surroundings {
  /** Points of a track that lie nearer than this, m, are the noise of one. */
  private static final double TRACK_STEP = 5;

  /**
   * The files themselves.
   *
   * @param mapped whether the extract's own fire-water points count
   */
  record Live(Landscape landscape, @Nullable SourceList list, boolean mapped) {}

  final @Nullable Position site;
  final @Nullable Live live;
  final MapRecord known;
  private final Place place;
  private final boolean terrain;
  private final @Nullable InputFile carried;
  private final Set<String> terrainUsed = new TreeSet<>();
  @Nullable SourceSearch search;

  Survey(@Nullable Position site, Live live, Place place) {
    this.site = site;
    this.live = live;
    this.place = place;
    this.carried = null;
    this.terrain = live.landscape().relief != null;
    this.known = new MapRecord(List.of(), new TreeMap<>(), new ArrayList<>(), new TreeMap<>());
  }

  Survey(@Nullable Position site, InputFile record, boolean terrain, Place place)
      throws InputException {
    this.site = site;
    this.live = null;
    this.place = place;
    this.carried = record;
    this.terrain = terrain;
    this.known = MapRecord.read(record);
  }

  @Override
  public synchronized Position named(String name, Place at) throws InputException {
    if (Names.fold(name).equals(SITE) && site != null) {
      return site;
    }
    if (Set.of(SITE, SOURCE).contains(Names.fold(name))) {
      throw new InputException(
          at, Message.of(Names.fold(name).equals(SITE) ? "map.no_site" : "map.no_best"));
    }
    if (live != null && !known.named().containsKey(name)) {
      known.named().put(name, SourceFinder.named(this, live, name, at));
    }
    return Optional.ofNullable(known.named().get(name))
        .orElseThrow(() -> new InputException(at, Message.of("map.bad_record")));
  }

  @Override
  public Trace trace(List<Position> stops, Ways ways, Place at) throws InputException {
    return trace(Errand.between(stops, ways), at);
  }

  synchronized Trace trace(Errand errand, Place at) throws InputException {
    String key = errand.key();
    if (live != null && !known.traces().containsKey(key)) {
      Landscape landscape = live.landscape();
      for (Position stop : errand.stops()) {
        landscape.ground(stop, at);
        if (errand.ways() != Ways.STRAIGHT) {
          landscape.require(stop, at);
        }
      }
      if (Walk.straight(errand.stops()).length() > Limits.MAPPED_ROUTE) {
        throw new InputException(at, Message.of("map.too_long", Limits.MAPPED_ROUTE / 1000));
      }
      Walk walk =
          landscape
              .walk(errand, at)
              .orElseThrow(() -> new InputException(at, Message.of("map.no_way")));
      known
          .traces()
          .put(
              key,
              new Tracer(landscape, at, terrainUsed)
                  .trace(walk, landscape.crossings(errand, walk), errand.ways() != Ways.STRAIGHT));
    }
    return recorded(key, at);
  }

  private Trace recorded(String key, Place at) throws InputException {
    return Optional.ofNullable(known.traces().get(key))
        .orElseThrow(() -> new InputException(at, Message.of("map.bad_record")));
  }

  @Override
  public boolean hasTerrain() {
    return terrain;
  }

  @Override
  public synchronized Trace drape(List<Position> points, Place at) throws InputException {
    String key = "track " + Errand.between(points, Ways.STRAIGHT).key();

    if (live != null && !known.traces().containsKey(key)) {
      List<Position> apart = new ArrayList<>(points.subList(0, 1));
      for (int i = 1; i < points.size(); i++) {
        if (i + 1 == points.size() || apart.get(apart.size() - 1).to(points.get(i)) >= TRACK_STEP) {
          apart.add(points.get(i));
        }
      }
      Walk walk = Walk.straight(apart);
      if (walk.length() < 1) {
        throw new InputException(at, Message.of("track.still"));
      }
      known
          .traces()
          .put(key, new Tracer(live.landscape(), at, terrainUsed).trace(walk, List.of(), false));
    }
    return recorded(key, at);
  }

  @Override
  public List<Doubt> doubts() {
    return List.of();
  }

  /**
   * Reads the extract around these routes and the site, so that a fault in it is met now, and a map
   * can be drawn.
   */
  public void prepare(Stream<Terrain> routes) throws InputException {
    if (live == null) {
      return;
    }
    List<Position> ends =
        Stream.concat(
                Stream.ofNullable(site),
                routes
                    .filter(Terrain::located)
                    .distinct()
                    .flatMap(ground -> ground.points().stream())
                    .map(Terrain.Point::place))
            .toList();
    if (site != null) {
      live.landscape().require(site, place);
    }
    if (!ends.isEmpty() && Extent.of(ends).diagonal() <= Limits.MAPPED_ROUTE) {
      live.landscape().around(Errand.areaOf(ends));
    }
    live.landscape().files(terrainUsed, place);
  }

  @Override
  public Optional<SourceSearch> search() {
    return Optional.ofNullable(search);
  }

  @Override
  public synchronized List<InputFile> record() {
    if (live == null) {
      return Stream.concat(known.files().stream(), Stream.ofNullable(carried)).toList();
    }
    List<InputFile> files;
    try {
      files = new ArrayList<>(live.landscape().files(terrainUsed, place));
    } catch (InputException e) {
      throw new UncheckedIOException(new IOException(e.getMessage(), e));
    }
    Stream.ofNullable(live.list())
        .forEach(list -> files.add(InputFile.absent(list.file().name(), list.file().sha256())));
    files.add(
        new MapRecord(List.copyOf(files), known.named(), known.leads(), known.traces()).write());
    if (search != null) {
      // The routes of a search are many, and can be found again.
      known.traces().clear();
    }
    return files;
  }

  @Override
  public Backdrop backdrop(Extent view) {
    return live == null ? Backdrop.BLANK : live.landscape().backdrop(view);
  }
}
