package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.files.track.Fix;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Degrees;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Dimension;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a route from a table of heights, by distance or by coordinates. */
final class RouteTable {

  private static final Set<String> DISTANCES =
      Set.of(
          "distance",
          "dist",
          "chainage",
          "station",
          "length",
          "odleglosc",
          "dystans",
          "dlugosc",
          "kilometraz",
          "entfernung",
          "distanz",
          "strecke",
          "lange",
          "laenge",
          "weg");
  private static final Set<String> HEIGHTS =
      Set.of(
          "height",
          "elevation",
          "altitude",
          "alt",
          "ele",
          "elev",
          "wysokosc",
          "rzedna",
          "rzednaterenu",
          "hohe",
          "hoehe",
          "gelandehohe",
          "seehohe");

  /** These count only where no column has one of the surer names. */
  private static final Set<String> OTHER_HEIGHTS =
      Set.of("level", "groundlevel", "z", "wysokoscterenu");

  private static final Set<String> OTHER_DISTANCES =
      Set.of(
          "odlegloscodpoczatku",
          "distancefromstart",
          "entfernungvomstart",
          "stationierung",
          "pikietaz",
          "km");
  private static final Set<String> MAP_DISTANCES =
      Set.of(
          "horizontaldistance", "odlegloscpozioma", "horizontaleentfernung", "horizontaldistanz");

  /** Road chainage, as kilometres plus metres. */
  private static final Pattern CHAINAGE =
      Pattern.compile("(?:km ?)?(\\d{1,3}) ?\\+ ?(\\d{3}(?:[.,]\\d{1,2})?)");

  /** Coordinates may lie so many metres, and this factor, further apart than their distances. */
  private static final double SLOPPY_METRES = 30;

  private static final double SLOPPY_FACTOR = 1.2;

  /** Beside a latitude, and with no unit of length, these words for "length" are the longitude. */
  private static final Set<String> LENGTH_OR_LONGITUDE = Set.of("dlugosc", "lange", "laenge");

  private final DataTable table;
  private final Context context;
  private final Heading height;
  private final @Nullable Heading distance;
  private final List<Heading> position;
  private final List<Heading> used;
  private final DecimalMark mark;

  private RouteTable(DataTable table, Context context) throws InputException {
    this.table = table;
    this.context = context;
    Heading heights =
        Objects.requireNonNull(table.firstColumn(List.of(HEIGHTS, OTHER_HEIGHTS), List.of()));
    // GPX's own word for a height is in metres wherever it is exported to.
    height = heights.name().equals("ele") ? heights.withUnit("m") : heights;
    Heading latitude = table.column(Degrees.LATITUDES);
    Heading longitude = latitude == null ? null : table.column(Degrees.LONGITUDES);
    if (latitude != null && longitude == null) {
      longitude =
          table.headings().stream()
              .filter(each -> LENGTH_OR_LONGITUDE.contains(each.name()) && isUnitless(each))
              .findFirst()
              .orElse(null);
    }
    if (latitude == null
        && table.firstColumn(List.of(DISTANCES, OTHER_DISTANCES, MAP_DISTANCES), List.of())
            == null) {
      latitude = table.column(Set.of("y"));
      longitude = table.column(Set.of("x"));
    }
    position =
        latitude == null || longitude == null || !isUnitless(latitude)
            ? List.of()
            : List.of(latitude, longitude);
    // Beside coordinates, only the surest names make a profile of what would be a track.
    distance =
        table.firstColumn(
            position.isEmpty()
                ? List.of(DISTANCES, OTHER_DISTANCES, MAP_DISTANCES)
                : List.of(DISTANCES),
            position);
    if (distance == null && position.isEmpty()) {
      throw new InputException(table.headingPlace(), Message.of("route.not_degrees"));
    }
    List<Heading> measures = distance == null ? List.of(height) : List.of(distance, height);
    used = Stream.concat(measures.stream(), position.stream()).toList();
    mark = table.decimalMark(measures);
    context.notices.addAll(table.hidden(used));
  }

  private static boolean isHeading(List<Heading> row) {
    Predicate<Set<String>> has = names -> DataTable.has(row, names);
    return hasHeights(row)
        && (Stream.of(DISTANCES, OTHER_DISTANCES, MAP_DISTANCES).anyMatch(has)
            || (has.test(Degrees.LATITUDES) && has.test(Degrees.LONGITUDES))
            || (has.test(Set.of("x")) && has.test(Set.of("y"))));
  }

