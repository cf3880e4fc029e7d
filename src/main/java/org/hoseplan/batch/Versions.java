package org.hoseplan.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;

/** Names what comes of a workbook that is handed back, so that it replaces nothing. */
final class Versions {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)-v(\\d{1,6})");

  private Versions() {}

  /** The jobs, each workbook under its own name if that is free, and else as its next version. */
  static List<Job> named(List<Job> jobs, Path out) {
    if (jobs.stream().noneMatch(job -> EditedWorkbook.is(job.file()))) {
      return jobs;
    }
    Set<String> taken = new HashSet<>();
    for (String folder :
        jobs.stream()
            .map(job -> job.name().substring(0, job.name().lastIndexOf('/') + 1))
            .distinct()
            .toList()) {
      for (String file :
          Objects.requireNonNullElse(
              out.resolve(folder).toAbsolutePath().toFile().list(), new String[0])) {
        taken.add(OutputNames.folded(folder + ScenarioFile.stem(file)));
        taken.add(OutputNames.folded(folder + file.replaceFirst(EditedWorkbook.COPIES + "$", "")));
      }
    }
    jobs.stream()
        .filter(job -> !EditedWorkbook.is(job.file()))
        .forEach(job -> taken.add(OutputNames.folded(job.name())));
    return jobs.stream()
        .map(job -> EditedWorkbook.is(job.file()) ? next(job, taken) : job)
        .toList();
  }

  private static Job next(Job job, Set<String> taken) {
    Matcher numbered = NUMBERED.matcher(job.name());
    String stem = numbered.matches() ? numbered.group(1) : job.name();
    int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 1;
    String name = job.name();
    while (!taken.add(OutputNames.folded(name))) {
      name = stem + "-v" + ++number;
    }
    return new Job(job.file(), name, name, job.named());
  }
}
