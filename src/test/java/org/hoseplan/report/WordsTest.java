package org.hoseplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.inspection.Judgement;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.files.FileKind;
import org.hoseplan.language.Language;
import org.hoseplan.model.Kind;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.request.Template;
import org.hoseplan.request.Topic;
import org.hoseplan.scenario.CatalogListing;
import org.hoseplan.scenario.ScenarioFile;
import org.hoseplan.units.Dimension;
import org.hoseplan.units.Measure;
import org.hoseplan.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WordsTest {
  private static Properties words(String language) throws IOException {
    Properties words = new Properties();
    words.putAll(Language.of(language).texts());
    return words;
  }

  private static Set<String> matches(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  static Stream<String> languages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/hoseplan/words"))) {
      return files.map(file -> ScenarioFile.stem(file.getFileName().toString())).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyLanguageHasEveryKeyWithTheSameValues(String language) throws IOException {
    Properties english = words("en");
    Properties other = words(language);
    assertThat(other.keySet()).isEqualTo(english.keySet());
    english
        .stringPropertyNames()
        .forEach(
            key ->
                assertThat(matches("\\{(\\d)[}:]", other.getProperty(key)))
                    .as(key)
                    .isEqualTo(matches("\\{(\\d)[}:]", english.getProperty(key))));
  }

  @Test
  void everyKeyInTheCodeHasWordsAndNoWordsAreUnused() throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        code.append(Files.readString(file));
      }
    }
    Set<String> keys = words("en").stringPropertyNames();
    String groups =
        keys.stream()
            .map(key -> key.substring(0, key.indexOf('.')))
            .distinct()
            .collect(Collectors.joining("|"));
    Set<String> used =
        new HashSet<>(matches("\"((?:" + groups + ")\\.[a-z_0-9]+)\"", code.toString()));
    Arrays.stream(Check.Type.values())
        .forEach(
            type ->
                used.addAll(
                    List.of("check." + type.key(), "why." + type.key(), "hint." + type.key())));
    Arrays.stream(Verdict.values())
        .forEach(
            status ->
                used.addAll(
                    List.of(
                        "status." + status.key(),
                        "banner." + status.key(),
                        "verdict." + status.key())));
    Arrays.stream(Topic.values()).forEach(topic -> used.add("topic." + topic.key()));
    used.addAll(matches("bundle:(help\\.\\w+)", code.toString()));

    Arrays.stream(Dimension.values()).forEach(dimension -> used.add(dimension.word().key()));
    Arrays.stream(FileKind.values()).forEach(kind -> used.add(kind.word().key()));
    Arrays.stream(Cause.values())
        .forEach(cause -> used.addAll(List.of("cause." + cause.key(), "causes." + cause.key())));
    Arrays.stream(LiveCells.Column.values())
        .forEach(column -> used.add("calc." + column.name().toLowerCase(Locale.ROOT)));
    EnumSet.complementOf(EnumSet.of(Kind.PARALLEL, Kind.JUNCTION))
        .forEach(kind -> used.add("noun." + kind.key()));
    Arrays.stream(Kind.values()).forEach(kind -> used.add("kind." + kind.key()));
    Arrays.stream(Judgement.Basis.values()).forEach(basis -> used.add("rests." + basis.key()));
    Template.SHIPPED.forEach(name -> used.add("heading." + name));
    try (Stream<Path> starters = Files.list(Path.of("src/main/resources/org/hoseplan/starters"))) {
      for (Path starter : starters.toList()) {
        matches("<(\\w+)>", Files.readString(starter)).forEach(key -> used.add("starter." + key));
      }
    }
    used.addAll(List.of("fact.pump_needed", "fact.source_needed"));
    String sources = String.join("\n", sources());
    words("en")
        .forEach(
            (key, text) -> {
              if (key.toString().startsWith("cite.") && sources.contains(text.toString())) {
                used.add(key.toString());
              }
            });
    assertThat(keys.stream().filter(key -> !key.matches("(type|role|grade|input|trade)\\..*")))
        .containsExactlyInAnyOrderElementsOf(used);
  }

  private static List<String> sources() {
    return CatalogListing.find(List.of()).stream().map(CatalogListing.Item::source).toList();
  }

  @ParameterizedTest
  @CsvSource({"pl", "de"})
  void citationsKeepNoEnglishProse(String language) {
    Words words = new Words(Language.of(language), UnitSystem.METRIC);
    assertThat(sources())
        .isNotEmpty()
        .allSatisfy(
            source -> {
              assertThat(Words.PLAIN.citation(source)).isEqualTo(source);
              assertThat(words.citation(source))
                  .doesNotContainPattern(
                      "(?U)\\b(the|a|as|at|by|from|to|source|rating|points|manual|cards|German)\\b");
            });
    assertThat(words.citation("our rating of 2024; the yard, 1,5 bar"))
        .isEqualTo("our rating of 2024; the yard, 1,5 bar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | metric | 8.13 bar | 1,200 l/min",
        "pl | pl | 0,813 MPa | 1 200 l/min",
        "de | at | 8,29 at | 1.200 l/min",
        "en | us | 117.9 psi | 317 gpm"
      })
  void figuresAreLocal(String language, String units, String pressure, String flow) {
    Words words = new Words(Language.of(language), UnitSystem.named(units));
    assertThat(
            Stream.of(words.quantity(813_000, Measure.PRESSURE), words.quantity(0.02, Measure.FLOW))
                .map(text -> text.replace('\u00A0', ' ')))
        .containsExactly(pressure, flow);
  }
}
