package org.hoseplan.scenario.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Land;
import org.hoseplan.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a source, on one straight road. A pump carries 650 m on the level. */
class BestSourceTest {
  private static final String GOOD = "5,4,1200,,,";
  private static final String HYDRANT = "emergency=fire_hydrant";
  private static final String ASSUMED =
      ", assumed: {static: 5 bar, residual: 3 bar, test_flow: 1000 l/min, lift: 3 m}";

  @TempDir Path folder;

  private Land land() {
    return new Land(folder).way("highway=residential name=High_Street", -1400, 0, 1400, 0);
  }

  private static String plan(String keys) {
    String[] relay = Land.relay("{from: source, to: site}");
    return Land.MAP
        + "site: {name: Mill, at: [50, 20]}\n"
        + Fixtures.lay(
            "source: best, within: 1200 m, suction: {hose: suction-110, length: 8 m}" + keys,
            relay[0],
            relay[1]);
  }

  private static String order(Results results) {
    return results.at("systems.*.name").toString();
  }

  private static String why(Results results, String source) {
    return results.at("sources." + source + ".reason").toString();
  }

  @Test
  void sourcesGoByVerdictThenPumpsThenHoseAndEachLoserIsToldWhy() {
    Results results =
        land()
            .ground((east, north) -> 300 + Math.max(-30, east / 10))
            .listed("weak,hydrant", 20, 0, "3,1.5,300,,,")
            .listed("broken,hydrant", 30, 0, GOOD + "defekt")
            .listed("below,pond", -400, 0, ",,,2,,")
            .listed("above,hydrant", 700, 0, GOOD)
            .listed("far,hydrant", 900, 700, GOOD)
            .listed("cistern,tank", 50, 0, ",,,2,30,")
            .mapped(1, HYDRANT, 100, 0)
            .results(plan(ASSUMED));
    assertThat(order(results)).isEqualTo("[above, below, node/10001]");
    assertThat(results.at("systems.*.rank")).hasToString("[1.0, 2.0, 3.0]");
    assertThat(
            Stream.of("below", "node/10001", "cistern", "weak", "broken", "far")
                .map(id -> why(results, id)))
        .satisfiesExactly(
            below -> assertThat(below).contains("more pumps"),
            mapped -> assertThat(mapped).contains("only a point on the map"),
            cistern -> assertThat(cistern).contains("empty after 30"),
            weak -> assertThat(weak).contains("gives only about 31"),
            broken -> assertThat(broken).contains("out of order"),
            far -> assertThat(far).contains("Its route is 1,600 m"));
  }

  @Property(tries = 25, seed = "5")
  void passingOverSourcesNeverChangesTheBest(@ForAll long seed) throws IOException {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Path own = Files.createTempDirectory(Path.of("target"), "land");
    Land land =
        new Land(own)
            .way("highway=track", -1400, 0, 1400, 0)
            .ground((east, north) -> 300 + 30 * Math.sin(east / 300));
    for (int n = 0; n < 12; n++) {
      int east = 190 * n - 1100 + random.nextInt(100);
      String cells =
          List.of("hydrant|" + GOOD, "hydrant|3,1.5,300,,,", "tank|,,,2,20,", "pond|,,,3,,", "")
              .get(random.nextInt(5));
      land =
          cells.isEmpty()
              ? land.mapped(n, HYDRANT, east, 5)
              : land.listed("s" + n + "," + cells.split("\\|")[0], east, 5, cells.split("\\|")[1]);
    }
    assertThat(order(land.results(plan(ASSUMED + ", alternatives: 16"))))
        .startsWith(order(land.results(plan(ASSUMED + ", alternatives: 2"))).replace("]", ","));
  }

  @Test
  void whatIsOnlyMappedAssumedOrProjectedIsNotProven() {
    land().mapped(1, HYDRANT, 100, 0).results(plan(ASSUMED)).unproven("node/10001/source_data");
    land()
        .mapped(1, "emergency=water_tank water_tank:volume=90000", 100, 0)
        .results(plan(ASSUMED))
        .unproven("node/10001/source_data")
        .has("lasts_min", 90);
    land()
        .mapped(1, HYDRANT + " fire_hydrant:type=pond", 100, 0)
        .results(plan(ASSUMED))
        .has("steps.1.flow_lpm", 1000)
        .has("steps.1.inlet_kpa", -30);
    land().listed("H1,hydrant", 100, 0, "5,,,,,").results(plan(ASSUMED)).unproven("H1/source_data");
    land()
        .listed("H1,hydrant", 100, 0, GOOD + "leaks a little")
        .results(plan(""))
        .unproven("H1/source_data");
    land().listed("H1,hydrant", 100, 0, "6,5.4,400,,,").results(plan("")).unproven("H1/projected");
    land().listed("H1,hydrant", 100, 0, GOOD).results(plan(ASSUMED)).unproven();
  }

