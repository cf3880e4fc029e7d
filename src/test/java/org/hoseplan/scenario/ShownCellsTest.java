package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.language.Language;
import org.hoseplan.model.part.Hose;
import org.hoseplan.report.Words;
import org.hoseplan.request.Scenario;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell of a table means what it shows. */
class ShownCellsTest {
  private static final String CASES =
      "title: $site\ncases: t.xlsx\n"
          + Fixtures.lay("pump: M8/8", "hose: W75, length: $length", "demand: 400 l/min");

  /** Two rows of id, site and length, after a change. */
  private static byte[] workbook(Consumer<XSSFSheet> change) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet();
      List<List<Object>> rows =
          List.of(
              List.of("id", "site", "length (m)"), List.of(8, "Mill", 40), List.of(9, "Farm", 60));
      for (int r = 0; r < rows.size(); r++) {
        sheet.createRow(r);
        for (int c = 0; c < 3; c++) {
          Cell cell = sheet.getRow(r).createCell(c);
          if (rows.get(r).get(c) instanceof Integer number) {
            cell.setCellValue(number);
          } else {
            cell.setCellValue(rows.get(r).get(c).toString());
          }
        }
      }
      change.accept(sheet);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void show(XSSFSheet sheet, int column, double value, String format) {
    Cell cell = sheet.getRow(1).getCell(column);
    cell.setCellValue(value);
    cell.setCellStyle(sheet.getWorkbook().createCellStyle());
    cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
  }

  private static ScenarioFile read(Consumer<XSSFSheet> change) throws IOException, InputException {
    return Fixtures.read(Fixtures.file("s.yaml", CASES), new InputFile("t.xlsx", workbook(change)));
  }

  private static double length(Scenario scenario) {
    return ((Hose) scenario.systems().get(0).layout().link(1).part()).length();
  }

  private static String faults(ScenarioFile file) {
    return file.faults().stream()
        .map(fault -> fault.headline(Language.ENGLISH))
        .collect(Collectors.joining("\n"));
  }

