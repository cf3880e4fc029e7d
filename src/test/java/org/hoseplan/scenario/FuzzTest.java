package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.language.Language;
import org.hoseplan.model.part.Relay;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Scenario;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.junit.jupiter.api.Test;

/** Any input gives a result or a diagnostic. Run more with -Dhoseplan.fuzz=ROUNDS. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("hoseplan.fuzz", 1);
  private static final String[] PIECES = {
    "0",
    "-1",
    "1e308",
    "1e-300",
    "0.0001",
    "99999",
    ",",
    ".",
    ":",
    ": ",
    "- ",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "'",
    "\n",
    "\t",
    " ",
    "#",
    "&a ",
    "*a",
    "$",
    "$q",
    "@",
    "%",
    ";",
    "¾",
    "ł",
    "😀",
    "<",
    "!",
    "|",
    "max",
    "custom",
    "true",
    "[]",
    "{}",
    "~",
    " m",
    " bar",
    " l/min",
    "0 l/min",
    "0 m",
    "0 bar",
    "junction: a",
    "closed: true"
  };
  private static final Pattern WORD = Pattern.compile("[\\p{L}_/-]+|[\\d.]+|(?<=: )[^,{}\n]+");

  private static String mutate(String text, Random random) {
    String changed = text;
    for (int edits = 1 + random.nextInt(2); edits > 0 && !changed.isEmpty(); edits--) {
      int at = random.nextInt(changed.length());
      Matcher word = WORD.matcher(changed);
      String piece = PIECES[random.nextInt(PIECES.length)];
      int kind = random.nextInt(6);
      if (kind < 3 && word.find(at)) {
        String was = word.group();
        int start = word.start();
        String other =
            kind == 0 && word.find(random.nextInt(changed.length())) ? word.group() : piece;
        changed = changed.substring(0, start) + other + changed.substring(start + was.length());
      } else if (kind == 3) {
        List<String> lines = new ArrayList<>(changed.lines().toList());
        String line = lines.remove(random.nextInt(lines.size()));
        lines.addAll(
            random.nextInt(lines.size() + 1), Collections.nCopies(random.nextInt(3), line));
        changed = String.join("\n", lines);
      } else {
        changed =
            changed.substring(0, at)
                + piece
                + changed.substring(Math.min(changed.length(), at + random.nextInt(4)));
      }
    }
    return changed;
  }

  @Property(tries = 3000, seed = "7")
  void quantities(@ForAll long seed, @ForAll Measure measure, @ForAll DecimalMark mark) {
    try {
      assertThat(QuantityParser.parse(mutate("1 200,5 m", new Random(seed)), measure, mark).si())
          .isNotNaN();
    } catch (QuantityException e) {
      assertThat(Language.ENGLISH.say(e.reason())).contains(";");
    }
  }

  @Test
  void tracksOfEveryKind() {
    List<InputFile> samples = Walks.climbs();
    int accepted = 0;
    for (int seed = 0; seed < 2100 * ROUNDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      InputFile sample = samples.get(seed % samples.size());
      byte[] bytes = sample.content();
      if (sample.name().endsWith(".kmz")) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      } else {
        bytes =
            mutate(new String(bytes, StandardCharsets.UTF_8), random)
                .getBytes(StandardCharsets.UTF_8);
      }
      try {
        Scenario scenario =
            Fixtures.read(
                    Fixtures.file(
                        "s.yaml",
                        Fixtures.lay(
                            "relay: M8/8, hose: W75, route: " + sample.name(),
                            "demand: 400 l/min")),
                    new InputFile(sample.name(), bytes))
                .scenarios()
                .get(0);
        assertThat(((Relay) scenario.systems().get(0).layout().link(0).part()).ground().length())
            .isFinite()
            .isPositive();
        accepted++;
      } catch (InputException e) {
        assertPlacedAndWorded(e);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @Test
  void scenariosWithTheirTablesRoutesAndTemplates() {
    List<List<InputFile>> samples =
        Fixtures.shipped().stream()
            .map(file -> Fixtures.evaluate(file).scenario().files())
            .toList();
    int accepted = 0;
    for (int seed = 0; seed < 1500 * ROUNDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      InputFile[] files = samples.get(seed % samples.size()).toArray(InputFile[]::new);
      int victim = random.nextInt(files.length);
      String text =
          mutate(
              new String(files[victim].content(), StandardCharsets.UTF_8)
                  .replaceAll("(?m)(^| )#.*", ""),
              random);
      files[victim] = Fixtures.file(files[victim].name(), text);
      try {
        for (Scenario scenario : Fixtures.read(files).scenarios()) {
          Evaluation evaluation = Evaluation.of(scenario);
          for (Format format :
              accepted++ % 8 == 0
                  ? List.of(Format.JSON, Format.PDF, Format.XLSX)
                  : List.of(Format.JSON)) {
            assertThat(Fixtures.render(evaluation, Presentation.OPEN, format)).isNotEmpty();
          }
        }
      } catch (InputException e) {
        assertPlacedAndWorded(e);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + " on\n" + text, e);
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  private static void assertPlacedAndWorded(InputException e) {
    assertThat(e.faults())
        .isNotEmpty()
        .allMatch(
            fault ->
                fault.place().line() >= 1 && !Language.ENGLISH.say(fault.message()).contains("NaN"),
            "placed and worded");
  }
}
