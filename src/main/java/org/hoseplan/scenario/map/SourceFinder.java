package org.hoseplan.scenario.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Whereabouts;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Finds the listed and the mapped sources around a site. */
final class SourceFinder {
  /** Only the nearest so many are tried. */
  private static final int MOST_LEADS = 200;

  /** A mapped point within so many metres of a listed one of its kind is that one. */
  private static final double SAME_POINT = 25;

  /**
   * A source this far off, m, whose latitude and longitude would be right the other way round, has
   * them swapped.
   */
  private static final double FAR = 100_000;

  /** Finds the way from a source to the site. */
  interface Router {
    Optional<Walk> from(Position source) throws InputException;
  }

  private SourceFinder() {}

  private static List<WaterPoint> listed(Survey.Live live) {
    SourceList list = live.list();
    return list == null ? List.of() : list.points();
  }

  private static List<WaterPoint> mapped(Survey.Live live, Extent area) throws InputException {
    return live.landscape().around(area).stream()
        .flatMap(map -> map.water().stream())
        .filter(water -> area.contains(water.position()))
        .map(MappedWater::of)
        .toList();
  }

  /** A source by its id: a listed one, or a mapped one near the site. */
  static Position named(Survey survey, Survey.Live live, String name, Place at)
      throws InputException {
    List<WaterPoint> all = new ArrayList<>(listed(live));
    if (survey.site != null && name.contains("/")) {
      all.addAll(mapped(live, Errand.areaOf(List.of(survey.site))));
    }
    WaterPoint point =
        all.stream().filter(each -> each.id().equalsIgnoreCase(name)).findFirst().orElse(null);
    if (point == null) {
      throw new InputException(
          at,
          all.isEmpty()
              ? Message.of("map.no_position", name)
              : Message.of(
                  "map.no_such",
                  name,
                  Names.suggest(
                      name,
                      Stream.concat(Stream.of(Whereabouts.SITE), all.stream().map(WaterPoint::id))
                          .toList())));
    }
    if (point.state() == WaterPoint.State.OUT_OF_ORDER) {
      throw new InputException(at, Message.of("map.out_of_order", name));
    }
    return point.position();
  }

  /** Those within reach by air, shortest route first. */
  static List<SourceSearch.Lead> leads(
      Survey.Live live, Position site, double within, Router router, Context context)
      throws InputException {
    Extent area = Errand.reach(List.of(site), within);
    for (WaterPoint point : listed(live)) {
      if (point.position().to(site) > FAR && area.contains(point.position().swapped())) {
        SourceList list = Objects.requireNonNull(live.list());
        throw new InputException(
            list.places()
                .getOrDefault(
                    point.id(), Place.startOf(context.inputs.folder.shown(list.file().name()))),
            Message.of(
                "text.about",
                point.id(),
                Message.of("map.swapped", point.position().swapped().typed())));
      }
    }
    List<WaterPoint> own =
        listed(live).stream().filter(point -> area.contains(point.position())).toList();
    List<WaterPoint> near =
        Stream.concat(
                own.stream(),
                mapped(live, area).stream()
                    .filter(
                        point ->
                            live.mapped() && own.stream().noneMatch(listed -> same(listed, point))))
            .filter(point -> point.position().to(site) <= within)
            .sorted(Comparator.comparingDouble(point -> point.position().to(site)))
            .toList();
    // The brigade's own sources are never crowded out by mapped ones.
    List<WaterPoint> tried =
        near.stream().sorted(Comparator.comparing(WaterPoint::origin)).limit(MOST_LEADS).toList();
    if (tried.size() < near.size()) {
      context.notices.add(Message.of("notice.many_sources", near.size(), MOST_LEADS));
    }
    double inset =
        live.landscape()
            .around(area)
            .map(map -> map.extent().contains(site) ? map.extent().inset(site) : 0)
            .orElse(within);
    if (inset < within) {
      context.notices.add(Message.of("notice.extract_ends", Measure.LENGTH.of(inset)));
    }
    List<SourceSearch.Lead> leads = new ArrayList<>();
    for (WaterPoint point : tried) {
      Optional<Walk> walk = router.from(point.position());
      String street =
          walk.stream()
              .flatMap(way -> way.stops().stream().limit(3))
              .flatMap(stop -> Stream.ofNullable(stop.along()))
              .map(Feature::name)
              .findFirst()
              .orElse("");
      leads.add(
          new SourceSearch.Lead(
              point,
              point.position().to(site),
              walk.map(Walk::length).orElse(Double.POSITIVE_INFINITY),
              street));
    }
    leads.sort(
        Comparator.comparingDouble(SourceSearch.Lead::route)
            .thenComparingDouble(SourceSearch.Lead::air));
    return leads;
  }

  private static boolean same(WaterPoint listed, WaterPoint mapped) {
    return listed.id().equals(mapped.id())
        || ((listed.sort() == WaterPoint.Sort.HYDRANT) == (mapped.sort() == WaterPoint.Sort.HYDRANT)
            && listed.position().to(mapped.position()) <= SAME_POINT);
  }
}
