package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.hoseplan.assessment.FrictionFit;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.SafeFiles;
import org.hoseplan.files.InputException;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.sections.FitReport;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.FlowTestReader;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits friction laws to flow tests. */
@Command(
    description = "${bundle:help.fit}",
    sortOptions = false,
    footer = {
      "",
      "${bundle:help.example}",
      "  hoseplan fit tests.csv --diameter 52mm --name our-52"
    })
final class FitCommand extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "${bundle:help.fit_table}")
  private Path table = Path.of("");

  @Option(names = "--name", paramLabel = "NAME", description = "${bundle:help.fit_name}")
  private @Nullable String name;

  @Option(names = "--diameter", paramLabel = "BORE", description = "${bundle:help.fit_diameter}")
  private @Nullable String diameter;

  @Option(names = "--compare", paramLabel = "HOSE", description = "${bundle:help.fit_compare}")
  private @Nullable String compare;

  @Mixin private OutputOptions output;

  @Override
  int run() throws InputException, IOException {
    Presentation presentation =
        output.presentation(named).over(new Presentation(null, usual, null));
    Words words = Rendering.words(presentation);
    FlowTestReader.Measurements measurements =
        FlowTestReader.read(table, new FlowTestReader.Options(name, diameter, compare));
    List<FrictionFit> fits = measurements.hoses().stream().map(FrictionFit::of).toList();
    String source = measurements.file().name();
    String stem = ScenarioFile.stem(source) + "-fit";
    Report report =
        FitReport.of(
            source,
            fits,
            measurements.notices(),
            words,
            Rendering.template(presentation, "plan"),
            OutputOptions.today());
    Map<Path, Rendering.Content> files =
        Rendering.documents(
            report,
            List.of(measurements.file()),
            output.out.resolve(stem),
            EnumSet.of(Format.XLSX, Format.PDF));
    files.put(
        output.out.resolve(stem + ".yaml"), Rendering.catalogue(FitReport.catalogue(fits, source)));
    Map<Path, Path> places = SafeFiles.write(files);
    fits.forEach(
        fit ->
            out()
                .println(
                    plain(
                        words,
                        Message.of("text.about", fit.tests().hose(), FitReport.result(fit)))));
    measurements
        .notices()
        .forEach(notice -> out().println("  " + plain(words, Message.of("console.note", notice))));
    say("console.wrote", listed(places.values()));
    List<Message> displaced = SafeFiles.displaced(places);
    displaced.forEach(kept -> complain(language(), kept));
    return displaced.isEmpty() ? Main.OK : Main.FAILURE;
  }
}
