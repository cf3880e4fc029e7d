package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.geo.Position;

/** A made-up place in a folder, in metres east and north of 50° N, 20° E. */
public final class Land {
  private static final Position ORIGIN = new Position(50, 20);

  /** The top level's 'map', for the files that this writes. */
  public static final String MAP =
      "rules: {elevation: 0.1 bar/m}\n"
          + "map: {osm: land.osm, terrain: land.asc, crs: 'EPSG:4326', sources: water.csv}\n";

  private final Path folder;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final StringBuilder mapped = new StringBuilder();
  private final StringBuilder ways = new StringBuilder();
  private String water =
      "id,kind,latitude,longitude,static (bar),residual (bar),flow (l/min),lift (m),volume"
          + " (m3),state\n";
  private DoubleBinaryOperator ground = (east, north) -> 300;
  private int ids = 1000;

  public Land(Path folder) {
    this.folder = folder;
  }

  public static Position at(double east, double north) {
    return ORIGIN.moved(east, north);
  }

  /** As "latitude, longitude". */
  public static String typed(double east, double north) {
    return String.format(
        Locale.ROOT, "%.7f, %.7f", at(east, north).latitude(), at(east, north).longitude());
  }

  private static String attributes(double east, double north) {
    return "lat='" + typed(east, north).replace(", ", "' lon='") + "'";
  }

  private static String tags(String pairs) {
    return Stream.of(pairs.split(" "))
        .map(pair -> "<tag k='" + pair.replace("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }

  /** A way with tags such as "highway=track name=Lane", through east and north in turn. */
  public Land way(String tags, double... points) {
    ways.append("<way id='" + ++ids + "'>");
    for (int i = 0; i < points.length; i += 2) {
      ways.append(
          "<nd ref='"
              + nodes.computeIfAbsent(attributes(points[i], points[i + 1]), key -> nodes.size() + 1)
              + "'/>");
    }
    ways.append(tags(tags) + "</way>\n");
    return this;
  }

  public Land mapped(int id, String tags, double east, double north) {
    mapped.append(
        "<node id='"
            + (10_000 + id)
            + "' "
            + attributes(east, north)
            + ">"
            + tags(tags)
            + "</node>\n");
    return this;
  }

  /** A row of the list, with the cells after its position. */
  public Land listed(String idAndKind, double east, double north, String cells) {
    water += idAndKind + "," + typed(east, north).replace(" ", "") + "," + cells + "\n";
    return this;
  }

  public Land list(String table) {
    water = table;
    return this;
  }

  public Land ground(DoubleBinaryOperator heights) {
    ground = heights;
    return this;
  }

  /** Writes the files, with 1.5 km of terrain all round, and returns the scenario's. */
  public Path write(String yaml) {
    StringBuilder grid =
        new StringBuilder(
            "ncols 141\nnrows 141\nxllcenter 19.979\nyllcenter 49.986\ndx 0.0003\ndy 0.0002\n");
    for (int cell = 0; cell < 141 * 141; cell++) {
      Position centre =
          new Position(50.014 - 0.0002 * (cell / 141), 19.979 + 0.0003 * (cell % 141));
      grid.append((float) ground.applyAsDouble(centre.eastOf(ORIGIN), centre.northOf(ORIGIN)))
          .append(' ');
    }
    try {
      Files.writeString(folder.resolve("land.asc"), grid);
      Files.writeString(folder.resolve("water.csv"), water);
      Files.writeString(
          folder.resolve("land.osm"),
          "<osm version='0.6'><bounds minlat='49.9' minlon='19.9' maxlat='50.1' maxlon='20.1'/>\n"
              + nodes.entrySet().stream()
                  .map(node -> "<node id='" + node.getValue() + "' " + node.getKey() + "/>\n")
                  .collect(Collectors.joining())
              + mapped
              + ways
              + "</osm>\n");
      return Files.writeString(folder.resolve("plan.yaml"), yaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Results results(String yaml) {
    return Results.of(Fixtures.evaluate(write(yaml)));
  }

  /** What is said about a scenario that must be refused. */
  public String refusal(String yaml) {
    Fixtures.Run run = Fixtures.run("check", write(yaml));
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    return run.err();
  }

  /** A relay of 8 bar pumps on a route, which loses 1 bar per 100 m and must leave 1.5. */
  public static String[] relay(String route) {
    return new String[] {
      "relay: custom, pressure: 8 bar, min_inlet: 1.5 bar, " + Fixtures.hose(1, "route: " + route),
      "demand: 1000 l/min, pressure: 1.5 bar"
    };
  }
}
