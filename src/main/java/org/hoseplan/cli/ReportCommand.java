package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.batch.Batch;
import org.hoseplan.batch.Beside;
import org.hoseplan.batch.DecisionFiles;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Job;
import org.hoseplan.batch.Leftovers;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.OutputException;
import org.hoseplan.batch.RunSummary;
import org.hoseplan.batch.SafeFiles;
import org.hoseplan.batch.Watcher;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Place;
import org.hoseplan.language.Language;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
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
  private static final int MOST_LEFTOVERS = 40;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE_OR_FOLDER",
      description = "${bundle:help.report_inputs}")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Option(names = "--format", split = ",", paramLabel = "F", description = "${bundle:help.format}")
  private List<Format> formats = new ArrayList<>();

  @Option(names = "--beside", description = "${bundle:help.beside}")
  private boolean beside;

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
    Path root = beside ? Beside.folderFor(inputs) : null;
    Batch.Options options =
        new Batch.Options(
            folder(root),
            formats.isEmpty() ? EnumSet.of(Format.XLSX, Format.PDF) : EnumSet.copyOf(formats),
            output.presentation(named),
            usual,
            OutputOptions.today(),
            Math.max(1, Math.min(256, threads)));
    Faults faults = new Faults();
    List<Job> jobs = Job.find(inputs, root, faults, file -> warn("console.hidden_ending", file));
    boolean missing = printed(faults);
    if (watch) {
      return watch(options, new Watcher(inputs, root));
    }
    List<Outcome> outcomes = run(options, jobs);
    print(options, outcomes);
    if (dropped) {
      Beside.stillOpen(outcomes).forEach(file -> warn("console.still_open", file));
    }
    if (inputs.stream().anyMatch(EditedWorkbook::is)) {
      keepWindow();
    }
    Map<Path, Path> summary = summarise(options, outcomes);
    show(result(options, outcomes, summary));
    if (!SafeFiles.displaced(summary).isEmpty()
        || outcomes.stream().anyMatch(outcome -> !outcome.troubles().isEmpty())) {
      return Main.FAILURE;
    }
    if (missing || outcomes.stream().anyMatch(outcome -> !outcome.mistakes().isEmpty())) {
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
                    Objects.requireNonNull(report.line().verdict()).compareTo(worstAllowed) > 0
                        || (strict && report.line().planless()))
        ? Main.NOT_MET
        : Main.OK;
  }

  private Path folder(@Nullable Path root) {
    if (root != null) {
      return output.out(root);
    }
    return inputs.stream().allMatch(EditedWorkbook::is)
        ? output.out(Beside.folderFor(inputs.get(0)))
        : output.out();
  }

  private void warn(String key, Path file) {
    say(key, file);
    keepWindow();
  }

  private List<Outcome> run(Batch.Options options, List<Job> jobs) {
    try (ProgressLine progress = new ProgressLine(jobs.size(), out(), language())) {
      return new Batch(options)
          .run(beside ? jobs.stream().map(Beside::clearOfInputs).toList() : jobs, progress);
    }
  }

  /** What --open shows: one scenario's decision, else the summary, else the only report. */
  private Optional<Path> result(
      Batch.Options options, List<Outcome> outcomes, Map<Path, Path> summary) {
    if (!output.open()) {
      return Optional.empty();
    }
    List<String> decision = outcomes.size() == 1 ? outcomes.get(0).decision().files() : List.of();
    List<Outcome.Written> reports =
        outcomes.stream().flatMap(outcome -> outcome.reports().stream()).toList();
    if (decision.isEmpty() && (reports.size() != 1 || !summary.isEmpty())) {
      return Viewer.choice(summary.values(), false);
    }
    return Viewer.choice(
        (decision.isEmpty() ? reports.get(0).line().files() : decision)
            .stream().map(options.out()::resolve).toList(),
        inputs.stream().allMatch(EditedWorkbook::is));
  }

  private void print(Batch.Options options, List<Outcome> outcomes) {
    ResultTable.print(outcomes, options, out());
    for (Outcome outcome : outcomes) {
      DecisionFiles decision = outcome.decision();
      if (!decision.files().isEmpty()) {
        out()
            .println(
                Names.printable(
                    ResultTable.languageOf(List.of(outcome), options)
                        .say(
                            "console.decision",
                            listed(
                                decision.files().stream().map(options.out()::resolve).toList()))));
        decision.said().forEach(line -> out().println("  " + Names.printable(line)));
      }
      if (!outcome.mistakes().isEmpty() || !outcome.troubles().isEmpty()) {
        Language language = languageOf(outcome.job().file());
        outcome.mistakes().forEach(fault -> err().println(fault.shown(language)));
        outcome.troubles().forEach(failure -> complain(language, failure));
      }
    }
  }

  /** Writes the summary and names the leftovers. Returns where each of its files went. */
  private Map<Path, Path> summarise(Batch.Options given, List<Outcome> outcomes)
      throws IOException {
    Batch.Options options = spoken(given, outcomes);
    Language language = ResultTable.languageOf(outcomes, options);
    Map<Path, Path> places = RunSummary.write(outcomes, options);
    if (!places.isEmpty()) {
      out().println(language.say("console.summary", listed(places.values())));
    }
    SafeFiles.displaced(places).forEach(kept -> complain(language, kept));
    List<Leftovers.Left> leftovers = Leftovers.of(outcomes, places.values(), options);
    if (!leftovers.isEmpty()) {
      out().println(language.say("console.leftovers"));
      keepWindow();
      leftovers.stream()
          .limit(MOST_LEFTOVERS)
          .map(
              left ->
                  left.edited()
                      ? language.say("console.edited", left.file())
                      : left.file().toString())
          .forEach(line -> out().println("  " + Names.printable(line)));
    }
    if (leftovers.size() > MOST_LEFTOVERS) {
      out().println("  " + language.say("console.more_files", leftovers.size() - MOST_LEFTOVERS));
    }
    return places;
  }

  /** Where no report came of a run, its language is that which its scenarios share. */
  private Batch.Options spoken(Batch.Options options, List<Outcome> outcomes) {
    List<Language> languages =
        outcomes.stream().anyMatch(outcome -> !outcome.reports().isEmpty())
            ? List.of()
            : outcomes.stream()
                .map(outcome -> languageOf(outcome.job().file()))
                .distinct()
                .toList();
    return languages.size() == 1
        ? new Batch.Options(
            options.out(),
            options.formats(),
            options.chosen(),
            languages.get(0),
            options.today(),
            options.threads())
        : options;
  }

  private int watch(Batch.Options options, Watcher watcher) throws InterruptedException {
    Set<Path> locked = Set.of();
    boolean shown = false;
    while (!Thread.interrupted()) {
      List<Outcome> fresh = watcher.refresh(jobs -> run(options, jobs));
      print(options, fresh);
      boolean changed = !fresh.isEmpty() || watcher.removed();
      if (changed || watcher.released(locked)) {
        try {
          Optional<Path> result = result(options, watcher.all(), summarise(options, watcher.all()));
          if (!shown) {
            show(result);
            shown = result.isPresent();
          }
          locked = Set.of();
        } catch (IOException e) {
          locked = OutputException.lockedBy(e).map(Set::of).orElse(Set.of());
          if (changed) {
            complain(language(), OutputException.reasonOf(e));
          }
        }
        if (changed || locked.isEmpty()) {
          out()
              .println(
                  ResultTable.languageOf(watcher.all(), spoken(options, watcher.all()))
                      .say("console.watching"));
        }
      }
      Thread.sleep(WATCH_MILLIS);
    }
    return Main.OK;
  }
}
