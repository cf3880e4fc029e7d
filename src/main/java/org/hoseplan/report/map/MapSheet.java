package org.hoseplan.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.geo.Position;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.report.drawing.Axis;
import org.hoseplan.report.drawing.Canvas;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Phrases;
import org.hoseplan.units.Unit;
import org.locationtech.jts.geom.Coordinate;

/**
 * One map on its way to a drawing: the backdrop, what is put on it, and its frame, scale, north
 * arrow and key.
 */
final class MapSheet {
  private static final double TEXT = 7;
  private static final double KEY_TEXT = 6.5;

  /** A sign, drawn about a point. */
  interface Symbol {
    void draw(Canvas canvas, double x, double y);
  }

  final MapFrame frame;
  final Canvas canvas = new Canvas();
  final Room room = new Room();
  private final Words words;
  private final BaseMap base;
  private final boolean credited;
  private final Map<String, Symbol> key = new LinkedHashMap<>();

  /** Where the signs stand that had to make way. */
  private final Map<Position, Coordinate> moved = new HashMap<>();

  /** What is drawn last, over leaders and names. */
  private final List<Runnable> onTop = new ArrayList<>();

  MapSheet(MapFrame frame, Backdrop backdrop, Words words) {
    this.frame = frame;
    this.words = words;
    this.credited = backdrop.credited();
    base = new BaseMap(frame, backdrop, canvas, words);
    base.draw();
    room.take(new Room.Spot(MapFrame.WIDTH - 14, 22, 20, 38, 0));
    room.take(new Room.Spot(65, MapFrame.HEIGHT - 9, 128, 16, 0));
  }

  /** Explains a sign in the key, once. */
  void explain(String text, Symbol symbol) {
    key.putIfAbsent(text, symbol);
  }

  /** Puts a sign on its position, whatever is there. */
  void put(Position position, double size, Symbol symbol) {
    Coordinate at = frame.of(position);
    room.take(new Room.Spot(at.x, at.y, size, size, 0));
    moved.put(position, at);
    onTop.add(() -> symbol.draw(canvas, at.x, at.y));
  }

  /**
   * Puts a sign on its position if that is free, and else beside it with a leader. Returns whether
   * it found room.
   */
  boolean near(Position position, double size, Symbol symbol) {
    Coordinate at = frame.of(position);
    Room.Spot own = new Room.Spot(at.x, at.y, size, size, 0);
    Optional<Room.Spot> spot =
        room.claim(own) ? Optional.of(own) : room.beside(at, size, size, 7, 60);
    spot.ifPresent(
        found -> {
          if (!found.equals(own)) {
            leader(at, found);
            moved.putIfAbsent(position, new Coordinate(found.x(), found.y()));
          }
          onTop.add(() -> symbol.draw(canvas, found.x(), found.y()));
        });
    return spot.isPresent();
  }

  private void leader(Coordinate from, Room.Spot to) {
    double[] line = {
      from.x,
      from.y,
      Math.max(to.x() - to.width() / 3, Math.min(to.x() + to.width() / 3, from.x)),
      to.y()
    };
    canvas.line(0.6, Canvas.INK, line);
    canvas.disc(Canvas.INK, from.x, from.y, 1.1);
    room.take(line, 0);
  }

  /** Names a position, if there is room within so many points of it. */
  void label(Position position, String name, boolean bold, double furthest) {
    String text = Canvas.fit(name, TEXT, 130);
    double width = Canvas.width(text, TEXT) * (bold ? 1.1 : 1) + 2;
    Coordinate at = moved.getOrDefault(position, frame.of(position));
    room.beside(at, width, TEXT + 2, 7, furthest)
        .ifPresent(
            spot -> {
              if (Math.max(
                      Math.abs(spot.x() - at.x) - width / 2,
                      Math.abs(spot.y() - at.y) - spot.height() / 2)
                  > 8) {
                leader(at, spot);
              }
              onTop.add(
                  () -> {
                    canvas.line(
                        TEXT + 1.5,
                        Canvas.WHITE,
                        spot.x() - width / 2,
                        spot.y(),
                        spot.x() + width / 2,
                        spot.y());
                    canvas.add(
                        new Drawing.Caption(
                            spot.x(), spot.y() + 2.5, text, TEXT, 0.5, bold, Canvas.INK, false));
                  });
            });
  }

  Drawing finish() {
    base.label(room);
    onTop.forEach(Runnable::run);
    canvas.line(
        0.7,
        Canvas.INK,
        0,
        0,
        MapFrame.WIDTH,
        0,
        MapFrame.WIDTH,
        MapFrame.HEIGHT,
        0,
        MapFrame.HEIGHT,
        0,
        0);
    double arrow = MapFrame.WIDTH - 14;
    canvas.line(16, Canvas.WHITE, arrow, 4, arrow, 40);
    canvas.polygon(Canvas.INK, arrow, 16, arrow + 5, 38, arrow, 33, arrow - 5, 38);
    canvas.bold("N", arrow, 13, 9, 0.5);
    Unit unit = words.unit(Measure.LENGTH);
    double bar = unit.toSi(Axis.round(unit.fromSi(32 / frame.scale)));
    String length = words.quantity(bar, Measure.LENGTH);
    double end = 7 + bar * frame.scale;
    double y = MapFrame.HEIGHT - 6;
    canvas.line(13, Canvas.WHITE, 2, y - 2.5, end + 7 + Canvas.width(length, TEXT), y - 2.5);
    canvas.line(1.2, Canvas.INK, 7, y - 5, 7, y, end, y, end, y - 5);
    canvas.text(length, end + 4, y, TEXT, 0);
    return canvas.drawing(key(), false);
  }

  /** Returns where the drawing ends. */
  private double key() {
    double x = 0;
    double y = MapFrame.HEIGHT + 12;
    for (Map.Entry<String, Symbol> entry : key.entrySet()) {
      double width = 24 + Canvas.width(entry.getKey(), KEY_TEXT);
      if (x + width > MapFrame.WIDTH) {
        x = 0;
        y += 14;
      }
      entry.getValue().draw(canvas, x + 8, y - 2.3);
      canvas.text(entry.getKey(), x + 18, y, KEY_TEXT, 0);
      x += width;
    }
    String small =
        Phrases.joined(
            " ",
            Stream.of(
                base.interval() > 0
                    ? words.say("chart.contours", Measure.HEIGHT.of(base.interval()))
                    : "",
                credited ? words.say("notice.osm") : ""));
    canvas.text(small, 0, y + 13, KEY_TEXT, 0);
    return y + 17;
  }
}
