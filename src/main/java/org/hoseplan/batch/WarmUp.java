package org.hoseplan.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.json.JsonResult;
import org.hoseplan.scenario.ScenarioFile;

/** Has a second core load what a run will need, while the first still parses the command line. */
public final class WarmUp {
  private static final String SAMPLE =
      "lay: [{pump: M8/8}, {hose: W75, length: 20 m}, {demand: 1 l/s}]";

  private WarmUp() {}

  public static void start() {
    Thread loader = new Thread(WarmUp::engine);
    loader.setDaemon(true);
    // Whatever goes wrong here goes wrong in the real run too, which reports it properly.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
  }

  private static void engine() {
    try {
      Folder folder =
          Folder.of(List.of(new InputFile("sample", SAMPLE.getBytes(StandardCharsets.UTF_8))));
      JsonResult.record(Evaluation.of(ScenarioFile.read(folder, "sample").scenarios().get(0)));
    } catch (InputException | IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
