package org.hoseplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;
import static org.hoseplan.Fixtures.results;

import org.hoseplan.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small lays whose answers follow by hand. A metre of height is 9.80665 kPa. */
class LaysTest {
  private static final String DRAW = "demand: 1000 l/min, pressure: 5 bar, id: q";

  @Test
  void aHillSetsThePressureAndTheSurplusIsGatedAtTheOutlet() {
    results(
            lay(
                "pump: custom",
                hose(1, "length: 100 m, rise: 60 m, id: up"),
                hose(1, "length: 100 m, rise: -60 m"),
                "demand: 1000 l/min, pressure: 2 bar"))
        .has("supply_kpa", 688.399)
        .has("steps.up.outlet_kpa", 0)
        .has("outlets.0.gate_kpa", 288.399)
        .has("outlets.0.pressure_kpa", 200)
        .passes()
        .notes("lowest pressure allowed in hose up");
  }

  @Test
  void layFlatHoseCannotSiphonButAPipeCan() {
    String over =
        lay(
            "pump: custom, pressure: 6 bar",
            hose(1, "length: 100 m, rise: 55 m, id: up"),
            hose(1, "length: 100 m, rise: -55 m, id: down"),
            "demand: 1000 l/min");
    results(over).fails("up/hose_full", "down/hose_full");
    results(over.replace("section: 20 m", "rigid: true")).passes();
  }

  @Test
  void pumpsInSeriesEachGiveTheNextItsLeastInlet() {
    results(
            lay(
                "pump: custom, id: a",
                hose(2, "length: 200 m"),
                "pump: custom, id: b, min_inlet: 1.5 bar",
                hose(1, "length: 100 m"),
                DRAW))
        .has("pumps.a.outlet_kpa", 550)
        .has("pumps.b.inlet_kpa", 150)
        .has("pumps.b.outlet_kpa", 600)
        .has("pumps.b.distance_m", 200)
        .has("pumps.b.power_kw", 7.5)
        .has("losses_kpa.total", 500)
        .passes();
  }

  @Test
  void pumpsSideBySideShareOnePressure() {
    // Resistances of 1 and 4 share the flow as 2 to 1.
    results(
            "lays:\n- [{pump: custom, id: a}, {"
                + hose(1, "length: 100 m")
                + "}, {junction: j}]\n- [{pump: custom, id: b}, {"
                + hose(1, "length: 400 m")
                + "}, {junction: J}]\n- [{junction: j}, {demand: 1500 l/min, pressure: 5 bar}]")
        .has("pumps.a.flow_lpm", 1000)
        .has("pumps.b.flow_lpm", 500)
        .has("pumps.a.outlet_kpa", 600)
        .has("pumps.b.outlet_kpa", 600)
        .has("steps.j.inlet_kpa", 500);
  }

  @Test
  void aWeakerPumpIsHeldShutAndNeverRunsBackwards() {
    results(
            "lays:\n"
                + "- [{pump: custom, pressure: 8 bar}, {junction: j}]\n"
                + "- [{pump: custom, pressure: 4 bar, id: weak}, {junction: j}]\n"
                + "- [{junction: j}, {nozzle: custom, k: 100}]")
        .has("pumps.weak.flow_lpm", 0)
        .has("flow_lpm", 100 * Math.sqrt(8))
        .notes("weak moves no water");
  }

  @Test
  void aFullThrottlePumpAddsItsCurveToWhatArrives() {
    results(
            lay(
                "source: fixed",
                "pump: custom, pressure: max, curve: [0 l/min @ 4 bar, 1000 l/min @ 3 bar]",
                DRAW))
        .has("steps.0.outlet_kpa", 200)
        .has("supply_kpa", 500);
  }

  @Test
  void aPumpThatCannotGiveWhatIsNeededFails() {
    results(
            lay(
                "pump: custom, id: p, curve: [0 l/min @ 7 bar, 1000 l/min @ 5.5 bar]",
                hose(1, "length: 100 m"),
                DRAW))
        .has("supply_kpa", 600)
        .has("checks.p/pump_capacity.limit", 550)
        .fails("p/pump_capacity");
  }

  @Test
  void aRingsHoseRunsAgainstItsOrder() {
    results(
            "lays:\n- [{source: fixed, pressure: 6 bar}, {junction: a}, {"
                + hose(1, "length: 100 m, id: out")
                + "}, {junction: b}, {"
                + hose(1, "length: 100 m, id: back")
                + "}, {junction: a}]\n- [{junction: b}, {demand: 2000 l/min}]")
        .has("steps.out.flow_lpm", 1000)
        .has("steps.back.flow_lpm", -1000)
        .has("outlets.0.pressure_kpa", 500)
        .has("losses_kpa.friction", 100);
  }

  @Test
  void theFlatStretchOfATableHasAnAnswer() {
    // W75 loses 0.2 at from 250 to 300 l/min, so 4 bar is left at the nozzle.
    results(
            lay(
                "pump: custom, pressure: 419.6133 kPa",
                "hose: W75, length: 100 m",
                "nozzle: custom, k: 140"))
        .has("flow_lpm", 280);
  }

