package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.scenario.ScenarioFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The acceptance cases: published examples, closed forms and EPANET's results. */
class AcceptanceTest {
  @TempDir Path out;

  static Stream<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
      return files.filter(file -> file.toString().endsWith(".expect")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(Path expect) throws IOException {
    String stem = ScenarioFile.stem(expect.getFileName().toString());
    List<String> lines =
        Files.readAllLines(expect).stream().filter(line -> !line.isBlank()).toList();
    boolean pages = lines.stream().anyMatch(line -> line.startsWith("pdf "));
    List<String> fit =
        lines.get(0).startsWith("fit ") ? List.of(lines.get(0).split(" ")) : List.of();
    List<Object> command =
        new ArrayList<>(
            fit.isEmpty()
                ? List.of("report", expect.resolveSibling(stem + ".yaml"))
                : List.of("fit", expect.resolveSibling(fit.get(1))));
    fit.stream().skip(2).forEach(command::add);
    command.addAll(List.of("-o", out, "--format", pages ? "json,pdf" : "json"));
    Fixtures.Run run = Fixtures.run(command.toArray());
    if (lines.get(0).startsWith("error")
        || (lines.get(0).startsWith("doubt") && run.status() != 0)) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(out).isEmptyDirectory();
      lines.forEach(
          line ->
              assertThat(run.err().replace(stem, ""))
                  .containsPattern("(?i)" + line.split(" ", 3)[2]));
      return;
    }
    assertThat(run.status()).as(run.err()).isZero();
    Path file = out.resolve(stem + (fit.isEmpty() ? "" : "-fit") + ".json");
    for (String line : lines.subList(fit.isEmpty() ? 0 : 1, lines.size())) {
      String[] parts = line.replaceFirst("^doubt", "systems.0.unproven").split(" ", 3);
      if (line.startsWith("@")) {
        file = out.resolve(line.substring(1).strip());
      } else if (parts[0].equals("pdf")) {
        check(
            line,
            Documents.words(Files.readAllBytes(out.resolve(stem + ".pdf"))),
            parts[1],
            parts[2]);
      } else {
        Object found = Results.of(Files.readAllBytes(file)).at(parts[0]);
        (parts[0].contains("*") ? (List<?>) found : List.of(found))
            .forEach(each -> check(line, each, parts[1], parts[2]));
      }
    }
  }

  /** With keys as JSON writes them. */
  private static String text(Object value) {
    return value instanceof String own ? own : value.toString().replaceAll("(\\w+)=", "\"$1\": ");
  }

  private static void check(String line, Object actual, String sign, String wanted) {
    if (sign.equals("~")) {
      assertThat(text(actual)).as(line).containsPattern("(?i)" + wanted);
    } else if (sign.equals("!~")) {
      assertThat(text(actual)).as(line).doesNotContainPattern("(?i)" + wanted);
    } else if (sign.equals("!=")) {
      assertThat(actual).as(line).isNotEqualTo(wanted);
    } else if (!sign.equals("=")) {
      assertThat(((Double) actual - Double.parseDouble(wanted)) * (sign.equals("<=") ? -1 : 1))
          .as(line)
          .isNotNegative();
    } else if (actual instanceof Double number) {
      String[] range = (wanted.contains("+-") ? wanted : wanted + " +- 0").split(" \\+- ");
      double centre = Double.parseDouble(range[0]);
      double spread =
          Double.parseDouble(range[1].replace("%", ""))
              * (range[1].endsWith("%") ? Math.abs(centre) / 100 : 1);
      assertThat(number).as(line).isCloseTo(centre, within(spread));
    } else {
      assertThat(actual).as(line).isEqualTo(wanted);
    }
  }
}
