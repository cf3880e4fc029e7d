package org.hoseplan.supply;

import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import org.hoseplan.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a relay makes of its hose's rating and of the margin, against closed forms. */
class RelayLimitsTest {
  private static final String PUMPS =
      "rules: {elevation: 0.1 bar/m}\n"
          + "equipment: {pumps: {p: {curve: [0 l/min @ 30 bar, 9000 l/min @ 29 bar]}}}\n";

  @ParameterizedTest
  @ValueSource(ints = {10, 11, 14, 20})
  void aPressureAboveTheRatingGivesWhatTheRatingGives(int pressure) {
    // Each of three stages of 400 m may lose 10 - 2 bar.
    Fixtures.results(
            PUMPS
                + lay(
                    "relay: [p, p, p], min_inlet: 2 bar, max_pressure: 10 bar, pressure: "
                        + pressure
                        + " bar, "
                        + hose(2, "length: 1200 m"),
                    "demand: max, pressure: 2 bar"))
        .unproven()
        .has("flow_lpm", 1000);
  }

  @Test
  void noPumpIsUsedAsAReducingValve() {
    Fixtures.results(
            PUMPS
                + lay(
                    "relay: p, max_pressure: 12 bar, pressure: 8 bar, "
                        + hose(1, "route: [[0 m, 300 m], [500 m, 340 m], [1500 m, 150 m]]"),
                    "demand: 400 l/min, pressure: 5 bar"))
        .fails("R1 H1/hose_rating");
  }

  @ParameterizedTest
  @ValueSource(strings = {"relay: [p]", "relay: p, pumps_at: [0 m]", "pump: p}\n  - {lines: 1"})
  void theMarginCountsAtTheEndHoweverTheLineIsWritten(String pump) {
    // 8 bar less 1.2 × 5 leave 2 for 200 m.
    Fixtures.results(
            PUMPS.replace("bar/m", "bar/m, margin: 20 %")
                + lay(
                    pump.replaceFirst("(?=}|$)", ", pressure: 8 bar")
                        + ", "
                        + hose(1, "length: 190 m"),
                    "demand: max, pressure: 5 bar"))
        .unproven()
        .has("flow_lpm", 1000);
  }

  @Test
  void aReadingNeverRaisesTheGreatestFlow() {
    Fixtures.results(
            PUMPS
                + lay(
                    "pump: p, pressure: 8 bar",
                    hose(1, "length: 300 m"),
                    "demand: max, pressure: 5 bar, measured: {pressure: 5.5 bar}"))
        .has("flow_lpm", 1000);
  }
}
