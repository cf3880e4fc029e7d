package org.hoseplan.solver;

import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.junit.jupiter.api.Test;

/** Sought pumps in series, each of which adds up to 10 bar. */
class SharedWorkTest {
  private static Results series(int pumps, int rise, String firstHose) {
    List<String> steps = new ArrayList<>(List.of("pump: p"));
    for (int n = 1; n < pumps; n++) {
      steps.addAll(List.of(hose(0.001, "length: 20 m, max_pressure: " + firstHose), "pump: p"));
    }
    steps.add(hose(0.001, "length: 400 m, max_pressure: 40 bar, rise: " + rise + " m"));
    steps.add("demand: 100 l/min, pressure: 5 bar");
    return Fixtures.results(
        "rules: {elevation: 0.1 bar/m}\n"
            + "equipment: {pumps: {p: {curve: [0 l/min @ 10 bar, 1000 l/min @ 10 bar]}}}\n"
            + lay(steps.toArray(String[]::new)));
  }

  @Test
  void theLastPumpWorksAloneWhileItCan() {
    series(2, 40, "25 bar").unproven().has("pumps.0.outlet_kpa", 0).has("pumps.1.outlet_kpa", 900);
  }

  @Test
  void twoPumpsShareWhatNeitherCanDoAlone() {
    // 15 bar: neither needs over 80 % of its curve.
    series(2, 100, "25 bar")
        .unproven()
        .has("pumps.0.outlet_kpa", 700)
        .has("pumps.1.outlet_kpa", 1500);
  }

  @Test
  void workIsHandedBackAlongTheWholeSeries() {
    series(3, 245, "25 bar")
        .unproven()
        .has("pumps.0.outlet_kpa", 950)
        .has("pumps.1.outlet_kpa", 1950);
  }

  @Test
  void theHoseBetweenThemLimitsTheShare() {
    series(2, 100, "5.5 bar").unproven().has("pumps.0.outlet_kpa", 500);
    series(2, 100, "4.5 bar").fails("P2/pump_capacity");
  }
}
