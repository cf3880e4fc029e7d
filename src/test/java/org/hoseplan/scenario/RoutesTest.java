package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoseplan.scenario.Walks.segment;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.report.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A route is read right, or its heights are doubted. */
class RoutesTest {
  private static String scenario(InputFile route, String more) {
    return Fixtures.lay(
        "source: tank",
        "relay: M8/8, hose: W75, route: " + route.name() + more,
        "demand: 400 l/min");
  }

  private static Terrain ground(InputFile route, String more) {
    return Fixtures.scenario(scenario(route, more), route)
        .systems()
        .get(0)
        .layout()
        .links()
        .stream()
        .map(Link::part)
        .filter(Relay.class::isInstance)
        .map(part -> ((Relay) part).ground())
        .findFirst()
        .orElseThrow();
  }

  private static String doubts(InputFile route, String more) {
    return Fixtures.evaluate(scenario(route, more), route).systems().get(0).doubts().stream()
        .map(doubt -> Words.plain(doubt.reason()))
        .filter(text -> text.contains("track"))
        .collect(Collectors.joining());
  }

  private static InputFile gpx(String... segments) {
    return Fixtures.file("r.gpx", "<gpx><trk>" + String.join("", segments) + "</trk></gpx>");
  }

  @ParameterizedTest
  @MethodSource("org.hoseplan.scenario.Walks#climbs")
  void everyKindOfFileGivesTheSameGround(InputFile route) {
    assertThat(ground(route, "").length()).isCloseTo(Math.hypot(1000, 50), within(0.01));
    assertThat(ground(route, "").rise()).isCloseTo(50, within(1e-6));
    assertThat(doubts(route, "")).isEmpty();
  }

  @Test
  void zerosAtTheEndInLowCountryAreNoDescent() {
    InputFile route = gpx(segment(24, i -> 50 * i, i -> i < 21 ? 20 + i : 0));
    assertThat(ground(route, "").rise()).isEqualTo(20);
    assertThat(doubts(route, "")).contains("At 3 points, a height of 0 looks like a missing one");
    assertThat(doubts(route, ", heights_checked: true")).isEmpty();
  }

  @Test
  void aWalkDownToTheSeaIsBelieved() {
    InputFile route = gpx(segment(21, i -> 50 * i, i -> 40 - 2 * i));
    assertThat(ground(route, "").rise()).isEqualTo(-40);
    assertThat(doubts(route, "")).isEmpty();
  }

  @Test
  void aJumpBetweenSegmentsIsDoubted() {
    String first = segment(10, i -> 50 * i, i -> 200 + i);
    assertThat(doubts(gpx(first, segment(10, i -> 480 + 50 * i, i -> 180 + i)), ""))
        .contains("jumps by 29");
    assertThat(doubts(gpx(first, segment(10, i -> 480 + 50 * i, i -> 210 + i)), "")).isEmpty();
  }

  @Test
  void aHeightThatSettlesIsDoubted() {
    assertThat(
            doubts(
                gpx(
                    segment(
                        50, i -> 50 * Math.max(0, i - 30), i -> i < 30 ? 260 - 2 * i : 170 + i)),
                ""))
        .contains("nearly one spot");
  }

  @Test
  void aWayThereAndBackIsDoubted() {
    assertThat(
            doubts(
                gpx(segment(41, i -> 1000 - 50 * Math.abs(i - 20), i -> 250 - Math.abs(i - 20))),
                ""))
        .contains("comes back");
  }

  @Test
  void aGarminRouteFollowsItsShapingPointsAndLongGapsAreDoubted() {
    String route =
        "<gpx xmlns:gpxx=\"urn:x\"><rte><rtept lat=\"50\""
            + " lon=\"20\"><ele>200</ele><extensions><gpxx:RoutePointExtension>%s</gpxx:RoutePointExtension></extensions></rtept><rtept"
            + " lat=\""
            + Walks.latitude(400)
            + "\" lon=\"20.004197\"><ele>200</ele></rtept></rte></gpx>";
    InputFile straight = Fixtures.file("r.gpx", route.formatted(""));
    InputFile shaped =
        Fixtures.file(
            "r.gpx", route.formatted("<gpxx:rpt lat=\"" + Walks.latitude(400) + "\" lon=\"20\"/>"));
    assertThat(ground(straight, "").length()).isCloseTo(500, within(0.2));
    assertThat(ground(shaped, "").length()).isCloseTo(700, within(0.2));
    assertThat(doubts(straight, "")).contains("nothing known between");
  }

  @Test
  void nanIsAMissingHeight() {
    assertThat(
            ground(gpx(segment(21, i -> 50 * i, i -> i == 7 ? Double.NaN : 200 + i)), "").length())
        .isCloseTo(Math.hypot(1000, 20), within(0.01));
  }

