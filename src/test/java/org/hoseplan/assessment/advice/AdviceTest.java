package org.hoseplan.assessment.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomPlan;
import org.hoseplan.Results;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.model.Revision;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static List<String> advice(String yaml) {
    return ((List<?>) Fixtures.results(yaml).at("systems.0.advice.*.text"))
        .stream().map(Object::toString).toList();
  }

  @Test
  void everyAdviceAppliedToTheTextGivesOk() {
    Set<String> keys = new TreeSet<>();
    for (int seed = 0; seed < 220; seed++) {
      for (Advice advice :
          Fixtures.evaluate(RandomPlan.any(seed).text()).outlooks().get(0).advice()) {
        RandomPlan plan = RandomPlan.any(seed);
        for (Revision.Change change : advice.changes()) {
          plan.steps()
              .get(change.step())
              .put(change.key(), new org.yaml.snakeyaml.Yaml().load(change.value()));
          keys.add(change.key());
        }
        if (!advice.changes().isEmpty()) {
          assertThat(Fixtures.withoutAdvice(plan.text()).systems().get(0).status())
              .as("seed %d: %s", seed, advice)
              .isEqualTo(Status.OK);
        }
      }
    }
    assertThat(keys).contains("pressure", "lines", "hose", "pump", "tankers", "volume");
  }

  @Test
  void suctionHoseIsLengthenedToReachTheWater() {
    assertThat(
            Fixtures.results(
                    Fixtures.lay(
                        "source: open-water, lift: 6 m",
                        "hose: suction-110, length: 4 m",
                        "pump: M8/8",
                        "demand: 400 l/min"))
                .at("systems.0.advice.0.changes"))
        .hasToString("[{step=H1, key=length, value=6 m}]");
  }

  @Test
  void theCheapestComeFirstAndSettingsAreRoundedUp() {
    // 4.1 bar of friction and 5 at the outlet; twin lines lose a quarter of that.
    assertThat(
            advice(
                lay(
                    "pump: custom, pressure: 6 bar",
                    hose(4.1, "length: 100 m"),
                    "demand: 1000 l/min, pressure: 5 bar")))
        .containsExactly(
            "Set pump P1 to 9.5 bar.", "Lay H1 as 2 lines side by side. Set pump P1 to 6.5 bar.");
  }

  @Test
  void aSettingIsInTheUnitThatItWasWrittenIn() {
    // 15.5 × 1.5² × 2 = 69.75 psi, and 100 at the nozzle.
    assertThat(
            advice(
                lay(
                    "pump: custom, pressure: 120 psi",
                    "hose: us-1.75, length: 200 ft",
                    "demand: 150 gpm, pressure: 100 psi")))
        .first()
        .isEqualTo("Set pump P1 to 170 psi.");
  }

  @Test
  void aSettingStaysWithinTheHoseAndThePump() {
    assertThat(
            advice(
                lay(
                    "pump: custom, pressure: 6 bar",
                    hose(4.1, "length: 100 m, max_pressure: 9.3 bar"),
                    "demand: 1000 l/min, pressure: 5 bar")))
        .contains("Set pump P1 to 9.1 bar.");
    assertThat(
            advice(
                lay(
                    "pump: custom, pressure: 6 bar, curve: [0 l/min @ 12 bar, 1000 l/min @ 9.2"
                        + " bar]",
                    hose(4.1, "length: 100 m"),
                    "demand: 1000 l/min, pressure: 5 bar")))
        .contains("Set pump P1 to 9.1 bar.");
  }

  @Test
  void aHillThatNoHoseMendsGetsOneMorePump() {
    // 100 m up is 9.81 bar, more than this pump gives; from halfway 4.90 + 0.2 + 2 bar are left.
    String pump = "pump: custom, curve: [0 l/min @ 9 bar, 1000 l/min @ 8 bar]";
    String demand = "demand: 1000 l/min, pressure: 2 bar";
    Results results = Fixtures.results(lay(pump, hose(0.2, "length: 200 m, rise: 100 m"), demand));
    assertThat(results.at("systems.0.advice.0").toString())
        .contains("like P1 into H1, 100 m from its start, giving 7.5 bar")
        .doesNotContain("changes");
    String half = hose(0.2, "length: 100 m, rise: 50 m");
    Fixtures.results(lay(pump, half, pump + ", min_inlet: 1.5 bar", half, demand)).passes();
  }

  @Test
  void aWiderHoseNeverShortensTheLay() {
    assertThat(
            advice(
                "equipment: {hoses: {short: {type: W110, section: 5 m}}}\n"
                    + lay(
                        "pump: custom, pressure: 5 bar",
                        "hose: W75, sections: 20",
                        "demand: 800 l/min, pressure: 4 bar")))
        .anyMatch(text -> text.contains("W110"))
        .noneMatch(text -> text.contains("short"));
  }

  @Test
  void theTankersAdvisedAreTheTankersNeeded() {
    // Each carries 5000 l in 11 minutes, 455 l/min: three for 1300 l/min, and four with the margin.
    Results results =
        Fixtures.results(
            "rules: {margin: 10 %}\n"
                + lay(
                    "source: shuttle, distance: 2 km, speed: 40 km/h, fill_rate: 2000 l/min,"
                        + " dump_rate: 2000 l/min, tankers: [{volume: 5000 l, count: 2}]",
                    "tank: custom, volume: 9000 l",
                    "pump: custom",
                    "demand: 1300 l/min"));
    results.has("shuttles.0.tankers_needed", 4);
    assertThat(results.at("systems.0.advice.0.changes.0.value"))
        .isEqualTo("[{volume: 5000 l, count: 4}]");
  }

  @Test
  void aRelayThatCannotWorkIsAdvisedToo() {
    assertThat(
            advice(
                lay(
                    "relay: M8/8, hose: W52, length: 600 m, no_pumps: [{from: 20 m, to: 500 m}]",
                    "demand: 600 l/min, pressure: 2 bar")))
        .anyMatch(text -> text.startsWith("Lay R1 in W75 hose."));
  }

  @Test
  void headroomKeepsARelaysPumpsWhereAndAsTheyAre() {
    // Two stages of 400 m lose 4.8 bar each, and each pump has 6.5 bar to spend.
    Results results =
        Fixtures.results(
            lay(
                "relay: custom, pressure: 8 bar, min_inlet: 1.5 bar, " + hose(1.2, "length: 800 m"),
                "demand: 1000 l/min, pressure: 1.5 bar"));
    assertThat(results.number("friction_headroom"))
        .isBetween(6.5 / 4.8 - 1.001, 6.5 / 4.8 - 0.9999);
  }

  @Test
  void headroomOfASoughtPressureEndsAtTheHosesRating() {
    Results results =
        Fixtures.results(
            lay(
                "pump: custom",
                hose(4, "length: 100 m, max_pressure: 11.4 bar"),
                "demand: 1000 l/min, pressure: 5 bar"));
    assertThat(results.number("friction_headroom")).isCloseTo(0.6, within(0.001));
  }

  @Test
  void aSteepDescentGetsALimiterOrATankAndNeitherAnIdlePumpNorUnratedHose() {
    assertThat(
            advice(
                lay(
                    "pump: M8/8",
                    "hose: W75, length: 600 m, rise: -180 m",
                    "hose: W52, length: 40 m",
                    "nozzle: CM")))
        .containsExactly(
            "Put a pressure limiter into H1, 300 m from its start, set to 8.00 bar.",
            "Put a break tank into H1, 300 m from its start.");
    assertThat(
            advice(
                lay(
                    "relay: M8/8, hose: W75, route: [[0 m, 300 m], [500 m, 340 m], [1500 m, 150"
                        + " m]]",
                    "demand: 400 l/min, pressure: 5 bar")))
        .isNotEmpty()
        .noneMatch(text -> text.contains("W150"));
  }

  @Test
  void noPumpIsPutAfterTheValveThatARuleIsAbout() {
    assertThat(
            advice(
                lay(
                    "source: hydrant, static: 80 psi, residual: 60 psi, test_flow: 1000 gpm",
                    "hose: us-2.5, length: 100 ft",
                    "nozzle: us-handline, tip: 1.125 in, rule: nfpa-14-2.5")))
        .isNotEmpty()
        .noneMatch(text -> text.contains("into H1"));
  }

  @Test
  void aNozzleALittleShortOfARequiredFlowIsRunHigher() {
    // 380 l/min at 5 bar are 400 at 5.54.
    assertThat(advice("required: {flow: 400 l/min}\n" + lay("pump: M8/8", "nozzle: BM")))
        .singleElement()
        .asString()
        .startsWith("Run nozzle N1 at 6 bar.");
  }
}
