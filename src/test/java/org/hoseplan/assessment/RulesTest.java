package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;
import static org.hoseplan.Fixtures.results;

import java.nio.file.Path;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Policy;
import org.hoseplan.model.Stock;
import org.hoseplan.units.GaugeSteps;
import org.junit.jupiter.api.Test;

class RulesTest {
  @Test
  void theValveIsThePointBeforeTheLastHose() {
    results(
            lay(
                "source: fixed, pressure: 0.72 MPa",
                hose(40, "length: 20 m"),
                "nozzle: custom, k: 85, id: n, rule: pl-indoor-52"))
        .has("checks.n/rule_max_pressure.value", 720)
        .fails("n/rule_max_pressure");
  }

  @Test
  void aSafetyMarginTightensBothWays() {
    results(
            "rules: {margin: 10 %}\n"
                + lay(
                    "source: fixed, pressure: 0.32 MPa",
                    "nozzle: custom, k: 85, id: n, rule: pl-indoor-52"))
        .has("checks.n/rule_flow.limit", 165)
        .has("checks.n/rule_max_pressure.limit", 630)
        .fails("n/rule_flow");
  }

  @Test
  void theStandardsFlowGoesByTheTipAndIsReadAtItsOwnPressure() {
    results(lay("source: fixed, pressure: 2 bar", "nozzle: en-671-2-11, rule: en-671-2")).passes();
    results(
            lay(
                "source: fixed, pressure: 9 bar",
                "nozzle: custom, tip: 11 mm, k: 60, id: n, rule: en-671-2"))
        .has("checks.n/rule_rated_flow.value", 120)
        .fails("n/rule_rated_flow");
  }

  @Test
  void standpipeOutletsAndHydrantClasses() {
    results(lay("source: fixed, pressure: 95 psi", "demand: 250 gpm, id: q, rule: nfpa-14-2.5"))
        .fails("q/rule_min_pressure");
    assertThat(
            results(
                    lay(
                        "source: hydrant, static: 70 psi, residual: 50 psi, test_flow: 800 gpm,"
                            + " rule: nfpa-291",
                        "demand: 500 gpm"))
                .at("systems.0.hydrants.0.class"))
        .isEqualTo("green");
  }

  @Test
  void aUserCanAddARule() {
    results(
            "equipment: {rules: {works: {min_flow: 300 l/min, source: Works order 7}}}\n"
                + lay(
                    "source: fixed, pressure: 4 bar", "nozzle: custom, k: 100, id: n, rule: works"))
        .fails("n/rule_flow");
  }

  @Test
  void theBooksRankingSurvives() {
    Evaluation six = Fixtures.evaluate(Path.of("scenarios/six-systems-1938.yaml"));
    assertThat(six.ranking().order()).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(
            six.systems().stream()
                .mapToDouble(system -> system.findings().losses().total() / 9806.65)
                .toArray())
        .containsExactly(new double[] {2.44, 6.25, 7.63, 10.89, 17.31, 30.20}, within(0.012));
  }

  @Test
  void reservesAreOnePumpInFourAndOneSectionPerHundredMetres() {
    Findings relay =
        Fixtures.evaluate(Path.of("scenarios/relay-4200m.yaml")).systems().get(0).findings();
    assertThat(
            EquipmentList.of(relay, Policy.DEFAULT).stream()
                .map(item -> item.count() + "+" + item.reserve()))
        .containsExactly("11+3", "210+42");
    assertThat(
            EquipmentList.of(relay, new Policy(0, 0, 200, null, Stock.NONE, GaugeSteps.BAR))
                .stream()
                .map(EquipmentList.Item::reserve))
        .containsExactly(0, 21);
  }
}
