package org.hoseplan.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.report.Block;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Words;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.scenario.template.TemplateReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

class WorkbookTest {
  private static final Map<String, DocumentFactory<? extends XmlObject>> SCHEMAS =
      Map.of(
          "xl/worksheets/sheet",
          WorksheetDocument.Factory,
          "xl/charts/chart",
          ChartSpaceDocument.Factory,
          "xl/drawings/drawing",
          WsDrDocument.Factory,
          "xl/styles",
          StyleSheetDocument.Factory,
          "xl/workbook",
          WorkbookDocument.Factory);

  static void assertValid(byte[] xlsx) throws Exception {
    for (Map.Entry<String, byte[]> part : Documents.parts(xlsx).entrySet()) {
      for (String prefix : SCHEMAS.keySet()) {
        if (part.getKey().startsWith(prefix)) {
          // Excel itself writes xml:space, though the schema does not list it.
          String text =
              new String(part.getValue(), StandardCharsets.UTF_8)
                  .replace(" xml:space=\"preserve\"", "");
          List<XmlError> errors = new ArrayList<>();
          SCHEMAS.get(prefix).parse(text).validate(new XmlOptions().setErrorListener(errors));
          assertThat(errors).as(part.getKey()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.hoseplan.Fixtures#shipped")
  void everyPartFollowsItsSchemaAndEveryFormulaGivesItsCachedValue(Path file) throws Exception {
    byte[] xlsx =
        Fixtures.render(
            Fixtures.evaluate(file), PresentationReader.options(null, "pl", null), Format.XLSX);
    assertValid(xlsx);
    XSSFWorkbook workbook = Documents.workbook(xlsx);
    LiveWorkbookTest.assertRecalculates(workbook);
    if (Fixtures.evaluate(file).inspection() == null) {
      assertThat(workbook.getNumberOfSheets()).isLessThanOrEqualTo(5);
      assertThat(workbook.isSheetHidden(workbook.getNumberOfSheets() - 1)).isTrue();
    }
  }

  @Test
  void figuresAreNumbersUnderHeadingsWithUnits() throws IOException {
    XSSFWorkbook workbook =
        Documents.workbook(
            Fixtures.render(
                Fixtures.evaluate(Path.of("scenarios/us-wye.yaml")),
                Presentation.OPEN,
                Format.XLSX));
    assertThat(
            Documents.beside(workbook.getSheet("Summary"), "Pump pressure needed")
                .getNumericCellValue())
        .isCloseTo(200.99, within(0.01));
    XSSFSheet losses = workbook.getSheet("Details");
    // 2 · 3.35² · 2
    Cell friction = Documents.find(losses, "Friction (psi)");
    assertThat(
            losses
                .getRow(friction.getRowIndex() + 1)
                .getCell(friction.getColumnIndex())
                .getNumericCellValue())
        .isCloseTo(44.89, within(1e-6));
    assertThat(losses.getDrawingPatriarch().getCharts()).hasSizeGreaterThanOrEqualTo(2);
    assertThat(losses.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.LETTER_PAPERSIZE);
    assertThat(losses.getFitToPage()).isTrue();
  }

  @Test
  void theFirstSheetKeepsTheAnswerInViewAboveInputsThatAreValidated() throws IOException {
    XSSFWorkbook workbook =
        Documents.workbook(
            Fixtures.render(
                Fixtures.evaluate(Path.of("scenarios/divider-uphill.yaml")),
                Presentation.OPEN,
                Format.XLSX));
    XSSFSheet first = workbook.getSheetAt(0);
    assertThat(
            Stream.of("verdict", "supply_pressure", "flow")
                .map(name -> Documents.named(workbook, name)))
        .allMatch(
            cell ->
                cell.getSheet() == first
                    && cell.getRowIndex()
                        < first.getPaneInformation().getHorizontalSplitPosition());
    Function<Cell, DataValidationConstraint> rule =
        cell ->
            first.getDataValidations().stream()
                .filter(
                    each ->
                        Stream.of(each.getRegions().getCellRangeAddresses())
                            .anyMatch(range -> range.isInRange(cell)))
                .findAny()
                .orElseThrow()
                .getValidationConstraint();
    DataValidationConstraint lines =
        rule.apply(Documents.input(workbook, "Hose main", "Lines side by side"));
    assertThat(List.of(lines.getValidationType(), lines.getFormula1(), lines.getFormula2()))
        .containsExactly(DataValidationConstraint.ValidationType.INTEGER, "1", "50");
    String types = rule.apply(Documents.input(workbook, "Hose main", "Type")).getFormula1();
    assertThat(
            Stream.of(
                    new AreaReference(types, SpreadsheetVersion.EXCEL2007).getAllReferencedCells())
                .map(
                    cell ->
                        workbook
                            .getSheet(cell.getSheetName())
                            .getRow(cell.getRow())
                            .getCell(cell.getCol())
                            .toString()))
        .contains("W75", "B75", "custom")
        .doesNotContain("M8/8");
    assertThat(rule.apply(Documents.named(workbook, "flow")).getFormula1())
        .as("a result takes no typing")
        .isEqualTo("1=0");
  }

  @Test
  void noFunctionHasMoreArgumentsThanExcelTakes() throws IOException {
    String branches = "  - [{demand: 5 l/min, pressure: 2 bar}]\n".repeat(260);
    Evaluation many =
        Fixtures.evaluate(
            Fixtures.lay("pump: custom", "hose: W110, length: 20 m")
                + "  - divider: custom\n    loss: 0.1 bar\n    branches:\n"
                + branches.replace("  - [", "    - ["));
    XSSFWorkbook workbook =
        Documents.workbook(Fixtures.render(many, Presentation.OPEN, Format.XLSX));
    List<Integer> operands =
        Documents.cells(workbook).stream()
            .filter(cell -> cell.getCellType() == CellType.FORMULA)
            .flatMap(
                cell ->
                    Stream.of(
                        FormulaParser.parse(
                            cell.getCellFormula(),
                            XSSFEvaluationWorkbook.create(workbook),
                            FormulaType.CELL,
                            0)))
            .filter(AbstractFunctionPtg.class::isInstance)
            .map(call -> ((AbstractFunctionPtg) call).getNumberOfOperands())
            .toList();
    assertThat(Collections.max(operands)).isBetween(100, 255);
  }

  @Test
  void usersTextStaysText() throws Exception {
    byte[] xlsx =
        Fixtures.render(
            Fixtures.evaluate(
                "title: '=1+1 & R&D <b>'\nsite: {name: '@x', author: \"_x0041_ \\a\"}\n"
                    + Fixtures.lay(
                        "pump: custom",
                        "hose: W75, length: 20 m, id: '-2+{3}'",
                        "demand: 1 l/s, id: '=HYPERLINK(\"x\")'")),
            Presentation.OPEN,
            Format.XLSX);
    assertValid(xlsx);
    XSSFWorkbook workbook = Documents.workbook(xlsx);
    Sheet summary = workbook.getSheetAt(0);
    assertThat(Documents.find(summary, "=1+1 & R&D <b>").getCellStyle().getQuotePrefixed())
        .isTrue();
    assertThat(Documents.input(workbook, "Site", "Name").getStringCellValue()).isEqualTo("@x");
    assertThat(Documents.input(workbook, "Site", "Author").getStringCellValue())
        .startsWith("_x0041_");
    assertThat(summary.getHeader().getLeft()).endsWith("=1+1 && R&&D <b>");
    assertThat(
            Documents.cells(workbook).stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .map(Cell::getCellFormula))
        .isNotEmpty()
        .noneMatch(formula -> formula.contains("HYPERLINK"));
  }

  @Test
  void sheetNamesAreLegalAndDistinct() throws IOException {
    List<Section> sections =
        Stream.of("a/b", "A?B", "History", "'" + "x".repeat(40), "'" + "x".repeat(41))
            .map(name -> new Section(name, name, List.of(Block.body("text")), Section.Medium.BOTH))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ExcelReport.write(
        new Report(
            "t", "k", "", Fixtures.DAY, Words.PLAIN, TemplateReader.shipped("plan"), sections),
        out);
    assertThat(Documents.workbook(out.toByteArray()))
        .extracting(Sheet::getSheetName)
        .containsExactly(
            "a-b", "A-B (2)", "History (2)", "-" + "x".repeat(30), "-" + "x".repeat(26) + " (2)");
  }
}
