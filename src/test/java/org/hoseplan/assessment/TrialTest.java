package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.Documents;
import org.hoseplan.Fixtures;
import org.hoseplan.Results;
import org.hoseplan.assessment.trial.FrictionFit;
import org.hoseplan.assessment.trial.Trial;
import org.hoseplan.files.InputFile;
import org.hoseplan.model.FlowTests;
import org.hoseplan.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trials of hoses whose friction is known. */
class TrialTest {
  private static final double TRUE_C = 11;

  @TempDir Path folder;

  /**
   * Runs over 200 ft, read to whole psi, with errors of the gauges in psi and of the flow meter as
   * a share.
   */
  private static FlowTests draw(Random random, int runs, double gauge, double meter, int checks) {
    double offset = checks == 0 ? 0 : 3;
    DoubleUnaryOperator read = psi -> Unit.PSI.toSi(Math.rint(psi + gauge * random.nextGaussian()));
    DoubleSupplier outlet = () -> 50 + 10 * random.nextDouble();
    List<Double> offsets =
        DoubleStream.generate(outlet)
            .limit(checks)
            .mapToObj(psi -> read.applyAsDouble(psi + offset) - read.applyAsDouble(psi))
            .toList();
    double correction = offsets.stream().mapToDouble(each -> each).average().orElse(0);
    return new FlowTests(
        "X",
        0.045,
        IntStream.range(0, runs)
            .mapToObj(
                n -> {
                  double gpm = 100 + 100.0 * n / (runs - 1);
                  double psi = outlet.getAsDouble();
                  return new FlowTests.Run(
                      n,
                      Unit.GPM.toSi(gpm * (1 + meter * random.nextGaussian())),
                      Unit.FOOT.toSi(200),
                      read.applyAsDouble(psi + offset + 2 * TRUE_C * Math.pow(gpm / 100, 2)),
                      read.applyAsDouble(psi),
                      correction);
                })
            .toList(),
        offsets,
        Unit.PSI.toSi(1),
        null,
        "",
        false);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1, 0, 0",
    "5, 1, 0, 1",
    "5, 0.5, 0.02, 0",
    "12, 1, 0, 0",
    "12, 0.5, 0.02, 0",
    "12, 1, 0.01, 1",
    "12, 1, 0, 3",
    "30, 1, 0.01, 2"
  })
  void theRangeHoldsTheTrueCoefficientAbout95TimesIn100(
      int runs, double gauge, double meter, int checks) {
    Random random = new Random(runs);
    List<FrictionFit> fits =
        Stream.generate(() -> FrictionFit.of(draw(random, runs, gauge, meter, checks)))
            .limit(2000)
            .toList();
    long held =
        fits.stream()
            .filter(
                fit ->
                    Trial.usCoefficient(fit.low()) <= TRUE_C
                        && TRUE_C <= Trial.usCoefficient(fit.high()))
            .count();

    assertThat(held / 20.0).isBetween(93.0, 99.0);
    // Two trials of one hose differ by chance alone.
    assertThat(
            IntStream.range(0, 1000)
                .filter(n -> fits.get(2 * n).differsFrom(fits.get(2 * n + 1)))
                .count())
        .isLessThan(65);
  }

  private Fixtures.Run fit(String table, String... options) throws IOException {
    return Fixtures.run(
        Stream.concat(
                Stream.of(
                    "fit",
                    Files.writeString(folder.resolve("t.csv"), table),
                    "-o",
                    folder,
                    "--format",
                    "json,pdf"),
                Stream.of(options))
            .toArray());
  }

  private Results results() throws IOException {
    return Results.of(Files.readAllBytes(folder.resolve("t-fit.json")));
  }

  @Test
  void aTrialInFeetIsReportedInCAgainstUsHoseWithFlowsFromATip() throws IOException {
    // 29.7·1²·√49 = 208 gpm, at which C 10 loses 86.5 psi in 200 ft.
    Fixtures.Run run =
        fit(
            "length (ft),tip (in),pitot (psi),pressure in (psi),pressure out (psi)\n"
                + "200,1,49,136.5,50\n"
                + "200,1,25,70.1,26\n",
            "--diameter",
            "1.78in");
    assertThat(run.out()).contains("t: C = 10.0", "us-1.75 has C = 15.5");
    assertThat(Documents.text(Files.readAllBytes(folder.resolve("t-fit.pdf"))))
        .contains("psi per 100 ft", "136.5")
        .doesNotContain("328");
    assertThat(
            fit(
                    "length (m),flow (l/s),pressure in (mH2O),pressure out (mH2O)\n50,10,60,49\n",
                    "--diameter",
                    "75mm",
                    "--units",
                    "pl")
                .out())
        .contains("S₁₀₀ = 0.220");
  }

  @Test
  void brandsOfOneTypeStayApartAndOnlyRealDifferencesAreClaimed() throws IOException {
    StringBuilder table =
        new StringBuilder(
            "hose,brand,length (ft),flow (gpm),pressure in (psi),pressure out (psi)\n");
    Map.of("A", 10.0, "B", 10.2, "C", 14.0)
        .forEach(
            (brand, c) ->
                IntStream.range(0, 6)
                    .forEach(
                        n ->
                            table.append(
                                "us-1.75,"
                                    + brand
                                    + ",100,"
                                    + (100 + 20 * n)
                                    + ","
                                    + (50 + c * Math.pow(1 + 0.2 * n, 2) + (n % 2 == 0 ? 1 : -1))
                                    + ",50\n")));
    assertThat(fit(table.toString()).out())
        .containsPattern("A came out .* below B, which lies within")
        .containsPattern("B loses .* less than C");
    assertThat(results().at("hoses.*.id")).hasToString("[A, B, C]");
    assertThat(results().at("hoses.A.differs_from")).hasToString("[C]");
  }

  @Test
  void aRunThatStandsOutIsNamedAndCounted() throws IOException {
    assertThat(
            fit(
                    "length (ft),flow (gpm),pressure in (psi),pressure out (psi)\n"
                        + "100,100,60,50\n"
                        + "100,125,66,50\n"
                        + "100,150,83,50\n"
                        + "100,175,81,50\n"
                        + "100,200,90,50\n",
                    "--diameter",
                    "1.75in")
                .out())
        .contains("Row 4 stands out", "without it, the result is C = 10.1");
    assertThat((Double) results().at("hoses.0.us_c")).isGreaterThan(10.5);
  }

  @Test
  void anOffsetTakesThePlaceOfTheRiseAndAForgottenFlowIsNoOffset() throws IOException {
    String table =
        "length (m),rise (m),flow (l/min),pressure in (bar),pressure out (bar)\n"
            + "100,5,400,8,7.3\n"
            + "100,5,800,8,6.4\n";
    fit(table + ",,0,8,7.6\n", "--diameter", "75mm");
    assertThat((Double) results().at("hoses.0.runs.1.loss_kpa")).isCloseTo(120, within(1e-6));
    assertThat(fit(table + "100,5,,8,6.9\n", "--diameter", "75mm").err())
        .contains("t.csv:4", "write 0");
  }

  private static final String US =
      "brand,length (ft),flow (gpm),pressure in (psi),pressure out (psi)\n";

  @Test
  void aMistypedRunShowsNoDifferenceAndPassesNoPlan() throws IOException {
    String rows = "X,200,125,81,50\nX,200,150,95,50\nX,200,185,118,50\nX,200,200,130,50\n";
    assertThat(
            fit(
                    US
                        + rows.replace("X", "A").replace("200,200", "200,2000")
                        + rows.replace("X", "B"),
                    "--diameter",
                    "1.75in")
                .out())
        .contains("contradict")
        .doesNotContain("shows this");
    InputFile fitted = Fixtures.file("fit.yaml", Files.readString(folder.resolve("t-fit.yaml")));
    String plan =
        "include: [fit.yaml]\n"
            + Fixtures.lay("pump: custom", "hose: A, length: 100 ft", "demand: 150 gpm");
    Fixtures.results(plan, fitted).unproven("H1/friction_tests");
    Fixtures.results(plan.replace("hose: A", "hose: B"), fitted).unproven();
    Fixtures.results(plan.replace("hose: A", "hose: B").replace("150 gpm", "260 gpm"), fitted)
        .notes("that it was tested to");
  }

  @Test
  void anOffsetThatOnlyOneHoseHasIsNoDifference() throws IOException {
    String rows = "X,100,125,71,50\nX,100,150,77,50\nX,100,175,86,50\nX,100,200,95,50\n";
    assertThat(
            fit(
                    US + "A,100,0,105,100\n" + rows.replace("X", "A") + rows.replace("X", "B"),
                    "--diameter",
                    "1.75in")
                .out())
        .contains("checked for only one");
    assertThat(results().at("hoses.A.differs_from.#")).isEqualTo(0.0);
  }

  /** Each table is of a hose that loses 0.6 bar per 100 m at 200 l/min, which is C = 9.50. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "length (m),rise (m),flow (l/min),in (bar),out"
            + " (bar)|100,5,0,6,5.51|100,5,200,5.09,4|200,10,400,9.78,4",
        "length (m),flow (l/min),in (bar),out"
            + " (bar)|100,0,6,5.5|100,200,5.1,4|200,0,6,5|200,400,9.8,4",
        "length (m),rise (m),flow (l/min),in (bar),out (bar)|100,5,200,5.09,4|,,400,6.89,4",
        "Länge (m),Gefälle (m),lpm,Druck Anfang (bar),Druck Ende"
            + " (bar)|100,5,200,4.11,4|100,5,400,5.91,4",
        "size,length (m),flow (l/min),pump pressure (bar),in (bar),out"
            + " (bar)|C,100,200,9,4.6,4|,100,400,9,6.4,4",
        "length (m),lines,flow (l/min),PDP (bar),NP (bar)|100,2,400,4.6,4|100,1,400,6.4,4",
        "hose,length (m),flow (l/min),in (bar),out"
            + " (bar)|K,100,0,5,5|,100,200,5,4|,100,0,5.5,5|B,100,200,5.1,4|,100,400,6.9,4"
      })
  void setUpsAreReadAsTheyAreWrittenDown(String table) throws IOException {
    Fixtures.Run run = fit(table.replace('|', '\n'), "--diameter", "52mm");
    assertThat(run.err()).isEmpty();
    assertThat((Double) results().at("hoses.0.us_c")).isCloseTo(9.5, within(0.02));
  }

  @Test
  void aBrandInTwoSizesIsTwoHosesAndEachSizeHasItsOwnRanking() throws IOException {
    Fixtures.Run run =
        fit(
            "brand,size (in),length (ft),gpm,in (psi),out (psi)\n"
                + "A,1.75,100,100,60,50\n"
                + ",,,200,90,50\n"
                + "A,2.5,100,200,58,50\n"
                + ",,,400,82,50\n"
                + "B,1.75,100,100,65,50\n"
                + ",,,200,110,50\n");
    assertThat(results().at("hoses.*.id")).hasToString("[A 2.5 in, A 1.75 in, B]");
    assertThat(run.out()).contains("A 1.75 in loses 33").doesNotContain("A 2.5 in loses");
  }

  @Test
  void aMissingColumnIsNamed() throws IOException {
    assertThat(fit("length (m),flow (l/min),before (bar),out (bar)\n100,200,5,4\n").err())
        .contains("no column is headed 'pressure in';");
  }
}
