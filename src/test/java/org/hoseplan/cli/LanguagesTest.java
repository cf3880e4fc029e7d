package org.hoseplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  private static final String SLIP = "lay: [{pump: M8/8}, {demand: 400}]\n";

  @TempDir Path folder;

  private static String said(String usual, Object... args) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    Main.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new), usual, both, both);
    return text.toString();
  }

  private Path saved(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theOptionComesBeforeTheScenarioAndThatBeforeTheUsersDefault() throws IOException {
    Path plain = saved("plain.yaml", SLIP);
    Path polish = saved("polish.yaml", SLIP + "report:\n  units: pl\n  language: pl  # nie: de\n");
    assertThat(said(null, "check", plain)).contains("plain.yaml:1:30: demand: '400' has no unit");
    assertThat(said("de_AT.UTF-8", "check", plain))
        .contains("plain.yaml:1:30: demand: '400' hat keine Einheit");
    assertThat(said("de", "check", polish)).contains("nie ma jednostki");
    assertThat(said("de", "check", polish, "--language", "en")).contains("has no unit");
    assertThat(said(null, "--language=de", "check", polish)).contains("hat keine Einheit");
    assertThat(said("klingon", "check", plain)).contains("has no unit");
  }

  @Test
  void aScenarioThatIsNoYamlIsStillAnsweredInItsLanguage() throws IOException {
    assertThat(
            said(
                null,
                "report",
                saved("a.yaml", "report: {language: de}\ntitle: 'open\n"),
                "-o",
                folder))
        .contains("wird nie geschlossen");
  }

  @Test
  void aPolishSummaryHasPolishErrors() throws IOException {
    saved("t.csv", "id;q (l/min)\na;400\nb;dużo\n");
    Path file =
        saved(
            "s.yaml", "report: {language: pl}\ncases: t.csv\nlay: [{pump: M8/8}, {demand: $q}]\n");
    assertThat(said(null, "report", file, "-o", folder.resolve("out"), "--format", "pdf"))
        .contains("Ocena", "spełnia", "Zapisano", "wiersz 3, kolumna", "Podsumowanie");
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("out/summary.pdf"))))
        .contains("odczytać")
        .doesNotContain("cannot");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"report", "check", "new", "catalog", "schema", "fit", "verify", "completion"})
  void helpHasNoEnglishLeft(String command) {
    for (String language : List.of("pl", "de")) {
      assertThat(said(language, command, "--help") + said(null, "--help", "--language", language))
          .contains("--language")
          .doesNotContainPattern("(?U)\\b(the|and|Usage|Examples?|bundle|null)\\b");
    }
  }

  @Test
  void mistakesOnTheCommandLineAreTranslated() {
    assertThat(said("pl", "report", "a.yaml", "--fromat"))
        .startsWith("Nieznana opcja lub słowo: '--fromat'");
    assertThat(said("pl", "report")).startsWith("Brakuje: FILE_OR_FOLDER");
    assertThat(said("de", "report", "a.yaml", "--jobs", "x"))
        .startsWith("--jobs kann nicht 'x' sein");
    assertThat(said("de")).startsWith("Einen der Befehle angeben");
  }

  @Test
  void redirectedOutputIsUtf8OnEveryJava() {
    Properties windows = new Properties();
    windows.putAll(Map.of("os.name", "Windows 11", "stdout.encoding", "Cp1250"));
    assertThat(Terminal.charset(windows, false)).isEqualTo(StandardCharsets.UTF_8);
    assertThat(Terminal.charset(windows, true).name()).isEqualTo("windows-1250");
  }

  @ParameterizedTest
  @EnumSource(NewCommand.Starter.class)
  void aStarterSpeaksTheUsersLanguage(NewCommand.Starter starter, @TempDir Path own)
      throws IOException {
    List<String> comments = new ArrayList<>();
    for (String language : List.of("en", "pl", "de")) {
      Path file = own.resolve(language + " $1.yaml");
      Fixtures.run("new", starter, file, "--language", language);
      assertThat(Fixtures.run("check", file).status()).isZero();
      assertThat(file)
          .content(StandardCharsets.UTF_8)
          .doesNotContain("<")
          .contains("report \"" + language + " $1.yaml\"");
      Files.readAllLines(file).stream()
          .filter(line -> line.matches("(|.*\\S +)# .*"))
          .forEach(comments::add);
    }
    assertThat(comments).hasSizeGreaterThan(12).doesNotHaveDuplicates();
  }
}
