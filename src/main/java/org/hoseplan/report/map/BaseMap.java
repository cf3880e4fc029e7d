package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.geo.height.Contours;
import org.hoseplan.geo.road.Feature;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Canvas;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Draws a backdrop: contours, water, buildings, and roads by class. Its tones are light, and differ
 * in grey too.
 */
final class BaseMap {
  private static final int CONTOUR = 0xCDB596;
  private static final int CONTOUR_TEXT = 0x8A6D45;
  private static final int WATER = 0xBFDDF0;
  private static final int SHORE = 0x6FA8CF;
  private static final int WATER_TEXT = 0x2B6A99;
  private static final int HOUSE = 0xCFCBC6;
  private static final int CASING = 0x777777;
  private static final double NAME = 6;

  /** Heights are taken every so many points. */
  private static final double MESH = 6;

  /** Below this scale, in points to a metre, a map leaves out small things. */
  private static final double DETAILED = 0.06;

  private static final int MOST_CONTOURS = 22;

  private final MapFrame frame;
  private final Backdrop backdrop;
  private final Canvas canvas;
  private final Words words;
  private final Map<Feature.Type, List<double[]>> layers = new EnumMap<>(Feature.Type.class);
  private final List<double[]> tunnels = new ArrayList<>();

  /** The pieces of each named line, the greatest roads first. */
  private final Map<Named, List<double[]>> names =
      new TreeMap<>(Comparator.comparing(Named::type).reversed().thenComparing(Named::name));

  private List<Contours.Piece> heavy = List.of();

  /** The metres between contours; 0 where there are none. */
  private double interval;

  private record Named(Feature.Type type, String name) {}

  BaseMap(MapFrame frame, Backdrop backdrop, Canvas canvas, Words words) {
    this.frame = frame;
    this.backdrop = backdrop;
    this.canvas = canvas;
    this.words = words;
  }

  double interval() {
    return interval;
  }

  private boolean shown(Feature feature) {
    return switch (feature.type()) {
          case BUILDING, PATH, SERVICE, STREAM -> frame.scale >= DETAILED;
          case TRACK, STREET -> frame.scale >= DETAILED / 4;
          case LAKE, ISLAND, RIVER, MINOR_ROAD, MAJOR_ROAD, MOTORWAY, RAILWAY -> true;
        }
        && (feature.level() != Feature.Level.TUNNEL
            || feature.type().compareTo(Feature.Type.PATH) >= 0);
  }

  void draw() {
    for (Feature feature : backdrop.features()) {
      if (shown(feature)) {
        List<double[]> parts = frame.clipped(feature.size(), feature::at, feature.type().isArea());
        (feature.level() == Feature.Level.TUNNEL
                ? tunnels
                : layers.computeIfAbsent(feature.type(), type -> new ArrayList<>()))
            .addAll(parts);
        if (!feature.name().isEmpty()
            && !feature.type().isArea()
            && feature.type() != Feature.Type.RAILWAY) {
          names
              .computeIfAbsent(
                  new Named(feature.type(), feature.name()), named -> new ArrayList<>())
              .addAll(parts);
        }
      }
    }
    canvas.layer(layer(Feature.Type.LAKE), 0.4, SHORE, 0, WATER);
    canvas.layer(layer(Feature.Type.ISLAND), 0.4, SHORE, 0, Canvas.WHITE);
    contours();
    line(Feature.Type.STREAM, 0.6, SHORE, 0);
    line(Feature.Type.RIVER, 1.8, SHORE, 0);
    canvas.layer(layer(Feature.Type.BUILDING), 0.2, 0xB0ABA5, 0, HOUSE);
    canvas.layer(tunnels, 1.4, 0xAAAAAA, 1, Drawing.NO_COLOUR);
    line(Feature.Type.PATH, 0.5, CASING, 2);
    line(Feature.Type.TRACK, 0.7, CASING, 1);
    double thin = Math.min(1, Math.max(0.45, 3 * frame.scale));
    List<Feature.Type> roads =
        List.of(
            Feature.Type.SERVICE,
            Feature.Type.STREET,
            Feature.Type.MINOR_ROAD,
            Feature.Type.MAJOR_ROAD,
            Feature.Type.MOTORWAY);
    double[] widths = {1.2, 2.4, 3.4, 4.4, 5.2};
    int[] fills = {Canvas.WHITE, Canvas.WHITE, 0xFFF4C2, 0xF7D98B, 0xE9AE7C};
    IntStream.range(0, roads.size())
        .forEach(n -> line(roads.get(n), thin * widths[n] + 0.7, CASING, 0));
    IntStream.range(0, roads.size())
        .forEach(n -> line(roads.get(n), thin * widths[n], fills[n], 0));
    line(Feature.Type.RAILWAY, 1.8, 0x555555, 0);
    line(Feature.Type.RAILWAY, 0.9, Canvas.WHITE, 1);
  }

  private List<double[]> layer(Feature.Type type) {
    return layers.getOrDefault(type, List.of());
  }

  private void line(Feature.Type type, double width, int colour, int dash) {
    canvas.layer(layer(type), width, colour, dash, Drawing.NO_COLOUR);
  }

