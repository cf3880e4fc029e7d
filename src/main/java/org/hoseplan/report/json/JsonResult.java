package org.hoseplan.report.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.SourceChoice;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.report.Words;
import org.hoseplan.request.Scenario;
import org.hoseplan.resources.Resources;
import org.hoseplan.units.Measure;
import org.hoseplan.units.OnDemand;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;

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

  /** The unit of a check's figures. */
  public static Unit unitOf(Check check) {
    Measure measure = check.type().measure();
    return measure == Measure.PRESSURE ? Unit.KPA : UnitSystem.METRIC.unit(measure);
  }

  private static void scenario(Json json, Evaluation evaluation, boolean inFull) {
    Scenario scenario = evaluation.scenario();
    json.object(
        () -> {
          json.whole("format", Scenario.FORMAT)
              .text("version", Resources.version())
              .text("title", scenario.title())
              .text("row", scenario.row())
              .text("gauge_unit", scenario.policy().gauge().unit().symbol());
          json.objects(
              "inputs",
              scenario.files(),
              file -> {
                json.text("name", file.name()).text("sha256", file.sha256());
                if (file.isAbsent() && scenario.attached(file).equals(file)) {
                  json.flag("carried", false);
                }
                if (!scenario.attached(file).equals(file)) {
                  json.text("row_sha256", scenario.attached(file).sha256());
                }
              });
          json.texts("notices", evaluation.notices().stream().map(Words::plain).toList());
          List<Integer> systems = new OnDemand<>(evaluation.systems().size(), i -> i);
          int[] ranks = evaluation.ranking().ranks();
          if (inFull && systems.size() > LARGE_SWEEP) {
            json.objectsInParallel(
                "systems",
                systems,
                (own, system) -> new SystemJson(own, evaluation, ranks).system(system));
          } else {
            SystemJson each = new SystemJson(json, evaluation, ranks);
            json.objects("systems", systems, inFull ? each::system : each::totals);
          }
          Stream.ofNullable(evaluation.choice()).forEach(choice -> sources(json, choice));
          InspectionResult inspection = evaluation.inspection();
          if (inspection != null) {
            json.object("inspection", () -> InspectionJson.write(json, inspection));
          }
        });
  }

  private static void sources(Json json, SourceChoice choice) {
    json.objects(
        "sources",
        choice.all().toList(),
        tried -> {
          WaterPoint point = tried.point();
          Assessment solved = tried.solved();
          json.text("id", point.id())
              .text("kind", point.sort().key())
              .flag("listed", point.origin() == WaterPoint.Origin.LIST)
              .number("latitude", point.position().latitude())
              .number("longitude", point.position().longitude())
              .number("air_m", tried.lead().air())
              .number("route_m", tried.lead().route())
              .optional("status", solved == null ? "" : solved.status().key())
              .optional(
                  "reason",
                  choice.ranked().indexOf(tried) == 0 ? "" : Words.plain(choice.whyNot(tried)));
        });
  }
}
