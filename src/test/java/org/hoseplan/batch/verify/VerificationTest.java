package org.hoseplan.batch.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoseplan.Fixtures;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Rendering;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.pdf.Attachments;
import org.hoseplan.report.pdf.PdfReport;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
  @TempDir Path folder;

  @Test
  void aReportStandsOnItsAttachmentsAlone() {
    Fixtures.run(
        "report",
        "scenarios/sites.yaml",
        "scenarios/relay-hills.yaml",
        "scenarios/nozzle-cones.yaml",
        "-o",
        folder,
        "--format",
        "pdf");
    for (String report : List.of("sites/church.pdf", "relay-hills.pdf", "nozzle-cones.pdf")) {
      Fixtures.Run done = Fixtures.run("verify", folder.resolve(report));
      assertThat(done.status()).isZero();
      assertThat(done.out()).contains("The recorded results stand.", "no digital signature");
    }
  }

  /** Users keep their reports, so those of each release verify, or name their correction. */
  @ParameterizedTest
  @CsvSource({
    "relay-hills, 1, Corrected since release 1.1.0: a relay counts friction over whole sections",
    "1.1.0-gate-before-a-tank, 0, The recorded results stand.",
    "1.1.0-reading-and-max, 1, Corrected since release 1.1.0: a reading never raises",
    "1.1.0-held-too-low, 0, reads NOT PROVEN where the report says PASS"
  })
  void aReleasedReportStandsOrNamesItsCorrection(String report, int status, String said) {
    Fixtures.Run done = Fixtures.run("verify", "src/test/resources/format-1/" + report + ".pdf");
    assertThat(done.status()).isEqualTo(status);
    assertThat(done.out()).contains(said);
  }

  @Test
  void ordersInTheUnitsOfTheCommandLineStand() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("barn.yaml"),
            Fixtures.lay(
                "pump: M8/8", "hose: W52, length: 122 m", "demand: 400 l/min, pressure: 4 bar"));
    Fixtures.run("report", scenario, "-o", folder, "--format", "pdf", "--units", "us");
    assertThat(Fixtures.run("verify", folder.resolve("barn.pdf")).out())
        .startsWith("The recorded results stand.");
  }

  private Fixtures.Run verifyChanged(String attachment, String was, String now) throws IOException {
    Rendering rendering =
        new Rendering(
            Fixtures.evaluate(Path.of("scenarios/indoor-hydrant-audit.yaml")),
            Presentation.OPEN,
            Fixtures.DAY);
    List<InputFile> changed =
        Attachments.of(rendering.files(Format.PDF).get(".pdf").bytes(), 1 << 20).stream()
            .map(
                file ->
                    file.name().equals(attachment)
                        ? Fixtures.file(
                            attachment,
                            new String(file.content(), StandardCharsets.UTF_8).replace(was, now))
                        : file)
            .toList();
    try (OutputStream out = Files.newOutputStream(folder.resolve("changed.pdf"))) {
      PdfReport.write(rendering.report(), changed, out);
    }
    return Fixtures.run("verify", folder.resolve("changed.pdf"));
  }

  @Test
  void changedResultsOrInputsDoNotStand() throws IOException {
    Fixtures.Run verdict = verifyChanged("hoseplan-results.json", "\"fails\"", "\"ok\"");
    assertThat(verdict.status()).isEqualTo(1);
    assertThat(verdict.out()).contains("do NOT stand", "systems.0.status: recorded ok, now fails");
    assertThat(verifyChanged("indoor-hydrant-audit.yaml", "0.62 MPa", "0.7 MPa").out())
        .contains("does not have its recorded SHA-256");
  }

  @Test
  void anythingElseIsBadInput() throws IOException {
    assertThat(verifyChanged("hoseplan-results.json", "\"inputs\"", "\"none\"").status())
        .isEqualTo(2);
    Fixtures.Run done =
        Fixtures.run("verify", Files.writeString(folder.resolve("x.pdf"), "%PDF-1.7 and no more"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("not a readable PDF");
  }

  @ParameterizedTest
  @ValueSource(strings = {"supply_kpa", "checks", "status", "unproven", "margin"})
  void aRecordWithFiguresTakenOutDoesNotStand(String field) throws IOException {
    // Renamed to a field that is no result, it is as good as gone.
    Fixtures.Run done = verifyChanged("hoseplan-results.json", '"' + field + '"', "\"jet_basis\"");
    assertThat(done.status()).isNotZero();
    assertThat(done.out()).contains(field + ": missing from the record");
  }

  @Test
  void newChecksAndDoubtsAreNoDifferenceButAreTold() {
    Fixtures.Run done = Fixtures.run("verify", "src/test/resources/format-1/no-rating.pdf");
    assertThat(done.status()).isZero();
    assertThat(done.out())
        .contains("The recorded results stand.", "reads NOT PROVEN where the report says PASS");
  }

  @Test
  void aCorrectedVerdictIsNamedWithItsCorrection() {
    Fixtures.Run done = Fixtures.run("verify", "src/test/resources/format-1/tank-lift.pdf");
    assertThat(done.status()).isOne();
    assertThat(done.out())
        .contains(
            "systems.0.status: recorded ok, now fails",
            "Corrected since release 1.0.0",
            "P1: no cavitation");
  }

  @Test
  void aCorrectedCheckWithTheSameVerdictStandsAndIsNamed() {
    Fixtures.Run done =
        Fixtures.run("verify", "src/test/resources/format-1/indoor-hydrant-audit.pdf");
    assertThat(done.status()).isZero();
    assertThat(done.out())
        .contains(
            "a reading decides its check", "floor 4/rule_flow.value: recorded 182.8164, now 180");
  }

  @ParameterizedTest
  @CsvSource({"dense-track, ends keep their heights", "unit-in-format, is read as it shows"})
  void aCorrectionOfReadingIsNamedToo(String report, String correction) {
    Fixtures.Run done = Fixtures.run("verify", "src/test/resources/format-1/" + report + ".pdf");
    assertThat(done.status()).isOne();
    assertThat(done.out()).contains("Corrected since release 1.0.0", correction);
  }
}
