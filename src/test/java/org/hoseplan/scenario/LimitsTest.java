package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoseplan.Fixtures;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final String LAY = Fixtures.lay("pump: custom", "demand: $q");

  static Stream<Arguments> oversized() {
    String laughs =
        "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + IntStream.range(1, 12)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("values", laughs),
        Arguments.of("levels", "lay: " + "[".repeat(5000)),
        Arguments.of("aliases", "a: &a x\nb: [" + "*a, ".repeat(2000) + "]"),
        Arguments.of("characters", "title: " + "x".repeat(200_000)),
        Arguments.of("characters", "# comment\n".repeat(550_000)),
        Arguments.of(
            "steps", "lay:\n- pump: custom\n" + "- divider: custom\n".repeat(Limits.STEPS)),
        Arguments.of(
            "values", "vary: {q: {from: 1 l/min, to: 9000 l/min, step: 0.0001 l/min}}\n" + LAY),
        Arguments.of(
            "combinations",
            "vary: {q: {from: 1 l/min, to: 900 l/min, step: 1 l/min}, p: {from: 1 kPa, to: 900 kPa,"
                + " step: 1 kPa}}\n"
                + LAY.replace("$q", "$q, pressure: $p")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("oversized")
  void pastALimitComesARefusal(String what, String yaml) {
    assertThat(Fixtures.refusal(yaml)).contains("over the limit", what);
  }

  @Test
  void aSpreadsheetsMillionEmptyRowsAreNoRows() {
    assertThat(
            Fixtures.scenario(
                    "cases: t.csv\n" + LAY,
                    Fixtures.file("t.csv", "id;q\na;1 l/s\n" + ";\n".repeat(1_048_574)))
                .row())
        .isEqualTo("a");
  }

  @Test
  void includesCannotNestWithoutEnd() {
    InputFile[] chain =
        IntStream.range(0, 12)
            .mapToObj(i -> Fixtures.file(i + ".yaml", "include: " + (i + 1) + ".yaml"))
            .toArray(InputFile[]::new);
    assertThat(Fixtures.refusal("include: 0.yaml\n" + LAY, chain))
        .contains("nested over the limit");
  }

  @Test
  void aZipBombAndAnEndlessTableAreRefused() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (int megabyte = 0; megabyte < 60; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(
            Fixtures.refusal("cases: t.xlsx\n" + LAY, new InputFile("t.xlsx", bomb.toByteArray())))
        .contains("unpacks to more than the limit");
    assertThat(
            Fixtures.refusal(
                "cases: t.csv\n" + LAY,
                Fixtures.file("t.csv", "id,q\n" + "a,1 l/s\n".repeat(Limits.ROWS + 1))))
        .contains("over the limit");
  }
}
