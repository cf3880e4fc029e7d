package org.hoseplan.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.report.pdf.Attachments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing of the user's is lost, taken for current, or handed to others. */
class UsersFilesTest {
  private static final String LAY =
      Fixtures.lay("pump: M8/8", "hose: W75, length: 100 m", "demand: 400 l/min");
  private static final String ROWS = "cases: t.csv\n" + LAY.replace("100 m", "$length");
  private static final String ALL = "--format=pdf,xlsx,json,inp,gpx";

  @TempDir Path in;
  @TempDir Path out;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(in.resolve(name).getParent());
    return Files.writeString(in.resolve(name), text);
  }

  private String pdf(String name) throws IOException {
    return Documents.text(Files.readAllBytes(out.resolve(name)));
  }

  private Path relay() throws IOException {
    write("r.csv", "distance (m),height (m),latitude,longitude\n0,0,50,20\n100,1,50.0009,20\n");
    return write(
        "mill.yaml", Fixtures.lay("relay: M8/8, hose: W75, route: r.csv", "demand: 400 l/min"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "xlsx", "json", "inp", "gpx"})
  void ourOwnFileIsReplacedAndOneChangedByteKeepsIt(String format) throws IOException {
    Path scenario = relay();
    run("report", scenario, "-o", out, ALL);
    assertThat(run("report", scenario, "-o", out, ALL).status()).isZero();
    Path report = out.resolve("mill." + format);
    byte[] ours = Files.readAllBytes(report);
    for (int at : new int[] {0, ours.length / 2, ours.length - 1}) {
      byte[] edited = ours.clone();
      edited[at] ^= 1;
      Files.write(report, edited);
      Fixtures.Run again = run("report", scenario, "-o", out, ALL);
      assertThat(again.status()).isEqualTo(3);
      assertThat(again.err()).contains("is left as it is", "mill.hoseplan-new." + format);
      assertThat(report).hasBinaryContent(edited);
      assertThat(out.resolve("mill.hoseplan-new." + format)).hasBinaryContent(ours);
    }
  }

  @Test
  void theUsersOwnWorkbookStaysAndTheSummaryLinksToOurs() throws IOException {
    try (XSSFWorkbook own = new XSSFWorkbook();
        OutputStream file = Files.newOutputStream(in.resolve("mill.xlsx"))) {
      own.createSheet("Keys to the gate");
      own.write(file);
    }
    write("mill.yaml", "title: Mill\n" + LAY);
    write("farm.yaml", LAY);
    assertThat(run("report", in, "-o", in).status()).isEqualTo(3);
    assertThat(Documents.workbook(Files.readAllBytes(in.resolve("mill.xlsx"))).getSheetName(0))
        .isEqualTo("Keys to the gate");
    XSSFSheet summary =
        Documents.workbook(Files.readAllBytes(in.resolve("summary.xlsx"))).getSheetAt(0);
    assertThat(Documents.at(summary, "Mill", "Excel").getHyperlink().getAddress())
        .isEqualTo("mill.hoseplan-new.xlsx");
  }

  @Test
  void reportsOfTheFirstReleaseCountAsOurs() throws IOException {
    try (Stream<Path> old = Files.list(Path.of("src/test/resources/release-reports"))) {
      for (Path file : old.toList()) {
        Files.copy(file, out.resolve(file.getFileName()));
      }
    }
    Path scenario = relay();
    assertThat(run("report", scenario, "-o", out, "--format=json").out())
        .contains("earlier runs", "mill.pdf");
    assertThat(run("report", scenario, "-o", out, ALL).status()).isZero();
    assertThat(out.toFile().list()).hasSize(5);
    assertThat(out.resolve("mill.json")).content().contains("checksum");
  }

  @Test
  void aRatingAddedToAFittedHoseSurvivesTheNextFit() throws IOException {
    Path tests =
        write(
            "t.csv",
            "length (m),flow (l/min),inlet (bar),outlet (bar)\n"
                + "100,200,8,7.5\n"
                + "100,400,8,6\n"
                + "100,600,8,3.5\n");
    Object[] fit = {"fit", tests, "--diameter", "52mm", "--name", "ours", "-o", out};
    run(fit);
    assertThat(run(fit).status()).isZero();
    Path catalogue = out.resolve("t-fit.yaml");
    Files.writeString(
        catalogue, Files.readString(catalogue).replace("# max_pressure: 15", "max_pressure: 12"));
    assertThat(run(fit).status()).isEqualTo(3);
    assertThat(catalogue).content().contains("max_pressure: 12 bar");
    assertThat(out.resolve("t-fit.hoseplan-new.yaml")).content().contains("# max_pressure");
  }

  @Test
  void theSummaryFollowsTheRowsAndLeftoversAreNamed() throws IOException {
    Path scenario = write("s.yaml", ROWS);
    write("t.csv", "id,length\nnorth,100 m\nsouth,100 m\n");
    assertThat(run("report", scenario, "-o", out).out()).doesNotContain("earlier runs");
    write("t.csv", "id,length\nnorth,100 m\n");
    assertThat(run("report", scenario, "-o", out).out())
        .contains("earlier runs", "south.pdf", "south.xlsx")
        .doesNotContain("  " + out.resolve("s/north.pdf"));
    assertThat(pdf("summary.pdf")).contains("1 / 1").doesNotContain("south");
    write("t.csv", "id,length\nnorth,far\n");
    assertThat(run("report", scenario, "-o", out).out()).contains("north.pdf");
    assertThat(pdf("summary.pdf")).contains("0 / 1").doesNotContain("PASS");
  }

  @Test
  void theReportOfARefusedOrRemovedScenarioIsNamed() throws IOException {
    Path kept = write("a.yaml", LAY);
    Path removed = write("b.yaml", LAY);
    run("report", in, "-o", out);
    assertThat(run("report", kept, "-o", out, "--format=json").out())
        .doesNotContain("earlier runs");
    Files.delete(removed);
    assertThat(run("report", in, "-o", out).out()).contains("b.pdf");
    write("a.yaml", "lay: [");
    assertThat(run("report", kept, "-o", out).out()).contains("a.pdf").doesNotContain("b.pdf");
  }

  @Test
  void anEditedLeftoverIsNamedButAStrangersFileIsNot() throws IOException {
    Path scenario = write("s.yaml", "report: {language: de}\n" + ROWS);
    write("t.csv", "id,length\nnorth,100 m\nsouth,100 m\n");
    run("report", scenario, "-o", out);
    Files.writeString(out.resolve("s/south.pdf"), "signed", StandardOpenOption.APPEND);
    Files.writeString(out.resolve("s/deed.pdf"), "%PDF-1.4");
    write("t.csv", "id,length\nnorth,far\nsouth,near\n");
    assertThat(run("report", scenario, "-o", out).out())
        .contains("south.pdf (mit eigenen Änderungen)")
        .doesNotContain("deed");
    assertThat(pdf("summary.pdf")).contains("0 / 2");
  }

  @Test
  void aScenarioRunAloneNamesItsOlderReportFromTheFoldersRun() throws IOException {
    Path scenario = write("north/a.yaml", LAY);
    run("report", in, "-o", out);
    Files.setLastModifiedTime(scenario, FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(run("report", scenario, "-o", out).out())
        .contains(out.resolve("north/a.pdf").toString());
  }

  @Test
  void onlyDeadTemporaryFilesAreCleared() throws IOException {
    Path dead = Files.createFile(out.resolve(".hoseplan-1x2y-7.tmp"));
    Path others = Files.createFile(out.resolve(".notes.tmp"));
    Path living =
        Files.createFile(
            out.resolve(".hoseplan-p" + ProcessHandle.current().pid() + "-1x2y-7.tmp"));
    for (Path file : List.of(dead, others, living)) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(600)));
    }
    run("report", write("a.yaml", LAY), "-o", out);
    assertThat(Stream.of(dead, others, living).filter(Files::exists))
        .containsExactly(others, living);
  }

  @Test
  void aRowsPdfCarriesItsOwnUsedCellsAloneAndVerifies() throws IOException {
    Path table = write("t.csv", "id,length,gate code\nnorth,140 m,4711\nsouth,260 m,0815\n");
    run("report", write("s.yaml", ROWS), "-o", out);
    Path report = out.resolve("s/north.pdf");
    String attached =
        Attachments.of(Files.readAllBytes(report), Limits.FILE_BYTES).stream()
            .map(file -> new String(file.content(), StandardCharsets.UTF_8))
            .collect(Collectors.joining());
    assertThat(attached)
        .contains("140 m", InputFile.sha256(Files.readAllBytes(table)))
        .doesNotContain("south", "260 m", "gate code");
    assertThat(run("verify", report).status()).isZero();
  }

  @Test
  void aFileFromOutsideTheFolderIsNamedWhenAReportTakesIt() throws IOException {
    write(
        "private/kit.yaml",
        "equipment: {hoses: {ours: {diameter: 75 mm, friction: {law: hazen-williams, c: 130}}}}\n");
    write(
        "plans/own.yaml",
        "equipment: {hoses: {own: {diameter: 52 mm, friction: {law: hazen-williams, c: 130}}}}\n");
    Path scenario = write("plans/a.yaml", "include: [../private/kit.yaml, own.yaml]\n" + LAY);
    assertThat(run("report", scenario, "-o", out).out())
        .contains("kit.yaml lies outside")
        .doesNotContain("own.yaml");
    assertThat(run("report", scenario, "-o", out, "--format=xlsx").out()).contains("lies outside");
    assertThat(run("report", scenario, "-o", out, "--format=json").out()).doesNotContain("outside");
  }

  @Test
  void aScenarioThatAnEditorRenamedIsPointedOut() throws IOException {
    write("a.yaml", LAY);
    write("b.yaml.txt", LAY);
    assertThat(run("report", in, "-o", out).out()).contains("b.yaml.txt is passed over");
    assertThat(run("check", in.resolve("b.yaml")).err()).contains("there is 'b.yaml.txt'");
  }

  @Test
  void workbookLinksKeepTheirLettersAndHaveNoHash() throws IOException {
    write("łąka 5%.yaml", "title: Meadow\n" + LAY);
    write("hall #b.yaml", "title: Hall\n" + LAY);
    run("report", in, "-o", out);
    String links =
        new String(
            Documents.parts(Files.readAllBytes(out.resolve("summary.xlsx")))
                .get("xl/worksheets/_rels/sheet1.xml.rels"),
            StandardCharsets.UTF_8);
    assertThat(links).contains("Target=\"łąka%205%25.pdf\"").doesNotContain("hall");
  }
}
