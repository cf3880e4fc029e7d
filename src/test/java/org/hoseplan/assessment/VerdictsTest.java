package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;
import static org.hoseplan.Fixtures.results;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What fails, what is not proven, and what settles it. */
class VerdictsTest {
  private static final String INDOOR = "nozzle: en-671-2-13, id: n, rule: pl-indoor-52";
  private static final String SHUTTLE =
      "source: shuttle, distance: 2 km, speed: 40 km/h, fill_rate: 2000 l/min, dump_rate: 500"
          + " l/min, tankers: [{volume: 5000 l, count: 8}]";

  @Test
  void eachDoubtIsSettledByTheKeyThatItNames() {
    BiConsumer<String, String> settles =
        (text, id) -> {
          results(text.replaceAll("<.*?>", "")).unproven(id);
          results(text.replaceAll("[<>]", "")).unproven();
        };
    settles.accept(
        lay(
            "pump: custom",
            hose(1, "length: 20 m<, max_pressure: 16 bar>"),
            "demand: 100 l/min, pressure: 13 bar"),
        "H1/hose_rating");
    settles.accept(
        lay(
            "pump: custom, curve: [0 l/min @ 10 bar, 800 l/min @ 8 bar<, 1000 l/min @ 6 bar>]",
            "demand: 900 l/min"),
        "P1/pump_range");
    settles.accept(
        "required: {duration: 1 h}\n"
            + lay(
                "source: open-water, lift: 1 m<, inflow: 900 l/min>",
                "pump: custom",
                "demand: 900 l/min"),
        "S1/duration");
    settles.accept(
        "required: {volume: 9 m3}\n"
            + lay("source: tank<, volume: 9 m3>", "pump: custom", "demand: 900 l/min"),
        "S1/duration");
    settles.accept(
        lay(SHUTTLE + "<, dump_points: 2>", "pump: custom", "demand: 900 l/min"), "S1/dump_points");
    settles.accept(
        lay("pump: custom, pressure: 2 bar", "nozzle: BM<, pressure: 1.5 bar>"), "N1/weak_jet");
    settles.accept(
        lay(
            "pump: custom",
            "inductor: Z4<, flow: 200 l/min>",
            "demand: 200 l/min, pressure: 5 bar"),
        "I1/inductor_flow");
    String hydrant = "source: hydrant, static: 6 bar, residual: 5 bar, test_flow: 400 l/min";
    settles.accept(
        lay(
            hydrant + ", rule: pl-outdoor-dn80<, measured: {flow: 700 l/min, pressure: 3 bar}>",
            "demand: 700 l/min"),
        "S1/projected");
    settles.accept(
        "lays: [[{"
            + hydrant
            + "<, independent: true>}, {demand: 9 l/min}], [{"
            + hydrant
            + ", independent: true}, {demand: 9 l/min}]]",
        "S1/shared_main");
  }

  @Test
  void aTableInDoubtMattersOnlyWhereTheSquareLawWouldFail() {
    // W52 at 800 l/min: 6.47 bar by its table, 9.41 by the square law.
    results(
            lay(
                "pump: custom, pressure: 11.5 bar",
                "hose: W52, length: 100 m",
                "demand: 800 l/min, pressure: 2 bar"))
        .unproven();
    results(lay("pump: custom", "hose: W52, length: 100 m", "demand: 800 l/min, pressure: 2 bar"))
        .unproven("H1/friction_range");
  }

  @Test
  void storesThatCannotDoFail() {
    results(lay(SHUTTLE + ", dump_points: 1", "pump: custom", "demand: 900 l/min"))
        .has("shuttles.0.flow_lpm", 500)
        .fails("S1/shuttle_flow");
    results(
            lay(
                "source: open-water, lift: 1 m, inflow: 500 l/min",
                "pump: custom",
                "demand: 900 l/min"))
        .fails("S1/store_inflow");
    results(
            "required: {duration: 1 h}\n"
                + lay(
                    "source: open-water, lift: 1 m, inflow: 500 l/min, volume: 20 m3",
                    "pump: custom",
                    "demand: 900 l/min"))
        .has("lasts_min", 50)
        .fails("budget_duration");
    // 400 m of 75 mm hose hold 1767 l.
    results(
            lay(
                "source: tank, volume: 1600 l",
                "pump: custom",
                hose(1, "length: 400 m"),
                "demand: 100 l/min"))
        .fails("S1/store_fills_hose");
  }