  @ParameterizedTest
  @CsvSource({"349, 0", "350, 68.9476", "600, 68.9476"})
  void aThresholdLossAppliesFromItsFlow(int gpm, double loss) {
    results(lay("source: fixed", "appliance: us-siamese", "demand: " + gpm + " gpm"))
        .has("supply_kpa", loss);
  }

  @ParameterizedTest
  @CsvSource({"5.25, 500, ok", "4, 178.174, fails", "9, 777.482, ok"})
  void anAutomaticNozzleHoldsItsPressureWithinItsRange(
      double pump, double expected, String status) {
    // Outside its range it is an opening of 5 bar at 200 or at 600 l/min; the hose adds 1 bar at
    // 1000.
    assertThat(
            results(
                    lay(
                        "pump: custom, pressure: " + pump + " bar",
                        hose(1, "length: 100 m"),
                        "nozzle: automatic, pressure: 5 bar, min_flow: 200 l/min, max_flow: 600"
                            + " l/min"))
                .has("flow_lpm", expected)
                .status())
        .isEqualTo(status);
  }

  @Test
  void anOpenEndLosesItsVelocityHead() {
    // 1000 l/min in 75 mm is 3.7726 m/s.
    results(lay("pump: custom", hose(1, "length: 100 m"), "nozzle: open, flow: 1000 l/min"))
        .has("supply_kpa", 100 + 7.1162);
  }

  @Test
  void aClosedBranchTakesNoPartInAChambersContraction() {
    // 3 m/s in 51 mm into 7280 mm², and out at 3 m/s: 2.3289 kPa + 0.3837 · 4.5 kPa.
    String line = "{hose: custom, diameter: 51 mm, length: 20 m, friction: {law: dupuit}}";
    results(
            "lay: [{source: fixed}, "
                + line
                + ", {divider: small-1938, id: d, branches: [["
                + line
                + ", {demand: 367.708 l/min}], ["
                + line
                + ", {nozzle: custom, k: 85, closed: true}]]}]")
        .has("steps.d.loss_kpa", 2.3289 + 0.38373 * 4.5);
  }

  @Test
  void aGateBeforeAnInductorAllowsForItsShare() {
    results(
            "lay: [{pump: custom}, {divider: custom, branches: [[{demand: 200 l/min, pressure: 10"
                + " bar}], [{inductor: custom, id: i, max_back_pressure: 3 bar}, {demand: 200"
                + " l/min, pressure: 3.5 bar, id: foam}]]}]")
        .has("outlets.foam.gate_kpa", 500)
        .has("steps.i.concentrate_lpm", 6)
        .fails("i/back_pressure");
  }

  @Test
  void aBreakTankThatGetsLessThanIsDrawnRunsDry() {
    results(
            lay(
                "pump: custom, pressure: 1 bar",
                hose(4, "length: 100 m"),
                "tank: custom, id: t, volume: 5 m3",
                "pump: custom, pressure: 5 bar",
                DRAW))
        .has("steps.t.flow_lpm", 500)
        .has("lasts_min", 10)
        .fails("t/tank_inflow");
  }

  @Test
  void altitudeAndWarmWaterBringOnCavitation() {
    String draft =
        lay("source: open-water, lift: 7 m", "pump: custom, id: p, pressure: 8 bar", DRAW);
    results(draft).passes();
    // 79.495 kPa of air, 2.339 kPa of vapour and 1.4 m in reserve.
    results(draft.replace("7 m", "7 m, altitude: 2000 m, temperature: 20 °C"))
        .has("checks.p/cavitation.limit", -79.495 + 2.339 + 13.729)
        .fails("p/cavitation");
  }

  @Test
  void aPumpGivesHalfItsFlowAtItsHighLiftPoint() {
    results(
            lay(
                "source: open-water, lift: 7.5 m",
                "pump: PFPN 10-1000, pressure: max",
                "demand: 500 l/min"))
        .has("supply_kpa", 1000 - 73.55)
        .notes("keeps 50 %");
  }

  @Test
  void aHydrantThatIsOverdrawnFails() {
    results(
            lay(
                "source: hydrant, id: h, static: 4 bar, residual: 2 bar, test_flow: 1000 l/min",
                "demand: 1200 l/min"))
        .has("supply_kpa", 400 - 200 * Math.pow(1.2, 1 / 0.54))
        .fails("h/residual")
        .notes("projected");
  }

  @Test
  void aWayWithoutAnyLossIsInfeasibleNotUnconverged() {
    Results results =
        results(
            lay(
                "source: fixed, pressure: 5 bar",
                "divider: custom",
                "tank: custom",
                "demand: 100 l/min"));
    assertThat(results.notes("Nothing limits the flow").status()).isEqualTo("infeasible");
  }

  @Test
  void doubtfulFiguresAreNamed() {
    // The square law from 5.4 at at 600 l/min gives 9.6 at, which is 9.41 bar.
    results(lay("source: fixed", "hose: W52, length: 100 m", "demand: 800 l/min"))
        .notes("square law gives 9.41 bar");
    results(
            lay(
                "source: fixed",
                "hose: W110, length: 100 m",
                "hose: W150, length: 20 m",
                "hose: us-6, length: 20 m",
                "fitting: cock, angle: 5 deg",
                "demand: 3000 l/min"))
        .notes(
            "beyond the last point",
            "W150 are derived",
            "us-6 are unconfirmed",
            "outside its table's range");
  }
}
