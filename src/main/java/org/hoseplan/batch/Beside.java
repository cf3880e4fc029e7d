package org.hoseplan.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;

/** Places reports beside their inputs, where files of the same name may be among those inputs. */
public final class Beside {
  private Beside() {}

  /** A file's own folder; for a folder, a new one next to it. */
  public static Path folderFor(Path input) {
    if (!Files.isDirectory(input)) {
      return input.resolveSibling("");
    }
    Path folder = input.toAbsolutePath().normalize();
    return folder.resolveSibling(Objects.toString(folder.getFileName(), "") + "-reports");
  }

  /** A register or a table of cases stands for the scenario of its name that reads it. */
  public static Path scenarioFor(Path input) {
    String name = String.valueOf(input.getFileName());
    if (!name.matches("(?is).+\\.(xlsx|csv)")) {
      return input;
    }
    return Stream.of(".yaml", ".yml")
        .map(ending -> input.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ending))
        .filter(scenario -> reads(scenario, input))
        .findFirst()
        .orElse(input);
  }

  /** The job, under another name if its workbook would take the place of its own table. */
  public static Job clearOfInputs(Job job, Path out) {
    return !EditedWorkbook.is(job.file())
            && reads(job.file(), out.resolve(job.name() + Format.XLSX.extension()))
        ? new Job(job.file(), job.name() + "-report", job.folder(), job.named())
        : job;
  }

  private static boolean reads(Path scenario, Path table) {
    if (!Files.isRegularFile(scenario) || !Files.isRegularFile(table) || Ownership.ours(table)) {
      return false;
    }
    Set<Path> read = ConcurrentHashMap.newKeySet();
    try {
      ScenarioFile.read(scenario, read::add);
    } catch (InputException e) {
      // The run itself tells of these. What was read until then still counts.
      return isAmong(table, read);
    }
    return isAmong(table, read);
  }

  private static boolean isAmong(Path file, Set<Path> files) {
    Path whole = file.toAbsolutePath().normalize();
    return files.stream().anyMatch(each -> each.toAbsolutePath().normalize().equals(whole));
  }
}
