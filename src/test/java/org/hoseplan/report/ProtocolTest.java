package org.hoseplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.files.InputFile;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An inspection's pages and its live register. */
class ProtocolTest {
  private static final String OWN_RULES =
      """
      equipment:
        rules:
          all: {min_flow: 600 l/min, at: 2 bar, min_pressure: 1.5 bar, max_pressure: 5 bar, max_static: 6 bar}
          graded: {min_flow: 600 l/min, at: 2 bar, classes: [{name: A, from: 850 l/min}, {name: B, from: 700 l/min}]}
          sum: {total_flow: 1200 l/min, min_pressure: 2 bar, at_once: 2}
      """;
  private static final List<String> RULES =
      List.of(
          "pl-outdoor-dn80",
          "pl-outdoor-dn80-x2",
          "pl-indoor-52",
          "nfpa-14-1.5",
          "din-14462-f-high-rise",
          "nfpa-291",
          "dvgw-w405-96",
          "all",
          "graded",
          "sum");
  private static final List<String> PRESSURES =
      List.of("", "0", "1", "1.5", "2", "2", "3", "3", "4", "5.5", "7.5", "13");
  private static final List<String> FLOWS =
      List.of("", "0", "140", "450", "600", "600", "800", "800", "890", "899");
  private static final List<String> STATES =
      List.of("", "", "", "", "", "", "", "in order", "out of order", "leaks");

  private static Evaluation evaluate(String keys, String table) {
    return Fixtures.evaluate(
        OWN_RULES + "inspection: {tests: t.csv" + keys + "}", Fixtures.file("t.csv", table));
  }

  private static byte[] render(Evaluation evaluation, Format format) {
    return Fixtures.render(evaluation, Presentation.OPEN, format);
  }

  private static List<String> readings(Random random) {
    Function<List<String>, String> any = values -> values.get(random.nextInt(values.size()));
    return List.of(any.apply(STATES), any.apply(PRESSURES), any.apply(PRESSURES), any.apply(FLOWS));
  }

  private static Evaluation register(List<List<String>> rows) {
    StringBuilder table =
        new StringBuilder("id,date,rule,together,state,static (bar),residual (bar),flow (l/min)\n");
    for (int i = 0; i < rows.size(); i++) {
      table
          .append(
              String.join(
                  ",",
                  "H" + i,
                  i % 17 == 0 ? "2026-06-01" : "2026-05-04",
                  RULES.get(i / 3 % RULES.size()),
                  i % 7 == 0 ? "" : "g" + i / 3,
                  String.join(",", rows.get(i))))
          .append('\n');
    }
    // A partner that was tested again later has no row of its own for this draw.
    table.append(
        "H0,2026-05-04,pl-outdoor-dn80-x2,g1,,5,3,700\nH17,2026-05-04,dvgw-w405-96,g6,,5,3,700\n");
    return evaluate(", instrument: {valid_until: 2026-05-31}", table.toString());
  }

