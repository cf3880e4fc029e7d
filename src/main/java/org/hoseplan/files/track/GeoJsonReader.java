package org.hoseplan.files.track;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a GeoJSON file. Each feature that has any is one track. */
final class GeoJsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  /**
   * A position as written, since only its geometry's type, which may come later, says if it counts.
   */
  private record Tuple(List<String> numbers, Place place) {}

  private final String file;
  private final JsonParser json;
  private final Tracks tracks = new Tracks();
  private int tuples;

  private GeoJsonReader(String file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static TrackFile read(byte[] bytes, String file) throws InputException {
    try (JsonParser json = FACTORY.createParser(Text.decode(bytes, file).content())) {
      GeoJsonReader reader = new GeoJsonReader(file, json);
      json.nextToken();
      reader.objects();
      return new TrackFile(reader.tracks.all(), List.of());
    } catch (IOException e) {
      JsonLocation location =
          e instanceof JsonProcessingException fault ? fault.getLocation() : null;
      throw new InputException(at(file, location), Message.of("track.malformed", "GeoJSON"));
    }
  }

  /** An object of any type, or a list of them. */
  private void objects() throws IOException, InputException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        objects();
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      object();
    }
  }

  private void object() throws IOException, InputException {
    String type = "";
    String name = "";
    List<List<Tuple>> lines = new ArrayList<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      switch (key) {
        case "type" -> type = json.getValueAsString("");
        case "features", "geometry", "geometries" -> objects();
        case "properties" -> name = name();
        case "coordinates" -> coordinates(lines);
        default -> {}
      }
      json.skipChildren();
    }
    for (List<Tuple> line : type.endsWith("LineString") ? lines : List.<List<Tuple>>of()) {
      for (Tuple tuple : line) {
        IntFunction<String> number = i -> i < tuple.numbers().size() ? tuple.numbers().get(i) : "";
        tracks.add(Fix.read(number.apply(1), number.apply(0), number.apply(2), tuple.place()));
      }
      tracks.endSegment();
    }
    if (type.equals("Feature")) {
      tracks.endTrack(name);
    }
  }

  private String name() throws IOException {
    String name = "";
    for (String key = json.isExpectedStartObjectToken() ? json.nextFieldName() : null;
        key != null;
        key = json.nextFieldName()) {
      json.nextToken();
      name =
          key.equalsIgnoreCase("name") || (key.equalsIgnoreCase("title") && name.isEmpty())
              ? json.getValueAsString("")
              : name;
      json.skipChildren();
    }
    return name;
  }

  /** Gives a list of numbers as a position. A list of positions, at any depth, joins the lines. */
  private @Nullable Tuple coordinates(List<List<Tuple>> lines) throws IOException, InputException {
    Place place = at(file, json.currentTokenLocation());
    List<String> numbers = new ArrayList<>(3);
    List<Tuple> line = new ArrayList<>(0);
    for (JsonToken token =
            json.isExpectedStartArrayToken() ? json.nextToken() : JsonToken.END_ARRAY;
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        Stream.ofNullable(coordinates(lines)).forEach(line::add);
      } else if (numbers.size() < 3) {
        numbers.add(json.getText());
      }
      json.skipChildren();
    }
    if (++tuples > 2 * Limits.ROUTE_POINTS) {
      throw new InputException(place, Message.of("track.too_many", Limits.ROUTE_POINTS));
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return numbers.isEmpty() ? null : new Tuple(numbers, place);
  }

  private static Place at(String file, @Nullable JsonLocation location) {
    return location == null
        ? Place.startOf(file)
        : Place.at(file, location.getLineNr(), location.getColumnNr());
  }
}
