package org.hoseplan.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.language.Language;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Workbooks that are edited and handed back, against the same edits in their scenarios. */
class HandBackTest {
  private static final String RELAY =
      """
      # From the pond.
      title: Relay   # as on the map
      lay:
        - relay: M8/8
          hose: W75    # what we carry
          length: 2400 m
        - {hose: W52, sections: 2}
        - {nozzle: smooth-bore, tip: 16 mm, pressure: 5 bar}
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Reports a scenario, and saves its edited workbook elsewhere, as if it had been sent. */
  private Path edited(Path scenario, Consumer<XSSFWorkbook> edit, String... options)
      throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Fixtures.Run first =
        run(
            Stream.concat(
                    Stream.of("report", scenario, "-o", out, "--format=xlsx"), Stream.of(options))
                .toArray());
    assertThat(first.status()).as(first.err()).isZero();
    try (Stream<Path> files = Files.walk(out)) {
      Path issued =
          files
              .filter(file -> file.toString().endsWith(".xlsx") && !file.endsWith("summary.xlsx"))
              .max(
                  Comparator.comparingInt(Path::getNameCount)
                      .thenComparing(Comparator.reverseOrder()))
              .orElseThrow();
      XSSFWorkbook workbook = Documents.workbook(Files.readAllBytes(issued));
      edit.accept(workbook);
      Path sent =
          Files.createDirectories(Files.createTempDirectory(folder, "mail").resolve("inbox"));
      return Files.write(sent.resolve("plan.xlsx"), Documents.saved(workbook));
    }
  }

  private static Object systems(Path json) throws IOException {
    return ((Map<?, ?>) JsonTree.read(Files.readAllBytes(json))).get("systems");
  }

  private Object solved(Path scenario) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Fixtures.Run run = run("report", scenario, "-o", out, "--format=json");
    assertThat(run.status()).as(run.err()).isZero();
    return systems(out.resolve(ScenarioFile.stem(scenario.getFileName().toString()) + ".json"));
  }

  private static String handBack(Path workbook) {
    Fixtures.Run run = run("report", workbook, "--format=xlsx,pdf,json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private static String refusal(Path workbook) throws IOException {
    Fixtures.Run run = run("report", workbook);
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(2);
    assertThat(workbook.getParent().toFile().list()).containsExactly("plan.xlsx");
    return run.err().replace('\u00A0', ' ');
  }

  @Test
  void aRelayGivesTheFiguresOfTheSameEditInYaml() throws IOException {
    Path workbook =
        edited(
            write("relay.yaml", RELAY),
            book -> {
              Documents.input(book, "Relay 1", "Hose type").setCellValue("W110");
              Documents.input(book, "Relay 1", "Length").setCellValue(3100);
              Documents.input(book, "Relay 1", "Rise").setCellValue(12.125);
              Documents.input(book, "Nozzle 1", "Type").setCellValue("BM");
              Documents.input(book, "Nozzle 1", "Tip").setBlank();
            });
    byte[] before = Files.readAllBytes(workbook);
    String same =
        RELAY
            .replace("W75", "W110")
            .replace("2400 m", "3100 m\n    rise: 12.1250 m")
            .replace("smooth-bore, tip: 16 mm", "BM");
    assertThat(handBack(workbook))
        .contains("Relay 1: Length: 2400 m → 3100 m", "Nozzle 1: Tip: 16 mm → (empty)");
    assertThat(workbook.resolveSibling("plan-v2.yaml")).hasContent(same);
    assertThat(systems(workbook.resolveSibling("plan-v2.json")))
        .isEqualTo(solved(write("same.yaml", same)))
        .isNotEqualTo(solved(folder.resolve("relay.yaml")));
    assertThat(workbook).hasBinaryContent(before);
    assertThat(run("verify", workbook.resolveSibling("plan-v2.pdf")).status()).isZero();

    assertThat(handBack(workbook.resolveSibling("plan-v2.xlsx")))
        .contains("no yellow cell was changed", "plan-v3.pdf");
    assertThat(handBack(workbook)).contains("plan-v4.pdf");
  }

  static Stream<Path> plans() {
    return Fixtures.shipped().stream().filter(file -> Fixtures.evaluate(file).inspection() == null);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void everyShippedWorkbookGivesItsFiguresAgainWithoutItsFiles(Path scenario) throws IOException {
    Evaluation issued = Fixtures.evaluate(scenario);
    Presentation look =
        new Presentation(
            null, Language.of(scenario.toString().length() % 2 == 0 ? "pl" : "de"), null);
    Path workbook =
        Files.write(
            Files.createDirectories(folder.resolve("a/b")).resolve("plan.xlsx"),
            Fixtures.render(issued, look, Format.XLSX));
    assertThat(run("report", workbook, "--format=json").err()).isEmpty();
    Path original =
        Files.write(folder.resolve("original.json"), Fixtures.render(issued, look, Format.JSON));
    assertThat(
            systems(workbook.resolveSibling("plan-v2.json"))
                .toString()
                .replaceAll("plan-v2(-files/)?", ""))
        .isEqualTo(systems(original).toString());
  }

  @Test
  void theFilesThatItNamesTravelWithIt() throws IOException {
    write("kit/base.yaml", "equipment: {hoses: {base: {type: W75}}}");
    write("kit/kit.yaml", "include: base.yaml\nequipment: {hoses: {ours: {type: base}}}");
    write("plans/hill.csv", "distance (m),height (m)\n0,200\n900,230\n");
    Path scenario =
        write(
            "plans/a.yaml",
            "include: [../kit/kit.yaml]\n"
                + Fixtures.lay("relay: M8/8, hose: ours, route: hill.csv", "demand: 600 l/min"));
    Path workbook =
        edited(
            scenario, book -> Documents.input(book, "Delivery point 1", "Flow").setCellValue(700));
    handBack(workbook);
    assertThat(solved(workbook.resolveSibling("plan-v2.yaml")))
        .isEqualTo(systems(workbook.resolveSibling("plan-v2.json")))
        .asString()
        .contains("flow_lpm=700");

    Path beside = Files.copy(workbook, scenario.resolveSibling("a.xlsx"));
    handBack(beside);
    assertThat(beside.resolveSibling("a-v2.yaml"))
        .hasContent(Files.readString(scenario).replace("600", "700"));
    assertThat(beside.resolveSibling("a-v2-files")).doesNotExist();

    write("plans/hill.csv", "distance (m),height (m)\n0,200\n900,290\n");
    assertThat(handBack(beside)).contains("hill.csv differs from the copy");
  }

  @Test
  void aRowOfATableBecomesAScenarioOfItsOwnWithoutTheOtherRows() throws IOException {
    write("sites.csv", "id;place;length (m);rise (m)\na;Mill, north;1.200;2,5\nb;Secret;300;1,5\n");
    Path workbook =
        edited(
            write(
                "sites.yaml",
                "title: To $place\ncases: sites.csv\n"
                    + Fixtures.lay(
                        "pump: custom",
                        "hose: W110, length: $length, rise: $rise",
                        "demand: 600 l/min")),
            book -> Documents.input(book, "Hose 1", "Rise").setCellValue(7));
    handBack(workbook);
    assertThat(workbook.resolveSibling("plan-v2.yaml"))
        .hasContent(
            "title: \"To Mill, north\"\n"
                + Fixtures.lay(
                    "pump: custom", "hose: W110, length: 1200 m, rise: 7 m", "demand: 600 l/min"));
  }

  @Test
  void itKeepsTheLookThatOptionsGaveIt() throws IOException {
    Path template = write("look/ours.yaml", "heading: Our own\nsections: [answer]");
    Path workbook =
        edited(
            write("relay.yaml", "report: {language: en}\n" + RELAY),
            book -> {},
            "--language=de",
            "--units=pl,flow=l/s",
            "--template=" + template);
    Files.delete(template);
    handBack(workbook);
    assertThat(Documents.text(Files.readAllBytes(workbook.resolveSibling("plan-v2.pdf"))))
        .contains("Our own", "Seite 1", "MPa", "l/s");
  }

  @Test
  void aUnitMayBeChangedOrTypedWithItsNumberAndRowsMayBeInserted() throws IOException {
    Path workbook =
        edited(
            write("relay.yaml", RELAY),
            book -> {
              Documents.input(book, "Relay 1", "Length").getRow().getCell(3).setCellValue("ft");
              Documents.input(book, "Nozzle 1", "Pressure").setCellValue("0,45 MPa");
              Documents.input(book, "Hose 1", "Sections").setCellFormula("1+2");
              book.getCreationHelper().createFormulaEvaluator().evaluateAll();
              Sheet first = book.getSheetAt(0);
              int row = Documents.input(book, "Hose 1", "Type").getRowIndex();
              first.shiftRows(row, first.getLastRowNum(), 1);
              first.createRow(row).createCell(0).setCellValue("ask the chief");
            });
    handBack(workbook);
    assertThat(workbook.resolveSibling("plan-v2.yaml"))
        .hasContent(
            RELAY
                .replace("2400 m", "2400 ft")
                .replace("5 bar", "\"0,45 MPa\"")
                .replace("sections: 2", "sections: 3"));
  }

  @Test
  void aMistakeNamesItsCellAndNothingIsWritten() throws IOException {
    Path scenario = write("relay.yaml", RELAY);
    int[] row = new int[1];
    Path workbook =
        edited(
            scenario,
            book -> {
              Documents.input(book, "Relay 1", "Rise").setCellValue(3);
              Cell lines = Documents.input(book, "Hose 1", "Lines side by side");
              lines.setCellValue(-2);
              row[0] = lines.getRowIndex() + 1;
              Documents.input(book, "Nozzle 1", "Type").setCellValue("smoth-bore");
            });
    assertThat(refusal(workbook))
        .contains(
            "plan.xlsx:" + row[0] + ":3: sheet 'Summary', row " + row[0] + ": Hose 1: lines",
            "row " + (row[0] + 1) + ": Nozzle 1: there is no nozzle 'smoth-bore'");
    assertThat(run("check", workbook).status()).isEqualTo(2);
  }

  static Stream<Arguments> damage() {
    Map<String, Consumer<XSSFWorkbook>> edits = new LinkedHashMap<>();
    edits.put("cannot be empty", book -> Documents.input(book, "Hose 1", "Type").setBlank());
    edits.put(
        "'Hose 1: Sections' belongs here",
        book -> book.getSheetAt(0).removeRow(Documents.input(book, "Hose 1", "Sections").getRow()));
    edits.put(
        "'Hose 1: Rise' belongs here",
        book -> Documents.input(book, "Hose 1", "Rise").getRow().getCell(1).setCellValue("Fall"));
    edits.put(
        "Hose 1: Sections: ",
        book -> Documents.input(book, "Hose 1", "Sections").setCellErrorValue((byte) 7));
    edits.put(
        "a time of day",
        book -> {
          Cell cell = Documents.input(book, "Hose 1", "Sections");
          cell.setCellStyle(book.createCellStyle());
          cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat("hh:mm:ss"));
          cell.setCellValue(1.5 / 24);
        });
    edits.put("a second table of inputs", book -> book.cloneSheet(0));
    edits.put("carries no scenario", book -> book.removeSheetAt(book.getNumberOfSheets() - 1));
    edits.put(
        "is damaged",
        book -> {
          Cell mark = Documents.find(book.getSheet("Calculation"), "hoseplan scenario 1");
          Cell packed = mark.getSheet().getRow(mark.getRowIndex() + 1).getCell(0);
          packed.setCellValue(
              packed.toString().substring(0, 200) + "AAAA" + packed.toString().substring(204));
        });
    edits.put(
        "a newer hoseplan",
        book ->
            Documents.find(book.getSheet("Calculation"), "hoseplan scenario 1")
                .setCellValue("hoseplan scenario 2"));
    return edits.entrySet().stream().map(edit -> Arguments.of(edit.getKey(), edit.getValue()));
  }

  @ParameterizedTest
  @MethodSource("damage")
  void whatCannotBeReadBackIsRefused(String said, Consumer<XSSFWorkbook> edit) throws IOException {
    assertThat(refusal(edited(write("relay.yaml", RELAY), edit))).contains(said);
  }

  @Test
  void aMappedPlanUsesItsMapWhereThatIsFoundAndElseItsRecord() throws IOException {
    run("new", "map", folder.resolve("map.yaml"));
    Path scenario = folder.resolve("map.yaml");
    Path sent =
        edited(
            scenario, book -> Documents.input(book, "Delivery point 1", "Flow").setCellValue(600));
    Object expected =
        solved(
            write("same.yaml", Files.readString(scenario).replace("demand: 800", "demand: 600")));
    assertThat(handBack(sent)).contains("the map's files were not found");
    assertThat(systems(sent.resolveSibling("plan-v2.json"))).isEqualTo(expected);
    assertThat(Documents.words(Files.readAllBytes(sent.resolveSibling("plan-v2.pdf"))))
        .contains("OpenStreetMap", "those of an earlier report");

    Path near =
        Files.copy(sent, Files.createDirectories(folder.resolve("out")).resolve("map.xlsx"));
    assertThat(handBack(near)).doesNotContain("not found");
    assertThat(solved(near.resolveSibling("map-v2.yaml"))).isEqualTo(expected);

    assertThat(
            refusal(
                edited(
                    scenario,
                    book -> Documents.input(book, "Source", "Longest route").setCellValue(3000))))
        .contains("needs the map's own files");
  }

  /** The workbook of relay-4200m.yaml, edited and saved by LibreOffice. */
  @Test
  void aWorkbookThatLibreOfficeSavedIsRead() throws IOException {
    Path workbook =
        Files.copy(
            Path.of("src/test/resources/format-1/edited-relay.xlsx"), folder.resolve("plan.xlsx"));
    handBack(workbook);
    assertThat(workbook.resolveSibling("plan-v2.yaml"))
        .content()
        .contains(
            "- relay: M16/8       # stands for the first pump",
            "hose: W110\n    length: 3000 m\n    rise: 40 m");
  }

  @Test
  void eachOfSeveralWorkbooksHasItsOwnChangesListed() throws IOException {
    Path one =
        edited(
            write("relay.yaml", RELAY),
            book -> Documents.input(book, "Hose 1", "Sections").setCellValue(3));
    Path other = Files.copy(one, one.resolveSibling("other.xlsx"));
    assertThat(run("report", one, other).out().lines())
        .filteredOn(line -> line.contains("2 → 3"))
        .hasSize(2);
  }

  @Test
  void aValueThatSystemsShareSaysSo() throws IOException {
    Path scenario =
        write(
            "two.yaml",
            """
            systems:
              - {name: A, lay: [{pump: M8/8}, {hose: W75, length: 20 m}, &end {demand: 1 l/s}]}
              - {name: B, lay: [{pump: M8/8}, {hose: W52, length: 20 m}, *end]}
            """);
    Path sent =
        edited(
            scenario,
            book ->
                Documents.input(book, "Delivery point 1", "Flow (shared by 2 systems)")
                    .setCellValue(2));
    assertThat(handBack(sent)).contains("Flow (shared by 2 systems): 1 l/s → 2 l/s");
  }
}
