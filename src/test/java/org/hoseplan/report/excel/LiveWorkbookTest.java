package org.hoseplan.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomSystems;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** POI's evaluator against the engine, before and after an edit. */
class LiveWorkbookTest {
  static void assertRecalculates(XSSFWorkbook workbook) {
    FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    for (Cell cell : Documents.cells(workbook)) {
      if (cell.getCellType() == CellType.FORMULA) {
        CellValue value = evaluator.evaluate(cell);
        String where =
            cell.getSheet().getSheetName() + "!" + cell.getAddress() + " " + cell.getCellFormula();
        assertThat(value.getCellType()).as(where).isEqualTo(cell.getCachedFormulaResultType());
        if (value.getCellType() == CellType.NUMERIC) {
          assertThat(value.getNumberValue())
              .as(where)
              .isCloseTo(
                  cell.getNumericCellValue(),
                  within(1e-4 + 1e-6 * Math.abs(cell.getNumericCellValue())));
        } else {
          assertThat(value.getStringValue()).as(where).isEqualTo(cell.getStringCellValue());
        }
      }
    }
  }

  private static XSSFWorkbook workbook(Evaluation evaluation, String units) throws Exception {
    return Documents.workbook(
        Fixtures.render(evaluation, PresentationReader.options("audit", null, units), Format.XLSX));
  }

  private static void edit(XSSFWorkbook workbook, String step, String what, double value) {
    Cell input = Documents.input(workbook, step, what);
    assertThat(input.getCellStyle().getFillForegroundColorColor())
        .as("an input is marked")
        .isNotNull();
    input.setCellValue(value);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
  }

  @Property(tries = 25, seed = "9")
  void anyNetworksFormulasGiveTheEnginesFigures(@ForAll long seed) throws Exception {
    assertRecalculates(workbook(Fixtures.evaluate(RandomSystems.network(seed)), "metric"));
  }

  private static List<String> texts(Sheet sheet) {
    return Documents.cells(List.of(sheet)).stream()
        .filter(
            cell ->
                cell.getCellType() == CellType.FORMULA
                    && cell.getCachedFormulaResultType() == CellType.STRING)
        .map(Cell::getStringCellValue)
        .toList();
  }

  @Test
  void solvedFlowsAreCalledStaleAfterAnEdit() throws Exception {
    XSSFWorkbook workbook =
        workbook(Fixtures.evaluate(Path.of("scenarios/ring-two-hydrants.yaml")), "metric");
    assertThat(texts(workbook.getSheet("Summary"))).noneMatch(text -> text.equals("? STALE"));
    edit(workbook, "Hose 4", "Length", 300);
    assertThat(texts(workbook.getSheet("Summary"))).anyMatch(text -> text.equals("? STALE"));
  }

  @Test
  void theRankingAndItsChartFollowAnEdit() throws Exception {
    XSSFWorkbook workbook =
        Documents.workbook(
            Fixtures.render(
                Fixtures.evaluate(Path.of("scenarios/six-systems-1938.yaml")),
                Presentation.OPEN,
                Format.XLSX));
    // Hamburg's main loses 1.27 m in 60 m, so at 600 m the system loses 13.9 m and comes fourth.
    edit(workbook, "Hose 1", "Length", 600);
    Sheet comparison = workbook.getSheet("Details");
    assertThat(Documents.at(comparison, "Hamburg", "Rank").getNumericCellValue()).isEqualTo(4);
    assertThat(Documents.at(comparison, "German", "Against best (mH2O)").getNumericCellValue())
        .isZero();
    XSSFChart bars = workbook.getSheet("Details").getDrawingPatriarch().getCharts().get(0);
    CellReference hamburg =
        new AreaReference(
                bars.getCTChart()
                    .getPlotArea()
                    .getBarChartArray(0)
                    .getSerArray(0)
                    .getVal()
                    .getNumRef()
                    .getF(),
                SpreadsheetVersion.EXCEL2007)
            .getFirstCell();
    assertThat(
            workbook
                .getSheet(hamburg.getSheetName())
                .getRow(hamburg.getRow())
                .getCell(hamburg.getCol())
                .getNumericCellValue())
        .isCloseTo(13.8, within(0.1));
    assertThat(Documents.named(workbook, "supply_pressure_1").getNumericCellValue())
        .isGreaterThan(13.8);
  }

  @ParameterizedTest
  @CsvSource({
    "relay-4200m, Relay 1, Length",
    "friction-table, Delivery point 1, Pressure",
    "divider-uphill, Nozzle left, Tip"
  })
  void noVerdictOutlastsAnEditThatNoFormulaFollows(String scenario, String step, String what)
      throws Exception {
    XSSFWorkbook workbook =
        workbook(Fixtures.evaluate(Path.of("scenarios", scenario + ".yaml")), "metric");
    edit(workbook, step, what, 14);
    assertThat(Documents.named(workbook, "verdict").getStringCellValue()).isEqualTo("? STALE");
    assertThat(Documents.cells(workbook))
        .noneMatch(
            cell ->
                new DataFormatter()
                    .formatCellValue(cell, workbook.getCreationHelper().createFormulaEvaluator())
                    .startsWith("✓"));
  }

  @Test
  void aValueThatAnAnchorAlsoPutsElsewhereIsNotFollowed() throws Exception {
    XSSFWorkbook workbook =
        workbook(
            Fixtures.evaluate(
                Fixtures.lay(
                    "pump: custom",
                    "hose: W75, length: &one 20 m, section: *one",
                    "hose: W75, length: &two 40 m",
                    "hose: W75, length: *two",
                    "demand: 400 l/min")),
            "metric");
    double before = Documents.named(workbook, "losses").getNumericCellValue();
    edit(workbook, "Hose 2", "Length", 90);
    assertThat(Documents.named(workbook, "losses").getNumericCellValue())
        .isCloseTo(2 * before, within(1e-9));
    assertThat(Documents.named(workbook, "verdict").getStringCellValue()).startsWith("✓");
    edit(workbook, "Hose 1", "Length", 30);
    assertThat(Documents.named(workbook, "verdict").getStringCellValue()).isEqualTo("? STALE");
  }
}
