package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoseplan.Fixtures;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.units.OnDemand;
import org.junit.jupiter.api.Test;

/** A sweep too large to keep its solutions says what a small one says of the same variants. */
class LargeSweepTest {
  private static Evaluation sweep(String lengths) {
    return Fixtures.evaluate(
        "vary: {l: %s, q: {from: 10 l/min, to: 2010 l/min, step: 10 l/min}}\n".formatted(lengths)
            + Fixtures.lay("pump: M8/8", "hose: W75, length: $l", "demand: $q, pressure: 5 bar"));
  }

  @Test
  void itsVariantsAreSolvedAgainToTheSameFigures() {
    Evaluation large = sweep("{from: 20 m, to: 2000 m, step: 20 m}");
    Evaluation small = sweep("[20 m]");
    assertThat(large.systems()).isInstanceOf(OnDemand.class);
    assertThat(small.briefs()).extracting(Brief::verdict).contains(Verdict.PASS, Verdict.FAIL);
    for (int i = 0; i < small.systems().size(); i++) {
      Brief expected = small.briefs().get(i);
      for (Brief found : List.of(large.briefs().get(i), Brief.of(large.systems().get(i)))) {
        assertThat(found.verdict()).isEqualTo(expected.verdict());
        assertThat(found.figures()).isEqualTo(expected.figures());
      }
    }
  }
}
