package org.hoseplan.report.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.hose;
import static org.hoseplan.Fixtures.lay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.WhatIf;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;

/** What the pages say, against figures worked by hand. */
class TrueSentencesTest {
  private static String pages(String yaml) throws IOException {
    return Documents.text(Fixtures.render(Fixtures.evaluate(yaml), Presentation.OPEN, Format.PDF))
        .replace("\n", " ");
  }

  private static String system(String name, String... steps) {
    return "  - {name: " + name + ", lay: [{" + String.join("}, {", steps) + "}]}\n";
  }

  @Test
  void whatAWinnerBuysIsItsPumpPressureNotItsLoss() throws IOException {
    String lossy =
        system(
            "A", "pump: custom", hose(3, "length: 100 m"), "demand: 1000 l/min, pressure: 3 bar");
    String smooth =
        system(
            "B", "pump: custom", hose(1, "length: 100 m"), "demand: 1000 l/min, pressure: 7 bar");
    assertThat(pages("systems:\n" + smooth + lossy))
        .contains(
            "“A” ranks first and takes 6.00 bar", "“A” takes 2.00 bar less at the pump than “B”");
    String failing = lossy.replace("length", "max_pressure: 5 bar, length");
    assertThat(pages("systems:\n" + smooth + failing))
        .contains("“B” ranks first (PASS)", "“B” takes 2.00 bar more at the pump than “A”");
  }

  @Test
  void thePumpChartNeverRoundsUpToMoreThanThePumpGives() throws IOException {
    assertThat(
            pages(
                "report: {template: pump-chart}\n"
                    + lay(
                        "pump: custom, curve: [0 l/min @ 10 bar, 1000 l/min @ 8.3 bar]",
                        hose(3.12, "length: 100 m"),
                        "demand: 1000 l/min, pressure: 5 bar")))
        .contains("8.2 ")
        .doesNotContain("8.5");
  }

  @Test
  void thePageSaysWhichFiguresAreMeasured() throws IOException {
    assertThat(
            pages(
                Files.readString(Path.of("src/test/resources/cases/verdicts/readings-fail.yaml"))))
        .contains(
            "Decided by readings",
            "Nozzle 1: least flow: 66 l/min, against at least 150 l/min",
            "measured",
            "calculated");
  }

  @Test
  void thePageGivesTheHeadroom() throws IOException {
    assertThat(pages(Files.readString(Path.of("src/test/resources/cases/verdicts/headroom.yaml"))))
        .contains("holds until hose friction is 25 % above the table");
  }

  @Test
  void noTemplateHidesADoubt() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            "report: {template: t.yaml}\n" + lay("pump: custom, pressure: 1 bar", "nozzle: BM"),
            Fixtures.file("t.yaml", "sections: [outlets]"));
    assertThat(Documents.text(Fixtures.render(evaluation, Presentation.OPEN, Format.PDF)))
        .contains("NOT PROVEN");
  }

  @Test
  void thePumpChartNeverRoundsUpToMoreThanTheHydrantBears() throws IOException {
    // At 5.5 bar the nozzle takes 395 l/min, which leaves the pump 1.3 bar of its 1.47.
    assertThat(
            pages(
                "report: {template: pump-chart}\n"
                    + lay(
                        "source: hydrant, static: 4 bar, residual: 1.52 bar, test_flow: 380 l/min",
                        "pump: M8/8",
                        "hose: W75, length: 20 m",
                        "nozzle: BM")))
        .contains("5.1 ")
        .doesNotContain("5.5");
  }

  @Test
  void theLongestMainSpendsWhatADemandHasToSpare() {
    Findings findings =
        Fixtures.evaluate(
                lay(
                    "pump: custom, pressure: 8 bar",
                    hose(1, "length: 200 m"),
                    "demand: 1000 l/min, pressure: 3 bar"))
            .systems()
            .get(0)
            .findings();
    assertThat(new WhatIf(findings).longestMain(1, 8e5)).isEqualTo(500);
  }
}
