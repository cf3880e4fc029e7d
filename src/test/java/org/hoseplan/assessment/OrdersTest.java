package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The orders of small plans, against figures worked out by the square law. */
class OrdersTest {
  private static final String LINE =
      Fixtures.lay(
          "pump: custom", Fixtures.hose(2, "length: 122 m"), "demand: 1000 l/min, pressure: 4 bar");

  private static String pages(String yaml) throws IOException {
    return Documents.words(Fixtures.render(Fixtures.evaluate(yaml), Presentation.OPEN, Format.PDF));
  }

  /** 140 m lose 2.8 bar, so 6.8 bar are needed: 98.6 psi, or 6.93 at. */
  @ParameterizedTest
  @CsvSource({"metric, 700", "us, 689.476", "at, 686.466"})
  void aSettingIsOneThatTheReportsGaugeShows(String units, double kilopascals) {
    Fixtures.results("report: {units: " + units + "}\n" + LINE)
        .has("orders.hoses.0.laid_m", 140)
        .has("orders.pumps.0.set_kpa", kilopascals)
        .has("supply_kpa", 644)
        .unproven();
  }

  @Test
  void aSoughtPressureKeepsAnInductorsInlet() {
    String foam =
        Fixtures.lay("pump: custom%s", "inductor: Z2", "demand: 200 l/min, pressure: 2 bar");
    Fixtures.results(foam.formatted("")).has("orders.pumps.0.set_kpa", 600).passes();
    Fixtures.results(foam.formatted(", pressure: 5.5 bar")).fails("I1/inductor_inlet");
  }

  @Test
  void aPumpWithNoFigureForItsLiftIsTrustedToThreeFifthsOfItsRating() {
    String draft =
        Fixtures.lay(
            "source: open-water, lift: %s m",
            "hose: suction-110, length: 8 m, lines: 2",
            "pump: PN-40U",
            "demand: %s l/s, pressure: 5 bar");
    assertThat(List.of(draft.formatted(3, 30), draft.formatted(5, 23), draft.formatted(5, 25)))
        .map(
            plan ->
                Fixtures.results(plan)
                    .at("systems.0.unproven")
                    .toString()
                    .contains("high_lift_output"))
        .containsExactly(false, false, true);
  }

  /** The hose loses 4.48 bar, so 9.28 bar are needed. */
  @Test
  void aTypeOfPumpTakesItsOwnPressureInOneRelay() {
    Results results =
        Fixtures.results(
            "stock: {pumps: {M16/8: 1}}\n"
                + Fixtures.lay(
                    "relay: stock, pressures: {M16/8: 9.5 bar}, "
                        + Fixtures.hose(1, "length: 700 m, max_pressure: 15 bar"),
                    "demand: 800 l/min, pressure: 4.8 bar"));
    results.has("orders.pumps.0.set_kpa", 950).passes();
  }

  @Test
  void adviceRaisesAnOwnedPumpsSettingBeforeItBorrowsHose() throws IOException {
    String advised =
        pages(
            "stock: {pumps: {M16/8: 1}, sections: {W75: 40}}\n"
                + Fixtures.lay(
                    "relay: stock, hose: W75, length: 440 m",
                    "demand: 800 l/min, pressure: 3 bar"));
    assertThat(advised)
        .contains("let the pumps “M16/8” give up to", "Your stock has no W110: borrow it.");
    assertThat(advised.indexOf("let the pumps")).isLessThan(advised.indexOf("W110"));
  }

  /** With n pumps the flow grows as the root of n, so the eleventh adds under 5 %. */
  @Test
  void aGreatestFlowSaysWhereMorePumpsStopPaying() {
    Results results =
        Fixtures.results(
            "stock: {pumps: {big: 20}}\nequipment: {pumps: {big: {pressure: 10 bar}}}\n"
                + Fixtures.lay(
                    "relay: stock, min_inlet: 2 bar, "
                        + Fixtures.hose(1, "length: 12000 m, max_pressure: 15 bar"),
                    "demand: max, pressure: 2 bar"));
    double pumps = results.number("greatest.enough.pumps");
    assertThat(pumps).isBetween(9.0, 12.0);
    assertThat(results.number("greatest.enough.flow_lpm"))
        .isCloseTo(1000 * Math.sqrt(8 * pumps / 120), withinPercentage(2));
  }

  /** The fall gives 2.94 bar, and the hose loses 0.25. Under 0 bar it would collapse. */
  @Test
  void aPumpBehindABreakTankHasItsLeastInletOnItsCard() throws IOException {
    assertThat(
            pages(
                Fixtures.lay(
                    "pump: custom",
                    Fixtures.hose(1, "length: 200 m"),
                    "tank: custom, volume: 3000 l",
                    Fixtures.hose(1, "length: 100 m, rise: -30 m"),
                    "pump: custom",
                    "demand: 500 l/min, pressure: 6 bar")))
        .contains("Never under 0.0 bar. Expect 2.7 bar.");
  }

  @Test
  void aLineIntoATankFromWhichNothingIsDrawnIsKeptShut() throws IOException {
    assertThat(
            pages(
                """
                lay:
                  - pump: M16/8
                  - {hose: W75, length: 100 m}
                  - divider: custom
                    branches:
                      - [{hose: W75, length: 20 m}, {tank: custom, volume: 2000 l}, {pump: M8/8}, {nozzle: smooth-bore, tip: 12 mm, closed: true}]
                      - [{hose: W52, length: 40 m}, {nozzle: smooth-bore, tip: 12 mm, pressure: 5 bar}]
                """))
        .containsIgnoringCase("keep it shut while nothing is drawn");
  }
}
