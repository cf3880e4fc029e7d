package org.hoseplan.scenario.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Place;
import org.hoseplan.files.osm.OsmMap;
import org.hoseplan.files.terrain.Relief;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.height.Projection;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Any bytes in a map's files give a reading or a diagnostic. Run more with -Dhoseplan.fuzz=ROUNDS.
 */
class MapFuzzTest {
  private static final int TRIES = 250 * Integer.getInteger("hoseplan.fuzz", 1);
  private static final Path MAPS = Path.of("src/test/resources/maps");
  private static final List<String> PIECES =
      List.of(
          "-1",
          "0",
          "1e308",
          "NaN",
          "99999999999",
          " ",
          "\n",
          ",",
          "\"",
          "<",
          "\u00FF\u00FF\u00FF\u007F",
          "\0\0\0\0",
          "\u0080\u0080\u0080\u0080\u0080");

  @TempDir Path folder;

  private interface Reading {
    void of(byte[] bytes) throws IOException, InputException;
  }

  private static void fuzz(byte[] sound, Reading reading) throws Exception {
    reading.of(sound);
    Random random = new Random(sound.length);
    int refused = 0;
    for (int n = 0; n < TRIES; n++) {
      StringBuilder bytes = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length() > 0; edits--) {
        int at =
            random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(400, bytes.length()));
        String piece =
            random.nextBoolean()
                ? PIECES.get(random.nextInt(PIECES.size()))
                : String.valueOf((char) random.nextInt(256));
        bytes.replace(
            at,
            at
                + List.of(piece.length(), piece.length(), piece.length(), 0, 7, 100_000)
                    .get(random.nextInt(6)),
            piece);
      }
      try {
        reading.of(bytes.toString().getBytes(StandardCharsets.ISO_8859_1));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private void heights(String name, byte[] bytes) throws IOException, InputException {
    Files.write(folder.resolve(name), bytes);
    Relief relief =
        new Relief(
            List.of(new Relief.Named("t", folder, Place.startOf(""))),
            Projection.ofCode(2180).orElseThrow(),
            OptionalDouble.empty());
    double height =
        relief.at(new Position(49.7051, 20.3042)).map(Relief.Sample::height).orElse(0.0);
    assertThat(Math.abs(height) > 9000).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/resources/maps/plain.osm.pbf",
        "src/test/resources/maps/dense.osm.pbf",
        "scenarios/data/millbrook.osm"
      })
  void extracts(String file) throws Exception {
    Patches near = Patches.covering(List.of(new Extent(49.69, 20.29, 49.73, 20.35)));
    fuzz(
        Files.readAllBytes(Path.of(file)),
        bytes -> OsmMap.read(Files.write(folder.resolve("a"), bytes), near));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiled.tif", "points.tif", "motorola.tif", "scaled.tif"})
  void tiffs(String name) throws Exception {
    fuzz(Files.readAllBytes(MAPS.resolve(name)), bytes -> heights(name, bytes));
  }

  @Test
  void grids() throws Exception {
    byte[] grid =
        "ncols 2\nnrows 2\nxllcorner 594000\nyllcorner 205000\ncellsize 20\nnodata_value -9999\n1 2\n3 4\n"
            .getBytes(StandardCharsets.UTF_8);
    fuzz(grid, bytes -> heights("a.asc", bytes));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("b.asc"));
      zip.write(grid);
    }
    Files.delete(folder.resolve("a.asc"));
    fuzz(zipped.toByteArray(), bytes -> heights("a.zip", bytes));
  }

  @Test
  void pointsAndTheirProjection() throws Exception {
    byte[] points =
        "594000 205000 1\n594020 205000 2\n594000 205020 3\n594020 205020 4\n"
            .getBytes(StandardCharsets.UTF_8);
    fuzz(points, bytes -> heights("a.xyz", bytes));
    Files.write(folder.resolve("a.xyz"), points);
    fuzz(
        "PROJCS[\"P\",GEOGCS[\"G\",DATUM[\"D\",SPHEROID[\"S\",6378137.0,298.257]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.01745]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"Central_Meridian\",19.0],UNIT[\"Meter\",1.0]]"
            .getBytes(StandardCharsets.UTF_8),
        bytes -> {
          Files.write(folder.resolve("a.prj"), bytes);
          new Relief(
                  List.of(new Relief.Named("t", folder, Place.startOf(""))),
                  null,
                  OptionalDouble.empty())
              .at(new Position(49.7, 20.3));
        });
  }

  @Test
  void aRecord() throws Exception {
    Scenario made = Fixtures.evaluate(Path.of("scenarios/millbrook.yaml")).scenario();
    List<InputFile> files =
        made.files().stream()
            .filter(file -> !file.isAbsent())
            .map(file -> new InputFile(file.name(), made.attached(file).content()))
            .toList();
    InputFile record = files.get(files.size() - 1);
    fuzz(
        record.content(),
        bytes ->
            ScenarioFile.read(
                    Folder.of(
                        Stream.concat(
                                Stream.of(new InputFile(record.name(), bytes)), files.stream())
                            .toList()),
                    files.get(0).name())
                .scenarios()
                .stream()
                .findFirst()
                .map(Evaluation::of)
                .orElseThrow(() -> new InputException(List.of())));
  }
}
