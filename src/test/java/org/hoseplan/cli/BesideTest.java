package org.hoseplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.batch.Beside;
import org.hoseplan.batch.Watcher;
import org.hoseplan.files.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports beside their inputs, as a drop on the launcher writes them. */
class BesideTest {
  @TempDir Path folder;

  @Test
  void aScenarioHasItsReportsNextToIt() {
    run("new", "relay", folder);
    assertThat(run("report", "--beside", folder.resolve("relay.yaml")).status()).isZero();
    assertThat(folder.toFile().list()).containsOnly("relay.yaml", "relay.pdf", "relay.xlsx");
  }

  @Test
  void aFolderRenewsTheReportsBesideItsScenarios() throws IOException {
    run("new", "relay", folder);
    run("new", "attack", folder);
    Path relay = folder.resolve("relay.yaml");
    run("report", "--beside", relay);
    Files.writeString(relay, Files.readString(relay).replace("800 l/min", "8000 l/min"));
    assertThat(run("report", "--beside", folder).status()).isZero();
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("relay.pdf"))))
        .doesNotContain("PASS");
    assertThat(folder.resolve("summary.pdf")).isNotEmptyFile();
  }

  @Test
  void aRegisterKeepsItsPlaceAndIsNeverCalledALeftover() throws IOException {
    run("new", "inspection", folder);
    Path scenario = folder.resolve("inspection.yaml");
    byte[] register = Files.readAllBytes(folder.resolve("inspection.xlsx"));
    assertThat(run("report", "--beside", scenario).status()).isZero();
    assertThat(folder.resolve("inspection.xlsx")).hasBinaryContent(register);
    Files.writeString(scenario, "a: b: c\n", StandardOpenOption.APPEND);
    assertThat(run("report", "--beside", scenario).out())
        .contains("inspection-report.pdf")
        .doesNotContain("inspection.xlsx");
  }

  private String[] dropping(String file) throws InputException {
    return Drop.command(new String[] {folder.resolve(file).toString()});
  }

  @Test
  void aDroppedFileGetsTheCommandThatItCallsFor() throws Exception {
    Files.createDirectory(folder.resolve("data"));
    Files.writeString(folder.resolve("data/sites.csv"), "id\n1\n");
    Files.writeString(folder.resolve("data/old-sites.csv"), "id\n1\n");
    Files.writeString(
        folder.resolve("plan.yaml"), "cases: data/sites.csv  # was: data/old-sites.csv\n");
    Files.copy(Path.of("scenarios/data/brands.csv"), folder.resolve("brands.csv"));
    run("new", "inspection", folder);
    assertThat(dropping("inspection.xlsx")).endsWith(folder.resolve("inspection.yaml").toString());
    assertThat(dropping("data/sites.csv")).endsWith(folder.resolve("plan.yaml").toString());
    assertThat(dropping("brands.csv")).startsWith("fit").endsWith("-o", folder.toString());
    assertThat(dropping("plan.pdf")).startsWith("verify");
    assertThat(run(folder.resolve("data/old-sites.csv")).err())
        .contains("no scenario in this folder");
  }

  @Test
  void theWindowIsKeptForWhatNoReportSays() {
    run("new", "attack", folder);
    run("report", "--beside", folder.resolve("attack.yaml"));
    Fixtures.Run verified = run(folder.resolve("attack.pdf"));
    assertThat(verified.out()).startsWith("The recorded results stand.");
    assertThat(verified.status()).isEqualTo(4);
  }

  @Test
  void windowsIsNeverGivenAFilesNameAsPartOfACommand() {
    String file = "C:\\a&b %PATH%.pdf";
    ProcessBuilder start = Viewer.command("Windows 11", file);
    assertThat(start.command()).noneMatch(word -> word.contains("a&b"));
    assertThat(start.environment()).containsValue(file);
  }

  @Test
  void inputsInSeveralFoldersKeepToTheirOwnAndLikeTitlesAreToldApart() throws IOException {
    for (String name : List.of("a", "b")) {
      run("new", "attack", Files.createDirectory(folder.resolve(name)));
    }
    assertThat(
            run("report", "--beside", folder.resolve("a"), folder.resolve("b/attack.yaml"))
                .status())
        .isZero();
    assertThat(Documents.words(Files.readAllBytes(folder.resolve("summary.pdf"))))
        .contains("(a/attack)", "(b/attack)");
    Path changed = folder.resolve("b/attack.yaml");
    Files.writeString(changed, Files.readString(changed).replace("rise: 5 m", "rise: 50 m"));
    assertThat(
            run(
                    "report",
                    "--beside",
                    folder.resolve("a/attack.xlsx"),
                    folder.resolve("b/attack.xlsx"))
                .out())
        .containsOnlyOnce("differs from the copy")
        .contains(changed + " differs");
    assertThat(List.of("a/attack-v2.pdf", "a/attack-v2.yaml", "b/attack-v2.yaml"))
        .allMatch(file -> Files.exists(folder.resolve(file)));
  }

  @Test
  void aWatchKeepsEachReportBesideItsScenarioToo() throws IOException {
    List<Path> inputs = List.of(folder.resolve("a"), folder.resolve("b"));
    for (Path input : inputs) {
      run("new", "attack", Files.createDirectory(input));
    }
    List<String> names = new ArrayList<>();
    new Watcher(inputs, Beside.folderFor(inputs))
        .refresh(
            jobs -> {
              jobs.forEach(job -> names.add(job.name()));
              return List.of();
            });
    assertThat(names).containsExactly("a/attack", "b/attack");
  }

  @Test
  void aRouteBelongsToTheScenariosOfBothFolders() throws IOException {
    Path route =
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("r.csv"), "");
    Path top = Files.writeString(folder.resolve("top.yaml"), "route: data/r.csv");
    Path inner = Files.writeString(folder.resolve("data/inner.yaml"), "route: r.csv");
    assertThat(Beside.scenariosOf(route)).containsExactlyInAnyOrder(top, inner);
  }

  @Test
  void theSummaryOfAnotherFolderIsNoLeftover() throws IOException {
    run("new", "attack", folder);
    run("new", "hydrant", folder);
    run("report", folder, "-o", folder.resolve("out"));
    Path sent = Files.copy(folder.resolve("out/attack.xlsx"), folder.resolve("sent.xlsx"));
    assertThat(folder.resolve("out/summary.pdf").toFile().setLastModified(1000)).isTrue();
    assertThat(run("report", sent).out()).contains("sent-v2.pdf").doesNotContain("summary.pdf");
  }
}
