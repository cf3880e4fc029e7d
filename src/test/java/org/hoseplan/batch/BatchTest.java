package org.hoseplan.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputFile;
import org.hoseplan.language.Language;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String LAY =
      Fixtures.lay("pump: custom", "hose: W75, length: 100 m", "demand: 400 l/min");

  @TempDir Path in;
  @TempDir Path out;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(in.resolve(name).getParent());
    return Files.writeString(in.resolve(name), text);
  }

  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        hashes.put(
            folder.relativize(file).toString().replace('\\', '/'),
            InputFile.sha256(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private static Batch.Options batch(Path out, int threads) {
    return new Batch.Options(
        out,
        EnumSet.allOf(Format.class),
        Presentation.OPEN,
        Language.ENGLISH,
        Fixtures.DAY,
        threads);
  }

  private static List<Outcome> runQuietly(Batch.Options options, List<Job> jobs) {
    return new Batch(options)
        .run(
            jobs,
            new Batch.Progress() {
              @Override
              public void more(int reports) {}

              @Override
              public void done() {}
            });
  }

  @Test
  void aParallelRunGivesTheBytesOfASerialOneInAnyTimeZone() throws IOException {
    List<Job> jobs = Job.find(List.of(Path.of("scenarios")), new Faults());
    RunSummary.write(runQuietly(batch(in, 1), jobs), batch(in, 1));
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("America/Denver"));
      RunSummary.write(runQuietly(batch(out, 4), jobs), batch(out, 4));
    } finally {
      TimeZone.setDefault(zone);
    }
    assertThat(files(out))
        .containsKeys(
            "summary.pdf", "relay-hills.gpx", "sites/dairy.xlsx", "six-systems-1938#6.inp")
        .isEqualTo(files(in));
  }

  @Test
  void theDateIsTheEpochsWhereOneIsSet() {
    assertThat(Rendering.today("1777939199")).isEqualTo(LocalDate.of(2026, 5, 4));
  }

  @Test
  void noReportTakesAnothersPlaceOrLeavesTheFolder() throws IOException {
    write("a.yaml", LAY);
    write("A.YML", LAY);
    write("summary.yaml", LAY);
    write("rows/x.yaml", LAY);
    write("rows.yaml", "cases: t.csv\n" + LAY);
    write("t.csv", "id\nx\nX\n../up\nCON\nłąka 1\n");
    assertThat(run("report", in, "-o", out, "--format", "pdf").status()).isZero();
    assertThat(files(out).keySet())
        .containsExactlyInAnyOrder(
            "A.pdf",
            "a-2.pdf",
            "summary.pdf",
            "summary-2.pdf",
            "rows/x.pdf",
            "rows-2/x.pdf",
            "rows-2/X-2.pdf",
            "rows-2/__up.pdf",
            "rows-2/_CON.pdf",
            "rows-2/łąka 1.pdf");
  }

  @Test
  void aBadRowIsNamedAndTheOthersAreReportedWithFailuresFirst() throws IOException {
    write(
        "t.csv",
        "id;site;length (m);p\n"
            + "good;Mill;100,5;1 bar\n"
            + "bad;Farm;far;1 bar\n"
            + "weak;Barn;100;9 bar\n"
            + "steep;Hill;5;1 bar\n");
    Fixtures.Run done =
        run(
            "report",
            write(
                "s.yaml",
                "title: At $site\ncases: t.csv\n"
                    + Fixtures.lay(
                        "pump: custom, pressure: 8 bar",
                        "hose: W75, length: $length, rise: 10 m",
                        "demand: 400 l/min, pressure: $p")),
            "-o",
            out);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err())
        .contains(
            "t.csv:3:3: row 3, column 'length (m)': length: 'far' cannot be read",
            "t.csv:5:1: row 5: the rise");
    assertThat(files(out).keySet())
        .containsExactlyInAnyOrder(
            "s/good.pdf",
            "s/good.xlsx",
            "s/weak.pdf",
            "s/weak.xlsx",
            "summary.pdf",
            "summary.xlsx");
    XSSFSheet summary =
        Documents.workbook(Files.readAllBytes(out.resolve("summary.xlsx"))).getSheetAt(0);
    assertThat(
            Stream.of("s:3", "s:5", "At Barn", "At Mill")
                .map(title -> Documents.find(summary, title).getRowIndex()))
        .isSorted();
    assertThat(Documents.at(summary, "At Mill", "PDF").getHyperlink().getAddress())
        .isEqualTo("s/good.pdf");
    assertThat(summary.getCTWorksheet().isSetAutoFilter()).isTrue();
  }

  @Test
  void aFailedWriteLeavesTheOldFilesAndNothingElse() throws IOException {
    Path first = Files.writeString(out.resolve("a.xlsx"), "old");
    Map<Path, Rendering.Content> files =
        new LinkedHashMap<>(Map.of(first, Rendering.Content.of("new")));
    files.put(
        out.resolve("a.pdf"),
        stream -> {
          stream.write(new byte[100_000]);
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> SafeFiles.write(files))
        .hasMessageContaining("a.pdf cannot be written (No space left on device)");
    assertThat(files(out).keySet()).containsExactly("a.xlsx");
    assertThat(first).hasContent("old");
  }

  @Test
  void aWorkbookThatIsOpenOrIsAnInputIsLeftAlone() throws IOException {
    run("report", write("a.yaml", LAY), "-o", out);
    Files.createFile(out.resolve("~$a.xlsx"));
    assertThat(run("report", write("a.yaml", LAY), "-o", out).err())
        .contains("a.xlsx is open in Excel");
    Path route = write("r.xlsx", "distance (m),height (m)\n0,0\n100,1\n");
    assertThat(
            run(
                    "report",
                    write(
                        "r.yaml",
                        Fixtures.lay("relay: M8/8, hose: W75, route: r.xlsx", "demand: 1 l/s")),
                    "-o",
                    in)
                .err())
        .contains("is one of the inputs");
    assertThat(route).content().startsWith("distance");
  }

  @Test
  void watchingRemakesOnlyWhatWasSaved() throws IOException {
    write("a.yaml", LAY);
    write("b.yaml", Fixtures.lay("relay: M8/8, hose: W75, route: r.csv", "demand: 1 l/s"));
    Watcher watcher = new Watcher(List.of(in));
    Supplier<List<String>> remade =
        () ->
            watcher.refresh(jobs -> runQuietly(batch(out, 1), jobs)).stream()
                .map(outcome -> outcome.job().name())
                .toList();
    assertThat(remade.get()).containsExactly("a", "b");
    assertThat(remade.get()).isEmpty();
    write("r.csv", "distance (m),height (m)\n0,0\n100,1\n");
    write("c.yaml", LAY);
    assertThat(remade.get()).containsExactly("b", "c");
    assertThat(out.resolve("b.pdf")).exists();
  }

  @Test
  void watchingTriesAgainWhatALockStopped() throws IOException {
    run("report", write("a.yaml", LAY), "-o", out);
    Path lock = Files.createFile(out.resolve("~$a.xlsx"));
    write("a.yaml", "title: Second\n" + LAY);
    Watcher watcher = new Watcher(List.of(in));
    Supplier<List<Outcome>> refresh =
        () -> watcher.refresh(jobs -> runQuietly(batch(out, 1), jobs));
    assertThat(refresh.get().get(0).failures()).hasSize(1);
    assertThat(refresh.get()).isEmpty();
    Files.delete(lock);
    assertThat(refresh.get().get(0).failures()).isEmpty();
    assertThat(Documents.text(Files.readAllBytes(out.resolve("a.pdf")))).contains("Second");
  }

  @Test
  void aSweepOfThousandsIsAFewPagesAndOneFullList() throws IOException {
    Evaluation sweep =
        Fixtures.evaluate(
            "vary: {l: {from: 20 m, to: 2000 m, step: 20 m}, q: {from: 40 l/min, to: 800 l/min,"
                + " step: 40 l/min}}\n"
                + Fixtures.lay("pump: M8/8", "hose: W75, length: $l", "demand: $q"));
    assertThat(Documents.pages(Fixtures.render(sweep, Presentation.OPEN, Format.PDF)))
        .hasSizeLessThan(5)
        .anyMatch(page -> page.contains("✗ 27.46"));
    assertThat(
            Documents.workbook(Fixtures.render(sweep, Presentation.OPEN, Format.XLSX))
                .getSheet("All variants")
                .getLastRowNum())
        .isGreaterThan(2000);
  }
}
