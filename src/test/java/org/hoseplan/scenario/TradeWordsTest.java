package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.Function;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lays written as the trade says them. */
class TradeWordsTest {
  private static final String PIPE =
      "pipe: custom, diameter: 100 mm, friction: {law: point, loss: 1 bar, per: 100 m, at: 1000"
          + " l/min}, length: 50 m";

  @ParameterizedTest
  @CsvSource({
    "'', 4 floors, 12",
    "'rules: {floor_height: 3.5 m}', -2 Etagen, -7",
    "'', 1 piętro, 3"
  })
  void aRiseInFloors(String rules, String rise, double metres) {
    Fixtures.results(
            rules
                + "\n"
                + Fixtures.lay(
                    "source: fixed",
                    PIPE + ", rise: " + rise,
                    "demand: 1000 l/min, pressure: 5 bar"))
        .has("losses_kpa.elevation", 9.80665 * metres)
        .notes("A floor is taken as");
  }

  @Test
  void anExtraLengthAddsFrictionAndNoWater() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            Fixtures.lay("source: fixed", PIPE + ", extra_length: 30 m", "demand: 1000 l/min"));
    Results.of(evaluation).has("supply_kpa", 80).has("water_l", 50 * Math.PI * 2.5);
    try (XSSFWorkbook workbook =
        Documents.workbook(Fixtures.render(evaluation, Presentation.OPEN, Format.XLSX))) {
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(
              Documents.beside(workbook.getSheetAt(0), "Supply pressure needed")
                  .getNumericCellValue())
          .isCloseTo(0.8, within(1e-9));
    }
  }

  @Test
  void aCountIsAsManyStepsOneAfterAnother() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            Fixtures.lay(
                "source: fixed",
                "fitting: custom, zeta: 2, diameter: 50 mm, count: 3",
                "appliance: us-standpipe, count: 2",
                "demand: 600 l/min"));
    Results.of(evaluation)
        .has("losses_kpa.fittings", 3 * 2 * 0.5 * Math.pow(0.01 / (Math.PI * 0.025 * 0.025), 2))
        .has("losses_kpa.appliances", 50 * 6.894757);
    assertThat(Documents.text(Fixtures.render(evaluation, Presentation.OPEN, Format.PDF)))
        .contains("2 × Standpipe");
  }

  @Test
  void massAndPriceAreOfWholeSectionsOrNotGivenAtAll() {
    Function<String, Results> with =
        hose ->
            Fixtures.results(
                Fixtures.lay(
                    "pump: custom",
                    "hose: C52-15, length: 31 m, price: 1.200",
                    hose,
                    "demand: 200 l/min"));
    with.apply("hose: B75-20, section: 35 m, length: 35 m, price: 300")
        .has("hose_kg", 3 * 7.3 + 16.4 * 35 / 20)
        .has("hose_price", 3900);
    assertThat(with.apply("hose: W52, length: 20 m").at("systems.0.hose_kg"))
        .isEqualTo(JsonTree.NULL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "us-standpipe | smooth-bore | true",
        "us-standpipe | smooth-bore, monitor: true | false",
        "us-standpipe | us-master | false",
        "us-master-stream | smooth-bore | false"
      })
  void nobodyHoldsAMonitor(String appliance, String nozzle, boolean warned) {
    assertThat(
            Fixtures.results(
                    Fixtures.lay(
                        "source: fixed",
                        "appliance: " + appliance,
                        "nozzle: " + nozzle + ", tip: 1.5 in, pressure: 80 psi"))
                .notices()
                .contains("pushes back"))
        .isEqualTo(warned);
  }

  @Test
  void pressureFromBeforeACurvesFirstPointIsSaidToBeExtrapolated() {
    Function<String, String> at =
        pressure ->
            Fixtures.results(
                    Fixtures.lay(
                        "pump: ziegler-ultra-power", "demand: 800 l/min, pressure: " + pressure))
                .notices();
    assertThat(at.apply("12 bar")).contains("known only from 1,500 l/min");
    assertThat(at.apply("9 bar")).doesNotContain("known only");
  }

  @Test
  void heightMayCostSoMuchAFloor() {
    Fixtures.results(
            "rules: {elevation: 5 psi/floor}\n"
                + Fixtures.lay(
                    "pump: custom",
                    "hose: us-2.5, length: 200 ft, rise: 5 floors",
                    "demand: 250 gpm"))
        .has("losses_kpa.elevation", 25 * 6.894757);
  }

  @Test
  void aPumpFarAboveTheHighestPointOfItsCurveIsNotProven() {
    String plan =
        Fixtures.lay(
            "pump: custom, curve: [1000 l/min @ 8 bar, 1300 l/min @ 6 bar]",
            "demand: 200 l/min, pressure: 8.7 bar");
    Fixtures.results(plan).unproven();
    Fixtures.results(plan.replace("8.7", "9")).unproven("P1/pump_range");
  }
}
