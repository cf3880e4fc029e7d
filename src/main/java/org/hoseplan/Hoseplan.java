package org.hoseplan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hoseplan.assessment.Brief;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Rendering;
import org.hoseplan.files.InputException;
import org.hoseplan.report.Words;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.scenario.template.PresentationReader;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A solved scenario, ready to be rendered. This class and those nested in it are the whole Java
 * interface. An instance is immutable and may be shared between threads.
 */
public final class Hoseplan {
  private final Scenario scenario;
  private final Evaluation evaluation;
  private final Presentation chosen;

  private Hoseplan(Scenario scenario, Evaluation evaluation, Presentation chosen) {
    this.scenario = scenario;
    this.evaluation = evaluation;
    this.chosen = chosen;
  }

  /**
   * One system's verdict and main figures.
   *
   * @param status "ok", "fails" or "infeasible"; the figures of an infeasible system are NaN
   */
  public record Result(String name, String status, double supplyKpa, double flowLpm) {}

  /**
   * One hydrant's verdict.
   *
   * @param status "ok", "fails" or "unproven"
   */
  public record Hydrant(String id, String status, String basis) {}

  /** An input with mistakes. The message lists all, each as "file:line:column: what and how". */
  public static final class InvalidInputException extends Exception {
    private static final long serialVersionUID = 1;

    private InvalidInputException(InputException cause) {
      super(cause.getMessage());
    }
  }

  /** Reads and solves a scenario file: one result, or one for each row of its table of cases. */
  public static List<Hoseplan> evaluate(Path file) throws InvalidInputException {
    try {
      ScenarioFile read = ScenarioFile.read(file, path -> {});
      if (!read.mistakes().isEmpty()) {
        throw new InputException(read.mistakes());
      }
      return read.scenarios().stream()
          .map(scenario -> new Hoseplan(scenario, Evaluation.of(scenario), Presentation.OPEN))
          .toList();
    } catch (InputException e) {
      throw new InvalidInputException(e);
    }
  }

  /**
   * The same results shown another way. The values are those of the command line; null keeps one.
   */
  public Hoseplan with(@Nullable String template, @Nullable String language, @Nullable String units)
      throws InvalidInputException {
    try {
      Presentation other = PresentationReader.options(template, language, units).over(chosen);
      Scenario shown = scenario.shownAs(other);
      // Settings are round in one unit only, so another gauge has orders of its own.
      boolean sameGauge = shown.policy().gauge().equals(evaluation.scenario().policy().gauge());
      if (sameGauge) {
        return new Hoseplan(scenario, evaluation, other);
      }
      synchronized (scenario) {
        // A scenario's map keeps what it has found, so only one thread may search it.
        return new Hoseplan(scenario, Evaluation.of(shown), other);
      }
    } catch (InputException e) {
      throw new InvalidInputException(e);
    }
  }

  public String title() {
    return evaluation.scenario().title();
  }

  /** The id of its row in a table of cases, or empty. */
  public String row() {
    return evaluation.scenario().row();
  }

  /** The systems in the order written. {@link #json} has every figure. */
  public List<Result> systems() {
    return evaluation.briefs().stream()
        .map(
            system ->
                new Result(
                    system.system().name(),
                    system.verdict().status().key(),
                    Unit.KPA.fromSi(system.figure(Brief.Figures::supply)),
                    Unit.LPM.fromSi(system.figure(Brief.Figures::flow))))
        .toList();
  }

  /**
   * Why a system's answer is not proven, in English. An "ok" system with any of these reads NOT
   * PROVEN, not PASS.
   *
   * @param system its place in {@link #systems}, from 0
   */
  public List<String> unproven(int system) {
    return evaluation.briefs().get(system).doubts().stream()
        .map(doubt -> Words.plain(doubt.reason()))
        .toList();
  }

  /** The hydrants of an inspection, which has no {@link #systems}. */
  public List<Hydrant> hydrants() {
    return evaluation.hydrants().stream()
        .map(
            hydrant ->
                new Hydrant(hydrant.id(), hydrant.verdict().key(), hydrant.latest().basis().key()))
        .toList();
  }

  public String json() {
    return new String(render(Format.JSON), StandardCharsets.UTF_8);
  }

  /** The bytes of an .xlsx file. */
  public byte[] workbook() {
    return render(Format.XLSX);
  }

  public byte[] pdf() {
    return render(Format.PDF);
  }

  private byte[] render(Format format) {
    try {
      return new Rendering(evaluation, chosen, Rendering.today(System.getenv("SOURCE_DATE_EPOCH")))
          .files(format)
          .values()
          .iterator()
          .next()
          .bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
