package org.hoseplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.model.HoseSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Newton's method needs every slope to be the derivative of its law, through zero flow too. */
class ElementSlopeTest {
  private static final double INLET = 6e5;

  static Stream<String> steps() {
    Stream<String> laws =
        Stream.of(
                "dupuit",
                "darcy, sigma: 2.2",
                "weisbach",
                "colebrook, roughness: 0.1 mm",
                "nikuradse, roughness: 0.1 mm",
                "hazen-williams, c: 130",
                "us, c: 2",
                "uk, f: 0.005",
                "resistance, s: 0.13, per: 20 m")
            .map(
                law ->
                    "hose: custom, diameter: 52 mm, length: 100 m, rise: 5 m, lines: 2, section: 20"
                        + " m, couplings: 45 mm, friction: {law: "
                        + law
                        + "}");
    return Stream.concat(
        laws,
        Stream.of(
            "hose: W75, length: 100 m",
            "fitting: custom, zeta: 2, diameter: 52 mm",
            "divider: standard",
            "appliance: us-siamese",
            "inductor: custom",
            "pump: A16/8, pressure: max",
            "pump: custom, pressure: 8 bar",
            "source: hydrant, static: 5 bar, residual: 3 bar, test_flow: 900 l/min",
            "nozzle: custom, k: 85",
            "nozzle: automatic, pressure: 5 bar, min_flow: 100 l/min, max_flow: 400 l/min"));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void slopeAndGainAreTheDerivatives(String step) {
    List<String> steps =
        new ArrayList<>(
            List.of("source: fixed, pressure: 6 bar", step + ", id: it", "demand: 100 l/min"));
    if (step.startsWith("source") || step.startsWith("nozzle")) {
      steps.remove(step.startsWith("source") ? 0 : 2);
    }
    HoseSystem system =
        Fixtures.scenario(Fixtures.lay(steps.toArray(String[]::new))).systems().get(0);
    Element element =
        Elements.of(
            system,
            system.layout().links().stream()
                .filter(link -> link.id().equals("it"))
                .findFirst()
                .orElseThrow());
    for (double size :
        new double[] {3e-12, 3e-8, 1.3e-6, 7e-5, 2.9e-4, 1.1e-3, 4.5e-3, 0.0123, 0.047}) {
      for (double flow : new double[] {size, -size}) {
        Element.Response here = element.respond(flow, INLET);
        double delta = 1e-4 * size;
        double fall =
            element.respond(flow - delta, INLET).over(0)
                - element.respond(flow + delta, INLET).over(0);
        assertThat(here.slope()).as("slope at %s", flow).isNotNegative();
        assertThat(here.slope() * 2 * delta)
            .as("slope at %s", flow)
            .isCloseTo(fall, within(1e-9 + 1e-5 * Math.abs(fall)));
        if (flow > 0) {
          assertThat(here.gain())
              .as("gain at %s", flow)
              .isCloseTo(
                  (element.respond(flow, INLET + 50).over(0)
                          - element.respond(flow, INLET - 50).over(0))
                      / 100,
                  within(1e-6));
        }
      }
    }
    assertThat(element.respond(1e-20, INLET).over(0))
        .as("no jump at zero")
        .isCloseTo(element.respond(0, INLET).over(0), within(1e-3));
  }
}