  @Test
  void oneTrackIsChosenByNameOrNumber() {
    InputFile two =
        Fixtures.file(
            "r.gpx",
            "<gpx><trk><name>Up</name>"
                + segment(11, i -> 50 * i, i -> 200 + i)
                + "</trk><trk><name>Down</name>"
                + segment(5, i -> 500 - 50 * i, i -> 210 - i)
                + "</trk></gpx>");
    assertThat(List.of(ground(two, ", track: up").rise(), ground(two, ", track: 2").rise()))
        .containsExactly(10.0, -4.0);
    assertThat(Fixtures.refusal(scenario(two, ", track: 3"), two)).contains("Up", "Down");
  }

  @Test
  void horizontalDistancesAreShorterThanTheHose() {
    InputFile table = Fixtures.file("r.csv", "distance (m),height (m)\n0,0\n120,50\n");
    assertThat(ground(table, ", distances: horizontal").length()).isCloseTo(130, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Odległość od początku [m];Wysokość [m npm]/0;10/1300;60 | 1300
          kilometraż;rzędna [m]/0+000;10/1+300;60                 | 1300
          Chainage (m);Level (m AOD)/0;10/1300;60                 | 1300
          Horizontal distance (m);height (m)/0;10/120;60          | 130
          X;Y;Z (m)/20;50;10/20;50.00107918;60                    | 130
          lat;lon;ele/0°30'00"S;20°E;10/-0°29'56.115";20°00.0';60 | 130
          """)
  void headingsAndPositionsAsPeopleWriteThem(String csv, double length) {
    Terrain ground = ground(Fixtures.file("r.csv", csv.replace('/', '\n')), "");
    assertThat(ground.length()).isCloseTo(length, within(0.01));
    assertThat(ground.rise()).isEqualTo(50);
  }

  @Test
  void distancesThatTheCoordinatesContradictAreDoubted() {
    assertThat(
            doubts(
                Fixtures.file(
                    "r.csv", "distance (m),height (m),lat,lon\n0,0,50,20\n300,9,50.009,20\n"),
                ""))
        .contains("only 300");
  }

  @Test
  void aDenseTrackKeepsItsWholeClimb() {
    assertThat(ground(gpx(segment(68, i -> 3 * i, i -> 300 + 0.9 * i)), "").rise())
        .isCloseTo(60.3, within(1e-3));
  }

  @Test
  void aKmzIsReadWholeOrRefused() {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put("files/old.kml", "<kml/>".getBytes(StandardCharsets.UTF_8));
    parts.put("doc.kml", Walks.kml().getBytes(StandardCharsets.UTF_8));
    assertThat(ground(new InputFile("r.kmz", Walks.zip(parts)), "").rise()).isEqualTo(50);
    InputFile linked =
        Fixtures.file("r.kml", Walks.kml().replace("</Document>", "<NetworkLink/></Document>"));
    assertThat(Fixtures.refusal(scenario(linked, ""), linked)).contains("links to another");
  }

  @Test
  void aDrawnLinesOneAltitudeIsNoHeight() {
    InputFile route =
        Fixtures.file(
            "r.kml",
            Walks.kml()
                .replace("absolute", "clampToGround")
                .replaceAll("(?m),2\\d\\d\\.\\d", ",100"));
    assertThat(Fixtures.refusal(scenario(route, ""), route)).contains("has no heights");
  }

  @Test
  void heightsAboveTheGroundAreNoHeights() {
    InputFile route = Fixtures.file("r.kml", Walks.kml().replace("absolute", "relativeToGround"));
    assertThat(Fixtures.refusal(scenario(route, ""), route)).contains("has no heights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%PDF-1.7 | a PDF",
        "<TrainingCenterDatabase/> | Garmin TCX",
        "<!DOCTYPE html><html> | web page",
        "SQLite format 3 | GeoPackage",
        "<!DOCTYPE kml [<!ENTITY a 'b'>]><kml/> | DOCTYPE"
      })
  void anotherKindOfFileIsNamed(String content, String kind) {
    InputFile route = Fixtures.file("r.gpx", content);
    assertThat(Fixtures.refusal(scenario(route, ""), route)).contains(kind);
  }

  @Test
  void aKmzThatUnpacksWithoutEndIsRefused() {
    InputFile route =
        new InputFile("r.kmz", Walks.zip(Map.of("doc.kml", new byte[Limits.UNPACKED_BYTES + 1])));
    assertThat(Fixtures.refusal(scenario(route, ""), route)).contains("limit");
  }

  @Test
  void anyNumberOfEscapedSignsIsReadOnEveryJava() {
    assertThat(
            ground(
                    gpx(
                        "<desc>" + "&amp;".repeat(150_000) + "</desc>",
                        segment(3, i -> 50 * i, i -> 200 + i)),
                    "")
                .rise())
        .isEqualTo(2);
  }
}
