package org.hoseplan.report.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Format;
import org.hoseplan.language.Language;
import org.hoseplan.report.Words;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.junit.jupiter.api.Test;

/** What a crew reads off the pages must work when it is set. */
class CrewFiguresTest {
  private static final String SIDE_BY_SIDE =
      """
      lays:
        - [{source: tank, volume: 50 m3}, {relay: M8/8, hose: W75, length: 900 m, rise: 20 m}, {junction: j}]
        - [{pump: M16/8}, {hose: W75, length: 200 m, rise: 5 m}, {junction: j}]
        - [{junction: j}, {hose: W75, length: 40 m}, {demand: %d l/min, pressure: 5 bar}]
      """;

  private static String pages(String yaml, String language) throws Exception {
    return Documents.words(
        Fixtures.render(
            Fixtures.evaluate(yaml), PresentationReader.options(null, language, null), Format.PDF));
  }

  @Test
  void thePressureThatIsPrintedAsNeededIsEnough() throws Exception {
    for (int decimetres = 130; decimetres < 142; decimetres++) {
      String hose = "hose: W75, length: 200 m, rise: " + decimetres / 10.0 + " m";
      String nozzle = "nozzle: smooth-bore, tip: 16 mm, pressure: 5 bar";
      Matcher needed =
          Pattern.compile("Set the pump to (\\d\\.\\d) bar")
              .matcher(pages(Fixtures.lay("pump: M8/8", hose, nozzle), "en"));
      assertThat(needed.find()).isTrue();
      double printed = Double.parseDouble(needed.group(1));
      DoubleFunction<Verdict> at =
          bar ->
              Fixtures.withoutAdvice(
                      Fixtures.lay(
                          "pump: M8/8, pressure: " + Digits.fixed(bar, 2, ".", "") + " bar",
                          hose,
                          nozzle))
                  .verdict();
      assertThat(at.apply(printed)).isEqualTo(Verdict.PASS);
      assertThat(at.apply(printed - 0.51)).isEqualTo(Verdict.FAIL);
    }
  }

  @Test
  void aCardNeverRoundsItsSettingDown() throws Exception {
    // The pump's 8 at are 7.845 bar, which is all that the first one gives.
    assertThat(
            pages(
                Fixtures.lay(
                    "relay: M8/8, hose: W75, length: 800 m, rise: 17.4 m, min_inlet: 1.5 bar",
                    "demand: 800 l/min, pressure: 1.5 bar"),
                "en"))
        .contains("Full throttle", "set the outlet to 8.0 bar")
        .doesNotContain("set the outlet to 7");
  }

  @Test
  void linesThatMeetAreLaidOnceAndARelayIsToldAtTheFlowThatItCarries() throws Exception {
    assertThat(pages(SIDE_BY_SIDE.formatted(800), "en"))
        .containsOnlyOnce("(40 m)")
        .contains("→ Collector", "The pumps were placed for 800 l/min")
        .doesNotContain("is in hand");
  }

  @Test
  void anIdlePumpsCardWarnsAndTheOverrunPumpIsNamed() throws Exception {
    String text = pages(SIDE_BY_SIDE.formatted(1000), "en");
    String idle =
        pages(
            """
            lays:
            - [{pump: custom, pressure: 9 bar}, {hose: W75, length: 100 m}, {junction: j}]
            - [{pump: custom, pressure: 3 bar}, {hose: W75, length: 100 m}, {junction: j}]
            - [{junction: j}, {nozzle: BM}]
            """,
            "en");
    assertThat(idle.substring(idle.indexOf("Cards for"))).contains("moves no water");
    assertThat(text).contains("Pump 1 moves 1,000 l/min, but its curve");
  }

  @Test
  void aNozzleThatMustBeGatedInAValleyIsOnTheCard() throws Exception {
    assertThat(
            pages(
                Fixtures.lay(
                    "relay: M8/8, hose: W75, route: [[0 m, 200 m], [500 m, 270 m], [900 m, 118 m],"
                        + " [1500 m, 180 m]]",
                    "hose: W52, length: 20 m",
                    "nozzle: smooth-bore, tip: 16 mm, pressure: 5 bar"),
                "en"))
        .contains("Inlet of nozzle 1: gate down to 5.0 bar")
        .doesNotContain("On the mean slope");
  }

  @Test
  void aReasonIsNotRepeatedAsANoticeAndAdviceCountsInPolish() throws Exception {
    assertThat(
            pages(
                "stock: {pumps: {M8/8: 1}}\n"
                    + Fixtures.lay("relay: stock, hose: W75, length: 2400 m", "demand: 800 l/min"),
                "en"))
        .containsOnlyOnce("Ask the neighbours");
    assertThat(Language.of("pl").say("advice.lines", "H1", "2")).contains("2 linie równoległe");
  }

  @Test
  void flowsThatDifferDoNotReadTheSame() {
    assertThat(
            Words.plain(
                Message.of(
                    "why.shuttle_flow",
                    "S1",
                    Measure.FLOW.of(496.6 / 6e4),
                    Measure.FLOW.of(497 / 6e4))))
        .contains("496.6 l/min", "497.0 l/min");
  }

  @Test
  void everyHoseButTheAttackLinesIsOnOneCard() throws Exception {
    String text =
        pages(
            """
            lays:
              - - {source: hydrant, static: 5 bar, residual: 4 bar, test_flow: 1500 l/min}
                - {hose: W75, length: 20 m}
                - {pump: M8/8, pressure: 6 bar}
                - {hose: W75, length: 100 m}
                - parallel: [[{hose: W75, length: 200 m}], [{hose: W75, length: 220 m}]]
                - {junction: j}
              - [{source: hydrant, static: 2 bar, residual: 1 bar, test_flow: 900 l/min, independent: true}, {hose: W75, length: 60 m}, {junction: j}]
              - - {junction: j}
                - {hose: W75, length: 40 m}
                - {pump: M8/8}
                - {hose: W75, length: 80 m}
                - divider: standard
                  branches:
                    - [{hose: W52, length: 120 m}, {demand: 200 l/min, pressure: 6 bar}]
                    - [{demand: 100 l/min}]
            """,
            "en");
    String cards = text.substring(text.indexOf("Cards for"));
    for (int metres : List.of(20, 100, 200, 220, 60, 40, 80)) {
      assertThat(cards).containsOnlyOnce("(" + metres + " m)");
    }
    assertThat(cards).doesNotContain("(120 m)");
    assertThat(text).contains("Hydrant 2 gives no water");
  }

  @Test
  void waterLastsWholeMinutesAndNeverMoreThanItDoes() throws Exception {
    // 10,000 l at 600 l/min last 16.67 min.
    assertThat(
            pages(
                Fixtures.lay("source: tank, volume: 10 m3", "pump: M8/8", "demand: 600 l/min"),
                "en"))
        .contains("The water lasts 16 min");
  }

  @Test
  void aGreatestFlowThatTheStockLimitsSaysSo() throws Exception {
    assertThat(
            pages(
                "stock: {pumps: {M8/8: 3}}\n"
                    + Fixtures.lay(
                        "relay: M8/8, hose: W75, length: 1500 m, rise: 30 m",
                        "demand: max, pressure: 5 bar"),
                "en"))
        .contains("More flow would take more pumps than you own.");
  }
}
