package org.hoseplan.scenario.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Land;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips in a list of sources, and choices that need a word. */
class SourceSlipsTest {
  private static final String REGISTER =
      "id,place,date,static (bar),residual (bar),flow (l/min),void,latitude,longitude\n";

  @TempDir Path folder;

  private Land land() {
    return new Land(folder).way("highway=residential name=Broadway", -1400, 0, 1400, 0);
  }

  private static String plan() {
    String[] relay = Land.relay("{from: source, to: site}");
    return Land.MAP
        + "site: {at: [50, 20], date: 2026-06-01}\n"
        + Fixtures.lay(
            "source: best, suction: {hose: suction-110, length: 8 m}", relay[0], relay[1]);
  }

  private String firstPage(Land land, String yaml) throws IOException {
    return Documents.pages(
            Fixtures.render(Fixtures.evaluate(land.write(yaml)), Presentation.OPEN, Format.PDF))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H1,,2020-05-04,5,4,1200,,@ | over five years ago",
        "H1,,2026-05-04,5,0.5,300,,@;H1,,2027-05-04,5,4,1200,,@ | after this plan",
        "H1,,2026-05-04,5,4,12000,,@ | more than a hydrant gives",
        "H1,,2026-05-04,5,4,1200,gauge broken,@ | gauge broken",
        "H1,Upper,2026-05-04,5,4,0,,@;H1,Lower,2026-05-11,5,4,1200,,, | another hydrant",
        "H1,,2026-05-04,5,4,1200,,50.1,20;H1,,2026-05-11,5,4,1200,,@ | another hydrant"
      })
  void whatAnInspectorWouldDoubtProvesNoPlan(String rows, String reason) {
    String table = REGISTER + rows.replace("@", Land.typed(100, 0)).replace(';', '\n');
    assertThat(
            land()
                .list(table)
                .results(plan())
                .unproven("H1/source_data")
                .at("systems.0.unproven.0.reason"))
        .asString()
        .contains(reason);
    if (!rows.contains(";")) {
      land()
          .list(table.replace("place", "kind").replace("H1,,", "H1,hydrant,"))
          .results(plan())
          .unproven("H1/source_data");
    }
  }

  @Test
  void aGermanListMayHaveWellsEmptyCisternsAndAColumnOfYesAndNo() {
    BiFunction<String, Integer, String> row =
        (cells, east) ->
            cells + ";" + Land.typed(east, 0).replace(", ", ";").replace('.', ',') + "\n";
    Results results =
        land()
            .list(
                "Bezeichnung;Art;Saughöhe (m);Zustand;Einsatzbereit;Breite;Länge\n"
                    + row.apply("Z;Zisterne;2;leer;ja", 50)
                    + row.apply("T;Löschteich;2;;nein", 80)
                    + row.apply("B;Löschbrunnen;4,5;;ja", 200))
            .results(plan());
    assertThat(results.unproven().at("systems.*.name")).hasToString("[B]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{from: source, to: site}, reverse: true", "{from: site, to: source}"})
  void noRouteRunsTowardsItsSource(String route) {
    assertThat(land().refusal(plan().replace("{from: source, to: site}", route)))
        .contains("water runs from the source");
  }

  @Test
  void forTheGreatestFlowAStoreCountsWithWhatItGivesForAnHour() {
    Results results =
        land()
            .listed("weak,hydrant", 50, 0, "3,1.5,200,,,")
            .listed("cistern,tank", 100, 0, ",,,2,55,")
            .results(
                plan()
                    .replace("demand: 1000 l/min", "demand: max")
                    .replace("relay: custom", "relay: M8/8"));
    assertThat(results.at("systems.*.name")).hasToString("[cistern, weak]");
  }

  @Test
  void theAnswerNamesAMuchNearerSourceAnUnknownSizeAndABurst() throws IOException {
    Land land =
        land()
            .ground((east, north) -> 300 + (east > 0 ? east / 5 : east))
            .listed("high,pond", 900, 0, ",,,2,,")
            .listed("low,pond", -90, 0, ",,,2,,");
    assertThat(
            firstPage(
                land,
                plan()
                    .replace(
                        "relay: custom",
                        "heights_checked: true, max_pressure: 16 bar, relay: custom")))
        .contains(
            "from high (Open water, Broadway)",
            "is not known",
            "low (Open water, Broadway) is only 90 m away",
            "more pumps",
            "nozzles shut");
  }

  @Test
  void aRouteWithNoWorkingStateStillHasItsProfile() throws IOException {
    Evaluation evaluation =
        Fixtures.evaluate(
            new Land(folder)
                .way("highway=track bridge=yes", 0, 0, 1000, 0)
                .write(
                    Land.MAP
                        + Fixtures.lay(
                            Land.relay("{from: [50, 20], to: [" + Land.typed(1000, 0) + "]}"))));
    assertThat(Documents.text(Fixtures.render(evaluation, Presentation.OPEN, Format.PDF)))
        .contains("INFEASIBLE", "Terrain and pressure line", "Bridge");
    assertThat(
            new String(
                Fixtures.render(evaluation, Presentation.OPEN, Format.GPX), StandardCharsets.UTF_8))
        .contains("<trkpt");
  }
}
