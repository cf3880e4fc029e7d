package org.hoseplan.report.json;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.Rule;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Words;

/** The JSON fields of an inspection. */
final class InspectionJson {
  private InspectionJson() {}

  static void write(Json json, InspectionResult result) {
    Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.NOT_PROVEN)
        .forEach(verdict -> json.whole(verdict.key(), result.count(verdict)));
    json.objects(
        "hydrants",
        result.hydrants(),
        hydrant -> {
          test(json, hydrant.latest());
          json.number("change", hydrant.change().orElse(Double.NaN))
              .optional("next_due", result.due(hydrant).map(LocalDate::toString).orElse(""));
          json.objects("earlier", hydrant.earlier(), earlier -> test(json, earlier));
        });
  }

  private static void test(Json json, Judgement judged) {
    HydrantTest test = judged.test();
    Rule rule = judged.rule();
    json.text("id", test.id())
        .text("place", test.place())
        .optional("date", Objects.toString(test.date(), ""))
        .optional("rule", rule == null ? "" : rule.name())
        .text("status", judged.verdict().key())
        .text("basis", judged.basis().key())
        .pressure("static_kpa", test.measured().atRest().orElse(Double.NaN))
        .pressure("residual_kpa", test.measured().residual().orElse(Double.NaN))
        .flow("flow_lpm", test.measured().flow().orElse(Double.NaN))
        .flow("at_rule_lpm", judged.atRule().orElse(Double.NaN))
        .optional("class", judged.grade())
        .number("margin", judged.tightest().map(Judgement::share).orElse(Double.NaN))
        .text(
            "reason",
            judged.findings().stream()
                .map(finding -> Words.plain(finding.whole()))
                .collect(Collectors.joining(" ")));
    json.texts("notices", judged.remarks().stream().map(Words::plain).toList());
  }
}