  private void contours() {
    double[][] heights =
        new double[(int) (MapFrame.HEIGHT / MESH) + 1][(int) (MapFrame.WIDTH / MESH) + 1];
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int row = 0; row < heights.length; row++) {
      for (int column = 0; column < heights[row].length; column++) {
        heights[row][column] =
            backdrop.heights().applyAsDouble(frame.at(column * MESH, row * MESH));
        if (!Double.isNaN(heights[row][column])) {
          range.accept(heights[row][column]);
        }
      }
    }
    Unit unit = words.unit(Measure.HEIGHT);
    double step =
        DoubleStream.of(5, 10, 20, 50, 100, 200, 500, 1000)
            .map(unit::toSi)
            .filter(each -> (range.getMax() - range.getMin()) / each <= MOST_CONTOURS)
            .findFirst()
            .orElse(1000);
    List<Contours.Piece> pieces = Contours.of(heights, step);
    boolean few = (range.getMax() - range.getMin()) / step < 10;
    Map<Boolean, List<Contours.Piece>> byWeight =
        pieces.stream()
            .collect(Collectors.partitioningBy(piece -> Math.round(piece.level() / step) % 5 == 0));
    byWeight.forEach(
        (bold, own) ->
            canvas.layer(
                own.stream()
                    .map(
                        piece ->
                            new double[] {
                              MESH * piece.fromColumn(),
                              MESH * piece.fromRow(),
                              MESH * piece.toColumn(),
                              MESH * piece.toRow()
                            })
                    .toList(),
                bold ? 0.7 : 0.3,
                CONTOUR,
                0,
                Drawing.NO_COLOUR));
    heavy = few ? pieces : byWeight.getOrDefault(true, List.of());
    interval = pieces.isEmpty() ? 0 : step;
  }

  /** Names roads and streams once each, and then contours, where there is room left. */
  void label(Room room) {
    Set<String> done = new HashSet<>();
    names.forEach(
        (named, parts) -> {
          if (!done.contains(named.name) && label(named, parts, room)) {
            done.add(named.name);
          }
        });
    Set<Double> levels = new HashSet<>();
    // From the middle of the list, which is the middle of the map.
    for (int n = 0; n < heavy.size(); n++) {
      Contours.Piece piece = heavy.get((n + heavy.size() / 2) % heavy.size());
      String text = words.number(words.unit(Measure.HEIGHT).fromSi(piece.level()), 0);
      double angle =
          readable(piece.toColumn() - piece.fromColumn(), piece.toRow() - piece.fromRow());
      if (!levels.contains(piece.level())
          && room.claim(
              new Room.Spot(
                  MESH * piece.fromColumn(),
                  MESH * piece.fromRow(),
                  Canvas.width(text, 5) + 12,
                  14,
                  angle))) {
        levels.add(piece.level());
        write(
            new Drawing.Slanted(
                MESH * piece.fromColumn(), MESH * piece.fromRow(), angle, text, 5, CONTOUR_TEXT));
      }
    }
  }

  private static double readable(double across, double down) {
    return across == 0 ? -Math.PI / 2 : Math.atan(down / across);
  }

  /** On a white strip, so that nothing runs through it. */
  private void write(Drawing.Slanted text) {
    double half = 0.44 * Canvas.width(text.text(), text.size());
    double across = half * Math.cos(text.angle());
    double down = half * Math.sin(text.angle());
    canvas.line(
        0.95 * text.size(),
        Canvas.WHITE,
        text.x() - across,
        text.y() - down,
        text.x() + across,
        text.y() + down);
    canvas.add(text);
  }

  /** Beside the straightest stretch that is about as long as the name, and has room. */
  private boolean label(Named named, List<double[]> parts, Room room) {
    double width = Canvas.width(named.name, NAME);
    record Stretch(LineSegment chord, double bend) {}
    List<Stretch> stretches = new ArrayList<>();
    for (double[] part : parts) {
      LineString line =
          new GeometryFactory()
              .createLineString(
                  IntStream.range(0, part.length / 2)
                      .mapToObj(i -> new Coordinate(part[2 * i], part[2 * i + 1]))
                      .toArray(Coordinate[]::new));
      double length = line.getLength();
      double span = Math.min(length, width);
      LengthIndexedLine along = new LengthIndexedLine(line);
      for (double start = 0; span > 0.6 * width && start + span <= length; start += 12) {
        LineSegment chord =
            new LineSegment(along.extractPoint(start), along.extractPoint(start + span));
        stretches.add(
            new Stretch(
                chord,
                (width - chord.getLength()) / width
                    + Math.abs(start + span / 2 - length / 2) / 5000));
      }
    }
    stretches.sort(Comparator.comparingDouble(Stretch::bend));
    for (Stretch stretch : stretches) {
      Coordinate middle = stretch.chord.midPoint();
      double angle =
          readable(
              stretch.chord.p1.x - stretch.chord.p0.x, stretch.chord.p1.y - stretch.chord.p0.y);
      for (double off : new double[] {-6, 6, -9, 9}) {
        Room.Spot spot =
            new Room.Spot(
                middle.x - off * Math.sin(angle),
                middle.y + off * Math.cos(angle),
                width,
                NAME,
                angle);
        if (stretch.bend < 0.45 && room.claim(spot)) {
          write(
              new Drawing.Slanted(
                  spot.x(),
                  spot.y(),
                  angle,
                  named.name,
                  NAME,
                  named.type.compareTo(Feature.Type.PATH) < 0 ? WATER_TEXT : 0x333333));
          return true;
        }
      }
    }
    return false;
  }
}
