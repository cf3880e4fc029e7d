package org.hoseplan.report.sections;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.batch.Format;
import org.hoseplan.language.Language;
import org.hoseplan.model.Kind;
import org.hoseplan.report.Words;
import org.hoseplan.report.json.JsonTree;
import org.hoseplan.request.Presentation;
import org.hoseplan.request.Template;
import org.hoseplan.scenario.Schema;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.scenario.template.PresentationReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages in the words, and with the digits, of those who read them. */
class ReadersWordsTest {
  private static final String RELAY = "relay: M8/8, hose: W75, length: 2000 m";

  private static String pages(String yaml, String template, String language) throws Exception {
    return Documents.text(
        Fixtures.render(
            Fixtures.evaluate(yaml),
            PresentationReader.options(template, language, null),
            Format.PDF));
  }

  @ParameterizedTest
  @CsvSource({
    "en, Pump 3, Stage 3, Delivery point 1",
    "pl, Pompa 3, Etap 3, Punkt odbioru 1",
    "de, Pumpe 3, Teilstrecke 3, Übergabestelle 1"
  })
  void stepsWithoutAnIdHaveNames(String language, String pump, String hose, String outlet)
      throws Exception {
    for (String template : Template.SHIPPED) {
      String text =
          pages(
              // A chart has no rows for a lay that fails.
              Fixtures.lay(
                  RELAY
                      + ", max_pressure: "
                      + (template.equals("pump-chart") ? "8 bar" : "1.6 bar"),
                  "demand: 800 l/min"),
              template,
              language);
      assertThat(text).contains(pump, outlet).doesNotContainPattern("R1|Q1|\\b[PH]\\d\\b");
      if (!template.equals("pump-chart")) {
        assertThat(text.toLowerCase(Locale.ROOT)).contains(hose.toLowerCase(Locale.ROOT));
      }
    }
  }

  @Test
  void noTwoStepsShareANameAndAUsersIdStays() throws Exception {
    String text =
        pages(
            Fixtures.lay(
                RELAY,
                "tank: custom",
                RELAY + ", id: upper",
                "pump: custom",
                "hose: W75, length: 20 m, id: H1",
                "demand: 800 l/min"),
            "audit",
            "en");
    assertThat(text)
        .contains("Pump 2 (relay 1):", "Pump 2 (upper):", "Pump A", "H1: working pressure");
  }

  @Test
  void resultsKeepTheIdsThatPagesPutInWords() throws Exception {
    String lay =
        Fixtures.lay("pump: custom, pressure: 16 bar", "hose: W75, length: 20 m", "nozzle: BM");
    Fixtures.results(lay).notes("Nozzle N1 pushes back");
    assertThat(pages(lay, "plan", "en"))
        .contains("Hose 1 carries 16.0 bar, over its rating of 15.0 bar.");
    assertThat(pages(lay, "plan", "pl")).contains("W wężu 1 panuje");
  }

  @Test
  void aSentenceHasTheDigitsThatShowItsPoint() throws Exception {
    assertThat(
            pages(
                Fixtures.lay(
                        "pump: custom, pressure: 15.004 bar",
                        "hose: W75, length: 20 m",
                        "nozzle: BM")
                    .replace("15.004", "15.0040"),
                "plan",
                "en"))
        .contains("carries 15.004 bar, over its rating of 15.000 bar");
  }

  @Test
  void aPlanShowsTheFailingAndTheTightestChecksAndAnAuditAll() throws Exception {
    String lay = Fixtures.lay(RELAY, "demand: 800 l/min, pressure: 5 bar");
    int checks = Fixtures.evaluate(lay).systems().get(0).findings().checks().size();
    String plan = pages(lay, "plan", "en");
    assertThat(plan.split("✓ met", -1)).hasSize(5);
    assertThat(plan).contains((checks - 4) + " other checks are met", "pressure at the pump inlet");
    assertThat(pages(lay, "audit", "en").split("✓ met", -1)).hasSize(checks + 1);
    String bursting = lay.replace("2000 m", "2000 m, max_pressure: 6 bar");
    assertThat(pages(bursting, "plan", "en").split("✗ not met", -1))
        .hasSize(Fixtures.evaluate(bursting).systems().get(0).findings().failed().size() + 1);
  }

