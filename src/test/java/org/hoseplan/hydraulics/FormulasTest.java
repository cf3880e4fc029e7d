package org.hoseplan.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each figure is printed in the source named, or recomputed there from its own formula. */
class FormulasTest {
  private static double metres(double pressure) {
    return pressure / 9806.65;
  }

  @Test
  void tuliszkowskisExamples() {
    assertThat(
            metres(
                150
                    * FrictionLaws.constant(FrictionLaws.darcyLambda(2.2, 0.052), 0.052)
                        .at(200 / 6e4)
                        .value()))
        .isCloseTo(23.6, within(0.05));
    assertThat(
            metres(
                400
                    * FrictionLaws.constant(FrictionLaws.darcyLambda(1.1, 0.052), 0.052)
                        .at(350 / 6e4)
                        .value()))
        .isCloseTo(96.5, within(0.1));
    assertThat(metres(Fittings.BUTTERFLY.at(20) * 500 * 100)).isCloseTo(7.85, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0.138", "1.0, 0.294", "1.4, 0.661", "2.0, 1.979"})
  void theBendFormulaGivesTableTwo(double tightness, double zeta) {
    assertThat(Fittings.bendZeta(tightness, 90)).isCloseTo(zeta, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "ROUNDED, 10, 8.87",
    "ROUNDED, 18, 13.39",
    "SHORT_CONE, 12, 10.34",
    "SHORT_CONE, 18, 14.11",
    "LONG_CONE, 9, 8.05"
  })
  void weisbachsTipsGiveTheirTables(Jets.TipForm form, double head, double height) {
    Jets.Carry carry = Jets.carry(0.010, head * 9806.65, form);
    assertThat(carry.height()).isCloseTo(height, within(0.02));
    assertThat(carry.reach()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "10, 2, 13, 18",
    "22, 10, 37, 50",
    "12, 3.5, 18, 24",
    "35, 5, 27.7, 25",
    "27, 4, 23, 19.4",
    "36, 5, NaN, NaN",
    "14, 11, NaN, NaN",
    "9, 4, NaN, NaN"
  })
  void jetsFollowTheTablesAndStopAtTheirEdges(double tip, double at, double height, double reach) {
    Jets.Carry carry = Jets.carry(tip / 1000, at * 98066.5, Jets.TipForm.SHORT_CONE);
    assertThat(new double[] {carry.height(), carry.reach()})
        .containsExactly(new double[] {height, reach}, within(1e-9));
  }

  @Test
  void przydateksTableTwo() {
    Cone convex = new Cone(0.045, 0.009, 0.3, 1.25, 3e-5, 0.0153, 10);
    assertThat(convex.diameter(0.18)).isCloseTo(0.0260, within(5e-5));
    assertThat(convex.velocity(0.24, 92 / 6e4)).isCloseTo(6.19, within(0.005));
    assertThat(convex.acceleration(0.27, 92 / 6e4)).isCloseTo(2537.53, within(0.05));
  }

  @Test
  void colebrookAgreesWithTheMoodyChartAndWithPoiseuille() {
    assertThat(new Friction.Colebrook(0.1, 1e-4, 1e-6).turbulentLambda(1e5))
        .isCloseTo(0.02217, within(2e-5));
    // Δp/L = 128·μ·Q / (π·d⁴)
    assertThat(new Friction.Colebrook(0.1, 1e-4, 1e-6).at(1e-5).value())
        .isCloseTo(128 * 1e-3 * 1e-5 / (Math.PI * 1e-4), withinPercentage(1e-6));
  }

  @Test
  void waterAndAirAgreeWithHandbookTables() {
    assertThat(Water.vapourPressure(20)).isCloseTo(2339, within(3.0));
    assertThat(Water.vapourPressure(60)).isCloseTo(19946, within(30.0));
    assertThat(Water.airPressure(2000)).isCloseTo(79495, within(10.0));
    assertThat(Water.viscosity(5)).isCloseTo(1.519e-6, withinPercentage(2));
    assertThat(Water.viscosity(40)).isCloseTo(0.658e-6, withinPercentage(2));
  }
}
