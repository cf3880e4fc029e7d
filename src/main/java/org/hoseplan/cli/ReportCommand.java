package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Batch;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Job;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.OutputException;
import org.hoseplan.batch.RunSummary;
import org.hoseplan.batch.Watcher;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import org.hoseplan.language.Language;
import org.hoseplan.units.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves scenarios and writes their reports. */
@Command(
    description = "${bundle:help.report}",
    sortOptions = false,
    footer = {
      "",
      "${bundle:help.examples}",
      "  hoseplan report scenarios",
      "  hoseplan report mill.yaml --template audit --language de --units metric",
      "  hoseplan report relay.yaml --format pdf,gpx --watch"
    })
final class ReportCommand extends Subcommand {
  private static final long WATCH_MILLIS = 300;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE_OR_FOLDER",
      description = "${bundle:help.report_inputs}")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Option(names = "--format", split = ",", paramLabel = "F", description = "${bundle:help.format}")
  private List<Format> formats = new ArrayList<>();

  @Option(names = "--strict", description = "${bundle:help.strict}")
  private boolean strict;

  @Option(names = "--proven", description = "${bundle:help.proven}")
  private boolean proven;

  @Option(names = "--watch", description = "${bundle:help.watch}")
  private boolean watch;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "${bundle:help.jobs}")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  int run() throws InputException, IOException, InterruptedException {
    Batch.Options options =
        new Batch.Options(
            output.out,
            formats.isEmpty() ? EnumSet.of(Format.XLSX, Format.PDF) : EnumSet.copyOf(formats),
            output.presentation(named),
            usual,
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
      throw new InputException(Place.startOf(inputs.get(0).toString()), Message.of("file.no_lays"));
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
    try (ProgressLine progress = new ProgressLine(jobs.size(), out(), language())) {
      outcomes = new Batch(options).run(jobs, progress);
    }
    ResultTable.print(outcomes, options, out());
    for (Outcome outcome : outcomes) {
      if (!outcome.faults().isEmpty() || !outcome.failures().isEmpty()) {
        Language language = languageOf(outcome.job().file());
        outcome.faults().forEach(fault -> err().println(fault.shown(language)));
        outcome
            .failures()
            .forEach(
                failure -> err().println("hoseplan: " + Names.printable(language.say(failure))));
      }
    }
    return outcomes;
  }

  private void summarise(Batch.Options options, List<Outcome> outcomes) throws IOException {
    List<Path> files = RunSummary.write(outcomes, options);
    if (!files.isEmpty()) {
      out()
          .println(ResultTable.languageOf(outcomes, options).say("console.summary", listed(files)));
    }
  }

  private int watch(Batch.Options options) throws InterruptedException {
    Watcher watcher = new Watcher(inputs);
    while (!Thread.interrupted()) {
      if (!watcher.refresh(jobs -> run(options, jobs)).isEmpty()) {
        try {
          summarise(options, watcher.all());
        } catch (IOException e) {
          err().println("hoseplan: " + language().say(OutputException.reasonOf(e)));
        }
        say("console.watching");
      }
      Thread.sleep(WATCH_MILLIS);
    }
    return Main.OK;
  }
}
