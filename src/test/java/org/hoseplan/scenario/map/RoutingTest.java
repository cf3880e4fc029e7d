package org.hoseplan.scenario.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoseplan.Fixtures;
import org.hoseplan.Land;
import org.hoseplan.Results;
import org.hoseplan.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes on small made-up maps, worked by hand. */
class RoutingTest {
  @TempDir Path folder;

  private Land land() {
    return new Land(folder);
  }

  private static String plan(
      double east, double north, double toEast, double toNorth, String more) {
    return Land.MAP
        + Fixtures.lay(
            Land.relay(
                "{from: ["
                    + Land.typed(east, north)
                    + "], to: ["
                    + Land.typed(toEast, toNorth)
                    + "]"
                    + more
                    + "}"));
  }

  private static void measures(Results results, String field, double metres) {
    assertThat(results.number("relays.0.route." + field)).as(field).isCloseTo(metres, within(0.5));
  }

  private static String places(Results results) {
    return results.at("systems.0.relays.0.route.places.*.note").toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | 930", "', ways: all' | 530", "', ways: straight' | 501"})
  void hoseFollowsTheWaysAllowedFromTheNearestPointOfOne(String ways, double metres) {
    Land land =
        land()
            .way(
                "highway=residential oneway=yes access=private",
                500,
                -50,
                500,
                0,
                500,
                200,
                0,
                200,
                0,
                0,
                0,
                -50)
            .way("highway=path", 0, 0, 500, 0)
            .way("highway=trunk", 0, 0, 250, 1, 500, 0);
    measures(land.results(plan(0, 0, 500, -30, ways)), "map_m", metres);
  }

  @Test
  void aWayThatIsJoinedToNothingIsPassedOverAndTheLongLegIsMarked() {
    Results results =
        land()
            .way("highway=track", 0, 0, 600, 0)
            .way("highway=service", 380, 70, 420, 70)
            .results(plan(0, 0, 400, 80, ""));
    measures(results, "map_m", 480);
    assertThat(places(results)).isEqualTo("[Off any way for 80 m]");
  }

  @Test
  void aViaLeadsTheLineRound() {
    measures(
        land()
            .way("highway=track", 0, 0, 300, 0, 300, 200, 0, 200, 0, 0)
            .results(plan(0, 0, 300, 0, ", via: [" + Land.typed(150, 200) + "]")),
        "map_m",
        700);
  }

  @Test
  void aBridgeRunsLevelOverItsValleyAndTakesNoPump() {
    Results results =
        land()
            .ground((east, north) -> east > 480 && east < 620 ? 250 : 300)
            .way("highway=track", 0, 0, 450, 0)
            .way("highway=track bridge=yes", 450, 0, 650, 0)
            .way("highway=track", 650, 0, 1050, 0)
            .results(plan(0, 0, 1050, 0, ""));
    measures(results.passes(), "ground_m", 1050);
    results.has("relays.0.stations.1.route_m", 440);
  }

  @Test
  void aMainRoadIsCrossedOnlyWhereTheLineChangesSidesAndRailsTakeNoPump() {
    Land land =
        land()
            .way("highway=primary name=A1", -200, 0, 0, 0, 200, 0, 400, 0, 600, 0)
            .way("highway=track", 0, -200, 0, 0, 0, 100, 0, 200)
            .way("highway=track", 200, 0, 200, 200)
            .way("highway=track", 400, 0, 400, -200)
            .way("railway=rail", -100, 100, 0, 100, 100, 100);
    Results across = land.results(plan(0, -200, 0, 200, ""));
    assertThat(places(across.notes("crosses a railway")))
        .isEqualTo("[Main road (A1), Railway crossing]");
    measures(across, "places.A.from_m", 200);
    measures(across, "places.B.from_m", 290);
    assertThat(places(land.results(plan(0, -200, 200, 200, "")))).isEqualTo("[Main road (A1)]");
    assertThat(places(land.results(plan(0, -200, 400, -200, "")))).isEqualTo("[]");
    assertThat(places(land.results(plan(500, -20, 550, 20, "")))).isEqualTo("[Main road (A1)]");
  }

  @Test
  void aLegOverARiverAndAVoidAreNotProven() {
    land()
        .way("highway=track", 0, 0, 300, 0)
        .way("waterway=river", 0, 40, 400, 40)
        .results(plan(0, 0, 200, 90, ""))
        .unproven("R1/heights");
    land()
        .way("highway=track", 0, 0, 300, 0)
        .ground((east, north) -> east > 100 && east < 150 ? -9999 : 300)
        .results(plan(0, 0, 300, 0, ""))
        .unproven("R1/heights")
        .has("relays.0.route.highest_m", 300);
  }

  @Test
  void theTerrainsCellsAreNamedAndHeldAgainstTheMargin() {
    Land land = land().way("highway=track", 0, 0, 700, 0);
    assertThat(
            land.results(plan(0, 0, 300, 0, "")).notes("cells of 22 m", "OpenStreetMap").notices())
        .doesNotContain("too coarse");
    land.results(plan(0, 0, 620, 0, "")).unproven("R1/heights");
    land.results(
            plan(0, 0, 620, 0, "").replace("relay: custom", "heights_checked: true, relay: custom"))
        .unproven();
  }

  @Test
  void aFileWithoutHeightsTakesThemFromTheTerrain() throws IOException {
    Files.writeString(
        folder.resolve("line.csv"),
        "lat,lon\n" + Land.typed(0, 0) + "\n" + Land.typed(300, 0) + "\n");
    Results results =
        land()
            .way("highway=track", 0, 0, 9, 0)
            .ground((east, north) -> 300 + east / 10)
            .results(Land.MAP + Fixtures.lay(Land.relay("line.csv, reverse: true")));
    measures(results, "start_m", 330);
    measures(results, "end_m", 300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[50.0025, 20.005]",
        "50.0025, 20.005",
        "50.0025,20.005",
        "50,0025 20,005",
        "50,0025; 20,005",
        "50,0025, 20,005",
        "geo:50.0025,20.005",
        "50°00′09″N 20°00′18″E",
        "N 50° 0.15' E 20° 0.3'",
        "20.005E 50.0025N",
        "[50°00′09″N, 20°00′18″O]",
        "(50.0025, 20.005)",
        "N 50° 00.150 E 020° 00.300",
        "50 00 09 N 20 00 18 E",
        "geo:50.0025,20.005?z=17",
        "https://www.openstreetmap.org/?mlat=50.0025&mlon=20.005#map=17/50.1/20.1"
      })
  void aPositionIsReadAsPeopleCopyIt(String typed) {
    assertThat(
            Fixtures.scenario(
                    "site:\n  at: " + typed + "\n" + Fixtures.lay("pump: custom", "demand: 1 l/s"))
                .site()
                .at())
        .isEqualTo(new Position(50.0025, 20.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[20.001, 50.001] | swapped; the latitude comes first: [50.00100, 20.00100]",
        "[120, 50] | swapped",
        "[49.5, -0.5] | N49W001.hgt",
        "[50, 20, 3] | no position",
        "pond | no position",
        "site | add 'at:",
        "source | source: best",
        "[50, 20] | two points"
      })
  void aPositionThatCannotBeRightIsRefusedWithItsRemedy(String from, String remedy) {
    assertThat(
            land()
                .way("highway=track", 0, 0, 300, 0)
                .refusal(Land.MAP + Fixtures.lay(Land.relay("{from: " + from + ", to: [50, 20]}"))))
        .contains("plan.yaml:4:", remedy);
  }

  @Test
  void aTrackOfOneHeightThroughoutTakesTheTerrains() throws IOException {
    Files.writeString(
        folder.resolve("line.csv"),
        "lat,lon,ele\n" + Land.typed(0, 0) + ",-1\n" + Land.typed(200, 0) + ",-1\n");
    measures(
        land()
            .way("highway=track", 0, 0, 9, 0)
            .ground((east, north) -> 300 + east / 10)
            .results(Land.MAP + Fixtures.lay(Land.relay("line.csv"))),
        "end_m",
        320);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, -99})
  void aBorderFilledWithAPlainNumberIsAVoidAndAShoreIsNot(int filling) {
    Land land = land().way("highway=track", 0, 0, 500, 0);
    measures(
        land.ground((east, north) -> east > 200 ? filling : 56)
            .results(plan(0, 0, 500, 0, ""))
            .unproven("R1/heights"),
        "end_m",
        56);
    measures(
        land.ground((east, north) -> filling + Math.max(0, 200 - east) / 20)
            .results(plan(0, 0, 500, 0, ""))
            .unproven(),
        "end_m",
        filling);
  }
}
