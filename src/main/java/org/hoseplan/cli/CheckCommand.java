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
import org.hoseplan.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads files and reports their mistakes. */
@Command(
    description = "Look for mistakes in scenarios, catalogues and templates, and write nothing.")
final class CheckCommand extends Subcommand {
  private static final int MOST_NOTES = 10;

  @Parameters(arity = "1..*", paramLabel = "FILE_OR_FOLDER")
  private List<Path> inputs = new ArrayList<>();

  @Override
  public Integer call() {
    Faults faults = new Faults();
    List<Job> jobs = Job.find(inputs, faults);
    boolean bad = printed(faults);
    for (Job job : jobs) {
      List<Diagnostic> found = check(job.file());
      found.forEach(err()::println);
      bad |= !found.isEmpty();
    }
    return bad ? Main.BAD_INPUT : Main.OK;
  }

  private List<Diagnostic> check(Path path) {
    try {
      ScenarioFile file = ScenarioFile.read(path, read -> {});
      if (file.faults().isEmpty()) {
        out().println(Names.printable(path + ": no mistakes found"));
      }
      file.scenarios().stream()
          .flatMap(
              scenario ->
                  Stream.concat(
                      scenario.notices().stream(),
                      scenario.systems().stream().flatMap(system -> system.notices().stream())))
          .distinct()
          .limit(MOST_NOTES)
          .forEach(notice -> out().println("  note: " + plain(notice)));
      return file.faults();
    } catch (InputException e) {
      return e.faults();
    }
  }
}