  private static String notices(Scenario scenario) {
    return Stream.concat(scenario.notices().stream(), scenario.systems().get(0).notices().stream())
        .map(Words::plain)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aPrefixBelongsToTheIdAndAUnitToTheUnroundedNumber() throws IOException, InputException {
    Scenario row =
        read(sheet -> {
              show(sheet, 0, 8, "\"H-\"000");
              show(sheet, 2, 40.4, "0\" ft\"");
            })
            .scenarios()
            .get(0);
    assertThat(row.row()).isEqualTo("H-008");
    assertThat(length(row)).isCloseTo(40.4 * 0.3048, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3 | 0.0\\% | 0.03", "0.03 | 0.0% | 0.03", "0.000119212962962963 | mm:ss.0 | 10.3"})
  void percentSignsAndStopwatches(double stored, String format, double si)
      throws IOException, InputException, QuantityException {
    DataTable table =
        DataTable.read(
            workbook(sheet -> show(sheet, 1, stored, format)),
            "t.xlsx",
            row -> true,
            Message.plain(""));
    String text = table.text(0, table.headings().get(1));
    assertThat(
            QuantityParser.parse(
                    text, format.contains("%") ? Measure.SHARE : Measure.TIME, DecimalMark.EXACT)
                .si())
        .isCloseTo(si, within(1e-6));
  }

  @Test
  void aFormulaWithoutAValueAndAnErrorRefuseTheirRow() throws IOException, InputException {
    ScenarioFile uncalculated = read(sheet -> sheet.getRow(1).createCell(2).setCellFormula("20*2"));
    assertThat(faults(uncalculated)).contains("row 2", "never calculated");
    assertThat(uncalculated.scenarios()).hasSize(1);
    assertThat(faults(read(sheet -> sheet.getRow(1).getCell(1).setCellErrorValue(FormulaError.NA))))
        .contains("shows the error #N/A");
  }

  @Test
  void hiddenRowsAreNamedAndAMergedCellServesEachRow() throws IOException, InputException {
    Scenario second =
        read(sheet -> {
              sheet.getRow(2).setZeroHeight(true);
              sheet.getRow(2).getCell(2).setBlank();
              sheet.addMergedRegion(new CellRangeAddress(1, 2, 2, 2));
            })
            .scenarios()
            .get(1);
    assertThat(length(second)).isEqualTo(40);
    assertThat(notices(second)).contains("hidden rows");
  }

  @Test
  void aFormulasHiddenZeroIsEmptyAndAHiddenColumnIsNamed() throws IOException, InputException {
    ScenarioFile file =
        read(
            sheet -> {
              sheet.getRow(1).getCell(2).setCellFormula("F2");
              show(sheet, 2, 0, "0;-0;;@");
              sheet.setColumnHidden(2, true);
            });
    assertThat(faults(file)).contains("row 2", "empty");
    assertThat(notices(file.scenarios().get(0))).contains("“length (m)” is hidden");
  }

  @Test
  void aDecimalThatMightBeThousandsIsPointedOut() {
    assertThat(
            notices(
                Fixtures.scenario(
                    CASES.replace("t.xlsx", "t.csv"),
                    Fixtures.file("t.csv", "id;site;length (m)\n1;Mill;1.200\n2;Farm;0.5\n"))))
        .contains("read with a decimal mark");
  }

  @Test
  void dittoMarksSwallowNoRowsButAnAddressMaySpanLines() throws InputException {
    String cases = CASES.replace("t.xlsx", "t.csv");
    for (String rows : List.of("1,\",40\n2,\",900\n", "1,\",\",40\n")) {
      assertThat(Fixtures.refusal(cases, Fixtures.file("t.csv", "id,site,length (m)\n" + rows)))
          .contains("t.csv:2:1", "ditto");
    }
    assertThat(
            Fixtures.read(
                    Fixtures.file("s.yaml", cases),
                    Fixtures.file("t.csv", "id,site,length (m)\n1,\"Mill, Lane\nKent, UK\",40\n"))
                .scenarios())
        .hasSize(1);
  }

  @Test
  void aStrictWorkbookIsNamed() throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>(Documents.parts(workbook(sheet -> {})));
    parts.replaceAll(
        (name, xml) ->
            new String(xml, StandardCharsets.UTF_8)
                .replace(
                    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                    "http://purl.oclc.org/ooxml/officeDocument/relationships")
                .getBytes(StandardCharsets.UTF_8));
    assertThat(Fixtures.refusal(CASES, new InputFile("t.xlsx", Walks.zip(parts))))
        .contains("Strict");
  }

  @Test
  void manyEscapedSignsAreReadOnEveryJava() throws IOException, InputException {
    assertThat(
            read(sheet ->
                    IntStream.range(3, 9)
                        .forEach(
                            c ->
                                sheet.getRow(1).createCell(c).setCellValue(c + "&".repeat(30_000))))
                .scenarios())
        .hasSize(2);
  }

  @Test
  void notesUnderATableAreNoCasesAndAHeadingsFaultIsSaidOnce() throws InputException {
    InputFile scenario = Fixtures.file("s.yaml", CASES.replace("t.xlsx", "t.csv"));
    ScenarioFile noted =
        Fixtures.read(
            scenario,
            Fixtures.file(
                "t.csv",
                "Nr;site;length (m)\n1;Mill;40\n2;Farm;60\n\nMeasured in May by wheel;;\n"));
    assertThat(noted.scenarios().stream().map(Scenario::row)).containsExactly("1", "2");
    assertThat(noted.faults()).isEmpty();
    assertThat(
            faults(
                Fixtures.read(
                    scenario, Fixtures.file("t.csv", "id,site,length\n1,Mill,40\n2,Farm,60\n"))))
        .hasLineCount(1)
        .contains("length (m)");
  }

  @Test
  void textThatWillNotAppearAsTypedIsPointedOut() {
    String lay = Fixtures.lay("pump: M8/8", "demand: 400 l/min");
    assertThat(notices(Fixtures.scenario("title: Hall #2\n" + lay)))
        .contains("“#2” begins a comment");
    assertThat(notices(Fixtures.scenario("title: מחסן\n" + lay))).contains("backwards");
    assertThat(notices(Fixtures.scenario("title: Hall  # the old one\n" + lay))).isEmpty();
  }
}
