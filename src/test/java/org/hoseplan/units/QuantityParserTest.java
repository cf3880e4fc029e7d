package org.hoseplan.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hoseplan.language.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              1,5 bar          | PRESSURE    | 150000
              1.200 bar        | PRESSURE    | 120000
              0,250 MPa        | PRESSURE    | 250000
              5.5 ATM          | PRESSURE    | 539365.75
              10 m sł. H2O     | PRESSURE    | 98066.5
              10mWS            | PRESSURE    | 98066.5
              1 200 m          | LENGTH      | 1200
              1 200,5 m        | LENGTH      | 1200.5
              1.200,5 m        | LENGTH      | 1200.5
              1,200.5 m        | LENGTH      | 1200.5
              1'200 m          | LENGTH      | 1200
              1,200 ft         | LENGTH      | 365.76
              1.200 ft         | LENGTH      | 0.36576
              200'             | LENGTH      | 60.96
              1.250 km         | LENGTH      | 1250
              −12,5 m          | HEIGHT      | -12.5
              12.500 m         | HEIGHT      | 12.5
              1 3/4 in         | BORE        | 0.04445
              1-3/4"           | BORE        | 0.04445
              1¾”              | BORE        | 0.04445
              15/16 in         | BORE        | 0.0238125
              1.200 l/min      | FLOW        | 0.02
              600 dm³/min      | FLOW        | 0.01
              36 m3/h          | FLOW        | 0.01
              60 igpm          | FLOW        | 0.00454609
              2 min 30 s       | TIME        | 150
              68 °F            | TEMPERATURE | 20
              30%              | SHARE       | 0.3
              3/8              | SHARE       | 0.375
          1.250            | NUMBER      | 1.25
              3e-5             | NUMBER      | 0.00003
          """)
  void reads(String typed, Measure measure, double si) throws QuantityException {
    assertThat(QuantityParser.parse(typed, measure, DecimalMark.UNKNOWN).si())
        .isCloseTo(si, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200        | LENGTH   | has no unit
          200 bar    | LENGTH   | a unit of pressure
          200 parsec | LENGTH   | is not known
          1.200 m    | LENGTH   | could be 1.2 m or 1200 m
          1,125 m    | HEIGHT   | could be 1.1250 m or 1125 m
          1,100      | NUMBER   | ambiguous
          13/4 in    | BORE     | cannot be read
          1/0 in     | BORE     | cannot be read
          12 34 m    | LENGTH   | cannot be read
          5-6 bar    | PRESSURE | cannot be read
          1e999 m    | LENGTH   | cannot be read
          2 m        | NUMBER   | plain number
          """)
  void refuses(String typed, Measure measure, String reason) {
    assertThatThrownBy(() -> QuantityParser.parse(typed, measure, DecimalMark.UNKNOWN))
        .isInstanceOfSatisfying(
            QuantityException.class,
            e -> assertThat(Language.ENGLISH.say(e.reason())).contains(reason));
  }

  @Test
  void aFilesOwnMarkDecides() throws QuantityException {
    assertThat(QuantityParser.parse("1.200 m", Measure.LENGTH, DecimalMark.COMMA).si())
        .isEqualTo(1200);
    assertThat(QuantityParser.parse("1.200 m", Measure.LENGTH, DecimalMark.POINT).si())
        .isEqualTo(1.2);
    assertThat(QuantityParser.parse("4,200 ft", Measure.LENGTH, DecimalMark.COMMA).si())
        .isCloseTo(1.28016, within(1e-9));
    assertThatThrownBy(() -> QuantityParser.parse("1.200 l/min", Measure.FLOW, DecimalMark.POINT))
        .hasMessage("number.ambiguous");
  }

  @ParameterizedTest
  @CsvSource({
    "60 Liter/min, FLOW, 0.001",
    "1 l/sek, FLOW, 0.001",
    "36 m3/godz, FLOW, 0.01",
    "36 m³ pro Stunde, FLOW, 0.01",
    "40 mb, LENGTH, 40",
    "100 yd, LENGTH, 91.44",
    "8 bar ü, PRESSURE, 800000",
    "8 barg, PRESSURE, 800000",
    "8 atü, PRESSURE, 784532"
  })
  void unitsAsPeopleWriteThem(String typed, Measure measure, double si) throws QuantityException {
    assertThat(QuantityParser.parse(typed, measure, DecimalMark.UNKNOWN).si())
        .isCloseTo(si, within(1e-6));
  }

  @Test
  void printsWithLocalMarksAndNoNegativeZero() {
    assertThat(Digits.fixed(-1234567.125, 2, ",", " ")).isEqualTo("-1 234 567,13");
    assertThat(Digits.fixed(-0.004, 2, ".", ",")).isEqualTo("0.00");
  }
}
