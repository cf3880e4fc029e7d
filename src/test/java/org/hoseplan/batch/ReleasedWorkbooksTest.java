package org.hoseplan.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users keep their workbooks, so one of each release can still be handed back. */
class ReleasedWorkbooksTest {
  @TempDir Path folder;

  @Test
  void aWorkbookOfTheSecondReleaseIsHandedBack() throws IOException {
    XSSFWorkbook book =
        Documents.workbook(
            Files.readAllBytes(Path.of("src/test/resources/format-1/1.1.0-relay.xlsx")));
    Documents.input(book, "Relay 1", "Length").setCellValue(900);
    Path workbook = Files.write(folder.resolve("plan.xlsx"), Documents.saved(book));
    Fixtures.Run run = Fixtures.run("report", workbook, "--format=json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("plan-v2.yaml"))
        .content()
        .contains("hose: us-4, length: 900 ft, pressure: 175 psi");
  }
}
