package org.hoseplan.assessment.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hoseplan.Fixtures;
import org.junit.jupiter.api.Test;

/** Advice where water comes through a tank, or from two supplies. */
class SupplyAdviceTest {
  private static List<String> advice(String yaml) {
    return ((List<?>) Fixtures.results(yaml).at("systems.0.advice"))
        .stream().map(each -> ((Map<?, ?>) each).get("text").toString()).toList();
  }

  /** With B alone at 8 bar or more, the junction has more than the 6 bar of A, which then stops. */
  @Test
  void noPumpIsRaisedUntilItShutsOutAnother() {
    assertThat(
            advice(
                """
                lays:
                  - [{source: hydrant, static: 4 bar, residual: 2 bar, test_flow: 400 l/min}, {hose: W75, length: 20 m}, {pump: M8/8, pressure: 6 bar, id: A}, {hose: W75, length: 100 m}, {junction: j}]
                  - [{pump: M16/8, pressure: 5 bar, id: B}, {hose: W75, length: 100 m}, {junction: j}]
                  - [{junction: j}, {hose: W75, length: 100 m}, {demand: 800 l/min, pressure: 6 bar}]
                """))
        .isNotEmpty()
        .allMatch(text -> !text.contains("Set pump B") || text.contains("Set pump A"));
  }

  /**
   * 101 m pass 498 l/min, and the 120 m that are laid pass 456. An hour at 800 l/min then takes
   * 20,610 l from the tank, and not 18,150.
   */
  @Test
  void anAdvisedTankLastsWithTheHoseThatIsLaid() {
    assertThat(
            advice(
                "required: {duration: 1 h}\n"
                    + Fixtures.lay(
                        "source: fixed, pressure: 5 bar",
                        Fixtures.hose(20, "length: 101 m"),
                        "tank: custom, volume: 17500 l",
                        "pump: custom, pressure: 6 bar",
                        "demand: 800 l/min")))
        .containsExactly("Provide 21,000 l at T1.");
  }

  /** Both tankers may be away at once, each for 10 + 3.125 + 2 minutes: 7,563 l at 500 l/min. */
  @Test
  void aTankThatTwoShuttlesShareIsAdvisedWithNothingElse() {
    String shuttle =
        "  - [{source: shuttle, tankers: [{volume: 5000 l}], travel_time: 10 min, fill_rate: 1600"
            + " l/min, dump_rate: 1600 l/min, fill_handling: 1 min, dump_handling: 1 min},"
            + " {junction: a}]\n";
    assertThat(
            advice(
                "lays:\n"
                    + shuttle
                    + shuttle
                    + "  - [{junction: a}, {tank: custom, volume: 3000 l}, {pump: M8/8}, {hose:"
                    + " W75, length: 60 m}, {demand: 500 l/min, pressure: 5 bar}]"))
        .containsExactly("Provide 7,600 l at T1.");
  }
}
