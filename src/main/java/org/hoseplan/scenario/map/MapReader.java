package org.hoseplan.scenario.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.terrain.Relief;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.height.Projection;
import org.hoseplan.request.Site;
import org.hoseplan.request.Surroundings;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Positions;
import org.hoseplan.scenario.route.RouteBlock;
import org.hoseplan.scenario.route.RouteReader;
import org.hoseplan.scenario.steps.SourceStep;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's 'map' block. */
public final class MapReader {
  private static final Key OSM = Key.text("osm", "district.osm.pbf");
  private static final Key TERRAIN = Key.of("terrain", Key.Form.TEXTS, "N49E020.hgt.zip");
  private static final Key CRS = Key.text("crs", "EPSG:2180");
  private static final Key HEIGHTS_IN = Key.choice("heights_in", "m", "ft");
  private static final Key SOURCES = Key.text("sources", "water.csv");
  private static final Key MAPPED = Key.flag("mapped_sources");
  public static final Key MAP =
      Key.nested(
          "map",
          Key.Form.BLOCK,
          "{osm: district.osm.pbf, terrain: heights}",
          BlockKeys.of(Message.plain("'map'"), OSM, TERRAIN, CRS, HEIGHTS_IN, SOURCES, MAPPED));
  public static final Key AT = Key.of("at", Key.Form.OTHER, "[49.6253, 20.1392]");

  /** A code, perhaps with that of the heights after it. */
  private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG ?:? ?)?(\\d{4,5})(?:\\+\\d+)?");

  /** The areas that the rows of one file will ask for. */
  private record Expected(List<Extent> areas) {}

  private MapReader() {}

  public static boolean isIn(Node root) {
    return root instanceof Node.Mapping top && top.get(MAP.name()) != null;
  }

  static Stream<Node> children(Node node) {
    return node instanceof Node.Sequence list
        ? list.items().stream()
        : node instanceof Node.Mapping keys
            ? keys.entries().values().stream().map(Node.Entry::value)
            : Stream.empty();
  }

  private static Stream<Node> valuesOf(String key, Node node) {
    return Stream.concat(
        node instanceof Node.Mapping keys ? Stream.ofNullable(keys.get(key)) : Stream.empty(),
        children(node).flatMap(child -> valuesOf(key, child)));
  }

  /**
   * Notes where a scenario lies, before any is read, so that its extract is read once for all rows.
   * Faults wait for the reading.
   */
  public static void expect(Node root, Context context) {
    if (!(root instanceof Node.Mapping top) || !isIn(root)) {
      return;
    }
    Context quiet = new Context(context.inputs, new Faults(), context.variables, new HashSet<>());
    List<Position> stops =
        Stream.concat(
                Stream.ofNullable(top.get("site"))
                    .flatMap(site -> valuesOf(AT.name(), site))
                    .flatMap(at -> Stream.ofNullable(Positions.read(at, AT, quiet))),
                valuesOf(RouteReader.ROUTE.name(), root)
                    .filter(Node.Mapping.class::isInstance)
                    .flatMap(block -> RouteBlock.positions(block, quiet).stream()))
            .toList();
    double within =
        valuesOf(SourceStep.WITHIN.name(), root)
            .mapToDouble(node -> quiet.quantity(node, SourceStep.WITHIN))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    if (!stops.isEmpty() && Extent.of(stops).diagonal() <= Limits.MAPPED_ROUTE) {
      expected(context).areas().add(Errand.areaOf(stops).with(Errand.reach(stops, within)));
    }
  }

  private static Expected expected(Context context) {
    return context.inputs.shared(Expected.class, () -> new Expected(new ArrayList<>()));
  }

  /**
   * Null without a map.
   *
   * @param american whether a register's 5/4/2026 is known to put the month first
   */
  public static @Nullable Survey read(Fields top, Site where, boolean american)
      throws InputException {
    Position site = where.at();
    if (!top.has(MAP)) {
      return null;
    }
    Context context = top.context;
    Fields map = top.block(MAP);
    List<Node.Scalar> osm = names(map, OSM);
    List<Node.Scalar> terrain = names(map, TERRAIN);
    List<Node.Scalar> sources = names(map, SOURCES);
    boolean mapped = !map.has(MAPPED) || map.flag(MAPPED);
    String unit = map.choice(HEIGHTS_IN, "");
    if (osm.isEmpty() && terrain.isEmpty()) {
      map.require(TERRAIN);
    }
    context.faults.throwIfAny();
    Place place =
        Stream.ofNullable(top.known().get("site"))
            .flatMap(block -> valuesOf(AT.name(), block))
            .map(
                at ->
                    context
                        .variables
                        .fill(context.items(at).stream().findFirst().orElse(at))
                        .place())
            .findFirst()
            .orElse(map.place);
    if (!osm.isEmpty()) {
      context.notices.add(Message.of("notice.osm"));
    }
    List<Relief.Named> files = new ArrayList<>();
    for (Node.Scalar name : Stream.concat(osm.stream(), terrain.stream()).toList()) {
      String relative = Folder.sibling("", name.text()).replaceFirst("(?<=.)/$", "");
      Optional<Path> path = context.inputs.folder.locate(relative, name.place());
      if (path.isEmpty()) {
        context.notices.add(Message.of("notice.map_record"));
        return new Survey(
            site,
            context.inputs.file(Surroundings.RECORD, name.place()),
            !terrain.isEmpty(),
            place);
      }
      files.add(new Relief.Named(relative, path.get(), name.place()));
    }
    Landscape landscape =
        context.inputs.once(
            Landscape.class,
            files.stream().map(Relief.Named::name).toList()
                + " "
                + osm.size()
                + map.text(CRS)
                + unit,
            () ->
                new Landscape(
                    osm.isEmpty() ? null : files.get(0),
                    terrain.isEmpty()
                        ? null
                        : new Relief(
                            files.subList(osm.size(), files.size()),
                            projection(map),
                            unit.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(unit.equals("ft") ? Unit.FOOT.size() : 1)),
                    Patches.covering(expected(context).areas())));
    if (unit.equals("ft")) {
      context.notices.add(Message.of("notice.heights_in_feet"));
    }

    return new Survey(
        site,
        new Survey.Live(
            landscape,
            sources.isEmpty() ? null : list(sources.get(0), american, context).on(where.date()),
            mapped),
        place);
  }

  private static List<Node.Scalar> names(Fields map, Key key) {
    Stream<Node.Scalar> written =
        key.form() == Key.Form.TEXTS
            ? map.items(key).stream()
                .flatMap(item -> Stream.ofNullable(map.context.scalar(item, key)))
            : Stream.ofNullable(map.scalar(key));
    return written.filter(name -> map.context.given(name, key)).toList();
  }

  private static @Nullable Projection projection(Fields map) throws InputException {
    Node.Scalar typed = map.scalar(CRS);
    if (typed == null) {
      return null;
    }
    Matcher code = CODE.matcher(typed.text());
    return (code.matches()
            ? Projection.ofCode(Integer.parseInt(code.group(1)))
            : Optional.<Projection>empty())
        .orElseThrow(
            () -> new InputException(typed.place(), Message.of("map.no_such_crs", typed.text())));
  }

  private static SourceList list(Node.Scalar name, boolean american, Context context)
      throws InputException {
    InputFile file = context.inputs.file(Folder.sibling("", name.text()), name.place());
    SourceList list =
        context.inputs.once(
            SourceList.class,
            file.name(),
            () -> SourceTable.read(file, american, new Context(context.inputs)));
    context.notices.addAll(list.notices());
    return list;
  }
}
