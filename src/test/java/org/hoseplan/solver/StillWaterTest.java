package org.hoseplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trickles, shut pumps and crests, against closed forms. */
class StillWaterTest {
  private static String main(int bore, int length, int rise) {
    return "pipe: custom, diameter: %d mm, friction: {law: hazen-williams, c: 120}, length: %d m, rise: %d m"
        .formatted(bore, length, rise);
  }

  @ParameterizedTest
  @CsvSource({"600, 0.5, 0", "1000, 0.2, 0", "300, 0.5, 7", "2000, 40, 5"})
  void aTrickleSplitsByTheRatioOfLengths(int bore, double flow, int rise) {
    Results results =
        Fixtures.results(
            Fixtures.lay(
                "source: fixed, pressure: 9 bar",
                "parallel: [[{id: short, "
                    + main(bore, 10, rise)
                    + "}], [{"
                    + main(bore, 80, rise)
                    + "}]]",
                "demand: " + flow + " l/min"));
    assertThat(results.number("steps.short.flow_lpm"))
        .isCloseTo(flow / (1 + Math.pow(8, -1 / 1.852)), withinPercentage(0.1));
  }

  @Test
  void everythingBehindAShutPumpHasItsOwnPressure() {
    Fixtures.results(
            """
            lays:
              - - {source: hydrant, static: 3 bar, residual: 2 bar, test_flow: 1500 l/min}
                - {hose: W110, length: 40 m}
                - {pump: custom, pressure: 5 bar, id: first}
                - {hose: W110, length: 40 m}
                - {pump: custom, pressure: 6 bar, id: second}
                - {hose: W75, length: 40 m}
                - {junction: j}
              - [{pump: custom, pressure: 14 bar}, {hose: W75, length: 40 m}, {junction: j}]
              - [{junction: j}, {nozzle: BM}]
            """)
        .has("pumps.first.inlet_kpa", 300)
        .has("pumps.second.inlet_kpa", 500)
        .passes();
  }

  @Test
  void aGateNeverPullsSuctionAtAPipesCrest() {
    Results results =
        Fixtures.results(
            Fixtures.lay(
                "pump: custom",
                "divider: custom, branches: [[{demand: 100 l/min, pressure: 9 bar}], [{id: up, "
                    + main(100, 100, 50)
                    + "}, {"
                    + main(100, 100, -50)
                    + "}, {demand: 100 l/min, pressure: 1 bar}]]"));
    results.has("supply_kpa", 900).has("steps.up.outlet_kpa", 0).passes();
  }
}