  @Test
  void aPumpCannotGoPastTheEndOfItsCurve() {
    results(
            lay(
                "source: fixed, pressure: 9 bar",
                "pump: custom, pressure: max, curve: [0 l/min @ 4 bar, 500 l/min @ 3 bar]",
                "demand: 1100 l/min"))
        .fails("P1/pump_run_out");
  }

  @Test
  void aPumpCavitatesWhateverItsLeastInletSays() {
    results(
            lay(
                "source: fixed, pressure: 0 bar",
                "hose: suction-110, length: 10 m, rise: 9.3 m",
                "pump: custom, min_inlet: -1 bar",
                "demand: 100 l/min"))
        .fails("P1/cavitation");
  }

  @Test
  void aShutLineAboveTheWaterHoldsAir() {
    results(
            lay(
                "pump: custom, pressure: 3 bar",
                "divider: custom, branches: [[{demand: 100 l/min}], [{hose: W52, length: 80 m,"
                    + " rise: 60 m}, {nozzle: CM, id: n, closed: true}]]"))
        .has("outlets.n.pressure_kpa", 0)
        .notes("does not rise to the end of the shut line H1")
        .passes();
  }

  @Test
  void aReadingCountsOnEitherSideOfItsCouplingAndAnywhereInItsLine() {
    results(
            lay(
                "source: fixed, pressure: 5 bar, measured: {pressure: 1.9 bar}",
                "hose: W52, length: 20 m, measured: {flow: 2 l/s}",
                INDOOR))
        .fails("n/rule_flow", "n/rule_min_pressure");
  }

  @Test
  void aReadingDecidesATargetBothWays() {
    String line = hose(2, "length: 100 m");
    results(
            lay(
                "pump: custom, pressure: 6.5 bar",
                line,
                "demand: 1000 l/min, pressure: 5 bar, measured: {pressure: 5.1 bar}"))
        .unproven();
    results(
            lay(
                "pump: custom, pressure: 8 bar",
                line,
                "demand: 1000 l/min, pressure: 5 bar, measured: {pressure: 4.9 bar}"))
        .fails("Q1/outlet_pressure");
    results(lay("pump: custom", line, "nozzle: BM, flow: 400 l/min, measured: {flow: 380 l/min}"))
        .fails("N1/outlet_flow");
  }

  @Test
  void otherReadingsAreDoubtedWhenLowAndFailWhenPastALimit() {
    String demand = "demand: 1000 l/min";
    results(lay("pump: custom, pressure: 8 bar, measured: {pressure: 7.1 bar}", demand))
        .unproven("P1/reading");
    results(lay("pump: custom, pressure: 8 bar, measured: {pressure: 7.3 bar}", demand)).unproven();
    results(
            lay(
                "pump: custom, pressure: 14 bar, measured: {pressure: 15.5 bar}",
                "hose: W75, length: 20 m",
                demand))
        .fails("H1/hose_rating");
  }

  @Test
  void halfAReadingDoesNotLeanOnACalculationThatItBelies() {
    // K 85 gives 123 l/min at 2.1 bar, short of the rule's 150.
    results(
            lay(
                "source: fixed, pressure: 5 bar",
                "hose: W52, length: 20 m, measured: {inlet: 2.1 bar}",
                INDOOR))
        .unproven("n/reading");
  }

  @Test
  void aRulesPressureIsSoughtAtTheValve() {
    String rule = "equipment: {rules: {r: {min_pressure: 4 bar}}}\nrules: {margin: 25 %}\n";
    // 5 bar drive 1000 l/min through 1 bar of hose and a nozzle of K 500.
    results(rule + lay("pump: custom", hose(1, "length: 100 m"), "nozzle: custom, k: 500, rule: r"))
        .has("supply_kpa", 500)
        .has("flow_lpm", 1000)
        .passes();
    results(
            rule
                + lay(
                    "pump: custom",
                    hose(1, "length: 100 m"),
                    "nozzle: fog, rated: 500 l/min @ 3 bar, rule: r"))
        .has("supply_kpa", 500)
        .has("flow_lpm", 500)
        .passes();
  }

