package org.hoseplan.scenario.map;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Position;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.Trace;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.request.Surroundings;
import org.hoseplan.units.Message;

/**
 * All that one scenario took from its map. A PDF carries it in place of the large files, and it
 * reads back to the same values.
 *
 * @param files the large ones, by their SHA-256
 * @param named the listed sources that a route names
 */
record MapRecord(
    List<InputFile> files,
    Map<String, Position> named,
    List<SourceSearch.Lead> leads,
    Map<String, Trace> traces) {
  private static final CSVFormat FORM =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').setCommentMarker('#').get();
  private static final String KEY =
      """
      What a plan took from its map. Lengths are in metres, and other figures in SI.
      file: name, SHA-256
      named: id, latitude, longitude
      source: id, latitude, longitude, kind, origin, state, remark, tested, by air, by route, street, static, residual, flow, lift, volume, inflow
      route: key, cell size, error of heights. Its points and notes follow it
      p: distance along the ground, latitude, longitude, height
      note: kind, from, to, name\
      """;

  InputFile write() {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out = new CSVPrinter(text, FORM)) {
      out.printComment(KEY);
      for (InputFile file : files) {
        out.printRecord("file", file.name(), file.sha256());
      }
      for (Map.Entry<String, Position> each : named.entrySet()) {
        out.printRecord(
            "named", each.getKey(), each.getValue().latitude(), each.getValue().longitude());
      }
      for (SourceSearch.Lead lead : leads) {
        WaterPoint point = lead.point();
        out.printRecord(
            Stream.concat(
                    Stream.<Object>of(
                        "source",
                        point.id(),
                        point.position().latitude(),
                        point.position().longitude(),
                        point.sort(),
                        point.origin(),
                        point.state(),
                        point.remark(),
                        Objects.toString(point.tested(), ""),
                        lead.air(),
                        lead.route(),
                        lead.street()),
                    Arrays.stream(WaterPoint.Figure.values())
                        .map(figure -> Objects.toString(point.figures().get(figure), "")))
                .toList());
      }
      for (Map.Entry<String, Trace> each : traces.entrySet()) {
        write(each.getKey(), each.getValue(), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new InputFile(Surroundings.RECORD, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void write(String key, Trace trace, CSVPrinter out) throws IOException {
    out.printRecord("route", key, trace.cell(), trace.error());
    for (Terrain.Point point : trace.ground().points()) {
      Position at = point.place();
      out.printRecord("p", point.distance(), at.latitude(), at.longitude(), point.height());
    }
    for (Trace.Note note : trace.notes()) {
      out.printRecord("note", note.sort(), note.from(), note.to(), note.name());
    }
  }

  static MapRecord read(InputFile file) throws InputException {
    MapRecord record =
        new MapRecord(
            new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
    try (CSVParser rows =
        CSVParser.parse(new String(file.content(), StandardCharsets.UTF_8), FORM)) {
      Trace trace = new Trace(new Terrain(new ArrayList<>()), new ArrayList<>(), 0, 0);
      for (CSVRecord row : rows) {
        switch (row.get(0)) {
          case "file" -> record.files.add(InputFile.absent(row.get(1), row.get(2)));
          case "named" -> record.named.put(row.get(1), position(row));
          case "source" -> record.leads.add(lead(row));
          case "route" -> {
            trace =
                new Trace(
                    new Terrain(new ArrayList<>()),
                    new ArrayList<>(),
                    number(row, 2),
                    number(row, 3));
            record.traces.put(row.get(1), trace);
          }
          case "p" ->
              trace
                  .ground()
                  .points()
                  .add(new Terrain.Point(number(row, 1), number(row, 4), position(row)));
          case "note" ->
              trace
                  .notes()
                  .add(
                      new Trace.Note(
                          Trace.Sort.valueOf(row.get(1)),
                          number(row, 2),
                          number(row, 3),
                          row.get(4)));
          default -> throw new IOException(row.get(0));
        }
      }
      if (!record.traces.values().stream().allMatch(MapRecord::isSound)) {
        throw new IOException("a route does not run on");
      }
    } catch (IOException
        | UncheckedIOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw new InputException(Place.startOf(file.name()), Message.of("map.bad_record"));
    }
    return record;
  }

  private static boolean isSound(Trace trace) {
    List<Terrain.Point> points = trace.ground().points();
    return points.size() > 1
        && points.get(0).distance() == 0
        && IntStream.range(1, points.size())
            .allMatch(i -> points.get(i).distance() > points.get(i - 1).distance());
  }

  private static double number(CSVRecord row, int column) {
    double number = Double.parseDouble(row.get(column));
    if (!(Math.abs(number) < 1e9)) {
      throw new IllegalArgumentException(row.get(column));
    }
    return number;
  }

  private static Position position(CSVRecord row) {
    return new Position(number(row, 2), number(row, 3));
  }

  private static SourceSearch.Lead lead(CSVRecord row) {
    Map<WaterPoint.Figure, Double> figures = new EnumMap<>(WaterPoint.Figure.class);
    int column = 12;
    for (WaterPoint.Figure figure : WaterPoint.Figure.values()) {
      if (!row.get(column).isEmpty()) {
        figures.put(figure, number(row, column));
      }
      column++;
    }
    return new SourceSearch.Lead(
        new WaterPoint(
            row.get(1),
            WaterPoint.Sort.valueOf(row.get(4)),
            position(row),
            WaterPoint.Origin.valueOf(row.get(5)),
            WaterPoint.State.valueOf(row.get(6)),
            figures,
            row.get(7),
            row.get(8).isEmpty() ? null : LocalDate.parse(row.get(8))),
        number(row, 9),
        Double.parseDouble(row.get(10)),
        row.get(11));
  }
}
