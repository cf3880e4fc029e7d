package org.hoseplan.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.assessment.trial.Trial;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.FlowTests;
import org.hoseplan.report.Words;
import org.hoseplan.request.Scenario;
import org.hoseplan.resources.Resources;

/** The results of a trial. */
public final class TrialJson {
  private TrialJson() {}

  public static void write(Trial trial, InputFile table, OutputStream out) throws IOException {
    try (Json json = new Json(out, true)) {
      json.object(
          () -> {
            json.whole("format", Scenario.FORMAT).text("version", Resources.version());
            json.objects(
                "inputs",
                List.of(table),
                file -> json.text("name", file.name()).text("sha256", file.sha256()));
            json.texts("notices", trial.notices().stream().map(Words::plain).toList());
            json.objects("hoses", trial.fits(), fit -> hose(json, fit, trial));
          });
    }
  }

  private static void hose(Json json, FrictionFit fit, Trial trial) {
    FlowTests tests = fit.tests();
    json.text("id", tests.hose())
        .whole("tests", tests.runs().size())
        .number("us_c", Trial.usCoefficient(fit.resistance()))
        .number("us_c_low", Trial.usCoefficient(fit.low()))
        .number("us_c_high", Trial.usCoefficient(fit.high()))
        .number("exponent", fit.exponent().orElse(Double.NaN))
        .pressure("offset_kpa", tests.offset())
        .flag("doubtful", fit.doubtful());
    json.texts(
        "differs_from",
        trial.fits().stream()
            .filter(fit::shownToDifferFrom)
            .map(other -> other.tests().hose())
            .toList());
    Optional<FlowTests.Run> outlier = fit.outlier();
    json.objects(
        "runs",
        tests.runs(),
        run ->
            json.whole("row", run.row())
                .flow("flow_lpm", run.flow())
                .pressure("loss_kpa", run.loss())
                .pressure("fitted_kpa", fit.fitted(run))
                .flag("stands_out", outlier.equals(Optional.of(run))));
  }
}
