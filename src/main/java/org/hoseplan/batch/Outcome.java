package org.hoseplan.batch;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.decision.SiteResult;
import org.hoseplan.assessment.inspection.HydrantResult;
import org.hoseplan.assessment.inspection.InspectionResult;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.files.Diagnostic;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.report.Words;
import org.hoseplan.report.sections.Summary;
import org.hoseplan.request.Presentation;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * What came of one scenario file. It keeps no solution, so a large batch stays small in memory.
 *
 * @param faults in the input
 * @param failures anything else that went wrong
 * @param read the files that it rests on, for watching
 * @param locked the files that could not be replaced because another program holds them
 * @param perRow whether its table of cases could be read
 */
public record Outcome(
    Job job,
    List<Written> reports,
    List<Diagnostic> faults,
    List<Message> failures,
    Set<Path> read,
    Set<Path> locked,
    boolean perRow,
    DecisionFiles decision) {
  /** The faults, and the bad cells of inspections that were reported in spite of them. */
  public List<Diagnostic> mistakes() {
    return Stream.concat(
            faults.stream(), reports.stream().flatMap(report -> report.badCells().stream()))
        .distinct()
        .toList();
  }

  /** The failures, and each report file that could not take its place. */
  public List<Message> troubles() {
    return Stream.of(
            reports.stream().flatMap(report -> report.displaced().stream()),
            decision.displaced().stream(),
            failures.stream())
        .flatMap(messages -> messages)
        .toList();
  }

  /**
   * One report.
   *
   * @param systems a line for each system, for the console; a few of them for a large sweep
   * @param remarks what the user should know at once
   * @param site its part in a decision between standards, if it has one
   * @param displaced what to say of each of its files whose place a file of the user's holds
   */
  public record Written(
      Summary.Line line,
      List<SystemLine> systems,
      List<String> remarks,
      List<Message> displaced,
      List<Diagnostic> badCells,
      Presentation presentation,
      @Nullable LocalDate date,
      @Nullable SiteResult site) {}

  /** A system's verdict and main figures, the figures in the report's units. */
  public record SystemLine(String name, Verdict verdict, String supply, String flow) {

    /**
     * A line for each system or hydrant. Of more hydrants than so many, only those that do not pass
     * get one.
     */
    public static Stream<SystemLine> of(Evaluation evaluation, Words words, int most) {
      InspectionResult inspection = evaluation.inspection();
      if (inspection == null) {
        return evaluation.systems().stream().map(system -> of(system, words));
      }
      return Stream.concat(
          Stream.of(
              new SystemLine(
                  words.say("inspect.all", inspection.hydrants().size()),
                  inspection.verdict(),
                  "",
                  "")),
          inspection.hydrants().stream()
              .filter(
                  hydrant ->
                      inspection.hydrants().size() <= most || hydrant.verdict() != Verdict.PASS)
              .map(hydrant -> of(hydrant, words)));
    }

    private static SystemLine of(HydrantResult hydrant, Words words) {
      HydrantTest.Measured measured = hydrant.latest().test().measured();
      BiFunction<OptionalDouble, Measure, String> shown =
          (value, measure) -> value.isEmpty() ? "" : words.quantity(value.getAsDouble(), measure);
      return new SystemLine(
          hydrant.id(),
          hydrant.verdict(),
          shown.apply(measured.residual(), Measure.PRESSURE),
          shown.apply(measured.flow(), Measure.FLOW));
    }

    private static SystemLine of(Assessment system, Words words) {
      Findings findings = system.findings();
      return new SystemLine(
          system.system().name(),
          system.verdict(),
          findings == null ? "" : words.quantity(findings.supply(), Measure.PRESSURE),
          findings == null ? "" : words.quantity(findings.flow(), Measure.FLOW));
    }
  }
}
