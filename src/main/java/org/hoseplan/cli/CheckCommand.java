package org.hoseplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.batch.Job;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.language.Language;
import org.hoseplan.report.Words;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.edited.EditedWorkbook;
import org.hoseplan.units.Message;
import org.hoseplan.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads files and reports their mistakes. */
@Command(description = "${bundle:help.check}")
final class CheckCommand extends Subcommand {
  private static final int MOST_NOTES = 10;

  @Parameters(arity = "1..*", paramLabel = "FILE_OR_FOLDER")
  private List<Path> inputs = new ArrayList<>();

  @Override
  int run() {
    Faults faults = new Faults();
    List<Job> jobs = Job.find(inputs, null, faults, file -> say("console.hidden_ending", file));
    boolean bad = printed(faults);
    for (Job job : jobs) {
      Language language = languageOf(job.file());
      List<Diagnostic> found = check(job.file(), language);
      found.forEach(fault -> err().println(fault.shown(language)));
      bad |= !found.isEmpty();
    }
    return bad ? Main.BAD_INPUT : Main.OK;
  }

  private List<Diagnostic> check(Path path, Language language) {
    try {
      ScenarioFile file =
          EditedWorkbook.is(path)
              ? EditedWorkbook.read(
                      path, path.resolveSibling(path.getFileName() + ".yaml"), read -> {})
                  .read()
              : ScenarioFile.read(path, read -> {});
      if (file.mistakes().isEmpty()) {
        out().println(Names.printable(language.say("console.no_mistakes", path)));
      }
      file.scenarios().stream()
          .flatMap(
              scenario ->
                  Stream.concat(
                      scenario.notices().stream(),
                      scenario.systems().stream().flatMap(system -> system.notices().stream())))
          .distinct()
          .limit(MOST_NOTES)
          .forEach(
              notice ->
                  out()
                      .println(
                          "  "
                              + plain(
                                  new Words(language, UnitSystem.METRIC),
                                  Message.of("console.note", notice))));
      return file.mistakes();
    } catch (InputException e) {
      return e.faults();
    }
  }
}
