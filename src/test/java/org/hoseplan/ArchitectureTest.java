package org.hoseplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hoseplan");

  /** Each room may use its own subpackages and those of the rooms named. */
  @ParameterizedTest
  @CsvSource({
    "units, ''",
    "resources, ''",
    "language, units resources",
    "geo, ''",
    "hydraulics, units",
    "model, units geo hydraulics",
    "files, units language geo",
    "request, units language geo model files",
    "scenario, units resources language geo hydraulics model files request",
    "solver, units hydraulics model",
    "supply, units geo hydraulics model solver",
    "assessment, units geo hydraulics model request solver supply",
    "report, units resources language geo hydraulics model files request solver supply assessment"
  })
  void dataFlowsOneWay(String room, String mayUse) {
    List<String> allowed = List.of((room + " " + mayUse).split(" "));
    classes()
        .that()
        .resideInAPackage("org.hoseplan." + room + "..")
        .should()
        .onlyDependOnClassesThat(
            DescribedPredicate.describe(
                "are allowed",
                used ->
                    !used.getPackageName().startsWith("org.hoseplan")
                        || allowed.contains(used.getPackageName().split("\\.")[2])))
        .allowEmptyShould(true)
        .check(CODE);
  }

  @Test
  void pagesAndSheetsKnowNoHydraulics() {
    noClasses()
        .that()
        .resideInAnyPackage("..report.excel", "..report.pdf")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..hydraulics", "..solver", "..supply", "..assessment..", "..report.sections")
        .check(CODE);
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    slices().matching("org.hoseplan.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void aRoomCanBeTakenInAtAGlance() {
    assertThat(
            CODE.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(
                    Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting())))
        .allSatisfy((room, files) -> assertThat(files).as(room).isLessThanOrEqualTo(25));
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi.., files.table",
    "com.lowagie.., report.pdf",
    "com.fasterxml.., report.json files.track",
    "org.yaml.., files.yaml",
    "org.ejml.., solver",
    "mil.nga.., files.terrain",
    "com.google.protobuf.., files.osm",
    "org.jgrapht.., geo.road",
    "org.locationtech.proj4j.., geo.height",
    "org.locationtech.jts.., geo.road report.map",
    "com.google.zxing.., report.drawing",
    "picocli.., cli",
    "org.hoseplan.cli, cli"
  })
  void eachLibraryStaysInItsPlace(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(homes.split(" ")).map(name -> "org.hoseplan." + name).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }
}
