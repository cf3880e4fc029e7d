package org.hoseplan;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.Brief;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.assessment.Ranking;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.batch.Format;
import org.hoseplan.batch.Job;
import org.hoseplan.batch.Rendering;
import org.hoseplan.cli.Main;
import org.hoseplan.files.Faults;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.language.Language;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.ScenarioFile;

/** Scenarios from text, and the command line in this process. */
public final class Fixtures {
  public static final LocalDate DAY = LocalDate.of(2026, 5, 4);

  private Fixtures() {}

  /** What a command printed and returned. */
  public record Run(int status, String out, String err) {}

  public static Run run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(args).map(Object::toString).toArray(String[]::new),
            null,
            new PrintWriter(out),
            new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  public static InputFile file(String name, String text) {
    return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads the first file, with the others beside it. */
  public static ScenarioFile read(InputFile... files) throws InputException {
    return ScenarioFile.read(Folder.of(List.of(files)), files[0].name());
  }

  public static Scenario scenario(String yaml, InputFile... beside) {
    try {
      return read(Stream.concat(Stream.of(file("test.yaml", yaml)), Stream.of(beside))
              .toArray(InputFile[]::new))
          .scenarios()
          .get(0);
    } catch (InputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** All that is said about a scenario that must be refused. */
  public static String refusal(String yaml, InputFile... beside) {
    try {
      read(
          Stream.concat(Stream.of(file("test.yaml", yaml)), Stream.of(beside))
              .toArray(InputFile[]::new));
    } catch (InputException e) {
      return e.faults().stream()
          .map(fault -> fault.headline(Language.ENGLISH))
          .collect(Collectors.joining("\n"));
    }
    throw new AssertionError("the scenario was accepted");
  }

  public static Evaluation evaluate(String yaml, InputFile... beside) {
    return Evaluation.of(scenario(yaml, beside));
  }

  /** A scenario of one lay, each step given without its braces. */
  public static String lay(String... steps) {
    return "lay:\n"
        + Arrays.stream(steps).map(step -> "  - {" + step + "}\n").collect(Collectors.joining());
  }

  /** A hose that loses exactly so many bar per 100 m at 1000 l/min, by the square law. */
  public static String hose(double bar, String more) {
    return "hose: custom, diameter: 75 mm, section: 20 m, friction: {law: point, loss: "
        + bar
        + " bar, per: 100 m, at: 1000 l/min}, "
        + more;
  }

  public static Results results(String yaml, InputFile... beside) {
    return Results.of(evaluate(yaml, beside));
  }

  public static byte[] render(Evaluation evaluation, Presentation presentation, Format format) {
    try {
      return new Rendering(evaluation, presentation, DAY)
          .files(format)
          .values()
          .iterator()
          .next()
          .bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The scenario files that the project ships, starters included. */
  public static List<Path> shipped() {
    return Job.find(
            List.of(Path.of("scenarios"), Path.of("src/main/resources/org/hoseplan/starters")),
            new Faults())
        .stream()
        .map(Job::file)
        .filter(file -> !file.startsWith("scenarios/data"))
        // Their other files are made by the command that writes them.
        .filter(
            file ->
                !file.endsWith("starters/inspection.yaml") && !file.endsWith("starters/map.yaml"))
        .toList();
  }

  /** The first scenario of a file. */
  public static Evaluation evaluate(Path file) {
    try {
      return Evaluation.of(ScenarioFile.read(file, path -> {}).scenarios().get(0));
    } catch (InputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** The verdicts alone, for tests of many systems. */
  public static Evaluation withoutAdvice(String yaml) {
    Scenario scenario = scenario(yaml);
    List<Assessment> systems =
        scenario.systems().stream()
            .map(system -> Assessment.of(system, scenario.policy()))
            .toList();
    List<Brief> briefs = systems.stream().map(Brief::of).toList();
    return new Evaluation(
        scenario,
        systems,
        briefs,
        Collections.nCopies(
            systems.size(), new Evaluation.Outlook(List.of(), OptionalDouble.empty())),
        Ranking.of(briefs),
        null,
        null);
  }
}
