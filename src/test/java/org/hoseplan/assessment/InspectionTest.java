package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.model.Budget;
import org.hoseplan.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Verdicts on a register. Curve figures are Q·((static − at) / (static − residual))^0.54, worked by
 * hand.
 */
class InspectionTest {
  private static final String HEAD =
      "id,date,static (bar),residual (bar),flow (l/min),state,together,rule\n";

  private static Results inspect(String keys, String rows) {
    return Fixtures.results(
        "inspection: {tests: t.csv, " + keys + "}", Fixtures.file("t.csv", HEAD + rows));
  }

  private static String verdicts(Results results) {
    return results.at("inspection.hydrants.*.status").toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pl-outdoor-dn80 | 4,2,600, | ok | measured",
        "pl-outdoor-dn80 | ,2,599, | fails | measured",
        "pl-outdoor-dn80 | 5,1.5,750, | ok | interpolated",
        "pl-outdoor-dn80 | 5,1.5,640, | fails | interpolated",
        "pl-outdoor-dn80 | 1.9,1,2000, | fails | interpolated",
        "pl-outdoor-dn80 | ,1.5,750, | unproven | none",
        "pl-outdoor-dn80 | 6,5,400, | unproven | projected",
        "pl-outdoor-dn80 | 4,3,300, | fails | projected",
        "pl-outdoor-dn80 | 4,4,300, | unproven | projected",
        "pl-outdoor-dn80 | ,3,300, | unproven | none",
        "pl-outdoor-dn80 | 4,,900, | unproven | none",
        "pl-outdoor-dn80 | 4,3,-, | unproven | none",
        "pl-outdoor-dn80 | 4,3,0, | fails | measured",
        "pl-outdoor-dn80 | 1.5,4.5,700, | unproven | measured",
        "pl-outdoor-dn80 | 4,4.5,700, | ok | measured",
        "pl-outdoor-dn80 | 4,3,700,Sprawny | ok | measured",
        "pl-outdoor-dn80 | 4,3,700,i. O. | ok | measured",
        "pl-outdoor-dn80 | 4,3,700,n.i.O. | fails | measured",
        "pl-outdoor-dn80 | 4,3,700,nie sprawny | fails | measured",
        "pl-outdoor-dn80 | 4,3,700,AUSSER BETRIEB | fails | measured",
        "pl-outdoor-dn80 | 4,3,700,ok but leaks | unproven | none",
        "pl-indoor-52 | 9,3,150, | ok | measured",
        "pl-indoor-52 | ,1.9,200, | fails | measured",
        "pl-indoor-52 | ,7.1,, | fails | measured",
        "pl-indoor-52 | ,,200, | unproven | none",
        "nfpa-14-2.5 | ,8,1000, | unproven | none",
        "nfpa-14-2.5 | 12.2,8,1000, | fails | measured",
        "nfpa-14-2.5 | 12,8,1000, | ok | measured",
        "nfpa-291 | 5,4,900, | ok | projected",
        "nfpa-291 | 5,5,900, | unproven | none",
        "nfpa-291 | 5,4,0, | fails | measured"
      })
  void oneTest(String rule, String cells, String status, String basis) {
    Results results = inspect("rule: " + rule, "H1,," + cells + "\n");
    assertThat(results.at("inspection.hydrants.0.status")).isEqualTo(status);
    assertThat(results.at("inspection.hydrants.0.basis")).isEqualTo(basis);
    assertThat(results.at("inspection.hydrants.0.reason").toString().isEmpty())
        .isEqualTo(status.equals("ok"));
  }

  @Test
  void theLatestTestDecidesWhereverItStandsAndHoweverItsIdIsSpelt() {
    Results results =
        inspect(
            "rule: pl-outdoor-dn80",
            "H-1,2025-05-06,4.6,2.5,666\n"
                + "h 1,2026-05-04,4.5,1.6,534\n"
                + "H1,2024-05-01,5,3,900\n"
                + "1-11,,5,3,900\n"
                + "11-1,,5,3,900\n");
    assertThat(verdicts(results)).isEqualTo("[fails, ok, ok]");
    assertThat(results.at("inspection.hydrants.0.earlier.*.date"))
        .hasToString("[2025-05-06, 2024-05-01]");
    // 534·(2.5/2.9)^0.54 = 492.9, against 666·(2.6/2.1)^0.54 = 747.4.
    assertThat((Double) results.at("inspection.hydrants.0.change"))
        .isCloseTo(-0.3405, within(5e-4));
    assertThat(results.at("inspection.hydrants.0.next_due")).isEqualTo("2027-05-04");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-05-04", ""})
  void ofTestsThatCouldEachBeTheLatestTheWorstDecides(String date) {
    assertThat(
            verdicts(
                inspect(
                    "rule: pl-outdoor-dn80",
                    "H1,2026-05-04,5,3,900\nH1," + date + ",5,1,300\nH1,2026-05-04,5,3,900\n")))
        .isEqualTo("[fails]");
  }

  @Test
  void aTestAfterTheCertificateRanOutProvesNothingButCanStillFail() {
    assertThat(
            verdicts(
                inspect(
                    "rule: pl-outdoor-dn80, instrument: {valid_until: 2026-05-04}",
                    "A,2026-05-04,5,3,900\n"
                        + "B,2026-05-05,5,3,900\n"
                        + "C,2026-05-05,5,1,300\n"
                        + "D,,5,3,900\n")))
        .isEqualTo("[ok, unproven, fails, unproven]");
  }

  @Test
  void aRuleForSeveralNeedsThemDrawnAtOnceOnOneDayAndAllMeetingIt() {
    Results results =
        inspect(
            "rule: pl-outdoor-dn80-x2",
            """
            A,2026-05-04,5,3,700,,one
            B,2026-05-04,5,3,700,,One
            C,2026-05-04,5,3,700
            D,2026-05-04,5,3,700,,two
            E,2026-05-05,5,3,700,,two
            F,2026-05-04,5,3,700,,three
            G,2026-05-04,5,1,200,,three
            H,2026-05-04,5,3,700,,four
            H,2026-05-04,5,3,710,,four
            """);
    assertThat(verdicts(results))
        .isEqualTo("[ok, ok, unproven, unproven, unproven, unproven, fails, unproven]");
    assertThat(results.at("inspection.hydrants.C.basis")).isEqualTo("measured");
  }

  @Test
  void flowsAddUpOnlyWhereTheyWereDrawnTogether() {
    assertThat(
            verdicts(
                inspect(
                    "rule: dvgw-w405-96",
                    """
                    A,,4,1.5,800,,one
                    B,,4,2,800,,one
                    C,,4,1.5,900
                    D,,4,1.5,900
                    E,,4,1.5,700,,two
                    F,,4,1.5,700,,two
                    G,,4,3,700,,three
                    H,,4,3,700,,three
                    I,,4,1.5,1600
                    """)))
        .isEqualTo("[ok, ok, unproven, unproven, fails, fails, unproven, unproven, ok]");
  }

  @Test
  void aMarginTightensTheLimits() {
    assertThat(
            Fixtures.results(
                    "rules: {margin: 10 %}\n"
                        + "inspection: {rule: pl-indoor-52, tests: [{id: A, residual: 3 bar, flow:"
                        + " 160 l/min}, {id: B, residual: 3 bar, flow: 165 l/min}]}")
                .at("inspection.hydrants.*.status"))
        .hasToString("[fails, ok]");
  }

  @Test
  void aLoneHydrantIsHeldToItsTestAndNotToAnInventedDemand() {
    String weak =
        "source: hydrant, static: 1.8 bar, residual: 0.8 bar, test_flow: 378 l/min, rule: ";
    Fixtures.results(Fixtures.lay(weak + "pl-outdoor-dn80"))
        .fails("S1/rule_rated_flow")
        .has("flow_lpm", 0);
    Fixtures.results(Fixtures.lay(weak + "pl-indoor-52")).fails("S1/rule_min_pressure");
    String strong = "source: hydrant, static: 6 bar, residual: 5 bar, test_flow: ";
    Fixtures.results(Fixtures.lay(strong + "400 l/min, rule: pl-outdoor-dn80"))
        .unproven("S1/projected");
    Fixtures.results(Fixtures.lay(strong + "700 l/min, rule: pl-outdoor-dn80-x2"))
        .unproven("S1/at_once");
    // 400·(4.5/1)^0.54 = 901 l/min at W 405's 1.5 bar.
    Fixtures.results(
            "required: {formula: w405, use: housing, spread_risk: small}\n"
                + Fixtures.lay(strong + "400 l/min"))
        .passes()
        .has("hydrants.0.available_lpm", 901.15);
    Fixtures.results("required: {flow: 900 l/min}\n" + Fixtures.lay(strong + "400 l/min"))
        .unproven("S1/projected");
    Fixtures.results("required: {flow: 1000 l/min}\n" + Fixtures.lay(strong + "400 l/min"))
        .fails("budget_flow");
    Fixtures.results(
            "required: {flow: 500 l/min}\n"
                + Fixtures.lay(strong.replace("5 bar", "5.8 bar") + "400 l/min"))
        .unproven("S1/projected");
    assertThat(Fixtures.refusal(Fixtures.lay("source: fixed"))).contains("no outlet");
  }

  @Test
  void aLayMustRunAsManyOutletsAsItsRuleCounts() {
    String outlet = "[{demand: 24 l/min, rule: din-14462-s}]";
    Function<String, Results> with =
        branches ->
            Fixtures.results(
                Fixtures.lay(
                    "source: fixed, pressure: 4 bar",
                    "divider: custom, branches: [" + branches + "]"));
    with.apply(outlet).unproven("Q1/at_once");
    with.apply(outlet + ", " + outlet).unproven();
  }

  @ParameterizedTest
  @CsvSource({
    "3600, VB, none, 1500, 120",
    "3601, VB, none, 1750, 120",
    "24200, IIIA, none, 2250, 120",
    "47100, IIA, none, 3000, 180",
    "52500, VA, none, 4000, 240",
    "400000, IB, none, 6000, 240",
    "200000, IIB, none, 8000, 240",
    "200000, IIB, nfpa-13, 2000, 240",
    "5000, IA, nfpa-13, 1000, 120",
    "5000, IA, nfpa-13r, 1500, 120"
  })
  void theFireCodesTable(int feet, String type, String sprinklers, double gpm, double minutes) {
    Budget budget =
        Fixtures.scenario(
                "required: {formula: ifc, floor_area: "
                    + feet
                    + " ft2, construction_type: "
                    + type
                    + ", sprinklers: "
                    + sprinklers
                    + "}\n"
                    + Fixtures.lay("source: fixed", "demand: 1 gpm"))
            .policy()
            .budget();
    assertThat(Unit.GPM.fromSi(budget.flow().orElseThrow())).isCloseTo(gpm, within(1e-6));
    assertThat(budget.duration().orElseThrow()).isEqualTo(60 * minutes);
  }
}
