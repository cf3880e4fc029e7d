package org.hoseplan.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoseplan.units.Unit;

/** Writes JSON the same way on every machine. A figure that is not a number becomes null. */
final class Json implements AutoCloseable {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private static final int RUN = 50;
  private static final int RUNS_AT_ONCE = 32;

  private interface Writing {
    void run() throws IOException;
  }

  private final JsonGenerator generator;

  Json(OutputStream out, boolean indented) throws IOException {
    generator = FACTORY.createGenerator(out);
    if (indented) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
    }
  }

  private Json write(Writing writing) {
    try {
      writing.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Json text(String name, String value) {
    return write(() -> generator.writeStringField(name, value));
  }

  /** Text, or null where it is empty. */
  Json optional(String name, String value) {
    return value.isEmpty() ? number(name, Double.NaN) : text(name, value);
  }

  Json whole(String name, int value) {
    return write(() -> generator.writeNumberField(name, value));
  }

  Json flag(String name, boolean value) {
    return write(() -> generator.writeBooleanField(name, value));
  }

  /** Adding zero turns −0 into 0. */
  Json number(String name, double value) {
    return write(
        Double.isFinite(value)
            ? () -> generator.writeNumberField(name, value + 0.0)
            : () -> generator.writeNullField(name));
  }

  Json pressure(String name, double si) {
    return number(name, Unit.KPA.fromSi(si));
  }

  Json flow(String name, double si) {
    return number(name, Unit.LPM.fromSi(si));
  }

  void texts(String name, List<String> values) {
    write(() -> generator.writeFieldName(name)).value(values);
  }

  void object(Runnable fields) {
    write(generator::writeStartObject);
    fields.run();
    write(generator::writeEndObject);
  }

  void object(String name, Runnable fields) {
    write(() -> generator.writeFieldName(name)).object(fields);
  }

  <T> void objects(String name, List<T> items, Consumer<T> fields) {
    write(() -> generator.writeArrayFieldStart(name));
    items.forEach(item -> object(() -> fields.accept(item)));
    write(generator::writeEndArray);
  }

  /** As {@link #objects} without indentation, with runs of items written on all cores. */
  <T> void objectsInParallel(String name, List<T> items, BiConsumer<Json, T> fields) {
    write(() -> generator.writeArrayFieldStart(name));
    int runs = (items.size() + RUN - 1) / RUN;
    for (int first = 0; first < runs; first += RUNS_AT_ONCE) {
      IntStream.range(first, Math.min(runs, first + RUNS_AT_ONCE))
          .parallel()
          .mapToObj(
              run -> run(items.subList(run * RUN, Math.min(items.size(), (run + 1) * RUN)), fields))
          .toList()
          .forEach(text -> write(() -> generator.writeRawValue(text)));
    }
    write(generator::writeEndArray);
  }

  private static <T> String run(List<T> items, BiConsumer<Json, T> fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 17);
    try (Json json = new Json(out, false)) {
      json.generator.setRootValueSeparator(new SerializedString(","));
      items.forEach(item -> json.object(() -> fields.accept(json, item)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Writes nested maps and lists of text, numbers and booleans. */
  void value(Object value) {
    if (value instanceof Map<?, ?> map) {
      object(
          () ->
              map.forEach(
                  (name, inner) ->
                      write(() -> generator.writeFieldName(name.toString())).value(inner)));
    } else if (value instanceof List<?> list) {
      write(generator::writeStartArray);
      list.forEach(this::value);
      write(generator::writeEndArray);
    } else {
      write(() -> generator.writeObject(value));
    }
  }

  @Override
  public void close() throws IOException {
    generator.writeRaw('\n');
    generator.close();
  }

  /** A list of positions, or one alone, as GeoJSON has them: longitude, latitude and any height. */
  void coordinates(List<double[]> positions, boolean one) {
    write(
        () -> {
          generator.writeFieldName("coordinates");
          if (!one) {
            generator.writeStartArray();
          }
          for (double[] position : positions) {
            generator.writeArray(position, 0, position.length);
          }
          if (!one) {
            generator.writeEndArray();
          }
        });
  }
}
