package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoseplan.assessment.FrictionFit;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.SafeFiles;
import org.hoseplan.files.InputException;
import org.hoseplan.report.Report;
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
    description = "Fit a friction law to flow tests; write a catalogue entry and a report.",
    sortOptions = false,
    footer = {"", "Example:", "  hoseplan fit tests.csv --diameter 52mm --name our-52"})
final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "TABLE",
      description =
          "A CSV or XLSX table with the columns flow (or volume and time), pressure in, pressure"
              + " out and length; rise, hose and diameter are optional.")
  private Path table = Path.of("");

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The hose's name, where the table has no 'hose' column.")
  private @Nullable String name;

  @Option(
      names = "--diameter",
      paramLabel = "BORE",
      description = "Its bore, where the table has no 'diameter' column.")
  private @Nullable String diameter;

  @Option(
      names = "--compare",
      paramLabel = "HOSE",
      description = "The catalogue hose to compare with (default: the nearest in bore).")
  private @Nullable String compare;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws InputException, IOException {
    Presentation presentation = output.presentation();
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
            Rendering.words(presentation),
            Rendering.template(presentation, "plan"),
            OutputOptions.today());
    Map<Path, Rendering.Content> files =
        Rendering.documents(
            report,
            List.of(measurements.file()),
            output.out.resolve(stem),
            EnumSet.of(Format.XLSX, Format.PDF));
    files.put(
        output.out.resolve(stem + ".yaml"),
        Rendering.Content.of(FitReport.catalogue(fits, source)));
    SafeFiles.write(files);
    fits.forEach(
        fit ->
            out()
                .println(
                    plain(Message.of("text.about", fit.tests().hose(), FitReport.result(fit)))));
    measurements.notices().forEach(notice -> out().println("  note: " + plain(notice)));
    out()
        .println(
            "Wrote "
                + files.keySet().stream().map(Path::toString).collect(Collectors.joining(", ")));
    return Main.OK;
  }
}
