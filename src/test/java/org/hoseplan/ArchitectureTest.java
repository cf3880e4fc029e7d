package org.hoseplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hoseplan");

  @ParameterizedTest
  @CsvSource({
    "units, ''",
    "hydraulics, units",
    "model, units hydraulics",
    "solver, units hydraulics model",
    "supply, units hydraulics model solver",
    "assessment.check, units hydraulics model solver supply",
    "assessment, units hydraulics model solver supply assessment.check",
    "scenario.file, units model",
    "scenario, units hydraulics model scenario.file",
    "report, units hydraulics model solver supply assessment",
    "report.drawing, units model hydraulics solver supply assessment report",
    "report.live, units hydraulics model solver supply assessment report",
    "report.sections, units hydraulics model solver supply assessment report report.drawing"
        + " report.live",
    "report.excel, units model report report.drawing",
    "report.pdf, units model report report.drawing",
    "report.json, units hydraulics model solver supply assessment report",
    "report.export, units hydraulics model solver supply assessment report"
  })
  void dataFlowsOneWay(String layer, String mayUse) {
    String[] allowed =
        Stream.concat(Stream.of(layer), Stream.of(mayUse.split(" ")))
            .flatMap(
                name ->
                    name.equals("assessment")
                        ? Stream.of(name, "assessment.check")
                        : Stream.of(name))
            .map(name -> "org.hoseplan." + name)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.hoseplan." + layer)
        .should()
        .onlyDependOnClassesThat(
            DescribedPredicate.describe(
                "are allowed",
                used ->
                    !used.getPackageName().startsWith("org.hoseplan")
                        || List.of(allowed).contains(used.getPackageName())))
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi.., report.excel scenario.file",
    "com.lowagie.., report.pdf",
    "com.fasterxml.., report.json",
    "org.yaml.., scenario.file",
    "org.ejml.., solver",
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
