package org.hoseplan.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  /** The nearest folder that holds all these; that of the first where they share none. */
  public static Path folderFor(List<Path> inputs) {
    Path first = folderFor(inputs.get(0));
    Path common = first.toAbsolutePath().normalize();
    for (Path input : inputs) {
      while (common != null && !input.toAbsolutePath().normalize().startsWith(common)) {
        common = common.getParent();
      }
    }
    return common == null || common.equals(first.toAbsolutePath().normalize()) ? first : common;
  }

  /** The scenarios that name a table or a route, in its folder and in the one above. */
  public static List<Path> scenariosOf(Path table) {
    Path whole = table.toAbsolutePath().normalize();
    return Stream.of(whole.resolveSibling(""), whole.resolveSibling("..").normalize())
        .distinct()
        .flatMap(
            place ->
                Stream.of(Objects.requireNonNullElse(place.toFile().list(), new String[0]))
                    .filter(file -> file.matches("(?is)[^.].*\\.ya?ml"))
                    .sorted()
                    .map(place::resolve)
                    .filter(scenario -> names(text(scenario), place.relativize(whole).toString())))
        .toList();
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
    return COMMENT.matcher(Text.of(scenario).orElse("")).replaceAll("");
  }
}
