package org.hoseplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoseplan.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void aFolderHasAFolderOfReportsNextToIt() throws IOException {
    Path plans = Files.createDirectory(folder.resolve("plans"));
    run("new", "relay", plans);
    run("new", "attack", plans);
    assertThat(run("report", "--beside", plans).status()).isZero();
    assertThat(plans.toFile().list()).containsOnly("relay.yaml", "attack.yaml");
    assertThat(folder.resolve("plans-reports/summary.pdf")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"inspection.yaml", "inspection.xlsx"})
  void aRegisterStandsForItsScenarioAndKeepsItsPlace(String given) throws IOException {
    run("new", "inspection", folder);
    byte[] register = Files.readAllBytes(folder.resolve("inspection.xlsx"));
    assertThat(run("report", "--beside", folder.resolve(given)).status()).isZero();
    assertThat(folder.resolve("inspection.xlsx")).hasBinaryContent(register);
    assertThat(folder.resolve("inspection-report.xlsx")).isNotEmptyFile();
  }

  @Test
  void windowsIsNeverGivenAFilesNameAsPartOfACommand() {
    String file = "C:\\a&b %PATH%.pdf";
    ProcessBuilder start = Viewer.command("Windows 11", file);
    assertThat(start.command()).noneMatch(word -> word.contains("a&b"));
    assertThat(start.environment()).containsValue(file);
  }
}
