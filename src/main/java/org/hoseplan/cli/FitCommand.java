package org.hoseplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.assessment.trial.Trial;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.SafeFiles;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.json.TrialJson;
import org.hoseplan.report.trial.FittedCatalogue;
import org.hoseplan.report.trial.TrialReport;
import org.hoseplan.report.trial.TrialText;
import org.hoseplan.request.Presentation;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.trial.FlowTestReader;
import org.hoseplan.units.Message;
import org.hoseplan.units.UnitSystem;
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

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "F",
      description = "${bundle:help.fit_format}")
  private List<Format> formats = new ArrayList<>();

  @Override
  int run() throws InputException, IOException, InterruptedException {
    if (!EnumSet.of(Format.XLSX, Format.PDF, Format.JSON).containsAll(formats)) {
      throw new InputException(Place.startOf("command line"), Message.of("trial.formats"));
    }
    Presentation chosen = output.presentation(named);
    FlowTestReader.Measurements measurements =
        FlowTestReader.read(table, new FlowTestReader.Options(name, diameter, compare));
    Presentation presentation =
        chosen.over(
            new Presentation(null, usual, measurements.american() ? UnitSystem.named("us") : null));
    Words words = Rendering.words(presentation);
    Trial trial = Trial.of(measurements.hoses(), measurements.notices());
    String source = measurements.file().name();
    Path stem = output.out().resolve(ScenarioFile.stem(source) + "-fit");
    Report report =
        TrialReport.of(
            source, trial, words, Rendering.template(presentation, "plan"), OutputOptions.today());
    Map<Path, Rendering.Content> files =
        Rendering.documents(
            report,
            List.of(measurements.file()),
            stem,
            formats.isEmpty() ? EnumSet.of(Format.XLSX, Format.PDF) : EnumSet.copyOf(formats));
    if (formats.contains(Format.JSON)) {
      files.put(
          Path.of(stem + Format.JSON.extension()),
          Rendering.json(out -> TrialJson.write(trial, measurements.file(), out)));
    }
    files.put(
        Path.of(stem + ".yaml"), Rendering.catalogue(FittedCatalogue.of(trial.fits(), source)));
    Map<Path, Path> places = SafeFiles.write(files);
    print(trial, words);
    say("console.wrote", listed(places.values()));
    List<Message> displaced = SafeFiles.displaced(places);
    displaced.forEach(kept -> complain(language(), kept));
    if (output.open()) {
      show(Viewer.choice(places.values(), false));
    }
    return displaced.isEmpty() ? Main.OK : Main.FAILURE;
  }

  private void print(Trial trial, Words words) {
    TrialText text = new TrialText(trial, words);
    for (FrictionFit fit : trial.fits()) {
      out().println(plain(words, Message.of("text.about", fit.tests().hose(), text.result(fit))));
      text.warnings(fit).forEach(warning -> out().println("  " + plain(words, warning)));
    }
    text.differences().forEach(difference -> out().println(plain(words, difference)));
    trial
        .notices()
        .forEach(notice -> out().println("  " + plain(words, Message.of("console.note", notice))));
  }
}
