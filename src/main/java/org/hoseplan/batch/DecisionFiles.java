package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.decision.Decision;
import org.hoseplan.assessment.decision.SiteResult;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.decision.DecisionReport;
import org.hoseplan.report.decision.DecisionText;
import org.hoseplan.report.json.DecisionJson;
import org.hoseplan.request.Presentation;
import org.hoseplan.units.Message;

/**
 * The decision of a scenario that has both systems and cases. It bears the scenario's name, beside
 * the folder of its sites.
 *
 * @param files their names below the output folder
 * @param said its conclusion, for the console
 * @param displaced what to say of each file whose place a file of the user's holds
 */
public record DecisionFiles(List<String> files, List<String> said, List<Message> displaced) {
  static final DecisionFiles NONE = new DecisionFiles(List.of(), List.of(), List.of());

  /**
   * Writes it, if the reports are of standards to choose from.
   *
   * @param missing how many rows gave no report
   */
  static DecisionFiles write(
      Job job, List<Outcome.Written> reports, int missing, Batch.Options options, Set<Path> read)
      throws IOException {
    List<SiteResult> sites =
        reports.stream().flatMap(report -> Stream.ofNullable(report.site())).toList();
    Decision decision = sites.size() == reports.size() ? Decision.of(sites).orElse(null) : null;
    if (decision == null) {
      return NONE;
    }
    Presentation shared = RunSummary.shared(reports, options);
    // All rows have the steps of one scenario.
    Words words = Rendering.words(shared).about(reports.get(0).line().steps());
    int folder = job.name().lastIndexOf('/') + 1;
    Map<String, String> links = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      String id = sites.get(i).id();
      reports.get(i).line().files().stream()
          .filter(
              file ->
                  file.endsWith(Format.PDF.extension()) || file.endsWith(Format.XLSX.extension()))
          .findFirst()
          .ifPresent(file -> links.put(id, file.substring(folder)));
    }
    Path stem = options.out().resolve(job.name());
    Report report =
        DecisionReport.of(
            job.name().substring(folder),
            decision,
            links,
            missing,
            words,
            Rendering.template(shared, "comparison"),
            RunSummary.dateOf(reports, options));
    Map<Path, Rendering.Content> files =
        Rendering.documents(report, List.of(), stem, options.formats());
    if (options.formats().contains(Format.JSON)) {
      files.put(
          Path.of(stem + Format.JSON.extension()),
          Rendering.json(out -> DecisionJson.write(decision, missing, out)));
    }
    SafeFiles.refuseToOverwrite(files.keySet(), read);
    Map<Path, Path> places = SafeFiles.write(files);
    DecisionText text = new DecisionText(decision);
    return new DecisionFiles(
        places.values().stream()
            .map(place -> job.name().substring(0, folder) + place.getFileName())
            .toList(),
        Stream.concat(Stream.of(text.headline(), text.survival()), text.cautions().stream())
            .map(words::unspaced)
            .toList(),
        SafeFiles.displaced(places));
  }
}
