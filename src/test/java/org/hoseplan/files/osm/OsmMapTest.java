package org.hoseplan.files.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hoseplan.files.InputException;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Patches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One village in every form, the PBF ones written by osmium. */
class OsmMapTest {
  private static final Path XML = Path.of("scenarios/data/millbrook.osm");
  private static final Path MAPS = Path.of("src/test/resources/maps");
  private static final Patches ALL =
      Patches.covering(List.of(new Extent(49.69, 20.29, 49.73, 20.35)));

  @TempDir Path folder;

  private static List<String> read(Path file) throws InputException {
    OsmMap map = OsmMap.read(file, ALL);
    return Stream.concat(
            map.features().stream()
                .map(
                    each ->
                        each.type()
                            + " "
                            + each.level()
                            + " "
                            + each.name()
                            + Arrays.toString(each.points())),
            map.water().stream().map(Object::toString))
        .toList();
  }

  private Path written(String text) throws IOException {
    return Files.writeString(folder.resolve("a.osm"), text);
  }

  @Test
  void everyFormGivesTheSameFeatures() throws Exception {
    List<String> lines = Files.readAllLines(XML);
    List<String> village = read(XML);
    assertThat(village)
        .hasSize(
            (int)
                lines.stream()
                    .filter(line -> line.startsWith("<way") || line.contains("emergency"))
                    .count())
        .anyMatch(each -> each.startsWith("STREET BRIDGE Mill Lane"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.osm.gz")))) {
      Files.copy(XML, out);
    }
    // A query's answer has its ways first, and its nodes in no order.
    List<String> nodes =
        new ArrayList<>(lines.stream().filter(line -> line.startsWith("<node")).toList());
    Collections.shuffle(nodes, new Random(3));
    Path answer =
        written(
            "\uFEFF<osm>"
                + lines.stream()
                    .filter(line -> line.startsWith("<way"))
                    .collect(Collectors.joining())
                + String.join("", nodes)
                + "</osm>");
    for (Path file :
        List.of(
            MAPS.resolve("dense.osm.pbf"),
            MAPS.resolve("plain.osm.pbf"),
            folder.resolve("a.osm.gz"),
            answer)) {
      assertThat(read(file)).as(file.toString()).containsExactlyInAnyOrderElementsOf(village);
    }
  }

  @Test
  void onlyWhatLiesNearIsKept() throws InputException {
    OsmMap far =
        OsmMap.read(
            MAPS.resolve("dense.osm.pbf"),
            Patches.covering(List.of(new Extent(10, 10, 10.1, 10.1))));
    assertThat(far.features()).isEmpty();
    assertThat(far.extent().south()).isCloseTo(49.68, within(1e-6));
  }

  @Test
  void aLakeOfSeveralWaysIsOneAreaAndWhatAnEditorDeletedIsGone() throws Exception {
    String nodes =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                n -> "<node id='" + n + "' lat='49.70" + n / 3 + "' lon='20.30" + n / 2 % 2 + "'/>")
            .collect(Collectors.joining());
    OsmMap map =
        OsmMap.read(
            written(
                "<osm>"
                    + nodes
                    + "<node id='5' action='delete' lat='49.7' lon='20.3'><tag k='emergency'"
                    + " v='fire_hydrant'/></node><way id='1'><nd ref='1'/><nd ref='2'/><nd"
                    + " ref='3'/></way><way id='2'><nd ref='1'/><nd ref='4'/><nd"
                    + " ref='3'/></way><relation id='9'><member type='way' ref='1'"
                    + " role='outer'/><member type='way' ref='2' role='outer'/><tag k='type'"
                    + " v='multipolygon'/><tag k='emergency'"
                    + " v='fire_water_pond'/></relation></osm>"),
            ALL);
    assertThat(map.features())
        .singleElement()
        .satisfies(lake -> assertThat(lake.at(lake.size() - 1)).isEqualTo(lake.at(0)));
    assertThat(map.water())
        .singleElement()
        .satisfies(
            pond ->
                assertThat(pond.id() + " " + pond.position().typed())
                    .isEqualTo("relation/9 49.70050, 20.30050"));
  }

  @Test
  void aFileThatIsNotWholeOrNotReadSaysSo() throws IOException {
    assertThatThrownBy(() -> read(MAPS.resolve("lz4.osm.pbf")))
        .hasMessageContaining("LZ4")
        .hasMessageContaining("osmium cat");
    byte[] pbf = Files.readAllBytes(MAPS.resolve("dense.osm.pbf"));
    assertThatThrownBy(
            () -> read(Files.write(folder.resolve("a.pbf"), Arrays.copyOf(pbf, pbf.length - 9))))
        .hasMessageContaining("cut short");
    String xml = Files.readString(XML);
    assertThatThrownBy(() -> read(written(xml.substring(0, xml.length() - 900))))
        .hasMessageContaining("cut short");
    assertThatThrownBy(
            () ->
                read(
                    written(
                        xml.replace(
                            "</osm>", "<remark>runtime error: Query timed out</remark></osm>"))))
        .hasMessageContaining("out of time");
  }
}
