package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.Evaluation;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.part.Confidence;
import org.hoseplan.request.Scenario;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.EquipmentType;
import org.hoseplan.scenario.steps.RuleReader;
import org.hoseplan.scenario.steps.StepKinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypesTest {
  private static final String LAY =
      Fixtures.lay("source: fixed", "hose: ours, length: 100 m", "demand: 800 l/min");

  private static String kit(String loss) {
    return "equipment: {hoses: {ours: {diameter: 75 mm, friction: {law: point, loss: "
        + loss
        + ", per: 100 m, at: 800 l/min}}}}\n";
  }

  @Test
  void includesNestAndAFilesOwnTypeWins() {
    InputFile[] files = {
      Fixtures.file("kit/all.yaml", "include: [hoses.yaml, ../kit/all.yaml]"),
      Fixtures.file("kit/hoses.yaml", kit("1 bar"))
    };
    Fixtures.results("include: kit\\all.yaml\n" + LAY, files).has("supply_kpa", 100);
    Fixtures.results("include: kit/all.yaml\n" + kit("2 bar") + LAY, files).has("supply_kpa", 200);
  }

  @Test
  void twoIncludedFilesCannotClashUnseen() {
    assertThat(
            Fixtures.refusal(
                "include: [a.yaml, b.yaml]\n" + LAY,
                Fixtures.file("a.yaml", kit("1 bar")),
                Fixtures.file("b.yaml", kit("2 bar"))))
        .contains("also defined in a.yaml");
  }

  @Test
  void aStepOverridesItsTypeAndATypeItsBase() {
    Fixtures.results(
            "equipment: {hoses: {W75: {type: W75, section: 15 m}}}\n"
                + Fixtures.lay(
                    "source: fixed",
                    "hose: w 75, sections: 10",
                    "divider: standard, zeta: 0",
                    "demand: 800 l/min"))
        .has("supply_kpa", 1.5 * 1.4 * 98.0665);
  }

  @Test
  void aSweepReachesIntoTypesAndRepeatsOnlyTheSystemsThatUseIt() {
    Scenario sweep =
        Fixtures.scenario(
            "vary: {loss: {from: 1 bar, to: 1.25 bar, step: 0.125 bar}}\n"
                + kit("$loss")
                + "systems:\n"
                + "- {name: fixed, lay: [{source: fixed}, {demand: 1 l/s}]}\n"
                + "- name: ours\n"
                + "  "
                + LAY);
    assertThat(sweep.systems())
        .extracting(HoseSystem::name)
        .containsExactly("fixed", "ours: 1 bar", "ours: 1.1250 bar", "ours: 1.25 bar");
    assertThat((Double) Results.of(Evaluation.of(sweep)).at("systems.2.supply_kpa"))
        .isCloseTo(112.5, within(1e-6));
  }

  /** A packed type is not read as a user's is, so a wrong key would be passed over. */
  @Test
  void everyKeyInTheCatalogueIsOneThatItsFamilyReads() {
    for (TypeFamily family : StepKinds.FAMILIES) {
      for (EquipmentType type : Catalog.builtIn(family)) {
        assertThat(type.keys().entries().values())
            .as(type.name())
            .map(entry -> Names.fold(entry.key().text()))
            .isSubsetOf(family.keys().keys().keySet());
      }
    }
  }

  /** Its maker measured 23 psi at 1000 gpm, and 36 psi at 1300. */
  @Test
  void aFourWayValveLosesMoreAtAGreaterFlow() {
    assertThat(
            Fixtures.results(
                        Fixtures.lay("source: fixed", "appliance: us-four-way", "demand: 1300 gpm"))
                    .number("supply_kpa")
                / 6.895)
        .isBetween(36.0, 40.0);
  }

  static Stream<CatalogListing.Item> catalogue() {
    return CatalogListing.find(List.of()).stream();
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void everyCatalogueEntryHasASourceAndCanBeUsed(CatalogListing.Item item) {
    assertThat(item.source()).isNotBlank();
    assertThat(item.source().contains("no source seen"))
        .isEqualTo(item.confidence() == Confidence.UNCONFIRMED);
    String named = item.family() + ": " + item.name();
    String source = "source: fixed, pressure: 5 bar";
    String yaml =
        switch (item.family()) {
          case "hose" -> Fixtures.lay(source, named + ", length: 20 m", "demand: 1 l/s");
          case "nozzle" ->
              Fixtures.lay(
                  source,
                  named
                      + (item.name().equals("stein")
                          ? ", k: 85"
                          : item.values().matches(".*\\btip: .*")
                              ? ""
                              : item.name().equals("revolver-small")
                                  ? ", tip: 12 mm"
                                  : ", tip: 14 mm"));
          case "rule" ->
              item.name().equals("nfpa-291")
                  ? Fixtures.lay(
                      "source: hydrant, static: 5 bar, residual: 3 bar, test_flow: 9 l/s, " + named,
                      "demand: 1 l/s")
                  : Fixtures.lay(source, "nozzle: en-671-2-13, " + named);
          default -> Fixtures.lay(source, "hose: W75, length: 20 m", named, "demand: 1 l/s");
        };
    if (item.values().contains("total_flow")) {
      assertThat(Fixtures.refusal(yaml)).contains("inspection");
      assertThat(RuleReader.packedForTests()).anyMatch(rule -> rule.name().equals(item.name()));
      return;
    }
    Results results = Fixtures.results(yaml);
    assertThat(results.number("flow_lpm")).isPositive();
    assertThat(results.notices().contains("The data for " + item.name()))
        .isEqualTo(item.confidence() != Confidence.CONFIRMED);
  }

  /** A catalogue name is part of the format: scenarios that users have stored refer to it. */
  @Test
  void noReleasedNameIsLost() throws IOException {
    assertThat(catalogue().map(item -> item.family() + " " + item.name()))
        .containsAll(
            Files.readAllLines(Path.of("src/test/resources/format-1/catalogue-names.txt")));
  }
}
