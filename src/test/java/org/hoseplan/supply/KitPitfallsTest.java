package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import java.io.IOException;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which a plan with a brigade's own kit could pass, or mislead a crew. */
class KitPitfallsTest {
  private static final String PUMPS =
      """
      rules: {elevation: 0.1 bar/m}
      equipment:
        pumps:
          big: {pressure: 10 bar, min_inlet: 1.5 bar}
          small: {pressure: 6.5 bar, min_inlet: 1.5 bar}
          short: {pressure: 10 bar, min_inlet: 1.5 bar, curve: [0 l/min @ 12 bar, 600 l/min @ 10 bar]}
      """;

  private static String pdf(String yaml) throws IOException {
    return Documents.text(Fixtures.render(Fixtures.evaluate(yaml), Presentation.OPEN, Format.PDF));
  }

  @Test
  void frictionActsOverTheWholeSectionsThatCrewsCouple() {
    // 845 m would leave 1.55 bar, but they take 43 sections.
    Fixtures.results(
            PUMPS
                + lay(
                    "relay: [big, big], pumps_at: [0 m, 845 m], " + hose(1, "length: 1050 m"),
                    "demand: 1000 l/min, pressure: 5 bar"))
        .has("pumps.1.inlet_kpa", 140)
        .has("pumps.1.outlet_kpa", 720)
        .has("hose_m", 1080);
    Fixtures.results(
            lay(
                "relay: custom, " + hose(2, "length: 105 m"),
                "demand: 1000 l/min, pressure: 5 bar"))
        .has("hose_m", 120)
        .has("supply_kpa", 740);
  }

  @ParameterizedTest
  @CsvSource({"2.5, 450", "4.8, 250"})
  void theGreatestFlowIsNotProjectedFarPastAHydrantsTest(double residual, int tested) {
    String plan =
        lay(
            "source: hydrant, static: 5 bar, min_residual: 1 bar, residual: "
                + residual
                + " bar, test_flow: "
                + tested
                + " l/min",
            "pump: custom",
            "demand: max");
    assertThat(Fixtures.results(plan).at("systems.0.unproven.#"))
        .isEqualTo(residual > 4 ? 1.0 : 0.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 5.1})
  void aLimiterAtTheVeryNeedStillLetsTheLowestPressureBeFound(double setting) {
    // 5 bar at the end, 2 of friction, and 4 gained downhill.
    Fixtures.results(
            PUMPS
                + lay(
                    "pump: custom",
                    hose(1, "length: 200 m, rise: -40 m"),
                    "limiter: custom, pressure: " + setting + " bar",
                    "demand: 1000 l/min, pressure: 5 bar"))
        .passes()
        .has("supply_kpa", 300);
  }

  @Test
  void aPumpRunsLowerForAValley() {
    // In the valley the big pump's 10 bar would become 15, so it is set to 8.
    Results results =
        Fixtures.results(
            PUMPS
                + "stock: {pumps: {big: 1, small: 1}}\n"
                + lay(
                    "relay: stock, max_pressure: 13 bar, no_pumps: [{from: 10 m, to: 290 m}], "
                        + hose(
                            1,
                            "route: [[0 m, 100 m], [100 m, 40 m], [300 m, 110 m], [700 m, 110 m]]"),
                    "demand: 1000 l/min, pressure: 2.2 bar"));
    results.passes().has("pumps.0.outlet_kpa", 800);
    assertThat(results.at("systems.0.relays.0.stations.*.type")).hasToString("[big, small]");
  }

  @Test
  void theEndOfACurveIsNamedAsTheLimitOfAStock() {
    Results results =
        Fixtures.results(
            PUMPS
                + "stock: {pumps: {short: 2}}\n"
                + lay("relay: stock, " + hose(1, "length: 400 m"), "demand: max, pressure: 5 bar"));
    assertThat(results.has("flow_lpm", 600).at("systems.0.greatest.reason"))
        .asString()
        .contains("last point of its curve");
  }

  @Test
  void aSweepOfTheGreatestFlowShowsThatFlow() throws IOException {
    // 5 bar for friction.
    assertThat(
            pdf(
                PUMPS
                    + "vary: {far: [500 m, 2000 m]}\n"
                    + lay(
                        "relay: [big], " + hose(1, "length: $far"),
                        "demand: max, pressure: 5 bar")))
        .contains("Greatest flow against far");
  }

  @Test
  void noPumpIsPutOnARoad() {
    String plan =
        PUMPS
            + lay(
                "relay: [big, big], marks: [{at: 600 m, note: road, crossing: false}], "
                    + hose(1, "length: 1200 m"),
                "demand: 1000 l/min, pressure: 1.5 bar");
    Fixtures.results(plan).has("relays.0.stations.1.route_m", 600);
    assertThat(
            Fixtures.results(plan.replace("false", "true"))
                .passes()
                .number("relays.0.stations.1.route_m"))
        .isIn(580.0, 620.0);
  }

  @Test
  void aCardWarnsOfWhatItsRoundedSettingDoesWithTheNozzlesShut() throws IOException {
    // 6.1 bar are needed and 6.5 are set; the valley lies 6 bar lower.
    String plan =
        PUMPS
            + lay(
                "source: hydrant, static: 4 bar, residual: 3 bar, test_flow: 1500 l/min",
                hose(1, "length: 40 m"),
                "pump: custom",
                hose(
                    1,
                    "max_pressure: 12.3 bar, route: [[0 m, 100 m], [200 m, 40 m], [400 m, 100 m]]"),
                "demand: 1000 l/min, pressure: 2.1 bar");
    assertThat(pdf(plan)).contains("6.5 bar", "the hose reaches 12.5 bar", "→ 2 × ");
    assertThat(pdf(plan.replace("12.3", "13")))
        .contains("Cards for")
        .doesNotContain("the hose reaches");
  }

  @Test
  void aCardSaysWhichLineToGateDown() throws IOException {
    assertThat(
            pdf(
                PUMPS
                    + lay(
                        "relay: [big], " + hose(1, "length: 100 m"),
                        "divider: custom, branches: [[{demand: 500 l/min, pressure: 6 bar}],"
                            + " [{demand: 500 l/min, pressure: 4 bar, id: foam}]]")))
        .contains("Inlet of foam: gate down to 4.0 bar");
  }
}
