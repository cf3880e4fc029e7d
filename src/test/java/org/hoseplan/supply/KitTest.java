package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.detector.Detector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.Accessories;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.batch.Format;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Words;
import org.hoseplan.report.route.CrewCards;
import org.hoseplan.request.Presentation;
import org.hoseplan.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans with a brigade's own pumps and hose, worked by hand. */
class KitTest {
  private static final String RULES = "rules: {elevation: 0.1 bar/m}\n";

  private static final String PUMPS =
      RULES
          + """
          equipment:
            pumps:
              big: {pressure: 10 bar, min_inlet: 1.5 bar, unit: Engine 1}
              small: {pressure: 6.5 bar, min_inlet: 1.5 bar, unit: [Van, Trailer]}
          """;

  private static final String STOCK = PUMPS + "stock: {pumps: {big: 1, small: 2}, sections: {}}\n";

  private static String pdf(Evaluation evaluation) throws IOException {
    return Documents.text(Fixtures.render(evaluation, Presentation.OPEN, Format.PDF));
  }

  @Test
  void theGreatestFlowSpendsAllThatThePumpsHave() {
    // Three pumps have 8.5 + 5 + 5 bar for friction with 1.5 bar left: 10 bar per km at 1000 l/min.
    String plan =
        STOCK
            + lay(
                "relay: stock, length: 1850 m, "
                    + hose(1, "section: 10 m").replaceFirst("section: 20 m, ", ""),
                "demand: max, pressure: 1.5 bar");
    Evaluation evaluation = Fixtures.evaluate(plan);
    Results.of(evaluation).passes().has("flow_lpm", 1000);
    assertThat(evaluation.outlooks().get(0).byPumps().rows())
        .extracting(row -> Unit.LPM.fromSi(row.flow()))
        .satisfiesExactly(
            one ->
                assertThat(one)
                    .isBetween(1000 * Math.sqrt(8.5 / 18.5) - 1, 1000 * Math.sqrt(8.5 / 18.5)),
            two ->
                assertThat(two)
                    .isBetween(1000 * Math.sqrt(13.5 / 18.5) - 5, 1000 * Math.sqrt(13.5 / 18.5)),
            three -> assertThat(three).isCloseTo(1000, within(1e-6)));
  }