  @Test
  void aRulesGreatestPressureCountsBeforeTheGateAndAtRest() {
    String top =
        "[{pipe: us-standpipe-6, length: 300 ft, rise: 300 ft}, {demand: 250 gpm, rule:"
            + " nfpa-14-2.5}]";
    results(
            lay(
                "source: fixed",
                "divider: custom, branches: ["
                    + top
                    + ", [{demand: 250 gpm, id: low, rule: nfpa-14-2.5}]]"))
        .fails("low/rule_max_pressure", "low/rule_max_static");
    String hydrant = "source: hydrant, static: 8 bar, residual: 5 bar, test_flow: 200 l/min";
    results(lay(hydrant, "demand: 200 l/min, rule: pl-indoor-52"))
        .notes("With no water flowing, the valve of Q1 has 8.00 bar")
        .passes();
    results(lay(hydrant + ", rule: pl-indoor-52", "demand: 200 l/min"))
        .notes("With no water flowing, the valve of S1 has 8.00 bar")
        .passes();
  }

  @Test
  void theConsoleAndTheExitStatusTellNotProvenFromPass(@TempDir Path out) {
    String file = "src/test/resources/cases/verdicts/no-rating.yaml";
    Fixtures.Run strict = Fixtures.run("report", file, "-o", out, "--format", "json", "--strict");
    assertThat(strict.status()).isZero();
    assertThat(strict.out()).contains("NOT PROVEN", "max_pressure");
    assertThat(Fixtures.run("report", file, "-o", out, "--format", "json", "--proven").status())
        .isOne();
  }

  @Test
  void noShippedSystemIsLeftUnproven() {
    assertThat(Fixtures.shipped())
        .allSatisfy(
            file ->
                assertThat(Fixtures.evaluate(file).systems())
                    .noneMatch(each -> each.verdict() == Verdict.NOT_PROVEN));
  }

  @Test
  void aReadingElsewhereThatWouldBreakARuleLeavesItUnproven() {
    String line = "hose: W52, length: 20 m";
    // 8.8 bar at the nozzle, where its valve may have 7; and 85 √3 = 147 l/min, where 150 are
    // asked.
    results(
            lay(
                "source: fixed, pressure: 6.8 bar",
                line,
                INDOOR + ", measured: {flow: 4.2 l/s, pressure: 8.8 bar}"))
        .unproven("n/reading");
    results(lay("source: fixed, pressure: 3.4 bar", line, INDOOR + ", measured: {pressure: 3 bar}"))
        .unproven("n/reading");
    results(lay("source: fixed, pressure: 4 bar", line, INDOOR + ", measured: {pressure: 3.7 bar}"))
        .unproven();
    results(
            lay(
                "source: fixed, pressure: 110 psi, measured: {pressure: 101 psi}",
                "pipe: us-standpipe-4, length: 20 ft, rise: 20 ft",
                "demand: 250 gpm, rule: nfpa-14-2.5"))
        .unproven("Q1/reading");
    results(
            lay(
                "source: hydrant, static: 4 bar, residual: 2 bar, test_flow: 10 l/s, rule:"
                    + " pl-outdoor-dn80, measured: {pressure: 1.85 bar}",
                "demand: 10 l/s"))
        .unproven("S1/reading");
  }

  @Test
  void aNozzlesRatedFlowIsScaledFromThePressureMeasured() {
    // 125 l/min at about 4.9 bar are 113 at 4 bar.
    results(
            lay(
                "source: fixed, pressure: 3 bar",
                "hose: W52, length: 20 m, measured: {inlet: 5 bar}",
                "nozzle: en-671-2-12, rule: en-671-2, measured: {flow: 125 l/min}"))
        .fails("N1/rule_rated_flow");
    results(lay("source: fixed, pressure: 0.1 bar", "nozzle: en-671-2-12, rule: en-671-2"))
        .unproven("N1/weak_jet");
  }

