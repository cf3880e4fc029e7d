package org.hoseplan.files.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Node;
import org.hoseplan.files.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlEditsTest {
  /** The change is where the text has a ‸, and a ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a: ‸1 m  # why¶b: 2          |      | 3 m   | a: 3 m  # why¶b: 2",
        "a: {b: ‸'x', c: 2}           |      | 1,5 m | a: {b: \"1,5 m\", c: 2}",
        "a: ‸&main W52¶b: *main       |      | W75   | a: &main W75¶b: *main",
        "🚒: {😀: 1, b: ‸2}            |      | #3    | 🚒: {😀: 1, b: \"#3\"}",
        "a: ‸>¶  one¶  two¶¶b: 2      |      | three | a: three¶¶b: 2",
        "a: ‸„Młyn”¶b: 2              |      | Łąka  | a: Łąka¶b: 2",
        "- ‸{a: 1}  # why             | rise | 5 m   | - {a: 1, rise: 5 m}  # why",
        "[‸a: 1, b: 2]                | rise | 5 m   | [{a: 1, rise: 5 m}, b: 2]",
        "- - ‸a: 1  # why¶    b:¶      - 2 | rise | 5 m | - - a: 1  # why¶    rise: 5 m¶    b:¶    "
            + "  - 2",
        "- ‸a:¶    - 1                | rise | 5 m   | - rise: 5 m¶  a:¶    - 1",
        "a: 1¶b: ‸2¶c: 3              |      |       | a: 1¶c: 3",
        "a: 1¶b: ‸2 # why¶c: 3        |      |       | a: 1¶ # why¶c: 3",
        "- a: ‸1¶  b: 2               |      |       | - ¶  b: 2",
        "{a: 1, b: ‸2}                |      |       | {a: 1}",
        "{a: ‸1, b: 2}                |      |       | {b: 2}",
        "{a: 1, b: ‸2, c: ‸3}         |      |       | {a: 1}"
      })
  void onlyTheValueChanges(String marked, String added, String value, String expected)
      throws InputException {
    StringBuilder text = new StringBuilder(marked.replace('¶', '\n'));
    List<YamlEdits.Change> changes = new ArrayList<>();
    for (int at = text.indexOf("‸"); at >= 0; at = text.indexOf("‸")) {
      text.deleteCharAt(at);
      changes.add(
          new YamlEdits.Change(at, Objects.toString(added, ""), Objects.toString(value, "")));
    }
    assertThat(new YamlEdits(text.toString(), changes).text())
        .isEqualTo(expected.replace('¶', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b",
        "[1], {2}",
        "\"x\" \\ 'y'",
        "one\ntwo",
        "„Młyn” – 1",
        "*x",
        "- 1",
        "-",
        "x # y",
        "😀",
        "@ 5"
      })
  void anyTextReadsBackAsItself(String value) throws InputException {
    for (String text : List.of("a: 1", "{a: 1}")) {
      Faults faults = new Faults();
      String edited =
          new YamlEdits(text, List.of(new YamlEdits.Change(text.indexOf('1'), "", value))).text();
      Node root =
          Yaml.parse(
              Text.decode(edited.getBytes(StandardCharsets.UTF_8), "").content(), "", faults);
      assertThat(((Node.Scalar) ((Node.Mapping) root).get("a")).text()).isEqualTo(value);
      assertThat(faults.count()).isZero();
    }
  }
}
