package org.hoseplan.files.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/**
 * A file, or one inside a zip file.
 *
 * @param name of the file on the disk, relative to the scenario
 * @param entry empty for the file itself
 */
record Blob(String name, Path path, String entry) {
  /** Reads an open file. */
  interface Reading<T> {
    T from(InputStream in) throws IOException, InputException;
  }

  Place place(int line) {
    return Place.at(path + (entry.isEmpty() ? "" : "/" + entry), line, 1);
  }

  InputException fault(String key, Object... values) {
    return new InputException(place(1), Message.of(key, values));
  }

  /** Its own name, without folders. */
  String file() {
    return entry.isEmpty()
        ? String.valueOf(path.getFileName())
        : entry.substring(entry.lastIndexOf('/') + 1);
  }

  <T> T read(Reading<T> reading) throws InputException {
    try (ZipFile zip =
            entry.isEmpty() ? null : new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        InputStream in =
            Packed.open(
                zip == null ? Files.newInputStream(path) : zip.getInputStream(zip.getEntry(entry)),
                Limits.TERRAIN_BYTES)) {
      if (zip == null && Files.size(path) > Limits.TERRAIN_BYTES) {
        throw new Packed.TooLarge();
      }
      return reading.from(in);
    } catch (Packed.TooLarge e) {
      throw fault("terrain.too_large", Limits.TERRAIN_BYTES >> 20);
    } catch (IOException e) {
      throw fault("terrain.damaged");
    }
  }

  /** The files in a zip file; none where it is no such thing. */
  List<Blob> entries() throws InputException {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.stream()
          .filter(each -> !each.isDirectory())
          .limit(Limits.TERRAIN_FILES + 1L)
          .map(each -> new Blob(name, path, each.getName()))
          .toList();
    } catch (IOException | IllegalArgumentException e) {
      throw fault("terrain.damaged");
    }
  }

  /** The file beside it that has the same stem and this ending, in either letter case. */
  Optional<Blob> beside(String ending) throws InputException {
    UnaryOperator<String> stem = file -> file.replaceFirst("(?i)(\\.[a-z]+)?(\\.gz)?$", "");
    if (!entry.isEmpty()) {
      return entries().stream()
          .filter(other -> other.entry.equalsIgnoreCase(stem.apply(entry) + ending))
          .findFirst();
    }
    return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
        .map(
            each ->
                new Blob(
                    stem.apply(name) + each, path.resolveSibling(stem.apply(file()) + each), ""))
        .filter(other -> Files.isRegularFile(other.path))
        .findFirst();
  }
}
