package org.hoseplan.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import org.hoseplan.batch.Rendering;
import org.hoseplan.files.InputException;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.template.PresentationReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where reports go and how they look. */
final class OutputOptions {
  @Option(
      names = {"-o", "--out", "--output"},
      paramLabel = "FOLDER",
      description = "Where to write (default: out).")
  Path out = Path.of("out");

  @Option(
      names = "--template",
      paramLabel = "T",
      description =
          "plan, comparison, audit, pump-chart, or the path of your own. By default the scenario's"
              + " content decides.")
  private @Nullable String template;

  @Option(names = "--language", paramLabel = "L", description = "en, pl or de.")
  private @Nullable String language;

  @Option(
      names = "--units",
      paramLabel = "U",
      description = "metric (bar), pl (MPa), at or us; or by quantity, as in pl,flow=l/s.")
  private @Nullable String units;

  Presentation presentation() throws InputException {
    return PresentationReader.options(template, language, units);
  }

  static LocalDate today() {
    return Rendering.today(System.getenv("SOURCE_DATE_EPOCH"));
  }
}
