package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Batch;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Job;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.RunSummary;
import org.hoseplan.batch.Watcher;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves scenarios and writes their reports. */
@Command(
    description = "Solve scenarios and write their reports.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  hoseplan report scenarios",
      "  hoseplan report mill.yaml --template audit --language de --units metric",
      "  hoseplan report relay.yaml --format pdf,gpx --watch"
    })
final class ReportCommand extends Subcommand {
  private static final long WATCH_MILLIS = 300;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE_OR_FOLDER",
      description = "Scenario files, or folders of them.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "F",
      description =
          "Any of xlsx, pdf, json, inp (EPANET) and gpx (pump positions). Default: xlsx,pdf.")
  private List<Format> formats = new ArrayList<>();

  @Option(names = "--strict", description = "Exit with status 1 if a system is not ok.")
  private boolean strict;

  @Option(names = "--proven", description = "As --strict, and also if a system is NOT PROVEN.")
  private boolean proven;

  @Option(
      names = "--watch",
      description = "Keep running, and remake a report when its files are saved.")
  private boolean watch;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many cores to use (default: all).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws InputException, IOException, InterruptedException {
    Batch.Options options =
        new Batch.Options(
            output.out,
            formats.isEmpty() ? EnumSet.of(Format.XLSX, Format.PDF) : EnumSet.copyOf(formats),
            output.presentation(),
            OutputOptions.today(),
            Math.max(1, Math.min(256, threads)));
    Faults faults = new Faults();
    List<Job> jobs = Job.find(inputs, faults);
    boolean missing = printed(faults);
    if (watch) {
      return watch(options);
    }
    List<Outcome> outcomes = run(options, jobs);
    summarise(options, outcomes);
    if (outcomes.stream().anyMatch(outcome -> !outcome.failures().isEmpty())) {
      return Main.FAILURE;
    }
    if (missing || outcomes.stream().anyMatch(outcome -> !outcome.faults().isEmpty())) {
      return Main.BAD_INPUT;
    }
    if (outcomes.stream().allMatch(outcome -> outcome.reports().isEmpty())) {
      throw new InputException(
          Place.startOf(inputs.get(0).toString()),
          "these files hold equipment or templates, but no lay; 'hoseplan new' writes a scenario to"
              + " start from");
    }
    Verdict worstAllowed = proven ? Verdict.PASS : strict ? Verdict.NOT_PROVEN : Verdict.INFEASIBLE;
    return outcomes.stream()
            .flatMap(outcome -> outcome.reports().stream())
            .anyMatch(
                report ->
                    Objects.requireNonNull(report.line().verdict()).compareTo(worstAllowed) > 0)
        ? Main.NOT_MET
        : Main.OK;
  }

  private List<Outcome> run(Batch.Options options, List<Job> jobs) {
    List<Outcome> outcomes;
    try (ProgressLine progress = new ProgressLine(jobs.size(), out())) {
      outcomes = new Batch(options).run(jobs, progress);
    }
    ResultTable.print(outcomes, output.out, out());
    for (Outcome outcome : outcomes) {
      outcome.faults().forEach(err()::println);
      outcome.failures().forEach(failure -> err().println("hoseplan: " + Names.printable(failure)));
    }
    return outcomes;
  }

  private void summarise(Batch.Options options, List<Outcome> outcomes) throws IOException {
    List<Path> files = RunSummary.write(outcomes, options);
    if (!files.isEmpty()) {
      out()
          .println(
              "Summary: " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
  }

  private int watch(Batch.Options options) throws InterruptedException {
    Watcher watcher = new Watcher(inputs);
    while (!Thread.interrupted()) {
      if (!watcher.refresh(jobs -> run(options, jobs)).isEmpty()) {
        try {
          summarise(options, watcher.all());
        } catch (IOException e) {
          err().println("hoseplan: " + e.getMessage());
        }
        out().println("Watching for saved files; stop with Ctrl+C.");
      }
      Thread.sleep(WATCH_MILLIS);
    }
    return Main.OK;
  }
}
