package org.hoseplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Outcome;
import org.hoseplan.batch.Rendering;
import org.hoseplan.batch.verify.Verification;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.report.Words;
import org.hoseplan.request.Presentation;
import org.hoseplan.resources.Resources;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Recomputes a report from its attachments. */
@Command(description = "${bundle:help.verify}")
final class VerifyCommand extends Subcommand {
  private static final int MOST_LINES = 20;

  @Parameters(paramLabel = "REPORT.pdf")
  private Path pdf = Path.of("");

  @Override
  int run() throws InputException {
    keepWindow();
    Verification verification = Verification.of(pdf);
    Evaluation evaluation = verification.evaluation();
    Words words =
        Rendering.words(
            PresentationReader.options(null, named, null)
                .over(evaluation == null ? Presentation.OPEN : evaluation.scenario().presentation())
                .over(new Presentation(null, usual, null)));
    boolean stands = verification.differences().isEmpty();
    out().println(words.say(stands ? "verify.stand" : "verify.fall"));
    verification.differences().stream()
        .limit(MOST_LINES)
        .forEach(difference -> out().println("  " + plain(words, difference)));
    verification.remarks().stream()
        .limit(MOST_LINES)
        .forEach(remark -> out().println(plain(words, remark)));
    out()
        .println(
            plain(
                words, Message.of("verify.made_by", verification.version(), Resources.version())));
    (evaluation == null ? verification.inputs() : evaluation.scenario().files())
        .forEach(file -> out().println("  " + file.sha256() + "  " + Names.printable(file.name())));
    if (evaluation != null && !evaluation.sourceless()) {
      out().println(words.say("verify.figures"));
      List<List<String>> rows =
          Outcome.SystemLine.of(evaluation, words, MOST_LINES - 1)
              .limit(MOST_LINES)
              .map(
                  line ->
                      List.of(
                          line.name(),
                          ResultTable.word(line.verdict(), words.language()),
                          line.supply(),
                          line.flow()))
              .toList();
      ResultTable.columns(rows, 2).forEach(line -> out().println("  " + line));
      Stream.ofNullable(evaluation.inspection())
          .forEach(inspection -> out().println("  " + plain(words, inspection.counts())));
    }
    words.say("verify.no_signature").lines().forEach(out()::println);
    return stands ? Main.OK : Main.NOT_MET;
  }
}
