package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the reports of earlier runs that this run did not renew, and which a reader might take for
 * current. They are named and never deleted. Temporary files of killed runs are cleared on the way.
 */
public final class Leftovers {
  /** The output folder may be a user's whole home, so the search has an end. */
  private static final int MOST_ENTRIES = 100_000;

  private static final int DEEPEST = 8;

  /** What follows a report's name in the name of one of its files. */
  private static final Pattern ENDING =
      Pattern.compile("(#\\d+)?(" + Pattern.quote(SafeFiles.BESIDE) + "(-\\d+)?)?\\.\\w+$");

  private final Path out;
  private final Batch.Options options;
  private final boolean wholeFolder;
  private final Set<String> written = new HashSet<>();
  private final Set<String> jobs = new HashSet<>();
  private final Set<String> rowFolders = new HashSet<>();

  /** When the inputs of each report that this run made were last saved. */
  private final Map<String, Long> saved = new HashMap<>();

  private Leftovers(List<Outcome> outcomes, Collection<Path> summary, Batch.Options options) {
    this.out = options.out();
    this.options = options;
    this.wholeFolder =
        outcomes.stream().anyMatch(outcome -> !outcome.job().named()) || outcomes.isEmpty();
    summary.forEach(file -> written.add(OutputNames.folded(String.valueOf(file.getFileName()))));
    for (Outcome outcome : outcomes) {
      jobs.add(OutputNames.folded(outcome.job().name()));
      rowFolders.add(OutputNames.folded(outcome.job().folder()));
      long last =
          outcome.read().stream().mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
      saved.merge("summary", last, Math::max);
      for (Outcome.Written report : outcome.reports()) {
        saved.put(OutputNames.folded(report.line().name()), last);
        report.line().files().forEach(file -> written.add(OutputNames.folded(file)));
      }
    }
  }

  /** The leftovers of a run that wrote these summary files, in order of name. */
  public static List<Path> of(
      List<Outcome> outcomes, Collection<Path> summary, Batch.Options options) {
    return new Leftovers(outcomes, summary, options).find();
  }

  /** Whether a run is of a folder, of several files or of a table of cases. */
  static boolean ofMany(List<Outcome> outcomes, Path out) {
    return outcomes.size() != 1
        || !outcomes.get(0).job().named()
        || Files.isDirectory(out.resolve(outcomes.get(0).job().folder()));
  }

  private List<Path> find() {
    List<Path> found = new ArrayList<>();
    try {
      Path root = out.toRealPath();
      Files.walkFileTree(
          root,
          Set.of(),
          DEEPEST,
          new SimpleFileVisitor<Path>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              String name = nameOf(root, folder);
              return name.isEmpty()
                      || rowFolders.contains(name)
                      || (wholeFolder && !name.startsWith("."))
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              SafeFiles.clearIfDead(file);
              if (stale(nameOf(root, file), attributes.lastModifiedTime().toMillis())
                  && Ownership.ours(file)) {
                found.add(out.resolve(root.relativize(file)));
              }
              return ++entries < MOST_ENTRIES
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      // There is no output folder, or another run is changing it; what was found still holds.
      return List.copyOf(found);
    }
    return found.stream().sorted().toList();
  }

  private static String nameOf(Path root, Path file) {
    return OutputNames.folded(
        root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/"));
  }

  private boolean stale(String file, long modified) {
    String report = ENDING.matcher(file).replaceFirst("");
    if (written.contains(file) || file.endsWith(".yaml") || report.endsWith("-fit")) {
      return false;
    }
    Long inputs = saved.get(report);
    if (inputs == null) {
      return wholeFolder || jobs.contains(report) || file.contains("/");
    }
    // A file in a format that was not asked for still holds while its inputs are unchanged.
    boolean asked =
        options.formats().stream().anyMatch(format -> file.endsWith(format.extension()));
    return modified < inputs || (asked && !report.equals("summary"));
  }
}