  @Test
  void aBrokenHydrantDoesNotComeBackFromTheMapAndNoSourceIsNotNoWater() throws IOException {
    Path plan =
        land()
            .listed("H1,hydrant", 100, 0, GOOD + "out of order")
            .mapped(1, HYDRANT, 110, 4)
            .write(plan(ASSUMED));
    Fixtures.Run run = Fixtures.run("report", plan, "-o", folder.resolve("out"), "--strict");
    assertThat(run.out()).contains("NOT PROVEN", "does not mean that there is no water");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("out/plan.pdf"))))
        .contains("It is out of order")
        .doesNotContain("node/");
    assertThat(Fixtures.run("verify", folder.resolve("out/plan.pdf")).status()).isZero();
    assertThat(why(land().mapped(1, HYDRANT, 100, 0).results(plan("")), "node/10001"))
        .contains("static, residual, test_flow");
    assertThat(
            land()
                .mapped(1, HYDRANT, 100, 0)
                .results(plan(ASSUMED).replace("sources:", "mapped_sources: false, sources:"))
                .at("sources.#"))
        .isEqualTo(0.0);
  }

  @Test
  void aRegisterCountsByItsLatestTests() {
    BiFunction<String, Integer, String> row =
        (cells, east) -> cells + "," + Land.typed(east, 0) + "\n";
    Results results =
        land()
            .list(
                "Nr hydrantu,Typ,Data,Stan,static (bar),residual (bar),flow"
                    + " (l/min),latitude,longitude\n"
                    + row.apply("H1,nadziemny,2026-05-04,niesprawny,,,", 50)
                    + row.apply("H1,nadziemny,2025-05-04,,5,4,1200", 50)
                    + "H2,podziemny,2026-05-04,,5,4,1200,,\n"
                    + row.apply("H2,podziemny,2025-05-04,uszkodzony,,,", 200)
                    + row.apply("H3,nadziemny,2026-05-04,,5,4,1200", 100)
                    + row.apply("H3,nadziemny,2026-05-04,,5,1.5,300", 100)
                    + "H4,nadziemny,2026-05-04,,5,4,1200,,\n")
            .results(plan(""));
    assertThat(order(results.unproven().notes("no coordinates, and are no sources here: H4")))
        .isEqualTo("[H2, H3]");
    assertThat(results.at("systems.1.status")).isEqualTo("fails");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H1,puddle,50,20,,,,,, | water.csv:2:2",
        "H1,hydrant,50,20,3,4,900,,, | water.csv:2:6",
        "H1,hydrant,50,20,5,4,900,2,, | has only static",
        "H1,pond,20.001,50.001,,,,2,, | swapped"
      })
  void aSlipInTheListIsRefusedWithItsPlace(String row, String said) {
    assertThat(
            land()
                .list(
                    "id,kind,latitude,longitude,static (bar),residual (bar),flow (l/min),lift"
                        + " (m),volume (m3),state\n"
                        + row
                        + "\n")
                .refusal(plan("")))
        .contains(said);
  }

  @Test
  void aSlipInTheLayIsRefusedThoughNoSourceIsNear() {
    assertThat(land().refusal(plan("").replace("suction-110", "suction-111")))
        .contains("plan.yaml:5:", "suction-110");
    assertThat(land().refusal(plan(", lift: 2 m"))).contains("lift");
    assertThat(
            land()
                .refusal(plan("").replace("{from: source, to: site}", "[[0 m, 0 m], [90 m, 0 m]]")))
        .contains("needs a route from it");
    assertThat(
            land()
                .refusal(
                    "vary: {q: [1 l/s]}\n" + plan("").replace("demand: 1000 l/min", "demand: $q")))
        .contains("makes systems of its own");
  }
}
