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
      description = "${bundle:help.out}")
  private @Nullable Path out;

  Path out(Path otherwise) {
    return out == null ? otherwise : out;
  }

  Path out() {
    return out(Path.of("out"));
  }

  @Option(names = "--template", paramLabel = "T", description = "${bundle:help.template}")
  private @Nullable String template;

  @Option(names = "--units", paramLabel = "U", description = "${bundle:help.units}")
  private @Nullable String units;

  @Option(names = "--open", description = "${bundle:help.open}")
  private boolean open;

  boolean open() {
    return open;
  }

  Presentation presentation(@Nullable String language) throws InputException {
    return PresentationReader.options(template, language, units);
  }

  static LocalDate today() {
    return Rendering.today(System.getenv("SOURCE_DATE_EPOCH"));
  }
}
