package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.model.InputFile;
import org.hoseplan.model.Presentation;
import org.hoseplan.model.Scenario;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.excel.ExcelReport;
import org.hoseplan.report.pdf.PdfReport;
import org.hoseplan.report.sections.Summary;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.file.Diagnostic;
import org.hoseplan.scenario.file.InputException;
import org.hoseplan.scenario.file.Place;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Turns scenario files into reports, on all cores. The bytes do not depend on how many there are.
 */
public final class Batch {
  private static final int MOST_SYSTEM_LINES = 16;

  /**
   * What to write, and where.
   *
   * @param chosen overrides each scenario's own choices
   * @param today the date of reports whose scenario gives none
   */
  public record Options(
      Path out, Set<Format> formats, Presentation chosen, LocalDate today, int threads) {}

  /** Hears how a run gets on. It is called from several threads. */
  public interface Progress {
    /** So many more reports than files are to be made. */
    void more(int reports);

    void done();
  }

  private final Options options;

  public Batch(Options options) {
    this.options = options;
  }

  /** The outcomes, in the order of the jobs. */
  public List<Outcome> run(List<Job> jobs, Progress progress) {
    ForkJoinPool pool = new ForkJoinPool(options.threads());
    try {
      return pool.submit(() -> jobs.parallelStream().map(job -> run(job, progress)).toList())
          .join();
    } finally {
      pool.shutdown();
    }
  }

  private Outcome run(Job job, Progress progress) {
    Set<Path> read = new HashSet<>();
    List<Diagnostic> faults = new ArrayList<>();
    Map<Integer, String> failures = new ConcurrentSkipListMap<>();
    List<Outcome.Written> reports = List.of();
    boolean counted = false;
    try {
      ScenarioFile file = ScenarioFile.read(job.file(), read::add);
      List<Scenario> scenarios = file.scenarios();
      faults.addAll(file.faults());
      if (scenarios.isEmpty() && !file.perRow() && job.named()) {
        throw new InputException(
            Place.startOf(job.file().toString()),
            "this file holds equipment or a template, but no lay; name it under 'include' or"
                + " 'report' in a scenario");
      }
      List<String> names =
          file.perRow()
              ? new OutputNames()
                  .claimAll(
                      scenarios.stream()
                          .map(row -> job.folder() + "/" + OutputNames.legal(row.row()))
                          .toList())
              : List.of(job.name());
      progress.more(scenarios.size() - 1);
      counted = true;
      reports =
          IntStream.range(0, scenarios.size())
              .parallel()
              .mapToObj(
                  i -> {
                    try {
                      return Optional.of(write(scenarios.get(i), names.get(i), read));
                    } catch (IOException
                        | RuntimeException
                        | OutOfMemoryError
                        | StackOverflowError e) {
                      failures.put(i, explain(job, e));
                      return Optional.<Outcome.Written>empty();
                    } finally {
                      progress.done();
                    }
                  })
              .flatMap(Optional::stream)
              .toList();
    } catch (InputException e) {
      faults.addAll(e.faults());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      failures.put(-1, explain(job, e));
    }
    if (!counted) {
      progress.done();
    }
    return new Outcome(
        job, reports, List.copyOf(faults), List.copyOf(failures.values()), Set.copyOf(read));
  }

  /** One file's failure, of whatever kind, must not cost the others their reports. */
  private static String explain(Job job, Throwable failure) {
    if (failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return job.file()
          + ": there is not enough memory for this scenario; split it, or give Java more with"
          + " HOSEPLAN_OPTS=-Xmx4g";
    }
    String what =
        failure instanceof SolverFailure
            ? "no figures are given, because " + failure.getMessage()
            : "internal error: "
                + failure
                + (failure.getStackTrace().length > 0 ? " in " + failure.getStackTrace()[0] : "");
    return job.file()
        + ": "
        + what
        + "; this is a fault in hoseplan, so please report it with the file";
  }