  @Test
  void aHydrantsReadingsAreATestOnlyIfItsPressureDropped() {
    String hydrant =
        "source: hydrant, static: 4 bar, residual: 3 bar, test_flow: 11 l/s, rule: pl-outdoor-dn80,"
            + " measured: ";
    results(lay(hydrant + "{flow: 8 l/s, pressure: 4.1 bar}", "demand: 5 l/s")).unproven();
    results(lay(hydrant + "{flow: 0 l/s, pressure: 0 bar}", "demand: 5 l/s"))
        .fails("S1/residual", "S1/rule_rated_flow", "Q1/outlet_flow");
    // 600 × (40 / 11)^0.54 = 1205 gpm.
    Results retested =
        results(
            lay(
                "source: hydrant, static: 60 psi, residual: 54 psi, test_flow: 600 gpm, rule:"
                    + " nfpa-291, measured: {flow: 600 gpm, pressure: 49 psi}",
                "demand: 600 gpm"));
    assertThat(retested.at("systems.0.hydrants.0.class")).isEqualTo("green");
  }

  @Test
  void whatIsAskedOfAHydrantIsProjectedWhereverItIsWritten() {
    String hydrant = "source: hydrant, static: 4 bar, residual: 3.9 bar, test_flow: 2 l/s";
    results(lay(hydrant, "demand: 10 l/s, rule: pl-outdoor-dn80")).unproven("S1/projected");
    results("required: {flow: 10 l/s}\n" + lay(hydrant, "demand: 10 l/s")).unproven("S1/projected");
  }

  @Test
  void aRuleOnAShutOutletIsNoAudit() {
    results(lay("source: fixed, pressure: 1 bar", INDOOR + ", closed: true")).unproven("n/shut");
  }

  @Test
  void waterThatFillsTheHoseDoesNotReachTheFire() {
    // 1000 m of W110 hold 9503 l.
    results(
            "required: {duration: 15 min}\n"
                + lay(
                    "source: tank, volume: 10 m3",
                    "relay: M8/8, hose: W110, length: 1000 m",
                    "demand: 600 l/min"))
        .fails("S1/store_after_hose");
  }

  @Test
  void aTokenVolumeDoesNotLiftTheMarginOnAnInflow() {
    results(
            "rules: {margin: 20 %}\nrequired: {duration: 1 h}\n"
                + lay(
                    "source: open-water, lift: 1 m, inflow: 610 l/min, volume: 10 l",
                    "pump: custom",
                    "demand: 600 l/min"))
        .fails("budget_duration");
  }

  @Test
  void aBufferMustBeOneThatTheTankersCanFill() {
    String shuttle =
        "source: shuttle, distance: 6 km, speed: 50 km/h, fill_rate: 2000 l/min, dump_rate: 2000"
            + " l/min, fill_points: 2, tankers: ";
    // While the large one is away for 24.4 minutes, the small ones bring 3 × 2000 l in each 16.4.
    results(
            lay(
                shuttle + "[{volume: 20000 l}, {volume: 2000 l, count: 3}]",
                "tank: custom, volume: 12000 l",
                "pump: custom",
                "demand: 900 l/min"))
        .has("shuttles.0.tank_needed_l", (900 - 6000 / 16.4) * 24.4)
        .fails("S1/shuttle_buffer");
    results(
            lay(
                shuttle + "[{volume: 10000 l, count: 3}]",
                "pump: custom",
                "hose: W75, length: 40 m",
                "tank: custom, volume: 9000 l",
                "pump: custom",
                "demand: 800 l/min"))
        .unproven("S1/buffer");
  }

  @Test
  void aRelayPlacedUnderAMarginDoesNotFailItsOwnPumps() {
    results(
            "rules: {margin: 20 %}\n"
                + lay(
                    "relay: M8/8, hose: W75, length: 1500 m, mode: open",
                    "demand: 800 l/min, pressure: 5 bar"))
        .passes();
  }
}
