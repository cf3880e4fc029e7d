package org.hoseplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HoseplanTest {
  @Test
  void loadsEvaluatesAndRenders() throws Exception {
    Hoseplan plan = Hoseplan.evaluate(Path.of("scenarios/us-wye.yaml")).get(0);
    assertThat(plan.title()).isEqualTo("Wye with unequal handlines");
    assertThat(plan.systems())
        .singleElement()
        .satisfies(
            system -> {
              assertThat(system.status()).isEqualTo("ok");
              // The published answer is 201 psi for 335 gpm.
              assertThat(system.supplyKpa()).isCloseTo(201 * 6.894757, within(1.0));
              assertThat(system.flowLpm()).isCloseTo(335 * 3.785412, within(0.01));
            });
    assertThat(plan.json()).contains("\"supply_kpa\"");
    assertThat(plan.workbook()).startsWith('P', 'K');
    assertThat(Documents.text(plan.with("audit", "de", null).pdf()))
        .contains("Hydraulischer Prüfbericht", "201,0");
  }

  @Test
  void aTableGivesAPlanForEachRow() throws Exception {
    assertThat(Hoseplan.evaluate(Path.of("scenarios/sites.yaml")))
        .extracting(Hoseplan::row)
        .containsExactly("school", "church", "dairy");
  }

  @Test
  void mistakesComeAsOneException() {
    assertThatThrownBy(
            () -> Hoseplan.evaluate(Path.of("src/test/resources/cases/input/two-errors.yaml")))
        .isInstanceOf(Hoseplan.InvalidInputException.class)
        .hasMessageContainingAll(":6:", ":8:");
  }
}
