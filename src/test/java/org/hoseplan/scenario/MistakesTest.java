package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hoseplan.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  /** In the scenarios, "/" followed by a space begins a new line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format: 2/ lay: []                                                           | test.yaml:1:9: this file is in a newer format
          titel: x/ lay: [{pump: custom}, {demand: 1 l/s}]                             | did you mean 'title'?
          lay:/ \t- pump: custom                                                       | test.yaml:2:1: this line is indented with a tab
          lay:/ - pump: custom/ - hose: W75/   length: 20 m                            | test.yaml:3:3: the lay ends here with no outlet
          lay: [{hose: W75, length: 20 m}, {demand: 1 l/s}]                            | joined to no source
          lay: [{pump: custom}, {hoze: W75}, {demand: 1 l/s}]                          | did you mean 'hose'?
          lay: [{pump: custom}, {hose: W75, length: 9 m, diameter: 75 m}, {demand: 1 l/s}] | '75 m' is not plausible
          lay: [{pump: custom}, {hose: W75, length: 9 m, sections: 2}, {demand: 1 l/s}]    | cannot both be given
          lay: [{pump: custom}, {hose: W75, length: 1,200 m}, {demand: 1 l/s}]         | a comma between digits
          lay: [{pump: custom}, {hose: W75, length:20 m}, {demand: 1 l/s}]             | put a space after the colon
          lay: [{pump: custom}, {hose: W75, length: $len}, {demand: 1 l/s}]            | '$len' is neither under 'vary'
          lay: [{pump: custom}, {nozzle: custom, k: 85}]                               | needs a target
          lay: [{pump: custom}, {nozzle: fog, rated: 100 gpm @ 50 psi, discharge: 0.9}] | 'discharge' does not apply
          lay: [{pump: custom}, {nozzle: rubber, tip: 22 mm, pressure: 4 bar}]         | outside the range
          lay: [{pump: custom}, {nozzle: revolver, tip: 15 mm, pressure: 4 bar}]       | use one of: 14 mm, 16 mm, 18 mm
          lay: [{pump: custom}, {demand: 1 l/s}, {demand: 2 l/s}]                      | no water reaches this demand
          lay: [{pump: custom, id: a}, {demand: 1 l/s, id: a}]                         | already used on line 1
          lay: [{pump: custom, pressure: max}, {demand: 1 l/s}]                        | needs the pump's curve
          lay: [{pump: custom, curve: [0 l/s @ 5 bar, 9 l/s @ 6 bar]}, {demand: 1 l/s}] | rises with more flow
          lay: [{pump: custom}, {fitting: cock, angle: 70 deg, diameter: 52 mm}, {demand: 1 l/s}] | ends at 65 °
          lay: [{source: open-water, lift: 3 m}, {hose: suction-110, length: 8 m, rise: 3 m}, {pump: custom}, {demand: 1 l/s}] | a suction hose takes no 'rise'
          lay: [{source: hydrant, static: 3 bar, residual: 4 bar, test_flow: 9 l/s}, {demand: 1 l/s}] | below the static pressure
          lay: [{pump: custom}, {parallel: [[{hose: W75, length: 20 m, rise: 2 m}], [{hose: W75, length: 20 m}]]}, {demand: 1 l/s}] | disagree on its height
          lays: [[{pump: custom}, {junction: yard}], [{junction: yrad}, {demand: 1 l/s}]] | joined to no source
          vary: {q: [1 l/s]}/ lay: [{pump: custom}, {demand: 1 l/s}]                   | no system uses '$q'
          include: [kit.yaml]/ lay: [{pump: custom}, {demand: 1 l/s}]                  | 'kit.yaml' is not among
          site: {date: 5/4/2026}/ lay: [{pump: custom}, {demand: 1 l/s}]               | could be 2026-05-04 or 2026-04-05
          report: {template: audyt}/ lay: [{pump: custom}, {demand: 1 l/s}]            | did you mean 'audit'?
          title: Hall: east/ lay: []                                                   | in quotes
          lay: [{pump: custom, {demand: 1 l/s}]                                        | is not closed
          lay: []/ ---/ lay: []                                                        | a second document
          title: !!javax.script.ScriptEngineManager x/ lay: [{pump: custom}, {demand: 1 l/s}] | tags
          equipment: {hoses: {a: {type: a}}}/ lay: [{pump: custom}, {hose: a, length: 9 m}, {demand: 1 l/s}] | based on itself
          """)
  void isNamedWithItsMend(String yaml, String message) {
    assertThat(Fixtures.refusal(yaml.replace("/ ", "\n")))
        .contains(message)
        .matches("(?s)test\\.yaml:\\d+:\\d+: .*");
  }

  @Test
  void allComeAtOnceAndNoneTwice() {
    assertThat(
            Fixtures.refusal(
                    Fixtures.lay(
                        "pump: M88/8",
                        "hose: W75, lenght: 200 m",
                        "hose: W75, length: 20 m, rise: 12,5 m",
                        "demand: 800"))
                .lines())
        .hasSize(4)
        .zipSatisfy(
            List.of(2, 3, 4, 5),
            (fault, line) -> assertThat(fault).startsWith("test.yaml:" + line + ":"));
  }

  @Test
  void theLineIsShown() {
    assertThatThrownBy(
            () ->
                Fixtures.read(Fixtures.file("a.yaml", "lay:\n  - pump: custom\n  - demand: 800\n")))
        .hasMessageEndingWith("\n  3 |   - demand: 800\n    |             ^");
  }
}
