package org.hoseplan.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomPlan;
import org.hoseplan.model.part.Part;
import org.hoseplan.request.Scenario;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Test
  void everyClassOfPartHasARoleOfItsOwn() {
    assertThat(leaves(Part.class).map(type -> type.getSimpleName().toUpperCase(Locale.ROOT)))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Part.Role.values()).map(role -> role.name().replace("_", "")).toList());
  }

  private static Stream<Class<?>> leaves(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(ModelTest::leaves)
        : Stream.of(type);
  }

  /** The compiler names a switch that misses a role, but neither a default nor a chain of tests. */
  @Test
  void noCodePassesOverANewKindInSilence() throws IOException {
    String parts = leaves(Part.class).map(Class::getSimpleName).collect(Collectors.joining("|"));
    String test = "instanceof (?:Source\\.)?(?:" + parts + ")\\b";
    Pattern chain =
        Pattern.compile(
            "(?s)else if \\([^{]*" + test + "|(?:" + test + "[^;{]*?\\|\\|[^;{]*?){2}" + test);
    String head = "switch \\([^\\n]*(?:\\brole\\(\\)|\\bkind\\b)[^\\n]*\\{\\n";
    Pattern defaulted =
        Pattern.compile("(?ms)^( *)[^\\n]*" + head + "(?:(?!^\\1\\}).)*?^\\1  default ->");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code = Files.readString(file);
        assertThat(Stream.of(chain, defaulted).filter(pattern -> pattern.matcher(code).find()))
            .as(file.toString())
            .isEmpty();
      }
    }
  }

  @Test
  void noValueInTheModelStandsForSomethingElse() throws ReflectiveOperationException {
    List<Scenario> scenarios =
        new ArrayList<>(
            Fixtures.shipped().stream().map(file -> Fixtures.evaluate(file).scenario()).toList());
    IntStream.range(0, 100)
        .forEach(seed -> scenarios.add(Fixtures.scenario(RandomPlan.any(seed).text())));
    for (Scenario scenario : scenarios) {
      assertFinite(scenario.policy());
      for (HoseSystem system : scenario.systems()) {
        assertFinite(List.of(system.layout().links(), system.layout().markers(), system.climate()));
      }
    }
  }

  private static void assertFinite(Object value) throws ReflectiveOperationException {
    if (value instanceof Double number) {
      assertThat(number).isFinite();
    } else if (value instanceof OptionalDouble number) {
      assertFinite(number.orElse(0));
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        assertFinite(item);
      }
    } else if (value instanceof Record
        && value.getClass().getPackageName().startsWith("org.hoseplan.model")) {
      for (java.lang.reflect.RecordComponent part : value.getClass().getRecordComponents()) {
        assertFinite(part.getAccessor().invoke(value));
      }
    }
  }
}
