package org.hoseplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.report.json.JsonTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  private static final com.networknt.schema.Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(Fixtures.run("schema").out(), InputFormat.JSON);

  static Stream<Path> scenarios() throws IOException {
    try (Stream<Path> cases = Files.walk(Path.of("src/test/resources/cases"))) {
      return Stream.concat(
          Fixtures.shipped().stream(),
          cases
              .filter(
                  file -> file.toString().endsWith(".yaml") && !file.getParent().endsWith("input"))
              .toList()
              .stream());
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void acceptsWhatTheReaderAccepts(Path file) throws IOException {
    Object resolved =
        new org.yaml.snakeyaml.Yaml()
            .load(
                Files.readString(file).replaceAll("(date: |valid_until: )(\\d[\\d-]+)", "$1'$2'"));
    assertThat(SCHEMA.validate(JsonTree.write(resolved), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hose: W75, lenght: 200 m",
        "hose: W75, length: 200",
        "hose: W75, sections: 1.5",
        "fitting: knee",
        "hoze: W75",
        "hose: W75, length: 9 m, friction: {law: manning}"
      })
  void refusesWhatTheReaderRefuses(String step) {
    String yaml = Fixtures.lay("pump: custom", step, "demand: 1 l/s");
    assertThat(Fixtures.refusal(yaml)).isNotEmpty();
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isNotEmpty();
  }
}
