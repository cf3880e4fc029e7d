package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.decision.SiteResult;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.StepNames;
import org.hoseplan.report.Words;
import org.hoseplan.report.map.SourceBlocks;
import org.hoseplan.report.sections.Summary;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Solves one scenario of a job, and writes its files.
 *
 * @param edited where the job is a workbook that was handed back
 */
record ReportFiles(Job job, Batch.Options options, @Nullable EditedWorkbook edited) {
  private static final int MOST_SYSTEM_LINES = 16;
  private static final int MOST_DOUBT_LINES = 3;

  /** The files that go into a report from outside the scenario's folder, where links lead too. */
  private List<Message> fromOutside(List<InputFile> inputs) throws IOException {
    Path folder = job.file().toAbsolutePath().resolveSibling(".").toRealPath();
    List<Message> outside = new ArrayList<>();
    for (Path file : inputs.stream().flatMap(input -> input.origin().stream()).toList()) {
      if (!file.toRealPath().startsWith(folder) && !Files.isSameFile(file, job.file())) {
        outside.add(Message.of("console.outside", file.toRealPath()));
      }
    }
    return outside;
  }

  Outcome.Written write(Scenario scenario, String name, Set<Path> read) throws IOException {

    Presentation presentation =
        options.over(
            edited == null ? scenario.presentation() : edited.look().over(scenario.presentation()));
    Evaluation evaluation = Evaluation.of(scenario.shownAs(presentation));
    Rendering rendering = new Rendering(evaluation, presentation, options.today());
    // How a file was read is worth a line at once; all else waits in the report.
    List<Message> remarks = new ArrayList<>(scenario.notices());
    remarks.removeAll(List.of(Message.of("notice.osm"), Message.of("notice.map_record")));
    StepNames steps = StepNames.of(evaluation.scenario().systems());
    Words words = Rendering.words(presentation).about(steps);
    Stream.ofNullable(evaluation.choice())
        .filter(choice -> evaluation.sourceless())
        .map(SourceBlocks::none)
        .forEach(remarks::add);
    evaluation.inFull().briefs().stream()
        .filter(system -> system.verdict() == Verdict.NOT_PROVEN)
        .flatMap(system -> system.doubts().stream())
        .limit(MOST_DOUBT_LINES)
        .forEach(doubt -> remarks.add(scenario.row().isEmpty() ? doubt.reason() : doubt.brief()));
    Stream.ofNullable(evaluation.inspection())
        .forEach(
            inspection -> {
              remarks.addAll(
                  inspection.timing(
                      Objects.requireNonNullElse(scenario.site().date(), options.today())));
              remarks.add(inspection.counts());
            });
    if (options.formats().contains(Format.PDF)
        || (options.formats().contains(Format.XLSX) && evaluation.inspection() == null)) {
      remarks.addAll(fromOutside(rendering.inputs()));
    }
    Map<Path, Rendering.Content> files = new LinkedHashMap<>();
    for (Format format : options.formats()) {
      Map<String, Rendering.Content> own = rendering.files(format);
      if (own.isEmpty() || (format == Format.INP && own.size() < evaluation.systems().size())) {
        remarks.add(
            format != Format.INP
                ? Message.of("console.no_gpx", format.extension())
                : Message.of(
                    "console.some_inp",
                    own.size(),
                    evaluation.systems().size(),
                    Rendering.MOST_NETWORKS));
      }
      own.forEach((ending, content) -> files.put(options.out().resolve(name + ending), content));
    }

    if (edited != null) {
      remarks.addAll(0, edited.remarks());
      edited
          .files()
          .forEach(
              (file, content) ->
                  files.put(
                      options.out().resolve(name).resolveSibling(file), out -> out.write(content)));
    }
    SafeFiles.refuseToOverwrite(files.keySet(), read);
    Map<Path, Path> places = SafeFiles.write(files);

    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    List<String> names =
        places.values().stream()
            // Copies of a workbook's files lie in a folder of their own.
            .filter(
                place -> Objects.equals(place.getParent(), options.out().resolve(name).getParent()))
            .map(place -> folder + place.getFileName())
            .toList();
    List<Outcome.SystemLine> systems =
        evaluation.systems().size() > MOST_SYSTEM_LINES
            ? List.of()
            : Outcome.SystemLine.of(
                    scenario.row().isEmpty() ? evaluation : evaluation.inFull(),
                    words,
                    MOST_SYSTEM_LINES)
                .toList();
    return new Outcome.Written(
        Summary.Line.of(name, evaluation, steps, names),
        systems,
        remarks.stream().map(words::unspaced).toList(),
        SafeFiles.displaced(places),
        scenario.badCells(),
        presentation,
        scenario.site().date(),
        SiteResult.of(evaluation).orElse(null));
  }
}
