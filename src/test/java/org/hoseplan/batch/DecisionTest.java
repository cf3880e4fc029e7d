package org.hoseplan.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standards over sites. Each hose loses a round figure, so every verdict can be had by hand. */
class DecisionTest {
  @TempDir Path folder;

  private static String standard(String name, String friction, int lines) {
    return "  - {name: "
        + name
        + ", lay: [{pump: custom, curve: [0 l/min @ 10 bar, 2000 l/min @ 10 bar]}, {hose: custom,"
        + " diameter: 75 mm, section: 20 m, mass: 10 kg, price: 100, lines: "
        + lines
        + ", length: $length, friction: {law: point, per: 100 m, at: 1000 l/min, "
        + friction
        + "}}, {demand: 1000 l/min, pressure: 5 bar}]}\n";
  }

  private Fixtures.Run decide(String lengths, String... standards) throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "id,length (m)\n"
            + Stream.of(lengths.split(" "))
                .map(length -> "s" + length + "," + length + "\n")
                .collect(Collectors.joining()));
    return Fixtures.run(
        "report",
        Files.writeString(
            folder.resolve("buy.yaml"),
            "cases: sites.csv\nsystems:\n" + String.join("", standards)),
        "-o",
        folder.resolve("out"),
        "--format",
        "json,pdf,xlsx");
  }

  private Results results() throws IOException {
    return Results.of(Files.readAllBytes(folder.resolve("out/buy.json")));
  }

  @Test
  void countsSitesAndTheStockThatServesThem() throws IOException {
    // 5 bar are left for friction: 250 m at 2 bar per 100 m, and four times as far on twin lines.
    Fixtures.Run run =
        decide(
            "100 230 400 900 1500",
            standard("single", "loss: 2 bar", 1),
            standard("twin", "loss: 2 bar", 2));
    assertThat(run.out()).contains("First: twin, serving 4 of 5 sites", "The order holds");
    Results results = results();
    assertThat(results.at("standards.*.served")).hasToString("[4.0, 2.0]");
    assertThat(results.at("standards.*.served_least")).hasToString("[3.0, 1.0]");
    assertThat(results.at("standards.*.hose_kg")).hasToString("[900.0, 120.0]");
    assertThat(results.at("standards.single.hose_price")).isEqualTo(1200.0);
    assertThat(results.at("deciding_sites")).hasToString("[s400, s900]");
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("out/buy.pdf"))))
        .contains(
            "only twin serves: s400, s900",
            "No standard is shown to serve: s1500",
            "single may no longer serve: s230",
            "±25 %, assumed");
    try (XSSFWorkbook workbook =
        Documents.workbook(Files.readAllBytes(folder.resolve("out/buy.xlsx")))) {
      assertThat(
              workbook
                  .getSheet("Every site and standard")
                  .getCTWorksheet()
                  .getAutoFilter()
                  .getRef())
          .endsWith("12");
    }
  }

  @ParameterizedTest
  @CsvSource({"', spread: 3 %', 0", "', spread: 6 %', 1", "'', 1"})
  void aNarrowLeadSurvivesOnlyNarrowRanges(String spread, double upsets) throws IOException {
    decide(
        "100 200",
        standard("dear", "loss: 1.1 bar" + spread, 1),
        standard("slick", "loss: 1 bar" + spread, 1));
    assertThat(results().at("standards.0.id")).isEqualTo("slick");
    assertThat(results().at("upsets.#")).isEqualTo(upsets);
  }

  @Test
  void aBadRowIsSaidToBeMissingAndADecisionIsNoLeftover() throws IOException {
    String[] standards = {standard("single", "loss: 2 bar", 1), standard("twin", "loss: 2 bar", 2)};
    assertThat(decide("100 far", standards).status()).isEqualTo(2);
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("out/buy.pdf"))))
        .contains("1 row of the table gave no report, and is not counted");
    assertThat(decide("100 200", standards).out()).doesNotContain("left from earlier");
    assertThat(decide("100 200", standards[0]).out())
        .contains("left from earlier", "buy.pdf")
        .doesNotContain("Decision");
  }

  @Test
  void theShippedDecisionFollowsFromTheShippedTrial() {
    Fixtures.run("fit", "scenarios/data/brands.csv", "-o", folder, "--format", "json");
    assertThat(folder.resolve("brands-fit.yaml"))
        .hasSameTextualContentAs(Path.of("scenarios/data/brands-fit.yaml"));
  }

  @Test
  void theDecisionBearsItsTitleAndSaysWhatMakesItsOrderUnfair() throws IOException {
    Fixtures.Run run =
        decide(
            "100 200",
            standard("full", "loss: 2 bar, tested_to: 500 l/min", 1),
            standard("weak", "loss: 2 bar", 1).replace("demand: 1000", "demand: 200"),
            "title: Supply hose 2026\nsite: {author: The committee}\n");
    assertThat(run.out()).contains("deliver different flows");
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("out/buy.pdf"))))
        .contains("Supply hose 2026", "The committee", "200 l/min", "well over the 500 l/min");
  }

  @Test
  void relaysOfAsManyPumpsAtOneSettingGoByTheirLoss() throws IOException {
    Function<Integer, String> relay =
        lines ->
            "  - {name: x"
                + lines
                + ", lay: [{relay: custom, pressure: 8 bar, hose: W75, lines: "
                + lines
                + ", length: $length, rise: 60 m}, {demand: 400 l/min, pressure: 5 bar}]}\n";
    assertThat(decide("200 300", relay.apply(1), relay.apply(2)).out())
        .contains("First: x2, serving");
    assertThat(
            decide("5000 6000", standard("a", "loss: 2 bar", 1), standard("b", "loss: 3 bar", 1))
                .out())
        .contains("no order to test")
        .doesNotContain("holds");
  }
}
