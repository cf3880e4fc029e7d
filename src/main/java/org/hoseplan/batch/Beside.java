package org.hoseplan.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;

/** Places reports beside their inputs, and finds the scenarios that a table belongs to. */
public final class Beside {
  private static final Pattern COMMENT = Pattern.compile("(?m)(^|\\s)#.*$");
  private static final Pattern INSPECTION = Pattern.compile("\\binspection[\"']?\\s*:");

  private Beside() {}

  /** A folder's reports go into it, so that a scenario has the same ones however it is run. */
  public static Path folderFor(Path input) {
    return Files.isDirectory(input) ? input : input.resolveSibling("");
  }

  /** The scenarios that name a table or a route, in its folder or else in the one above. */
  public static List<Path> scenariosOf(Path table) {
    Path folder = table.toAbsolutePath().resolveSibling("");
    for (Path place : List.of(folder, folder.resolve("..").normalize())) {
      String name = place.relativize(table.toAbsolutePath()).toString();
      List<Path> found =
          Stream.of(Objects.requireNonNullElse(place.toFile().list(), new String[0]))
              .filter(file -> file.matches("(?is)[^.].*\\.ya?ml"))
              .sorted()
              .map(place::resolve)
              .filter(scenario -> names(text(scenario), name))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /**
   * The job, under another name where its workbook could take the place of its own table. An
   * inspection always gets that name, since its register changes from round to round. The text
   * decides, so that a mistake in it does not change the name.
   */
  public static Job clearOfInputs(Job job) {
    String text = EditedWorkbook.is(job.file()) ? "" : text(job.file());
    String stem = ScenarioFile.stem(String.valueOf(job.file().getFileName()));
    return INSPECTION.matcher(text).find() || names(text, stem + Format.XLSX.extension())
        ? new Job(job.file(), job.name() + "-report", job.folder(), job.named())
        : job;
  }

  /** The workbooks that were read while a spreadsheet program had them open. */
  public static List<Path> stillOpen(List<Outcome> outcomes) {
    return outcomes.stream()
        .flatMap(outcome -> outcome.read().stream())
        .distinct()
        .filter(SafeFiles::locked)
        .sorted()
        .toList();
  }

  private static boolean names(String text, String file) {
    return Pattern.compile(
            "(?iu)(?:[:,\\[]\\s*|- +|[\"'])(?:\\./)?"
                + Pattern.quote(file.replace('\\', '/'))
                + "(?![\\w.])")
        .matcher(text.replace('\\', '/'))
        .find();
  }

  /** Without its comments; empty where it cannot be read, which a run of it then tells. */
  private static String text(Path scenario) {
    try {
      String name = scenario.toString();
      byte[] bytes = Folder.bytes(scenario, Place.startOf(name), Limits.FILE_BYTES);
      return COMMENT.matcher(Text.decode(bytes, name).content()).replaceAll("");
    } catch (InputException e) {
      return "";
    }
  }
}
