package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.language.Language;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.solver.SolverFailure;
import org.hoseplan.units.Message;

/**
 * Turns scenario files into reports, on all cores. The bytes do not depend on how many there are.
 */
public final class Batch {

  /**
   * What to write, and where.
   *
   * @param chosen overrides each scenario's own choices
   * @param usual the language where neither those nor the scenario name one
   * @param today the date of reports whose scenario gives none
   */
  public record Options(
      Path out,
      Set<Format> formats,
      Presentation chosen,
      Language usual,
      LocalDate today,
      int threads) {
    /** The choices that hold for a scenario which makes these. */
    Presentation over(Presentation own) {
      return chosen.over(own).over(new Presentation(null, usual, null));
    }
  }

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
      return pool.submit(
              () ->
                  Versions.named(jobs, options.out()).parallelStream()
                      .map(job -> run(job, progress))
                      .toList())
          .join();
    } finally {
      pool.shutdown();
    }
  }

  private Outcome run(Job job, Progress progress) {
    Set<Path> read = new HashSet<>();
    List<Diagnostic> faults = new ArrayList<>();
    Map<Integer, Message> failures = new ConcurrentSkipListMap<>();
    Set<Path> locked = ConcurrentHashMap.newKeySet();
    List<Outcome.Written> reports = List.of();
    DecisionFiles decision = DecisionFiles.NONE;
    boolean counted = false;
    boolean perRow = false;
    try {
      EditedWorkbook edited =
          EditedWorkbook.is(job.file())
              ? EditedWorkbook.read(
                  job.file(), options.out().resolve(job.name() + ".yaml"), read::add)
              : null;
      ScenarioFile file = edited != null ? edited.read() : ScenarioFile.read(job.file(), read::add);
      List<Scenario> scenarios = file.scenarios();
      faults.addAll(file.faults());
      perRow = file.perRow();
      if (scenarios.isEmpty() && !file.perRow() && job.named()) {
        throw new InputException(Place.startOf(job.file().toString()), Message.of("file.no_lay"));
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
                      return Optional.of(
                          new ReportFiles(job, options, edited)
                              .write(scenarios.get(i), names.get(i), read));
                    } catch (IOException
                        | RuntimeException
                        | OutOfMemoryError
                        | StackOverflowError e) {
                      failures.put(i, explain(job, e));
                      OutputException.lockedBy(e).ifPresent(locked::add);
                      return Optional.<Outcome.Written>empty();
                    } finally {
                      progress.done();
                    }
                  })
              .flatMap(Optional::stream)
              .toList();
      decision = DecisionFiles.write(job, reports, file.rows() - reports.size(), options, read);
    } catch (InputException e) {
      faults.addAll(e.faults());
    } catch (IOException e) {
      failures.put(-1, explain(job, e));
      OutputException.lockedBy(e).ifPresent(locked::add);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      failures.put(-1, explain(job, e));
    }
    if (!counted) {
      progress.done();
    }
    return new Outcome(
        job,
        reports,
        List.copyOf(faults),
        List.copyOf(failures.values()),
        Set.copyOf(read),
        Set.copyOf(locked),
        perRow,
        decision);
  }

  /** One file's failure, of whatever kind, must not cost the others their reports. */
  private static Message explain(Job job, Throwable failure) {
    if (failure instanceof IOException io) {
      return OutputException.reasonOf(io);
    }
    if (failure instanceof OutOfMemoryError) {
      return Message.of("failure.memory", job.file());
    }
    Message what =
        failure instanceof SolverFailure unsolved
            ? Message.of("failure.no_figures", unsolved.reason())
            : Message.of(
                "failure.internal",
                failure,
                failure.getStackTrace().length > 0 ? " @ " + failure.getStackTrace()[0] : "");
    return Message.of("failure.ours", job.file(), what);
  }
}