  private static boolean hasHeights(List<Heading> row) {
    return DataTable.has(row, HEIGHTS) || DataTable.has(row, OTHER_HEIGHTS);
  }

  private static boolean isUnitless(Heading heading) {
    Unit unit = Unit.named(heading.unit());
    return unit == null || unit.dimension() != Dimension.LENGTH;
  }

  static Route read(InputFile file, boolean horizontal, Context context) throws InputException {
    String shown = context.inputs.folder.shown(file.name());
    FileKind form = FileKind.of(file.content());
    if (!DataTable.reads(form)) {
      throw form.refused(shown, Message.of("file.wanted_route"));
    }
    DataTable table =
        DataTable.read(
            file.content(),
            shown,
            row -> isHeading(row) || (context.hasTerrain() && PositionTable.isHeading(row)),
            Message.of("route.wanted"));
    context.notices.addAll(table.notices());
    if (!hasHeights(table.headings())) {
      return PositionTable.read(table, context);
    }
    RouteTable reader = new RouteTable(table, context);
    Heading distance = reader.distance;
    return distance == null
        ? reader.byCoordinates(file.name())
        : reader.byDistance(distance, horizontal || distance.as(MAP_DISTANCES) != null);
  }

  private Route byDistance(Heading column, boolean horizontal) throws InputException {
    Profile profile = new Profile(context, horizontal);
    for (int row = 0; row < table.size() && !context.faults.full(); row++) {
      if (!table.blank(row, List.of(column, height)) && table.isSound(row, used, context.faults)) {
        profile.add(
            new Terrain.Point(
                distanceIn(row, column),
                heightIn(row),
                table.blank(row, position) ? null : positionIn(row)),
            table.rowPlace(row));
      }
    }
    Terrain terrain = profile.finish(table.headingPlace());
    context.faults.throwIfAny();
    return new Route(
        Objects.requireNonNull(terrain),
        List.copyOf(context.notices),
        contradiction(terrain),
        false);
  }

  private double distanceIn(int row, Heading column) {
    Node.Scalar cell = table.cell(row, column, mark);
    Matcher chainage = CHAINAGE.matcher(table.text(row, column));
    return chainage.matches() && Unit.named(column.unit()) != Unit.FOOT
        ? context.quantity(
            cell.with(chainage.group(1) + chainage.group(2) + " m"), Profile.DISTANCE)
        : context.quantity(cell, Profile.DISTANCE);
  }

  /** No way between two places is shorter than the straight line, as a column of legs would be. */
  private static List<Message> contradiction(Terrain terrain) {
    double straight = 0;
    Position last = null;
    for (Terrain.Point point : terrain.points()) {
      Position here = point.position();
      straight += here == null || last == null ? 0 : last.to(here);
      last = here == null ? last : here;
    }
    return straight > SLOPPY_FACTOR * terrain.length() + SLOPPY_METRES
        ? List.of(
            Message.of(
                "heights.contradicted",
                Measure.LENGTH.of(straight),
                Measure.LENGTH.of(terrain.length())))
        : List.of();
  }

  private Route byCoordinates(String name) throws InputException {
    List<Fix> fixes = new ArrayList<>();
    for (int row = 0; row < table.size() && !context.faults.full(); row++) {
      if (!table.blank(row, used) && table.isSound(row, used, context.faults)) {
        boolean missing = Fix.isNoHeight(table.text(row, height));
        fixes.add(
            new Fix(
                positionIn(row), missing ? Double.NaN : heightIn(row), table.rowPlace(row), false));
      }
    }
    if (fixes.size() < 2 && context.faults.count() == 0) {
      context.fault(table.headingPlace(), Message.of("route.too_short"));
    }
    context.faults.throwIfAny();
    Route route = TrackFilter.route(List.of(fixes), name, context.hasTerrain());
    context.notices.addAll(route.notices());
    return route.saying(List.copyOf(context.notices), route.doubts());
  }

  private double heightIn(int row) {
    return context.quantity(table.cell(row, height, mark), Profile.HEIGHT);
  }

  private Position positionIn(int row) {
    return new Position(
        degrees(row, position.get(0), Degrees.LATITUDE),
        degrees(row, position.get(1), Degrees.LONGITUDE));
  }

  private double degrees(int row, Heading column, Key key) {
    return Degrees.read(
        table.text(row, column), table.cell(row, column, DecimalMark.EXACT).place(), key, context);
  }
}
