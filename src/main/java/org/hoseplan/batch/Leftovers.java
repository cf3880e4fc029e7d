package org.hoseplan.batch;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

  /** A report of an earlier run, perhaps with the user's own changes in it. */
  public record Left(Path file, boolean edited) {}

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
      outcome
          .decision()
          .files()
          .forEach(
              file -> {
                saved.put(OutputNames.folded(outcome.job().name()), last);
                written.add(OutputNames.folded(file));
              });
      for (Outcome.Written report : outcome.reports()) {
        saved.put(OutputNames.folded(report.line().name()), last);
        report.line().files().forEach(file -> written.add(OutputNames.folded(file)));
      }
    }
  }

  /** The leftovers of a run that wrote these summary files, in order of name. */
  public static List<Left> of(
      List<Outcome> outcomes, Collection<Path> summary, Batch.Options options) {
    return new Leftovers(outcomes, summary, options).find();
  }

  private List<Left> find() {
    List<Left> found = new ArrayList<>();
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
              return nameOf(root, folder).matches("(?s)(.*/)?\\..*")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              SafeFiles.clearIfDead(file);
              if (isLeft(file, nameOf(root, file), attributes.lastModifiedTime().toMillis())) {
                found.add(new Left(out.resolve(root.relativize(file)), !Ownership.ours(file)));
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
    return found.stream().sorted(Comparator.comparing(Left::file)).toList();
  }

  private static String nameOf(Path root, Path file) {
    return OutputNames.folded(
        root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/"));
  }

  private boolean isLeft(Path file, String name, long modified) {
    String report = ENDING.matcher(name).replaceFirst("");
    if (written.contains(name)
        || name.endsWith(".yaml")
        || report.endsWith("-fit")
        || Seal.of(file).isEmpty()) {
      return false;
    }
    Long inputs = saved.get(report);
    if (inputs == null) {
      String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
      return (wholeFolder
              || jobs.contains(report)
              || (!folder.isEmpty() && rowFolders.contains(folder))
              || modified < savedAsPartOf(report))
          && Ownership.begunByUs(file);
    }
    // A file in a format that was not asked for holds while its inputs and our release are the
    // same.
    boolean asked =
        options.formats().stream().anyMatch(format -> name.endsWith(format.extension()));
    return (asked && !report.equals("summary"))
        ? Ownership.ours(file)
        : (modified < inputs && Ownership.begunByUs(file)) || Ownership.ofFirstRelease(file);
  }

  /** A scenario that now runs alone may have run as part of a folder, under a longer name. */
  private long savedAsPartOf(String report) {
    return IntStream.range(0, report.length())
        .filter(i -> report.charAt(i) == '/' && !report.endsWith("/summary"))
        .mapToLong(i -> saved.getOrDefault(report.substring(i + 1), 0L))
        .max()
        .orElse(0);
  }
}
