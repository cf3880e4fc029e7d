package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.files.track.GpxReader;
import org.hoseplan.geo.Position;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a route: pairs in the scenario, a table, or a GPX track. */
public final class RouteReader {
  public static final Key ROUTE = Key.of("route", Key.Form.OTHER, "[[0 m, 200 m], [450 m, 254 m]]");

  private static final Key DISTANCE = Key.quantity("distance", "450 m", Measure.LENGTH, 0, 1e6);
  private static final Key HEIGHT = Key.quantity("height", "254 m", Measure.HEIGHT, -5000, 9000);
  private static final Key LATITUDE = Key.number("latitude", "50.0614", -90, 90);
  private static final Key LONGITUDE = Key.number("longitude", "19.9366", -180, 180);

  private static final Set<String> DISTANCES =
      Set.of(
          "distance",
          "dist",
          "dist.",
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
          "ele",
          "elev",
          "elev.",
          "wysokosc",
          "wysokoscn.p.m.",
          "wysokoscnpm",
          "rzedna",
          "rzednaterenu",
          "hohe",
          "hoehe",
          "gelandehohe",
          "seehohe");
  private static final Set<String> LATITUDES =
      Set.of("latitude", "lat", "szerokoscgeograficzna", "breitengrad");
  private static final Set<String> LONGITUDES =
      Set.of("longitude", "lon", "lng", "dlugoscgeograficzna", "langengrad");

  private final Context context;
  private final List<Terrain.Point> points = new ArrayList<>();

  private RouteReader(Context context) {
    this.context = context;
  }

  /** Null after a fault. */
  public static @Nullable Terrain read(Fields relay) {
    Context context = relay.context;
    Node node = context.variables.fill(Objects.requireNonNull(relay.node(ROUTE)));
    try {
      if (!(node instanceof Node.Scalar name)) {
        return new RouteReader(context).inline(node);
      }
      if (!context.given(name, ROUTE)) {
        return null;
      }
      InputFile file = context.inputs.file(Folder.sibling("", name.text()), name.place());
      context.files.add(file);
      Route route =
          context.inputs.once(Route.class, file.name(), () -> fromFile(file, context.inputs));
      context.notices.addAll(route.notices());
      return route.terrain();
    } catch (InputException e) {
      context.faults.addAll(e);
      return null;
    }
  }

  private static Route fromFile(InputFile file, Inputs inputs) throws InputException {
    String shown = inputs.folder.shown(file.name());
    if (file.name().toLowerCase(Locale.ROOT).endsWith(".gpx")) {
      return TrackFilter.route(GpxReader.read(file.content(), shown), file.name());
    }
    Context context = new Context(inputs);
    DataTable table =
        DataTable.read(
            file.content(),
            shown,
            row -> DataTable.has(row, DISTANCES) && DataTable.has(row, HEIGHTS),
            Message.of("route.wanted"));
    context.notices.addAll(table.notices());
    Terrain terrain = new RouteReader(context).table(table);
    context.faults.throwIfAny();
    return new Route(Objects.requireNonNull(terrain), List.copyOf(context.notices));
  }

  private @Nullable Terrain inline(Node route) {
    int before = context.faults.count();
    for (Node item : context.items(route)) {
      List<Node> pair = context.items(item);
      if (pair.size() == 2) {
        add(
            Terrain.Point.of(
                context.quantity(pair.get(0), DISTANCE), context.quantity(pair.get(1), HEIGHT)),
            item.place());
      } else {
        context.fault(item.place(), Message.of("route.no_pair"));
      }
    }
    return finish(route.place(), before);
  }

  private @Nullable Terrain table(DataTable table) throws InputException {
    Heading distance = Objects.requireNonNull(table.column(DISTANCES));
    Heading height = Objects.requireNonNull(table.column(HEIGHTS));
    Heading latitude = table.column(LATITUDES);
    Heading longitude = table.column(LONGITUDES);
    DecimalMark mark = table.decimalMark(List.of(distance, height));
    for (int row = 0; row < table.size() && !context.faults.full(); row++) {
      if (!table.blank(row, List.of(distance, height))) {
        table.checkWidth(row, context.faults);
        boolean located =
            latitude != null
                && longitude != null
                && !table.blank(row, List.of(latitude, longitude));
        add(
            new Terrain.Point(
                context.quantity(table.cell(row, distance, mark), DISTANCE),
                context.quantity(table.cell(row, height, mark), HEIGHT),
                located
                    ? new Position(
                        degrees(table, row, latitude, LATITUDE),
                        degrees(table, row, longitude, LONGITUDE))
                    : null),
            table.rowPlace(row));
      }
    }
    if (points.stream().anyMatch(point -> point.position() == null)) {
      points.replaceAll(point -> Terrain.Point.of(point.distance(), point.height()));
    }
    return finish(table.headingPlace(), 0);
  }

  /** Degrees never reach the thousands, so either mark is the decimal one. */
  private double degrees(DataTable table, int row, @Nullable Heading column, Key key) {
    Node.Scalar cell = table.cell(row, Objects.requireNonNull(column), DecimalMark.POINT);
    return context.quantity(
        cell.with(cell.text().replace(',', '.').replaceAll(" ?(°|deg)$", "")), key);
  }

  private void add(Terrain.Point point, Place place) {
    if (Double.isNaN(point.distance() + point.height())) {
      return;
    }
    Terrain.Point last = points.isEmpty() ? null : points.get(points.size() - 1);
    if (last == null) {
      points.add(point);
      return;
    }
    double step = point.distance() - last.distance();
    double climb = Math.abs(point.height() - last.height());
    if (step < 0) {
      context.fault(place, Message.of("route.backwards"));
    } else if (climb > step * (1 + 1e-9)) {
      context.fault(
          place,
          Message.of(
              "route.too_steep",
              Context.shown(climb, Measure.HEIGHT),
              Context.shown(step, Measure.LENGTH)));
    } else if (step > 1e-6) {
      points.add(point);
    }
  }

  private @Nullable Terrain finish(Place place, int faultsBefore) {
    if (context.faults.count() > faultsBefore) {
      return null;
    }
    if (points.size() < 2
        || points.get(points.size() - 1).distance() - points.get(0).distance() < 1) {
      context.fault(place, Message.of("route.too_short"));
      return null;
    }
    double start = points.get(0).distance();
    if (start > 0) {
      context.notices.add(Message.of("notice.route_offset", Measure.LENGTH.of(start)));
    }
    return new Terrain(
        points.stream().map(point -> point.withDistance(point.distance() - start)).toList());
  }
}
