package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.request.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save and type them give what clean ones give. */
class SavedFilesTest {
  private static final String LAY =
      "lay:\n"
          + "  - pump: custom\n"
          + "  - hose: W75\n"
          + "    length: 200 m\n"
          + "    rise: -12.5 m\n"
          + "  - demand: 48 m³/h\n"
          + "    pressure: 5.5 at\n";

  private static Scenario read(String text, String charset) throws InputException {
    return Fixtures.read(new InputFile("a.yaml", text.getBytes(Charset.forName(charset))))
        .scenarios()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Zażółć gęślą",
    "UTF-16, Zażółć",
    "UTF-16LE, Zażółć",
    "UTF-16BE, Zażółć",
    "x-UTF-16LE-BOM, Zażółć",
    "UTF-32, Zażółć",
    "windows-1250, Młyn Łąka",
    "windows-1252, Größe für 1¾ in",
    "windows-1252, Crème brûlée"
  })
  void anyEncoding(String charset, String title) throws InputException {
    Scenario scenario =
        read(
            "title: "
                + title
                + "\n"
                + (charset.equals("windows-1250") ? LAY.replace('³', '3') : LAY),
            charset);
    assertThat(scenario.title()).isEqualTo(title);
    assertThat(scenario.notices()).hasSize(charset.startsWith("windows") ? 1 : 0);
    Results.of(Evaluation.of(scenario)).has("supply_kpa", (5.5 + 2.8 - 1.25) * 98.0665);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "`\n`|`\r`",
        "`\n`|` \t\r\n\r\n`",
        " |\u00A0",
        "-12.5|−12,5",
        "  - |  – ",
        "W75|„w-75”",
        "200 m|‘200M’",
        "length: |LENGTH :\t",
        "lay|\u200BLay",
        "pump: custom|PUMP: Custom"
      })
  void anyTyping(String clean, String typed) throws InputException {
    Results.of(Evaluation.of(read(LAY.replace(clean, typed), "UTF-8")))
        .has("supply_kpa", (5.5 + 2.8 - 1.25) * 98.0665);
  }

  @Test
  void quotesInsideATitleStay() throws InputException {
    assertThat(read("title: Szkoła, „Orzeł”\n" + LAY, "UTF-8").title())
        .isEqualTo("Szkoła, „Orzeł”");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-05-24",
        "24.05.2026",
        "24.5.26",
        "24-05-2026",
        "5/24/2026",
        "24/05/2026",
        "24 maja 2026 r.",
        "24 V 2026",
        "24. Mai 2026",
        "May 24, 2026",
        "2026-05-24T10:30:00Z",
        "2026/05/24",
        "46166"
      })
  void anyDate(String date) throws InputException {
    assertThat(read("site:\n  date: " + date + "\n" + LAY, "UTF-8").site().date())
        .isEqualTo(LocalDate.of(2026, 5, 24));
  }

  @Test
  void aColumnsOtherDatesSettleADoubtfulOne() throws InputException {
    InputFile scenario = Fixtures.file("a.yaml", "cases: t.csv\nsite: {date: $day}\n" + LAY);
    Function<String, ScenarioFile> with =
        other -> {
          try {
            return Fixtures.read(
                scenario, Fixtures.file("t.csv", "id,day\na,5/4/2026\nb," + other));
          } catch (InputException e) {
            throw new AssertionError(e);
          }
        };
    assertThat(with.apply("5/24/2026").scenarios().get(0).site().date()).isEqualTo("2026-05-04");
    assertThat(with.apply("24/5/2026").scenarios().get(0).site().date()).isEqualTo("2026-04-05");
    assertThat(with.apply("2026-05-24").faults()).singleElement().asString().contains("ambiguous");
    assertThat(
            Fixtures.read(
                    Fixtures.file("a.yaml", "cases: t.csv\ntitle: At $stret\n" + LAY),
                    Fixtures.file("t.csv", "id,street\na,Polna"))
                .faults())
        .singleElement()
        .asString()
        .contains("did you mean '$street'");
  }

  private static Terrain route(InputFile file) {
    return ((Relay)
            Fixtures.scenario(
                    Fixtures.lay(
                        "relay: M8/8, hose: W75, route: " + file.name(), "demand: 400 l/min"),
                    file)
                .systems()
                .get(0)
                .layout()
                .link(0)
                .part())
        .ground();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance (m),height (m)\n0,100\n1200,112.5\n",
        "distance,height\n0 m,100 m\n\"1,200 m\",112.5 m",
        "Trasa do młyna;;\n\nLp.;Odległość [m];Wysokość [m n.p.m.]\n1;0;100\n;;\n2;1.200;112,5\n",
        "sep=;\nHöhe in m;Entfernung (km);Notiz\n100;0;Teich\n112,5;1,2;\"Hof; Tor\"\n",
        "distance,height\n[m],[m]\n0,100\n1200,112.5\nTotal,212.5\n",
        "distance_m\televation_m\n0\t100\ndistance_m\televation_m\n1 200\t112.5\n"
      })
  void anyTable(String csv) {
    Terrain terrain = route(Fixtures.file("r.csv", csv));
    assertThat(List.of(terrain.length(), terrain.rise())).containsExactly(1200.0, 12.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance (m),height (m)/0,100/1200,112,5 | r.csv:3:1: row 3: the row has more cells
          distance (m),height (m)/0,100/600,/1200,9 | r.csv:3:2: row 3, column 'height (m)': 'height' is empty
          distance,height/0,100/1200,112           | have no unit
          distance (m),height (m)/0,1/90,2/40,3    | less than the one before
          x,y/0,100                                | no heading row
          """)
  void aDoubtfulTableIsRefused(String csv, String message) {
    assertThat(
            Fixtures.refusal(
                Fixtures.lay("relay: M8/8, hose: W75, route: r.csv", "demand: 400 l/min"),
                Fixtures.file("r.csv", csv.replace('/', '\n'))))
        .contains(message);
  }

  @Test
  void aWorkbookGivesStoredNumbersAndFormulaResults() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("A survey");
      Row old = workbook.createSheet("Last year").createRow(0);
      old.createCell(0).setCellValue("Distance (m)");
      old.createCell(1).setCellValue("Height (m)");
      workbook.setSheetHidden(1, true);
      Sheet sheet = workbook.createSheet("Profile");
      sheet.createRow(0).createCell(0).setCellValue("Route to the mill");
      Row heading = sheet.createRow(2);
      heading.createCell(1).setCellValue("Distance (m)");
      heading.createCell(3).setCellValue("Height (m)");
      Row first = sheet.createRow(3);
      first.createCell(1).setCellValue(0);
      first.createCell(3).setCellValue(1.125);
      first.getCell(3).setCellStyle(workbook.createCellStyle());
      first.getCell(3).getCellStyle().setDataFormat((short) 1);
      Row second = sheet.createRow(5);
      second.createCell(1).setCellFormula("B4+1200");
      second.createCell(3).setCellValue("13,625 m");
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(bytes);
    }
    Terrain terrain = route(new InputFile("r.xlsx", bytes.toByteArray()));
    assertThat(List.of(terrain.length(), terrain.rise())).containsExactly(1200.0, 12.5);
  }
}
