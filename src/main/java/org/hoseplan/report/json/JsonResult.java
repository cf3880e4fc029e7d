package org.hoseplan.report.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.model.Resources;
import org.hoseplan.model.Scenario;
import org.hoseplan.report.Words;

/** The results of a scenario, unrounded, in kPa, l/min and metres whatever the report's units. */
public final class JsonResult {
  private static final int LARGE_SWEEP = 1000;

  private JsonResult() {}

  public static void write(Evaluation evaluation, OutputStream out) throws IOException {
    write(evaluation, out, true);
  }

  /** The results that a PDF carries: of a large sweep, only each system's verdict and totals. */
  public static byte[] record(Evaluation evaluation) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(evaluation, out, evaluation.systems().size() <= LARGE_SWEEP);
    return out.toByteArray();
  }

  private static void write(Evaluation evaluation, OutputStream out, boolean inFull)
      throws IOException {
    // A large sweep is for programs alone, and is much smaller without the layout.
    try (Json json = new Json(out, evaluation.systems().size() <= LARGE_SWEEP)) {
      scenario(json, evaluation, inFull);
    }
  }

  private static void scenario(Json json, Evaluation evaluation, boolean inFull) {
    Scenario scenario = evaluation.scenario();
    json.object(
        () -> {
          json.whole("format", Scenario.FORMAT)
              .text("version", Resources.version())
              .text("title", scenario.title())
              .text("row", scenario.row());
          json.objects(
              "inputs",
              scenario.files(),
              file -> json.text("name", file.name()).text("sha256", file.sha256()));
          json.texts("notices", evaluation.notices().stream().map(Words::plain).toList());
          if (inFull && evaluation.systems().size() > LARGE_SWEEP) {
            json.objectsInParallel(
                "systems",
                evaluation.systems(),
                (own, system) -> new SystemJson(own).system(system));
          } else {
            SystemJson each = new SystemJson(json);
            json.objects("systems", evaluation.systems(), inFull ? each::system : each::totals);
          }
        });
  }
}