  @Test
  void aNoticeIsSaidOnceAndAGraveOneFirst() throws Exception {
    String line =
        "[{hose: W25, length: 5 m}, {hose: W110, length: 20 m, max_pressure: 9 bar, rise: -15 m},"
            + " {nozzle: smooth-bore, tip: TIP mm, pressure: 6 bar}]";
    String branches =
        Stream.of("22", "22", "24")
            .map(tip -> line.replace("TIP", tip).replace("W25", "W150"))
            .collect(Collectors.joining(", "));
    String text =
        pages(
            Fixtures.lay("pump: custom", "divider: custom, branches: [" + branches + "]")
                .replace("9 bar", "6.02 bar"),
            "plan",
            "en");
    assertThat(text)
        .containsOnlyOnce("Plan for a second")
        .containsOnlyOnce("are derived")
        .contains("The same goes for nozzle 2.", "Nozzle 3 pushes back");
    assertThat(text.indexOf("pushes back")).isLessThan(text.indexOf("are derived"));
  }

  @ParameterizedTest
  @CsvSource({
    "en, 1, 1 pump",
    "en, 2, 2 pumps",
    "de, 1, 1 Pumpe",
    "de, 0, 0 Pumpen",
    "pl, 1, 1 pompa",
    "pl, 4, 4 pompy",
    "pl, 5, 5 pomp",
    "pl, 12, 12 pomp",
    "pl, 21, 21 pomp",
    "pl, 22, 22 pompy",
    "pl, 113, 113 pomp"
  })
  void countsHaveTheirPluralForms(String language, int count, String said) {
    assertThat(Language.of(language).say("choice.pumps", count)).isEqualTo(said);
  }

  @Test
  void aComparisonSpeaksInSentencesAndNamesAHoseOnce() throws Exception {
    assertThat(
            pages(Files.readString(Path.of("scenarios/six-systems-1938.yaml")), "comparison", "en"))
        .containsPattern("friction causes \\d+ % of the loss")
        .contains("Hose 1938, 85 mm")
        .doesNotContain("Hose hose");
  }

  @Test
  void aPageHasNoColumnOfZerosThatAWorkbookKeepsForAnEdit() throws Exception {
    String level =
        Fixtures.lay(
            "pump: custom", "hose: W75, length: 100 m", "demand: 800 l/min, pressure: 5 bar");
    assertThat(pages(level, "plan", "en"))
        .contains("Friction")
        .doesNotContain("Height", "Pressure in");
    assertThat(
            Documents.cells(
                Documents.workbook(
                    Fixtures.render(Fixtures.evaluate(level), Presentation.OPEN, Format.XLSX))))
        .anyMatch(
            cell ->
                cell.getSheet().getSheetName().equals("Details")
                    && cell.toString().equals("Height (bar)"));
  }

  @Test
  void everyKeyOfAScenarioHasWordsForItsInputCell() throws IOException {
    Set<String> unshown =
        Set.of(
            "format",
            "cases",
            "lay",
            "lays",
            "systems",
            "branches",
            "parallel",
            "inspection",
            "tests",
            "instrument",
            "class",
            "certificate",
            "valid_until",
            "interval_months");
    Set<String> kinds =
        Stream.concat(
                Arrays.stream(Kind.values()).map(Kind::key),
                StepKinds.FAMILIES.stream().map(TypeFamily::key))
            .collect(Collectors.toSet());
    assertThat(
            Pattern.compile("For example '(\\w+):")
                .matcher(JsonTree.write(Schema.tree()))
                .results()
                .map(key -> key.group(1)))
        .isNotEmpty()
        .allMatch(
            key -> unshown.contains(key) || kinds.contains(key) || Words.PLAIN.has("input." + key));
  }
}