  private Outcome.Written write(Scenario scenario, String name, Set<Path> read) throws IOException {
    Evaluation evaluation = Evaluation.of(scenario);
    Rendering rendering = new Rendering(evaluation, options.chosen(), options.today());
    Presentation presentation = options.chosen().over(scenario.presentation());
    List<String> remarks = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Map<Path, Rendering.Content> files = new LinkedHashMap<>();
    for (Format format : options.formats()) {
      Map<String, Rendering.Content> own = rendering.files(format);
      if (own.isEmpty() || (format == Format.INP && own.size() < evaluation.systems().size())) {
        remarks.add(
            format == Format.GPX
                ? "no .gpx file: that needs a relay on a route with coordinates"
                : ".inp files are written for "
                    + own.size()
                    + " of "
                    + evaluation.systems().size()
                    + " systems: those that are solved, among the first "
                    + Rendering.MOST_NETWORKS);
      }
      own.forEach(
          (ending, content) -> {
            names.add(name + ending);
            files.put(options.out().resolve(name + ending), content);
          });
    }
    refuseToOverwrite(files.keySet(), read);
    SafeFiles.write(files);
    Words words =
        new Words("en", Objects.requireNonNullElse(presentation.units(), UnitSystem.METRIC));
    List<Outcome.SystemLine> systems =
        evaluation.systems().stream()
            .limit(evaluation.systems().size() > MOST_SYSTEM_LINES ? 0 : MOST_SYSTEM_LINES)
            .map(system -> Outcome.SystemLine.of(system, words))
            .toList();
    return new Outcome.Written(
        Summary.Line.of(name, evaluation, List.copyOf(names)),
        systems,
        List.copyOf(remarks),
        presentation,
        scenario.site().date());
  }

  /** With "-o .", the report on sites.yaml would otherwise replace its own table, sites.xlsx. */
  private static void refuseToOverwrite(Set<Path> targets, Set<Path> inputs) throws IOException {
    for (Path target : targets) {
      for (Path input : Files.exists(target) ? inputs : Set.<Path>of()) {
        if (Files.exists(input) && Files.isSameFile(target, input)) {
          throw new IOException(
              target
                  + " is one of the inputs and is not overwritten; choose another output folder"
                  + " with -o");
        }
      }
    }
  }

  /** Writes the summary of a run of several reports, and returns its files. */
  public List<Path> summarise(List<Outcome> outcomes) throws IOException {
    List<Summary.Line> lines = new ArrayList<>();
    List<Outcome.Written> reports =
        outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList();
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
                      fault.place().cell().isEmpty() || outcome.reports().isEmpty()
                          ? ""
                          : ":" + fault.place().line(),
                      fault));
      firstFaults.forEach(
          (row, fault) ->
              lines.add(Summary.Line.refused(outcome.job().name() + row, fault.brief())));
      outcome
          .failures()
          .forEach(failure -> lines.add(Summary.Line.refused(outcome.job().name(), failure)));
    }
    if (lines.size() < 2
        || reports.isEmpty()
        || !(options.formats().contains(Format.XLSX) || options.formats().contains(Format.PDF))) {
      return List.of();
    }
    // The language, units and look that all the reports share; where they differ, the defaults.
    Presentation shared =
        new Presentation(
            common(reports, Presentation::template),
            common(reports, Presentation::language),
            common(reports, Presentation::units));
    LocalDate date =
        reports.stream()
            .map(report -> Objects.requireNonNullElse(report.date(), options.today()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Report summary =
        Summary.of(lines, Rendering.words(shared), Rendering.template(shared, "plan"), date);
    Map<Path, Rendering.Content> files =
        documents(
            summary, List.of(), options.out().resolve(names.claim("summary")), options.formats());
    refuseToOverwrite(
        files.keySet(),
        outcomes.stream()
            .flatMap(outcome -> outcome.read().stream())
            .filter(path -> !path.toString().endsWith(".yaml"))
            .collect(Collectors.toSet()));
    SafeFiles.write(files);
    return List.copyOf(files.keySet());
  }

  private static <T> @Nullable T common(
      List<Outcome.Written> reports, Function<Presentation, @Nullable T> choice) {
    T first = choice.apply(reports.get(0).presentation());
    return reports.stream()
            .allMatch(report -> Objects.equals(choice.apply(report.presentation()), first))
        ? first
        : null;
  }

  /** A report as a workbook and a PDF, as far as the formats ask for them. */
  public static Map<Path, Rendering.Content> documents(
      Report report, List<InputFile> attachments, Path stem, Set<Format> formats) {
    Map<Path, Rendering.Content> files = new LinkedHashMap<>();
    if (formats.contains(Format.XLSX)) {
      files.put(
          stem.resolveSibling(stem.getFileName() + Format.XLSX.extension()),
          out -> ExcelReport.write(report, out));
    }
    if (formats.contains(Format.PDF)) {
      files.put(
          stem.resolveSibling(stem.getFileName() + Format.PDF.extension()),
          out -> PdfReport.write(report, attachments, out));
    }
    return files;
  }
}
