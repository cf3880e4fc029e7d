package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;
import static org.hoseplan.Fixtures.results;

import org.hoseplan.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupplyTest {
  /** At 1 bar per 100 m and 0.1 bar per metre, a pump of 8 bar down to 1.5 covers 640 m. */
  private static String relay(String more, String need) {
    return "rules: {elevation: 0.1 bar/m}\n"
        + lay(
            "relay: custom, pressure: 8 bar, min_inlet: 1.5 bar, " + hose(1, more),
            "demand: 1000 l/min, pressure: " + need);
  }

  @Test
  void pumpsAreSpreadEvenlyAndTheLastIsThrottled() {
    results(relay("length: 1500 m", "1.5 bar"))
        .has("relays.0.pumps", 3)
        .has("pumps.1.distance_m", 500)
        .has("pumps.2.distance_m", 1000)
        .has("pumps.2.outlet_kpa", 650)
        .has("relays.0.margin_kpa", 150)
        .passes();
  }

  @Test
  void twinLinesSlackAndOpenModeChangeTheCount() {
    results(relay("length: 2400 m", "1.5 bar")).has("relays.0.pumps", 4);
    results(relay("length: 2400 m, lines: 2", "1.5 bar")).has("relays.0.pumps", 1);
    results(relay("length: 2400 m, slack: 1.2", "1.5 bar")).has("relays.0.pumps", 5);
    results(relay("length: 2400 m, mode: open", "0 bar"))
        .has("relays.0.pumps", 3)
        .has("pumps.1.inlet_kpa", 0)
        .has("pumps.0.outlet_kpa", 800)
        .passes();
  }

  @Test
  void aCurveLimitsEachStage() {
    // The first pump has 4 bar and reaches 240 m; each booster adds 4 bar, which is 400 m.
    results(relay("length: 1440 m, curve: [0 l/min @ 9 bar, 1000 l/min @ 4 bar]", "1.5 bar"))
        .has("relays.0.pumps", 4)
        .passes();
  }

  @Test
  void noPumpStandsInABarredStretch() {
    results(relay("length: 1200 m, no_pumps: [{from: 400 m, to: 900 m}]", "1.5 bar"))
        .has("relays.0.pumps", 3)
        .has("pumps.1.distance_m", 400)
        .passes();
    assertThat(
            results(relay("length: 1200 m, no_pumps: [{from: 200 m, to: 900 m}]", "1.5 bar"))
                .notes("stops at 840 m", "no pump can stand")
                .status())
        .isEqualTo("infeasible");
  }

  @Test
  void anEndThatNeedsMoreThanAPumpGivesIsExplained() {
    assertThat(
            results(relay("length: 600 m", "9 bar"))
                .notes("needs 9.00 bar", "at most 8.00 bar")
                .status())
        .isEqualTo("infeasible");
  }

  @Test
  void downhillTheRatingIsPassedSoonerWithNozzlesShut() {
    // From 1.5 bar the line gains 0.02 bar a metre while flowing, and 0.03 at rest.
    results(relay("length: 1000 m, rise: -300 m, max_pressure: 15 bar", "2 bar"))
        .notes(
            "flowing, hose R1 H1 passes its rating of 15.00 bar at 675 m",
            "belongs at 660 m",
            "shut, hose R1 H1 passes its rating of 15.00 bar at 450 m",
            "belongs at 440 m")
        .fails("R1 H1/hose_rating");
  }

  private static String shuttle(String more) {
    return lay(
        "source: shuttle, distance: 3 km, speed: 60 km/h, fill_rate: 1000 l/min, dump_rate: 2000"
            + " l/min, fill_handling: 1 min, "
            + more,
        "pump: custom",
        "demand: 600 l/min");
  }

  @Test
  void aMixedFleetAddsUp() {
    // Cycles of 6 + 4 + 2 + 1 and of 6 + 2 + 1 + 1 minutes.
    double flow = 4000 / 13.0 + 2000 / 10.0;
    results(shuttle("tankers: [{volume: 4000 l}, {volume: 2000 l}]"))
        .has("shuttles.0.flow_lpm", flow)
        .has("shuttles.0.cycle_min", 11.5)
        .has("shuttles.0.tankers_needed", 3)
        .has("shuttles.0.buffer_l", 600 * (3000 / flow - 1.5))
        .fails("S1/shuttle_flow");
  }

  @Test
  void theFillSiteLimitsALargeFleet() {
    results(shuttle("tankers: [{volume: 5000 l, count: 9}], usable: 80 %"))
        .has("shuttles.0.flow_lpm", 800)
        .passes();
    results(shuttle("tankers: [{volume: 4000 l, count: 9}], fill_points: 2"))
        .has("shuttles.0.flow_lpm", 1600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formula: nfa, floor_area: 1500 ft2, involved: 50 %, floors: 2, exposures: 1           | budget_flow   | 2365.882
          formula: iowa, building_volume: 20000 ft3                                             | budget_flow   | 757.082
          formula: nfpa-1142, building_volume: 28000 ft3, hazard_class: 7, construction: 1.5    | budget_volume | 22712.47
          formula: nfpa-1142, building_volume: 700 ft3, hazard_class: 7, construction: 1, exposures: 1 | budget_volume | 11356.24
          formula: pl-public, building_volume: 5000 m3, floor_area: 1000 m2                     | budget_flow   | 600
          formula: pl-public, building_volume: 5001 m3, floor_area: 900 m2                      | budget_volume | 200000
          flow: 500 l/min, duration: 2 h                                                        | budget_duration | 120
          """)
  void theSupplyIsHeldAgainstTheBudget(String required, String check, double limit) {
    Results results =
        results(
            "required: {"
                + required
                + "}\n"
                + lay("source: tank, volume: 10 m3", "pump: custom", "demand: 500 l/min"));
    assertThat(
            results
                .has("lasts_min", 20)
                .has("checks." + check + ".limit", limit)
                .at("systems.0.checks." + check + ".passed"))
        .isEqualTo(false);
  }
}
