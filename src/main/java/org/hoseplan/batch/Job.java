package org.hoseplan.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Place;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * A scenario file, and where its reports go.
 *
 * @param name of its report below the output folder, without an extension
 * @param folder of its reports, if it turns out to have a table of cases
 * @param named whether the user named this file, rather than a folder that holds it
 */
public record Job(Path file, String name, String folder, boolean named) {
  /** The scenario files among these files and folders, in order of name within each folder. */
  public static List<Job> find(List<Path> inputs, Faults faults) {
    return find(inputs, null, faults, misnamed -> {});
  }

  /**
   * The same, telling of each file that only an added ".txt" keeps from being a scenario.
   *
   * @param root if given, each job below it is named by its way from there
   */
  public static List<Job> find(
      List<Path> inputs, @Nullable Path root, Faults faults, Consumer<Path> onMisnamed) {
    Map<Path, Job> found = new LinkedHashMap<>();
    for (Path input : inputs) {
      if (!Files.isDirectory(input)) {
        found.putIfAbsent(
            input.toAbsolutePath().normalize(),
            new Job(input, nameOf(Path.of(String.valueOf(input.getFileName()))), "", true));
        continue;
      }
      List<Path> files = new ArrayList<>();
      walk(input, files, new HashSet<>(), faults);
      files.stream().filter(Job::misnamed).forEach(onMisnamed);
      files.removeIf(Job::misnamed);
      if (files.isEmpty()) {
        faults.add(Place.startOf(input.toString()), Message.of("file.empty_folder"));
      }
      files.forEach(
          file ->
              found.putIfAbsent(
                  file.toAbsolutePath().normalize(),
                  new Job(file, nameOf(input.relativize(file)), "", false)));
    }
    List<Job> jobs = List.copyOf(found.values());
    List<String> names =
        new OutputNames().claimAll(jobs.stream().map(job -> job.nameFrom(root)).toList());
    OutputNames folders = new OutputNames();
    names.stream()
        .flatMap(Job::foldersOf)
        .map(OutputNames::folded)
        .distinct()
        .forEach(folders::claim);
    List<String> rowFolders = folders.claimAll(names);
    return IntStream.range(0, jobs.size())
        .mapToObj(
            i -> new Job(jobs.get(i).file(), names.get(i), rowFolders.get(i), jobs.get(i).named()))
        .toList();
  }

  private String nameFrom(@Nullable Path root) {
    Path whole = file.toAbsolutePath().normalize();
    Path start = root == null ? null : root.toAbsolutePath().normalize();
    return start != null && whole.startsWith(start) ? nameOf(start.relativize(whole)) : name;
  }

  private static boolean misnamed(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
  }

  private static Stream<String> foldersOf(String name) {
    return IntStream.range(0, name.length())
        .filter(i -> name.charAt(i) == '/')
        .mapToObj(i -> name.substring(0, i));
  }

  private static String nameOf(Path relative) {
    List<String> parts = new ArrayList<>();
    relative.forEach(part -> parts.add(part.toString()));
    parts.set(parts.size() - 1, ScenarioFile.stem(parts.get(parts.size() - 1)));
    return parts.stream().map(OutputNames::legal).collect(Collectors.joining("/"));
  }

  /** Hidden files and editors' lock files are passed over, and a folder is entered only once. */
  private static void walk(Path folder, List<Path> files, Set<Path> seen, Faults faults) {
    try (Stream<Path> entries = Files.list(folder)) {
      if (!seen.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries.sorted(Comparator.comparing(Path::toString)).toList()) {
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.startsWith("~$")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          walk(entry, files, seen, faults);
        } else if (name.matches("(?s).*\\.ya?ml(\\.txt)?")) {
          files.add(entry);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      faults.add(Place.startOf(folder.toString()), Message.of("file.unreadable_folder"));
    }
  }
}
