package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.language.Language;
import org.hoseplan.report.Report;
import org.hoseplan.report.sections.Summary;
import org.hoseplan.request.Presentation;
import org.jspecify.annotations.Nullable;

/** The summary of a run: a line for each report and for each input that gave none. */
public final class RunSummary {
  private RunSummary() {}

  /**
   * Writes the summary of a run of several reports. One that is there is kept true, however few
   * reports a table or a folder still gives.
   *
   * @return where each file went, by where it was meant to go
   */
  public static Map<Path, Path> write(List<Outcome> outcomes, Batch.Options options)
      throws IOException {
    List<Summary.Line> lines = new ArrayList<>();
    List<Outcome.Written> reports =
        outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList();
    Presentation shared = shared(reports, options);
    Language language = Rendering.words(shared).language();
    OutputNames names = new OutputNames();
    for (Outcome outcome : outcomes) {
      names.claim(outcome.job().name());
      outcome.reports().forEach(report -> lines.add(report.line()));
      Map<String, Diagnostic> firstFaults = new LinkedHashMap<>();
      outcome
          .faults()
          .forEach(
              fault ->
                  firstFaults.putIfAbsent(
                      fault.place().cell() == null || !outcome.perRow()
                          ? ""
                          : ":" + fault.place().line(),
                      fault));
      firstFaults.forEach(
          (row, fault) ->
              lines.add(Summary.Line.refused(outcome.job().name() + row, fault.brief(language))));
      outcome
          .failures()
          .forEach(
              failure ->
                  lines.add(Summary.Line.refused(outcome.job().name(), language.say(failure))));
    }
    Path stem = options.out().resolve(names.claim("summary"));
    boolean outdated =
        ofMany(outcomes, options.out())
            && Stream.of(Format.XLSX, Format.PDF)
                .anyMatch(
                    format ->
                        Ownership.ours(
                            stem.resolveSibling(stem.getFileName() + format.extension())));
    if (!outdated && (lines.size() < 2 || reports.isEmpty())) {
      return Map.of();
    }

    LocalDate date = dateOf(reports, options);
    Report summary =
        Summary.of(lines, Rendering.words(shared), Rendering.template(shared, "plan"), date);
    Map<Path, Rendering.Content> files =
        Rendering.documents(summary, List.of(), stem, options.formats());
    SafeFiles.refuseToOverwrite(
        files.keySet(),
        outcomes.stream()
            .flatMap(outcome -> outcome.read().stream())
            .filter(path -> !path.toString().endsWith(".yaml"))
            .collect(Collectors.toSet()));
    return SafeFiles.write(files);
  }

  /** The language, units and look that some reports share; where they differ, the defaults. */
  public static Presentation shared(List<Outcome.Written> reports, Batch.Options options) {
    return options.over(
        new Presentation(
            common(reports, Presentation::template),
            common(reports, Presentation::language),
            common(reports, Presentation::units)));
  }

  private static <T> @Nullable T common(
      List<Outcome.Written> reports, Function<Presentation, @Nullable T> choice) {
    T first = reports.isEmpty() ? null : choice.apply(reports.get(0).presentation());
    return reports.stream()
            .allMatch(report -> Objects.equals(choice.apply(report.presentation()), first))
        ? first
        : null;
  }

  /** Whether a run is of a folder, of several files or of a table of cases. */
  private static boolean ofMany(List<Outcome> outcomes, Path out) {
    return outcomes.size() != 1
        || !outcomes.get(0).job().named()
        || Files.isDirectory(out.resolve(outcomes.get(0).job().folder()));
  }

  /** The latest date of some reports. */
  static LocalDate dateOf(List<Outcome.Written> reports, Batch.Options options) {
    return reports.stream()
        .map(report -> Objects.requireNonNullElse(report.date(), options.today()))
        .max(Comparator.naturalOrder())
        .orElse(options.today());
  }
}
