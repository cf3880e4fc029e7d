package org.hoseplan.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.hoseplan.assessment.decision.Decision;
import org.hoseplan.assessment.decision.Service;
import org.hoseplan.assessment.decision.SiteResult;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.model.part.HoseType;
import org.hoseplan.request.Scenario;
import org.hoseplan.resources.Resources;

/** The results of a decision between standards. Each site's own figures are in its own result. */
public final class DecisionJson {
  private DecisionJson() {}

  public static void write(Decision decision, int missing, OutputStream out) throws IOException {
    try (Json json = new Json(out, true)) {
      json.object(
          () -> {
            json.whole("format", Scenario.FORMAT)
                .text("version", Resources.version())
                .whole("sites", decision.sites().size())
                .whole("sites_missing", missing);
            json.objects(
                "standards",
                decision.standing().order(),
                standard -> standard(json, decision, standard));
            json.texts(
                "deciding_sites",
                decision.sites().stream().filter(SiteResult::decides).map(SiteResult::id).toList());
            json.flag("ranges_tried", decision.tested());
            json.objects(
                "upsets",
                decision.upsets(),
                upset ->
                    json.text("ahead", decision.name(upset.ahead()))
                        .text("overtaken_by", decision.name(upset.behind())));
          });
    }
  }

  private static void standard(Json json, Decision decision, int standard) {
    Map<Service.Stock, Integer> sections = decision.sections(standard);
    json.text("id", decision.name(standard))
        .whole("served", decision.standing().served(standard))
        .whole("unproven", decision.having(standard, Verdict.NOT_PROVEN))
        .whole("served_least", decision.servedAtEnds(standard).getMin())
        .whole("served_most", decision.servedAtEnds(standard).getMax())
        .whole("pumps", decision.pumps(standard))
        .number("hose_kg", Service.total(sections, HoseType.Merits::mass).orElse(Double.NaN))
        .number("hose_price", Service.total(sections, HoseType.Merits::price).orElse(Double.NaN));
    json.objects(
        "sections",
        List.copyOf(sections.entrySet()),
        entry -> json.text("id", entry.getKey().name()).whole("count", entry.getValue()));
  }
}
