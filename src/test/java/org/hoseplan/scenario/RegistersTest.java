package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.batch.Format;
import org.hoseplan.files.InputFile;
import org.hoseplan.language.Language;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Registers as inspectors keep them. */
class RegistersTest {
  private static final String YAML = "inspection: {tests: t.csv, rule: pl-outdoor-dn80}";
  private static final String HEAD = "id,date,static (MPa),residual (MPa),flow (l/s),rule\n";

  @TempDir Path folder;

  private static Results read(String table) {
    return Fixtures.results(YAML, Fixtures.file("t.csv", table));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lp.;Nr hydrantu;Lokalizacja;Data badania;Ciśnienie statyczne [MPa];Ciśn. dyn."
            + " [MPa];Wydajność [dm³/s];Stan techniczny\n"
            + "1;H7;Polna;4.05.2026;0,45;0,25;11;sprawny",
        "Hydrant-Nr.;Standort;Prüfdatum;Ruhedruck;Fließdruck;Durchfluss;Zustand\n"
            + ";;;bar;bar;m³/h;\n"
            + "H7;Polna;04.05.26;4,5;2,5;39,6;i.O.",
        "Hydrant #,Location,Test date,Static pressure (kPa),Residual pressure (kPa),Flow rate"
            + " (lpm),Status\n"
            + "H7,Polna,\"May 4, 2026\",450,250,660,In service"
      })
  void headingsInThreeLanguagesReadAlike(String table) {
    Results results = read(table);
    assertThat(results.notices()).doesNotContain("Stan", "Zustand", "Status");
    Map.of("place", "Polna", "date", "2026-05-04", "status", "ok")
        .forEach(
            (field, value) ->
                assertThat(results.at("inspection.hydrants.H7." + field)).isEqualTo(value));
    Map.of("static_kpa", 450.0, "residual_kpa", 250.0, "flow_lpm", 660.0)
        .forEach(
            (field, value) ->
                assertThat((Double) results.at("inspection.hydrants.H7." + field))
                    .isCloseTo(value, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H2,2026-05-04,0.45,0.25,eleven | 'eleven'", "H2,2026-05-04,4.5,2.5,11 | too high",
            "H2,2026-05-04,0.45,0.25,400 | too high",
        "H2,2026-02-30,0.45,0.25,11 | 2026-02-30", "H2,2026-05-04,0.45,0.25,11,dn80 | dn80",
            "H2,2026-05-04,0.45,0.25,11,en-671-2 | nozzle",
        "H2,2026-05-04,-0.45,0.25,11 | negative", "H2,2026-05-04,0.45,0.25,11,,5 | more cells",
            ",2026-05-04,0.45,0.25,11 | names no hydrant",
        "H2,2025-05-04,0.45,x,11;H2,2026-05-04,0.45,0.25,11 | 'x'"
      })
  void aBadCellCostsItsHydrantItsProofAndNotItsPlace(String rows, String said) throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), HEAD + "H1,2026-05-04,0.45,0.25,11\n" + rows.replace(';', '\n'));
    Path file = Files.writeString(folder.resolve("round.yaml"), YAML);
    Fixtures.Run run = Fixtures.run("report", file, "-o", folder, "--format", "json,pdf");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("t.csv:3:", said);
    Results results = Results.of(Files.readAllBytes(folder.resolve("round.json")));
    assertThat(results.at("inspection.hydrants.*.status")).hasToString("[ok, unproven]");
    assertThat(results.at("inspection.hydrants.1.reason").toString())
        .contains("row 3", said)
        .doesNotContain(folder.toString());
    assertThat(folder.resolve("summary.pdf")).doesNotExist();
    assertThat(Fixtures.run("check", file).status()).isEqualTo(2);
    assertThat(Fixtures.run("verify", folder.resolve("round.pdf")).status()).isZero();
  }

  @Test
  void aFaultOfTheWholeTableGivesNoProtocol() {
    assertThat(Fixtures.refusal(YAML, Fixtures.file("t.csv", "id,residual,flow (l/s)\nH1,0.3,11")))
        .contains("t.csv:1:2", "residual (bar)");
    assertThat(Fixtures.refusal(YAML, Fixtures.file("t.csv", "id,flow (l/s)\n")))
        .contains("this has 0");
    assertThat(
            Fixtures.refusal(
                "inspection: {tests: t.csv}", Fixtures.file("t.csv", "id,flow (l/s)\nH1,11")))
        .contains("needs 'rule'");
    assertThat(
            Fixtures.refusal(
                YAML + "\n" + Fixtures.lay("source: fixed"),
                Fixtures.file("t.csv", "id,flow (l/s)\nH1,11")))
        .contains("cannot both");
  }

  @Test
  void columnsThatAreNotReadAreNamed() {
    read("id,residual (bar),flow (l/s),Befund\nH1,3,11,kaputt").notes("Befund");
  }

  @Test
  void pitotRowsAddUnlessTheyContradictEachOther() {
    String head =
        "id,static (psi),residual (psi),outlet (in),coefficient,pitot (psi),flow (gpm),pumper"
            + " outlet\n";
    Results results =
        read(
            head
                + """
                        A,72,48,2.5,0.9,22
                        A,,,4.5,0.9,4,,yes
                        B,72,48,2.5,0.9,22,1499
                        B,72,48,2.5,0.9,18,1499
                        C,72,48,2.5,0.9,22
                        C,72,40,2.5,0.9,18
                        D,72,48,2.5,0.9,22,1200
                        E,72,48,2.5,,22
                F,60,48,2.5,0.9,75

                """);
    assertThat(results.at("inspection.hydrants.*.status"))
        .hasToString("[ok, ok, unproven, unproven, unproven, unproven]");
    // 29.84·0.9·(2.5²·√22 + 0.89·4.5²·√4) = 1755 gpm.
    assertThat((Double) results.at("inspection.hydrants.A.flow_lpm"))
        .isCloseTo(1755.3 * 3.7854, withinPercentage(0.1));
    assertThat((Double) results.at("inspection.hydrants.B.flow_lpm"))
        .isCloseTo(1499.4 * 3.7854, withinPercentage(0.1));
  }

  /** Each sheet is its name, its rows, and perhaps "merge" with ranges. */
  private static InputFile workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      for (String text : sheets) {
        Sheet sheet = workbook.createSheet(text.lines().findFirst().orElseThrow());
        for (String line : text.lines().skip(1).toList()) {
          if (line.startsWith("merge ")) {
            Stream.of(line.substring(6).split(" "))
                .forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
          } else {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            Stream.of(line.split(","))
                .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
          }
        }
      }
      workbook.write(bytes);
    }
    return new InputFile("t.csv", bytes.toByteArray());
  }

  @Test
  void everySheetIsReadOrNamed() throws IOException {
    String passed = "2025\nid,date,residual,flow\nH1,2025-05-04,2 bar,11 l/s";
    String failed = "2026\nid,date,residual,flow\nH1,2026-05-04,2 bar,8 l/s";
    assertThat(
            Fixtures.results(YAML, workbook(passed, failed, "Repairs\nH1,new cap"))
                .notes("2025, 2026", "not read: Repairs")
                .at("inspection.hydrants.*.status"))
        .hasToString("[fails]");
    assertThat(Fixtures.refusal(YAML, workbook(passed, failed.replace("id,", "Objekt,"))))
        .contains("sheet '2026'", "no column that names");
  }

  @Test
  void aFormWithTwoRowsOfHeadingsTitlesAndMergedCells() throws IOException {
    Results results =
        Fixtures.results(
            YAML,
            workbook(
                """
                Form
                Nr hydrantu,Ciśnienie [MPa],,Wydajność [l/s]
                ,statyczne,dynamiczne
                Ulica Długa
                H1,0.5,0.3,11
                H2,0.5,0.3,15
                H3,0.5,0.3
                merge A1:A2 B1:C1 D1:D2 A3:D3 D5:D6\
                """));
    assertThat(results.at("inspection.hydrants.*.status")).hasToString("[ok, unproven, unproven]");
    assertThat(results.at("inspection.hydrants.H1.place")).isEqualTo("Ulica Długa");
    assertThat(results.at("inspection.hydrants.H1.static_kpa")).isEqualTo(500.0);
  }

  @ParameterizedTest
  @CsvSource({
    "Sprawny, nie, fails",
    "Sprawny, tak, ok",
    "Defekt, x, fails",
    "Defekt, nein, ok",
    "Out of service, '', ok",
    "Wynik, negatywny, unproven",
    "Wynik, pozytywny, ok",
    "void, gauge dropped, unproven"
  })
  void aColumnThatObjectsIsHeard(String heading, String cell, String status) {
    assertThat(
            read("id,residual (bar),flow (l/s)," + heading + "\nH1,3,11," + cell)
                .at("inspection.hydrants.0.status"))
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"A, ok", "nie, unproven", "einzeln, unproven", "0, unproven", "ja, unproven"})
  void aYesOrANoIsNoLabel(String label, String status) {
    assertThat(
            read("id,rule,residual (bar),flow (l/s),together\nH1,pl-outdoor-dn80-x2,3,11,"
                    + label
                    + "\nH2,pl-outdoor-dn80-x2,3,11,"
                    + label)
                .at("inspection.hydrants.0.status"))
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "Wólka, 2026-05-05, ok",
    "Zalesie, 2026-05-05, unproven",
    "Zalesie, 2027-05-05, ok",
    "Wólka, 2062-05-05, unproven"
  })
  void aFailureIsNotHiddenByANamesakeOrAMistypedYear(String place, String date, String status) {
    assertThat(
            read("id,place,date,residual (bar),flow (l/s)\n1,Wólka,2026-05-04,1,3\n1,"
                    + place
                    + ","
                    + date
                    + ",3,11")
                .at("inspection.hydrants.0.status"))
        .isEqualTo(status);
  }

  @Test
  void aVoidTestStaysVoidWhenItsRegisterIsReadBack() throws IOException {
    byte[] issued =
        Fixtures.render(
            Fixtures.evaluate(
                "inspection: {tests: t.csv, rule: pl-outdoor-dn80, instrument: {valid_until:"
                    + " 2026-01-01}}",
                Fixtures.file("t.csv", HEAD + "H1,2026-05-04,0.45,0.25,11")),
            new Presentation(null, Language.of("pl"), null),
            Format.XLSX);
    assertThat(
            Fixtures.results(YAML, new InputFile("t.csv", issued))
                .at("inspection.hydrants")
                .toString())
        .contains("void", "01.01.2026");
  }

  @ParameterizedTest
  @CsvSource({"11, 0, 0", "8, 0, 1", "2, 1, 1"})
  void strictAndProvenKnowInspections(String flow, int strict, int proven) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("one.yaml"),
            "inspection: {rule: pl-outdoor-dn80, tests: [{id: H1, static: 5 bar, residual: 4 bar,"
                + " flow: "
                + flow
                + " l/s}]}");
    assertThat(Fixtures.run("report", file, "-o", folder, "--format", "json", "--strict").status())
        .isEqualTo(strict);
    assertThat(Fixtures.run("report", file, "-o", folder, "--format", "json", "--proven").status())
        .isEqualTo(proven);
  }

  @ParameterizedTest
  @CsvSource({"en, metric", "pl, pl", "de, metric", "en, us"})
  void theStarterRunsAsItIsAndOverwritesNothing(String language, String units) throws IOException {
    Path file = folder.resolve("nasz 'rejon'.yaml");
    assertThat(
            Fixtures.run("new", "inspection", file, "--language", language, "--units", units)
                .status())
        .isZero();
    Fixtures.Run run = Fixtures.run("report", file, "-o", folder.resolve("out"), "--proven");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).as("the example is not proven").isOne();
    try (XSSFWorkbook workbook =
        Documents.workbook(Files.readAllBytes(folder.resolve("nasz 'rejon'.xlsx")))) {
      assertThat(workbook.getSheetAt(0).getDataValidations()).hasSize(2);
    }
    Files.delete(file);
    assertThat(Fixtures.run("new", "inspection", file).status()).isEqualTo(2);
    assertThat(file).doesNotExist();
  }
}