  @Test
  void theGreatestFlowStopsAtTheEndOfACurveAndSaysSo() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            lay(
                "pump: custom, curve: [0 l/min @ 12 bar, 900 l/min @ 9 bar]",
                hose(1, "length: 100 m"),
                "demand: max, pressure: 2 bar"));
    Results.of(evaluation).passes().has("flow_lpm", 900);
    assertThat(pdf(evaluation))
        .contains("Greatest flow", "past the last point of its curve", "is the very limit")
        .doesNotContain("It holds");
  }

  @Test
  void tooFewPumpsSayHowManyToBorrow() {
    // 30 bar of friction, of which the stock has 18.5; two more of the big one bring 17.
    Results results =
        Fixtures.results(
            STOCK
                + lay(
                    "relay: stock, " + hose(1, "length: 3000 m"),
                    "demand: 1000 l/min, pressure: 1.5 bar"));
    assertThat(results.status()).isEqualTo("infeasible");
    assertThat(results.notices()).contains("2 more pumps, at least as strong as “big”");
  }

  @Test
  void aSweepFailsEveryFlowThatTakesMoreHoseThanIsOwned() {
    Results results =
        Fixtures.results(
            "stock: {sections: {W75: 60}}\nvary: {n: [1, 2]}\n"
                + lay(
                    "relay: M8/8, hose: W75, lines: $n, length: 1000 m",
                    "demand: 400 l/min, pressure: 5 bar"));
    assertThat(results.at("systems.*.status")).isEqualTo(List.of("ok", "fails"));
  }

  @ParameterizedTest
  @CsvSource({"3, 300", "9, 700"})
  void aLimiterPassesOnTheLowerOfInletAndSetting(int setting, double passed) {
    Fixtures.results(
            lay(
                "source: fixed, pressure: 8 bar",
                hose(1, "length: 100 m"),
                "limiter: custom, pressure: " + setting + " bar",
                "demand: 1000 l/min"))
        .has("steps.V1.inlet_kpa", 700)
        .has("steps.V1.outlet_kpa", passed);
  }

  @Test
  void withNozzlesShutALimiterIsToldBothTightAndLeaking() {
    // Above it 4 bar and a fall of 50 m; below it a fall of 20 m.
    Fixtures.results(
            RULES
                + lay(
                    "source: fixed, pressure: 4 bar",
                    hose(1, "length: 200 m, rise: -50 m"),
                    "limiter: custom, pressure: 5 bar",
                    hose(1, "length: 100 m, rise: -20 m"),
                    "demand: 500 l/min"))
        .notes("has 9.00 bar before it", "reaches 7.00 bar", "11.00 bar if");
  }

  @Test
  void timedTankersEachHaveTheirOwnCycle() {
    // 6,000 l in 10 + 2 + 5 + 3 minutes, and 9,000 l in 10 + 2 + 10 + 8.
    Results results =
        Fixtures.results(
            lay(
                "source: shuttle, travel_time: 10 min, start_stop: 1 min, fill_points: 2,"
                    + " dump_points: 2, tankers:"
                    + " [{volume: 6000 l, fill_time: 5 min, dump_time: 3 min}, {volume: 9000 l,"
                    + " fill_time: 10 min, dump_time: 8 min}]",
                "tank: custom, volume: 12000 l",
                "pump: custom",
                "demand: max, pressure: 5 bar"));
    results.passes().has("flow_lpm", 600);
  }

  @Test
  void theGearThatALayImpliesIsListed() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            STOCK
                + lay(
                    "source: open-water, lift: 2 m",
                    "hose: suction-110, length: 6 m",
                    "relay: [big, small], lines: 3, marks: [{at: 100 m, note: High Street,"
                        + " crossing: true}, {at: 200 m, note: oak}], "
                        + hose(9, "length: 1000 m"),
                    "demand: 1000 l/min, pressure: 3 bar"));
    assertThat(Accessories.of(evaluation.systems().get(0).findings()))
        .isEqualTo(new Accessories(1, 1, 2, 0, 0));
    assertThat(pdf(evaluation))
        .contains("4 × 1.6 m or 3 × 2.5 m", "Suction strainer", "Collector", "High Street", "oak");
  }

  @Test
  void eachCrewIsToldWhereToStandWhatToSetAndWhomToFeed() throws IOException {
    // 1 bar per 100 m: 10 bar arrive as 2, and the small pump needs 4.2 + 2.1 bar, which a gauge
    // shows as 6.5.
    List<String> pages =
        Documents.pages(
            Fixtures.render(
                Fixtures.evaluate(
                    STOCK
                        + lay(
                            "relay: [big, small], pumps_at: [0 m, 800 m], marks: [{at: 860 m, note:"
                                + " ford, crossing: true}], "
                                + hose(1, "length: 1220 m"),
                            "demand: 1000 l/min, pressure: 2.1 bar")),
                Presentation.OPEN,
                Format.PDF));
    assertThat(pages.get(pages.size() - 1))
        .contains(
            "Engine 1 · big",
            "10.0 bar",
            "6.5 bar",
            "40 × ",
            "21 × ",
            "Pump 2 (Van)",
            "Pump 1 (Engine 1)",
            "800 m along the route, after section 40",
            "ford: 60 m further on",
            "Never under 1.5 bar. Expect 2.0 bar",
            "ford after 60 m: hose ramps")
        .doesNotContain("fire-ground", "Signatures");
  }

  @Test
  void aPumpAtTheEndIsTheFireGroundPumpAndAFailingPlanHasNoCards() throws IOException {
    String plan =
        STOCK
            + lay(
                "relay: [big, small], pumps_at: [0 m, 800 m], " + hose(1, "length: 800 m"),
                "demand: 1000 l/min, pressure: 6 bar");
    assertThat(pdf(Fixtures.evaluate(plan))).contains("fire-ground pump · Van");
    assertThat(pdf(Fixtures.evaluate(plan.replace("800 m", "900 m"))))
        .contains("FAIL", "The tightest point is 0.5 bar short")
        .doesNotContain("Cards for");
  }

  @Test
  void aCardsCodeScansAsThePumpsPosition() throws Exception {
    Assessment village =
        Fixtures.evaluate(Path.of("scenarios/village-brigade.yaml")).systems().get(0);
    Drawing row = (Drawing) CrewCards.of(village, Words.PLAIN, "").get(0);
    Drawing.Hotspot code =
        row.shapes().stream()
            .filter(Drawing.Hotspot.class::isInstance)
            .map(Drawing.Hotspot.class::cast)
            .findFirst()
            .orElseThrow();
    BitMatrix dots = new BitMatrix(4 * (int) code.width());
    for (Drawing.Shape shape : row.shapes()) {
      if (shape instanceof Drawing.Line line
          && line.colour() == 0
          && line.points().get(0) < code.x() + code.width()) {
        List<Double> at = line.points();
        dots.setRegion(
            (int) (4 * (at.get(0) - code.x())),
            (int) (4 * (at.get(1) - line.width() / 2 - code.y())),
            (int) Math.round(4 * (at.get(2) - at.get(0))),
            (int) Math.round(4 * line.width()));
      }
    }
    // The first row of scenarios/data/village-up.csv.
    assertThat(new Decoder().decode(new Detector(dots).detect().getBits()).getText())
        .isEqualTo("geo:49.71000,20.32000")
        .isEqualTo(code.address());
  }

  @Test
  void aPlainHoseOnARouteHasItsProfileAndFailsOnItsCrest() throws IOException {
    // The crest takes 6 bar of height and 2 of friction.
    String plan =
        RULES
            + lay(
                "pump: custom, pressure: 8.1 bar",
                hose(
                    1,
                    "route: [[0 m, 100 m], [200 m, 160 m], [400 m, 100 m]], marks: [{at: 200 m,"
                        + " note: pass}]"),
                "demand: 1000 l/min");
    assertThat(pdf(Fixtures.evaluate(plan))).contains("PASS", "Terrain and pressure line", "pass");
    assertThat(Fixtures.results(plan.replace("8.1 bar", "7.9 bar")).status()).isEqualTo("fails");
  }
}
