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
  void theFirstPageOfAShortPlanHasOnlyTheOrderedSettingAndLength() throws IOException {
    List<String> pages =
        Documents.pages(Fixtures.render(Fixtures.evaluate(LINE), Presentation.OPEN, Format.PDF));
    assertThat(pages.get(0)).contains("7.0", "140").doesNotContain("6.44", "122");
    assertThat(pages.get(1)).contains("6.44");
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

  /** The line lost 125 psi of 200. At the ordered 145 psi the nozzle would have 54. */
  @ParameterizedTest
  @CsvSource({"200, 75, true", "145, 75, false", "200, 106, false"})
  void aReadingProvesOnlyTheSettingThatItWasTakenAt(int pump, int nozzle, boolean doubted) {
    Results results =
        Fixtures.results(
            "report: {units: us}\n"
                + Fixtures.lay(
                    "pump: us-1500, measured: {outlet: " + pump + " psi}",
                    "hose: us-1.75, length: 200 ft",
                    "nozzle: fog, rated: 150 gpm @ 75 psi, measured: {pressure: "
                        + nozzle
                        + " psi}"));
    assertThat(results.at("systems.0.unproven").toString().contains("measure again at"))
        .isEqualTo(doubted);
  }

  /** 1250 gpm run at 9.7 m/s in a 4 in hose, where half a velocity head is 2.4 m. */
  @Test
  void aStrainerThatTheLayLeavesOutStillCounts() {
    String draft =
        Fixtures.lay(
            "source: open-water, lift: 10 ft",
            "hose: us-suction-%s, length: 10 ft",
            "pump: us-1500",
            "demand: 1250 gpm, pressure: 140 psi");
    assertThat(Fixtures.results(draft.formatted(4)).at("systems.0.unproven").toString())
        .contains("no strainer");
    Fixtures.results(draft.formatted(6)).passes().unproven();
  }

  @ParameterizedTest
  @CsvSource({"280", "300", "320", "340"})
  void tandemPumpsShareBeforeOneLeavesWhatIsKnownOfIt(int psi) {
    Fixtures.results(
            Fixtures.lay(
                "pump: us-1500",
                "hose: us-2.5, length: 50 ft, lines: 2",
                "pump: us-1500",
                "demand: 250 gpm, pressure: " + psi + " psi"))
        .passes()
        .unproven();
  }

  /** Behind the gate the hose loses 15.5 × 0.95² × 1.5 = 21 psi. */
  @Test
  void anAutomaticNozzleBehindAnEductorIsGatedWhereAGaugeShowsItsFlow() {
    Results results =
        Fixtures.results(
            "report: {units: us}\n"
                + Fixtures.lay(
                    "pump: us-1250",
                    "inductor: us-eductor, flow: 95 gpm",
                    "hose: us-1.75, length: 150 ft",
                    "nozzle: automatic, pressure: 100 psi, min_flow: 60 gpm, max_flow: 200 gpm,"
                        + " flow: 95 gpm"));
    results.has("orders.gates.0.set_kpa", 125 * 6.894757).unproven();
    assertThat(results.at("systems.0.orders.gates.0.step")).isEqualTo("H1");
  }

  /** 6.1 bar give 300 l/min. At 6.5 bar the nozzle would open to 670. */
  @Test
  void aRoundSettingDoesNotFloodAnAutomaticNozzle() {
    Fixtures.results(
            Fixtures.lay(
                "pump: custom",
                Fixtures.hose(1.1, "length: 100 m"),
                "nozzle: automatic, pressure: 6 bar, min_flow: 100 l/min, max_flow: 800 l/min,"
                    + " flow: 300 l/min"))
        .has("orders.pumps.0.set_kpa", 610);
  }

  /** At 5.5 bar the nozzle gives 202 l/min, and the tank lasts 119 minutes. */
  @Test
  void aRoundSettingDoesNotCutARequiredDuration() {
    Fixtures.results(
            "required: {duration: 2 h}\n"
                + Fixtures.lay(
                    "source: tank, volume: 24050 l",
                    "pump: custom",
                    "nozzle: custom, rated: 200 l/min @ 5.4 bar"))
        .has("orders.pumps.0.set_kpa", 540)
        .unproven();
  }

  @Test
  void aGateIsNamedByTheLineThatItServes() throws IOException {
    assertThat(
            pages(
                """
                lay:
                  - pump: M16/8
                  - divider: custom
                    branches:
                      - [{hose: W52, length: 200 m}, {nozzle: smooth-bore, id: far, tip: 16 mm, pressure: 5 bar}]
                      - [{hose: W52, length: 20 m}, {nozzle: smooth-bore, id: near, tip: 12 mm, pressure: 4 bar}]
                """))
        .contains("Start of hose 2 (line to ")
        .contains("near");
  }

  @Test
  void adviceThrottlesATankThatOverdrawsItsHydrant() throws IOException {
    assertThat(
            pages(
                "required: {duration: 30 min}\n"
                    + Fixtures.lay(
                        "source: hydrant, static: 4 bar, test_flow: 600 l/min, residual: 2 bar",
                        "hose: B75, length: 110 m",
                        "tank: custom, volume: 8000 l",
                        "pump: custom, pressure: 8 bar",
                        "demand: 800 l/min")))
        .contains("Put a pressure limiter into hose 1");
  }

  /** The pump is ordered 7 bar, and the 81 m of fall add 7.9 bar once the nozzles are shut. */
  @Test
  void aShutLineIsJudgedByTheOrderedSetting() throws IOException {
    assertThat(
            pages(
                Fixtures.lay(
                    "pump: custom",
                    Fixtures.hose(12, "max_pressure: 14 bar, length: 81 m, rise: -81 m"),
                    "demand: 1000 l/min, pressure: 2.7 bar")))
        .contains("With the nozzles shut", "reaches 14.9");
  }

  /** 101 m lose 2.02 bar and 100 m lose 2.2, but the 101 m are laid as 120 m, which lose 2.4. */
  @Test
  void aComparisonSaysWhereTheOrdersTurnItsRankingRound() throws IOException {
    String system =
        "- {name: %s, lay: [{pump: custom}, {%s}, {demand: 1000 l/min, pressure: 4.25 bar}]}\n";
    assertThat(
            pages(
                "systems:\n"
                    + system.formatted("A", Fixtures.hose(2, "length: 101 m"))
                    + system.formatted("B", Fixtures.hose(2.2, "length: 100 m"))))
        .contains("takes the lower pump setting: 6.5");
  }

  /** At 300 l/min the tank's end of the hose has 6 + 12.7 - 1.8 bar. */
  @Test
  void aTankThatCannotBeThrottledIsNotProven() {
    String lay =
        Fixtures.lay(
            "pump: custom, pressure: 6 bar",
            Fixtures.hose(2, "max_pressure: %d bar, length: 1000 m, rise: -130 m"),
            "tank: custom, volume: 5000 l",
            "pump: custom, pressure: 6 bar",
            "demand: 300 l/min");
    Fixtures.results(lay.formatted(16)).unproven("H1/hose_rating");
    Fixtures.results(lay.formatted(17)).passes();
  }

  /** The hose loses 2 bar, so 4.8 bar arrive. The pump must give 4.6 bar, and is ordered 5. */
  @Test
  void aPumpThatWorksAsOrderedIsNotToldToIdle() throws IOException {
    String lay =
        Fixtures.lay(
            "source: fixed, pressure: 6.8 bar",
            Fixtures.hose(2, "length: 100 m"),
            "pump: custom",
            "demand: 1000 l/min, pressure: %s bar");
    assertThat(pages(lay.formatted("4.6"))).doesNotContain("Let it idle");
    assertThat(pages(lay.formatted("4.4"))).contains("Let it idle");
  }

  /** Both tankers keep the large one's cycle of 16 minutes: 14,000 l in it are 875 l/min. */
  @Test
  void everyPageGivesWhatAShuttleSustainsInItsQueue() throws IOException {
    String text =
        pages(
            Fixtures.lay(
                "source: shuttle, travel_time: 6 min, fill_rate: 2000 l/min, dump_rate: 3000 l/min,"
                    + " tankers: [{volume: 12000 l}, {volume: 2000 l}]",
                "tank: custom, volume: 12000 l",
                "pump: custom",
                "demand: 700 l/min"));
    assertThat(text.split("The shuttle sustains ")).hasSizeGreaterThan(2);
    assertThat(text).doesNotContainPattern("The shuttle sustains (?!875)");
  }

  @Test
  void adviceThrottlesATankThatStarvesTheJetBesideIt() throws IOException {
    assertThat(
            pages(
                """
                lay:
                  - {pump: M8/8, pressure: 8 bar}
                  - {hose: W75, length: 140 m}
                  - divider: custom
                    branches:
                      - [{hose: W52, length: 60 m}, {nozzle: smooth-bore, tip: 12 mm, pressure: 5 bar}]
                      - [{hose: W75, length: 100 m}, {tank: custom, volume: 2500 l}, {pump: M8/8, pressure: 6 bar}, {demand: 300 l/min}]
                """))
        .contains("Put a pressure limiter into hose 3");
  }
}
