package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoseplan.files.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Remakes reports when their files are saved. It looks at times and sizes, which also works on
 * network drives and with editors that save by renaming.
 */
public final class Watcher {
  /**
   * A lock may not show from outside, so a write that one stopped is tried no oftener than this.
   */
  private static final long RETRY_NANOS = 1_000_000_000L;

  private final List<Path> inputs;
  private final @Nullable Path root;
  private long lastRun = System.nanoTime() - RETRY_NANOS;
  private boolean removed;
  private final Map<Job, Outcome> outcomes = new LinkedHashMap<>();
  private final Map<Job, Map<Path, String>> stamps = new HashMap<>();

  public Watcher(List<Path> inputs) {
    this(inputs, null);
  }

  /** With a root, jobs are named from there, as {@link Job#find} does. */
  public Watcher(List<Path> inputs, @Nullable Path root) {
    this.inputs = inputs;
    this.root = root;
  }

  /**
   * Runs the jobs that are new, whose files have changed or that a lock no longer stops. Returns
   * their outcomes, but for those that the same lock stopped again.
   */
  public List<Outcome> refresh(Function<List<Job>, List<Outcome>> run) {
    List<Job> jobs = Job.find(inputs, root, new Faults(), misnamed -> {});
    removed = outcomes.keySet().retainAll(new HashSet<>(jobs));
    Map<Job, Set<Path>> retried = new HashMap<>();
    // Stamps are taken before the run, so that a save during it is seen the next time.
    Map<Path, String> before = new HashMap<>();
    Function<Path, String> stamp = path -> before.computeIfAbsent(path, Watcher::stamp);
    List<Job> due = new ArrayList<>();
    for (Job job : jobs) {
      before.computeIfAbsent(job.file(), Watcher::stamp);
      Map<Path, String> last = outcomes.containsKey(job) ? stamps.get(job) : null;
      // Counting, unlike anyMatch, goes on past the first change and so stamps every file.
      if (last == null
          || last.entrySet().stream()
                  .filter(file -> !stamp.apply(file.getKey()).equals(file.getValue()))
                  .count()
              > 0) {
        due.add(job);
      } else if (released(Objects.requireNonNull(outcomes.get(job)).locked())) {
        due.add(job);
        retried.put(job, Objects.requireNonNull(outcomes.get(job)).locked());
      }
    }
    List<Outcome> fresh = due.isEmpty() ? List.of() : run.apply(due);
    for (Outcome outcome : fresh) {
      outcomes.put(outcome.job(), outcome);
      stamps.put(
          outcome.job(), outcome.read().stream().collect(Collectors.toMap(path -> path, stamp)));
    }
    if (!retried.isEmpty()) {
      lastRun = System.nanoTime();
    }
    return fresh.stream()
        .filter(outcome -> !outcome.locked().equals(retried.get(outcome.job())))
        .toList();
  }

  /** Whether it is time to try again what these files' locks stopped. */
  public boolean released(Set<Path> locked) {
    return System.nanoTime() - lastRun >= RETRY_NANOS
        && locked.stream().anyMatch(file -> !SafeFiles.locked(file));
  }

  /** Whether the last refresh found a scenario gone. */
  public boolean removed() {
    return removed;
  }

  /** The latest outcome of every job. */
  public List<Outcome> all() {
    return List.copyOf(outcomes.values());
  }

  private static String stamp(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException e) {
      return "missing";
    }
  }
}
