package org.hoseplan.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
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
import org.junit.jupiter.api.Test;

/** Random edits of input cells, against the engine's answer to the same edits in the scenario. */
class EditedWorkbookTest {
  /** The scenario's key and unit behind each column of inputs. */
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "Length (m)", List.of("length", " m"),
          "Rise (m)", List.of("rise", " m"),
          "Lines", List.of("lines", ""),
          "Flow (l/min)", List.of("flow", " l/min"),
          "Pressure set (bar)", List.of("pressure", " bar"));

  @Test
  void everyEditGivesTheEnginesFiguresAndVerdictOrIsCalledStale() throws Exception {
    Map<String, Integer> followed = new TreeMap<>();
    Presentation look = PresentationReader.options("plan", null, null);
    for (int seed = 0; seed < 70; seed++) {
      RandomPlan plan = seed % 7 == 0 ? RandomPlan.any(seed) : RandomPlan.tree(seed);
      XSSFWorkbook workbook =
          Documents.workbook(
              Fixtures.render(Fixtures.withoutAdvice(plan.text()), look, Format.XLSX));
      LiveWorkbookTest.assertRecalculates(workbook);
      Sheet calculation = workbook.getSheet("Calculation");
      Random random = new Random(seed);
      for (Cell input : calculation == null ? List.<Cell>of() : inputs(calculation)) {
        String heading =
            Documents.find(calculation, "Step")
                .getRow()
                .getCell(input.getColumnIndex())
                .getStringCellValue();
        Map<String, Object> step = plan.steps().get(input.getRow().getCell(0).getStringCellValue());
        double was = input.getNumericCellValue();
        double value =
            heading.equals("Lines")
                ? random.nextInt(4)
                : heading.startsWith("Rise")
                    ? was + random.nextInt(-30, 30) + 0.5
                    : Math.rint(1 + was * random.nextDouble(0.3, 2.5));
        input.setCellValue(value);
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        String banner = evaluator.evaluate(banner(workbook)).getStringValue();
        if (!banner.contains("STALE") && value != was) {
          Map<String, Object> before = new LinkedHashMap<>(step);
          String key = KEYS.get(heading).get(0);
          if (step.containsKey("nozzle")) {
            step.remove("pressure");
          }
          step.put(
              key.equals("flow") && step.containsKey("demand") ? "demand" : key,
              Digits.significant(value, 9) + KEYS.get(heading).get(1));
          assertAgrees(workbook, evaluator, banner, plan.text());
          followed.merge(heading, 1, Integer::sum);
          step.clear();
          step.putAll(before);
        }
        input.setCellValue(was);
      }
    }
    assertThat(followed)
        .hasSameSizeAs(KEYS)
        .allSatisfy((heading, count) -> assertThat(count).as(heading).isGreaterThan(20));
  }

  private static List<Cell> inputs(Sheet sheet) {
    return Documents.cells(List.of(sheet)).stream()
        .filter(
            cell ->
                cell.getCellType() == CellType.NUMERIC
                    && cell.getCellStyle().getFillForegroundColorColor() != null)
        .toList();
  }

  private static Cell banner(XSSFWorkbook workbook) {
    return Documents.cells(List.of(workbook.getSheet("Summary"))).stream()
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .findFirst()
        .orElseThrow();
  }

  private static void assertAgrees(
      XSSFWorkbook workbook, FormulaEvaluator evaluator, String banner, String edited) {
    Assessment engine = Fixtures.withoutAdvice(edited).systems().get(0);
    assertThat(banner).as(edited).startsWith(Words.PLAIN.verdict(engine.verdict()).text());
    Findings findings = engine.findings();
    Sheet sheet = workbook.getSheet("Calculation");
    for (int i = 0; i < findings.layout().size(); i++) {
      String id = findings.layout().link(i).id();
      assertThat(evaluator.evaluate(Documents.at(sheet, id, "Pressure in (bar)")).getNumberValue())
          .as("%s in%n%s", id, edited)
          .isCloseTo(findings.solution().state(i).inlet() / 1e5, within(1e-4));
    }
    assertThat(evaluator.evaluate(Documents.beside(sheet, "Supply pressure")).getNumberValue())
        .as(edited)
        .isCloseTo(findings.supply() / 1e5, within(1e-4));
  }

  @Test
  void thePumpChartsGatesFollowAnEdit() throws Exception {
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
    Documents.at(workbook.getSheet("Calculation"), "H1", "Length (m)").setCellValue(320);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    Sheet chart = workbook.getSheet("Pump settings");
    assertThat(Documents.at(chart, "Q1", "Set pump to (bar)").getNumericCellValue()).isEqualTo(8.5);
    assertThat(Documents.at(chart, "Q2", "Gate down to (bar)").getNumericCellValue()).isEqualTo(6);
  }
}
