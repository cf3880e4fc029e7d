package org.hoseplan.cli;

import java.nio.file.Path;
import java.util.List;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.Verification;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.report.Words;
import org.hoseplan.resources.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Recomputes a report from its attachments. */
@Command(
    description =
        "Recompute a PDF report from its attached files, and say whether its recorded results stand"
            + " (status 0) or not (status 1).")
final class VerifyCommand extends Subcommand {
  private static final int MOST_LINES = 20;

  @Parameters(paramLabel = "REPORT.pdf")
  private Path pdf = Path.of("");

  @Override
  public Integer call() throws InputException {
    Verification verification = Verification.of(pdf);
    boolean stands = verification.differences().isEmpty();
    out().println(stands ? "The recorded results stand." : "The recorded results do NOT stand:");
    verification.differences().stream()
        .limit(MOST_LINES)
        .forEach(difference -> out().println("  " + Names.printable(difference)));
    verification.remarks().stream()
        .limit(MOST_LINES)
        .forEach(remark -> out().println(Names.printable(remark)));
    out()
        .println(
            Names.printable(
                "Made by hoseplan "
                    + verification.version()
                    + ", checked by hoseplan "
                    + Resources.version()
                    + ", from:"));
    verification
        .inputs()
        .forEach(file -> out().println("  " + file.sha256() + "  " + Names.printable(file.name())));
    Evaluation evaluation = verification.evaluation();
    if (evaluation != null) {
      out().println("Recomputed figures, to compare with the printed pages:");
      Words words = Rendering.consoleWords(evaluation.scenario().presentation());
      List<List<String>> rows =
          evaluation.systems().stream()
              .limit(MOST_LINES)
              .map(system -> Outcome.SystemLine.of(system, words))
              .map(
                  line ->
                      List.of(
                          line.name(),
                          Outcome.SystemLine.word(line.verdict()),
                          line.supply(),
                          line.flow()))
              .toList();
      ResultTable.columns(rows, 2).forEach(line -> out().println("  " + line));
    }
    out()
        .println(
            "This is no digital signature. It shows that the attached results follow from the"
                + " attached");
    out().println("files. It does not show who made the report, nor that its pages are unchanged.");
    return stands ? Main.OK : Main.NOT_MET;
  }
}
