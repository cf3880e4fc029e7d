package org.hoseplan.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomPlan;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.batch.Format;
import org.hoseplan.report.Words;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Unit;
import org.junit.jupiter.api.Test;

/** Random edits of input cells, against the engine's answer to the same edits in the scenario. */
class EditedWorkbookTest {
  /** The scenario's key behind each input that formulas can follow. */
  private static final Map<String, String> KEYS =
      Map.of(
          "Length",
          "length",
          "Rise",
          "rise",
          "Lines side by side",
          "lines",
          "Flow",
          "flow",
          "Pressure",
          "pressure");

  @Test
  void everyEditGivesTheEnginesFiguresAndVerdictOrIsCalledStale() throws Exception {
    Map<String, Integer> followed = new TreeMap<>();
    for (int seed = 0; seed < 70; seed++) {
      RandomPlan plan = seed % 7 == 0 ? RandomPlan.any(seed) : RandomPlan.tree(seed);
      Unit unit = seed % 2 == 0 ? Unit.BAR : Unit.PSI;
      Presentation look =
          PresentationReader.options("plan", null, unit == Unit.BAR ? "metric" : "us");
      XSSFWorkbook workbook =
          Documents.workbook(
              Fixtures.render(Fixtures.withoutAdvice(plan.text()), look, Format.XLSX));
      LiveWorkbookTest.assertRecalculates(workbook);
      Random random = new Random(seed);
      for (Cell input : inputs(workbook.getSheetAt(0))) {
        String what = input.getRow().getCell(1).toString();
        Map<String, Object> step =
            plan.steps().get(input.getRow().getCell(0).toString().replaceFirst(".* ", ""));
        boolean blank = input.getCellType() == CellType.BLANK;
        double was = input.getNumericCellValue();
        double value =
            what.startsWith("Lines")
                ? random.nextInt(4)
                : what.equals("Rise")
                    ? was + random.nextInt(-30, 30) + 0.5
                    : Math.rint(
                        1 + (blank ? 6 / unit.toSi(1e-5) : was) * random.nextDouble(0.3, 2.5));
        input.setCellValue(value);
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        String banner = evaluator.evaluate(Documents.named(workbook, "verdict")).getStringValue();
        if (!banner.contains("STALE") && (blank || value != was)) {
          Map<String, Object> before = new LinkedHashMap<>(step);
          String key =
              what.equals("Flow") && step.containsKey("demand") ? "demand" : KEYS.get(what);
          step.put(key, Digits.significant(value, 9) + " " + input.getRow().getCell(3));
          assertAgrees(workbook, evaluator, unit, plan.text());
          followed.merge(what, 1, Integer::sum);
          step.clear();
          step.putAll(before);
        }
        input.setCellValue(was);
        if (blank) {
          input.setBlank();
        }
      }
    }
    assertThat(followed)
        .hasSameSizeAs(KEYS)
        .allSatisfy((what, count) -> assertThat(count).as(what).isGreaterThan(20));
  }

  private static List<Cell> inputs(Sheet sheet) {
    return Documents.cells(List.of(sheet)).stream()
        .filter(
            cell ->
                (cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.BLANK)
                    && cell.getCellStyle().getFillForegroundColorColor() != null)
        .toList();
  }

  private static void assertAgrees(
      XSSFWorkbook workbook, FormulaEvaluator evaluator, Unit unit, String edited) {
    Assessment engine = Fixtures.withoutAdvice(edited).systems().get(0);
    assertThat(evaluator.evaluate(Documents.named(workbook, "verdict")).getStringValue())
        .as(edited)
        .startsWith(Words.PLAIN.verdict(engine.verdict()).text());
    Findings findings = engine.findings();
    Sheet sheet = workbook.getSheet("Calculation");
    for (int i = 0; i < findings.layout().size(); i++) {
      String id = findings.layout().link(i).id();
      assertThat(
              evaluator
                  .evaluate(Documents.at(sheet, id, "Pressure in (" + unit.symbol() + ")"))
                  .getNumberValue())
          .as("%s in%n%s", id, edited)
          .isCloseTo(unit.fromSi(findings.solution().state(i).inlet()), within(unit.fromSi(10)));
    }
    Map.of("supply_pressure", findings.supply(), "losses", findings.losses().total())
        .forEach(
            (name, si) ->
                assertThat(evaluator.evaluate(Documents.named(workbook, name)).getNumberValue())
                    .as(edited)
                    .isCloseTo(unit.fromSi(si), within(unit.fromSi(10))));
  }

  @Test
  void noOldSettingStaysOnThePumpChartAfterAnEdit() throws Exception {
    String line =
        "[{" + Fixtures.hose(1, "length: 100 m") + "}, {demand: 1000 l/min, pressure: 5 bar}]";
    XSSFWorkbook workbook =
        Documents.workbook(
            Fixtures.render(
                Fixtures.evaluate(
                    Fixtures.lay(
                        "pump: custom", "divider: custom, branches: [" + line + ", " + line + "]")),
                PresentationReader.options("pump-chart", null, null),
                Format.XLSX));
    Sheet chart = workbook.getSheetAt(0);
    Cell heading = Documents.find(chart, "Set pump to (bar)");
    Cell setting = chart.getRow(heading.getRowIndex() + 1).getCell(heading.getColumnIndex());
    assertThat(setting.getNumericCellValue()).isEqualTo(6);
    Documents.input(workbook, "Hose 1", "Length").setCellValue(320);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(setting.getStringCellValue()).contains("STALE");
  }

  private static String verdictAfter(Consumer<XSSFWorkbook> edit) throws IOException {
    String lay =
        Fixtures.lay(
            "pump: M8/8",
            "hose: W75, length: 200 m, rise: 4 m",
            "hose: W52, length: 20 m, rise: 4 m",
            "demand: 5 l/s");
    XSSFWorkbook workbook =
        Documents.workbook(Fixtures.render(Fixtures.evaluate(lay), Presentation.OPEN, Format.XLSX));
    edit.accept(workbook);
    return workbook
        .getCreationHelper()
        .createFormulaEvaluator()
        .evaluate(Documents.named(workbook, "verdict"))
        .getStringValue();
  }

  @Test
  void aSlopeInPerCentIsNotTakenForAHeight() throws IOException {
    assertThat(verdictAfter(book -> Documents.input(book, "Hose 1", "Rise").setCellValue(10)))
        .contains("PASS");
    assertThat(verdictAfter(book -> Documents.input(book, "Hose 1", "Rise").setCellValue(0.1)))
        .contains("STALE");
  }

  @Test
  void aCellThatIsCutAndPastedOnAnotherIsNotFollowed() throws IOException {
    Consumer<XSSFWorkbook> move =
        book -> {
          Cell from = Documents.input(book, "Hose 1", "Rise");
          Cell to = Documents.input(book, "Hose 2", "Rise");
          from.setBlank();
          // As a spreadsheet program does, every reference goes with the cell.
          Documents.cells(book).stream()
              .filter(cell -> cell.getCellType() == CellType.FORMULA)
              .forEach(
                  cell ->
                      cell.setCellFormula(
                          cell.getCellFormula()
                              .replaceAll(
                                  "!\\$C\\$" + (from.getRowIndex() + 1) + "\\b",
                                  "!\\$C\\$" + (to.getRowIndex() + 1))));
        };
    assertThat(verdictAfter(move)).contains("STALE");
  }
}
