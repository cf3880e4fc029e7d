package org.hoseplan.report.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomSystems;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.batch.Format;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Friction;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Policy;
import org.hoseplan.model.part.Demand;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.report.Words;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Unit;
import org.junit.jupiter.api.Test;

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

  private static void edit(XSSFWorkbook workbook, String step, String heading, double value) {
    Cell input = Documents.at(workbook.getSheet("Calculation"), step, heading);
    assertThat(input.getCellStyle().getFillForegroundColorColor())
        .as("an input is marked")
        .isNotNull();
    input.setCellValue(value);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
  }

  @Property(tries = 25, seed = "8")
  void aTreeFollowsEditsAsTheEngineDoes(@ForAll long seed) throws Exception {
    Evaluation before = Fixtures.evaluate(RandomSystems.tree(seed, false));
    XSSFWorkbook workbook = workbook(before, "us");
    assertRecalculates(workbook);

    HoseSystem system = before.scenario().systems().get(0);
    Layout layout = system.layout();
    Random random = new Random(seed);
    Link hose =
        layout.link(
            layout.indexesOf(Hose.class).get(random.nextInt(layout.indexesOf(Hose.class).size())));
    Link nozzle =
        layout.link(
            layout
                .indexesOf(Nozzle.class)
                .get(random.nextInt(layout.indexesOf(Nozzle.class).size())));
    double length = random.nextDouble(80, 400);
    double rise = random.nextDouble(-70, 70);
    double flow = random.nextDouble(0.001, 0.007);
    edit(workbook, hose.id(), "Length (ft)", length / 0.3048);
    edit(workbook, hose.id(), "Rise (ft)", rise / 0.3048);
    edit(workbook, nozzle.id(), "Flow (gpm)", Unit.GPM.fromSi(flow));
    Assessment after =
        Assessment.of(
            system.withLayout(
                layout.map(
                    link -> {
                      if (link == nozzle) {
                        return link.withPart(
                            new Demand(
                                new FlowPoint(flow, ((Nozzle) link.part()).at(flow).value())));
                      }
                      return link == hose
                          ? link.withPart(Hose.of(((Hose) link.part()).type(), length, rise, 1))
                          : link;
                    })),
            Policy.DEFAULT);

    Sheet summary = workbook.getSheet("Summary");
    assertThat(Documents.beside(summary, "Pump pressure needed").getNumericCellValue())
        .isCloseTo(Unit.PSI.fromSi(after.findings().supply()), within(1e-3));
    assertThat(Documents.beside(summary, "Losses on the way").getNumericCellValue())
        .isCloseTo(Unit.PSI.fromSi(after.findings().losses().total()), within(1e-3));
    assertThat(Documents.beside(summary, "Governing outlet").getStringCellValue())
        .isEqualTo(after.findings().governing().id());
    // Where the edit goes past a table's trusted range, only the engine can give the verdict.
    boolean inRange =
        layout.indexesOf(Hose.class).stream()
            .noneMatch(
                i ->
                    ((Hose) layout.link(i).part()).type().friction()
                            instanceof Friction.Tabulated table
                        && Math.max(
                                before.systems().get(0).findings().solution().state(i).flow(),
                                after.findings().solution().state(i).flow())
                            > table.trustedTo());
    if (inRange && after.doubts().isEmpty() && before.systems().get(0).doubts().isEmpty()) {
      assertThat(texts(summary))
          .anyMatch(text -> text.startsWith(after.status() == Status.OK ? "✓" : "✗"))
          .noneMatch(text -> text.startsWith("STALE"));
    } else {
      assertThat(texts(summary))
          .anyMatch(
              text ->
                  text.contains("STALE")
                      || text.startsWith(Words.PLAIN.verdict(after.verdict()).text()));
    }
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
    assertThat(texts(workbook.getSheet("Summary"))).noneMatch(text -> text.startsWith("STALE"));
    edit(workbook, "H4", "Length (m)", 300);
    assertThat(texts(workbook.getSheet("Summary"))).anyMatch(text -> text.startsWith("STALE"));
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
    edit(workbook, "H1", "Length (m)", 600);
    Sheet comparison = workbook.getSheet("Comparison");
    assertThat(Documents.at(comparison, "Hamburg", "Rank").getNumericCellValue()).isEqualTo(4);
    assertThat(Documents.at(comparison, "German", "Against best (mH2O)").getNumericCellValue())
        .isZero();
    assertThat(
            Documents.at(workbook.getSheet("Chart data"), "Hamburg", "Friction")
                .getNumericCellValue())
        .isCloseTo(13.8, within(0.1));
  }
}
