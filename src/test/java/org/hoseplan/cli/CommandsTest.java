package org.hoseplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"attack", "relay", "shuttle", "hydrant", "comparison"})
  void aStarterPassesAsItIsAndIsNeverOverwritten(String kind) throws IOException {
    Path file = folder.resolve(kind + ".yaml");
    assertThat(run("new", kind, folder).status()).isZero();
    assertThat(run("report", file, "-o", folder, "--strict").status()).isZero();
    Files.writeString(file, "mine");
    assertThat(run("new", kind, file).status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void exitStatuses() throws IOException {
    String failing = "scenarios/indoor-hydrant-audit.yaml";
    assertThat(run("report", failing, "-o", folder, "--format", "json").status()).isZero();
    assertThat(run("report", failing, "-o", folder, "--format", "json", "--strict").status())
        .isEqualTo(1);
    assertThat(
            Stream.of(
                run(),
                run("report"),
                run("report", "nothing.yaml"),
                run("report", failing, "--format", "doc"),
                run("report", failing, "--units", "flow=bar"),
                run("report", failing, "--language", "xx"),
                run("report", "scenarios/data/kit.yaml")))
        .allMatch(done -> done.status() == 2 && !done.err().isEmpty());
    assertThat(
            run("report", failing, "-o", Files.createFile(folder.resolve("a file")).resolve("out"))
                .status())
        .isEqualTo(3);
  }

  @Test
  void checkFindsMistakesAndPassesWhatIsShipped() {
    assertThat(run("check", "scenarios", "templates").status()).isZero();
    Fixtures.Run done = run("check", "src/test/resources/cases/input/no-unit.yaml");
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("no-unit.yaml:6:13: length: '200' has no unit");
  }

  @Test
  void helpVersionCompletionAndCatalogue() {
    assertThat(run("--help").out()).contains("Examples:", "verify");
    assertThat(run("report", "--help").out()).contains("--strict", "Examples:");
    assertThat(run("--version").out()).matches("hoseplan \\d+\\.\\d+\\.\\d+ \\(format 1\\)\\R");
    assertThat(run("completion").out()).contains("_picocli_hoseplan_report", "--watch");
    assertThat(run("catalog", "b 75").out())
        .contains("hose: B75-austria", "hose: A110  [derived]", "max_pressure: 16 bar", "Source:")
        .doesNotContain("W52");
  }

  @Test
  void theBooksHoseTestsFitAndTheEntryCanBeIncluded() throws IOException {
    assertThat(run("fit", "scenarios/data/tests-1938-hose.csv", "-o", folder).status()).isZero();
    // Σ(Δp·Q²)/ΣQ⁴ over Table XI's four lined tests is 3.6259e-5 at per (l/min)² for 105 m.
    InputFile entry =
        new InputFile("fit.yaml", Files.readAllBytes(folder.resolve("tests-1938-hose-fit.yaml")));
    Fixtures.results(
            "include: fit.yaml\n"
                + Fixtures.lay("source: fixed", "hose: lined, length: 105 m", "demand: 200 l/min"),
            entry)
        .has("supply_kpa", 3.6259e-5 * 200 * 200 * 98.0665);
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("tests-1938-hose-fit.pdf"))))
        .contains("canvas", "Residuals", "Catalogue");
  }

  @Test
  void aVolumeAndATimeGiveTheFlowAndTheRiseIsTakenOut() throws IOException {
    // 2500 l in 2½ minutes, and 1 at of the 3 at is height.
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "Objętość (l);Czas;Pressure in (at);Pressure out (at);Length (m);Rise (m)\n"
                + "2500;2 min 30 s;8;5;100;10\n");
    assertThat(run("fit", table, "--compare", "W75", "-o", folder).out())
        .contains("1.96 bar per 100 m at 1,000 l/min", "W75 has 2.16 bar");
    assertThat(run("fit", table, "-o", folder).err()).contains("--diameter");
  }

  @Test
  void theCatalogueIsSearchedInPolishAndGermanToo() {
    assertThat(run("catalog", "wąż", "ssawny").out())
        .contains("hose: suction-110")
        .doesNotContain("W75");
    assertThat(run("catalog", "Schaumrohr").out())
        .contains("nozzle: S4", "nozzle: M8")
        .doesNotContain("pump:");
    assertThat(run("catalog", "motopompa").out())
        .contains("pump: M8/8")
        .doesNotContain("FPN 10-3000");
  }
}