  private static String shown(Cell cell) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return type == CellType.NUMERIC
        ? Digits.significant(Math.rint(1e6 * cell.getNumericCellValue()) / 1e6 + 0.0, 9)
        : type == CellType.ERROR ? "#ERROR" : cell.getStringCellValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void editedReadingsGiveWhatTheEngineGives(int seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> edits = Stream.generate(() -> readings(random)).limit(240).toList();
    try (XSSFWorkbook edited =
            Documents.workbook(
                render(
                    register(Stream.generate(() -> readings(random)).limit(240).toList()),
                    Format.XLSX));
        XSSFWorkbook fresh = Documents.workbook(render(register(edits), Format.XLSX))) {
      Sheet sheet = edited.getSheet("Register");
      Cell state = Documents.find(sheet, "State");
      for (int i = 0; i < edits.size(); i++) {
        for (int c = 0; c < 4; c++) {
          Cell cell = sheet.getRow(state.getRowIndex() + 1 + i).getCell(state.getColumnIndex() + c);
          String text = edits.get(i).get(c);
          cell.setBlank();
          if (c == 0 && !text.isEmpty()) {
            cell.setCellValue(text);
          } else if (!text.isEmpty()) {
            cell.setCellValue(Double.parseDouble(text));
          }
        }
      }
      edited.getCreationHelper().createFormulaEvaluator().evaluateAll();
      for (String heading :
          List.of(
              "Flow at the rule's pressure (l/min)",
              "Verdict",
              "Basis",
              "Margin (%)",
              "Class",
              "Working (1)",
              "Working (2)",
              "Working (3)",
              "Working (4)")) {
        int column = Documents.find(sheet, heading).getColumnIndex();
        for (int i = 0; i < edits.size(); i++) {
          int row = state.getRowIndex() + 1 + i;
          assertThat(shown(sheet.getRow(row).getCell(column)))
              .as("%s of H%d, %s %s", heading, i, RULES.get(i / 3 % RULES.size()), edits.get(i))
              .isEqualTo(shown(fresh.getSheet("Register").getRow(row).getCell(column)));
        }
      }
      for (String count : List.of("Pass", "Fail", "Not proven")) {
        assertThat(shown(Documents.beside(edited.getSheetAt(0), count)))
            .isEqualTo(shown(Documents.beside(fresh.getSheetAt(0), count)))
            .isNotEqualTo("0");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pl", "de"})
  void theNextRoundsSheetReadsBackWithTheRegisterAsItsHistory(String language) throws Exception {
    Evaluation first = Fixtures.evaluate(Path.of("scenarios/hydrant-round.yaml"));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook =
        Documents.workbook(
            Fixtures.render(
                first, PresentationReader.options(null, language, null), Format.XLSX))) {
      Row row = Documents.find(workbook.getSheetAt(2), "H-02").getRow();
      row.getCell(3).setCellValue("2027-05-03");
      row.getCell(5).setCellValue(0.45);
      row.getCell(6).setCellValue(0.25);
      row.getCell(7).setCellValue(11);
      workbook.write(saved);
    }
    Results results =
        Fixtures.results(
            "inspection: {tests: next.xlsx}", new InputFile("next.xlsx", saved.toByteArray()));
    assertThat(results.at("inspection.hydrants.#")).isEqualTo(8.0);
    assertThat(results.at("inspection.hydrants.H-02.status")).isEqualTo("ok");
    assertThat(results.at("inspection.hydrants.H-02.earlier.*.status"))
        .hasToString("[fails, ok, ok]");
    assertThat(results.at("inspection.hydrants.H-01.status")).isEqualTo("unproven");
    assertThat(results.at("inspection.hydrants.H-04.earlier.0.status")).isEqualTo("ok");
    assertThat(results.at("inspection.hydrants.H-06.status")).isEqualTo("fails");
    assertThat((List<?>) results.at("notices")).hasSize(1);
  }

  @Test
  void thePagesBeginWithTheConclusionAndEndWithMoreThanSignatures() throws IOException {
    List<String> pages =
        Documents.pages(
            render(Fixtures.evaluate(Path.of("scenarios/hydrant-round.yaml")), Format.PDF));
    assertThat(pages.get(0))
        .containsSubsequence(
            "FAIL",
            "2027-05-04",
            "H-02, H-07",
            "Test it again, drawing 10 l/s or more",
            "knocked over by a lorry");
    assertThat(pages.get(1))
        .contains("118/2026", "Dz.U. 2009 nr 124 poz. 1030", "Over the years", "Inspected by");
    assertThat(
            Documents.pages(
                render(Fixtures.evaluate(Path.of("scenarios/indoor-round.yaml")), Format.PDF)))
        .last()
        .asString()
        .contains("SHA-256", "Inspected by");
  }

  @Test
  void aFlowTestHasItsFlowAndColourInTheHeadline() throws IOException {
    // 29.84·0.9·2.5²·(√22 + √18) = 1499 gpm, and that times (52/24)^0.54 is 2275.
    assertThat(
            Documents.pages(
                    render(Fixtures.evaluate(Path.of("scenarios/us-flow-test.yaml")), Format.PDF))
                .get(0))
        .contains("2,275 gpm at 20.0 psi, class blue", "787", "712", "33.3 %", "N^1.85")
        .doesNotContain("PASS");
    assertThat(
            Documents.text(
                render(
                    Fixtures.evaluate(
                        "report: {units: us}\n"
                            + Fixtures.lay(
                                "source: hydrant, static: 60 psi, residual: 20 psi, test_flow:"
                                    + " 1499.7 gpm")),
                    Format.PDF)))
        .contains("1,499 gpm at 20.0 psi, class green")
        .doesNotContain("PASS", "Loss breakdown");
  }

  @Test
  void aPassThatIsTooOldToGoByIsSaidToBe() throws IOException {
    assertThat(
            Documents.text(
                render(
                    evaluate(
                        ", rule: pl-outdoor-dn80",
                        "id,date,residual,flow\n"
                            + "H1,2024-05-04,3 bar,11 l/s\n"
                            + "H2,2062-05-04,3 bar,11 l/s"),
                    Format.PDF)))
        .contains("a new test is overdue", "1 test is dated after this protocol: H2")
        .doesNotContain("every hydrant meets");
  }
}
