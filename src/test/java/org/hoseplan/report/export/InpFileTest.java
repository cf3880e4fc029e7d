package org.hoseplan.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import org.hoseplan.Fixtures;
import org.hoseplan.batch.Format;
import org.hoseplan.request.Presentation;
import org.junit.jupiter.api.Test;

class InpFileTest {
  private static String inp(String... steps) {
    return new String(
        Fixtures.render(Fixtures.evaluate(Fixtures.lay(steps)), Presentation.OPEN, Format.INP),
        StandardCharsets.UTF_8);
  }

  @Test
  void pipesKeepTheirLawsAndTheSoughtPressureIsAReservoir() {
    // K = λ·L/d, and a nozzle's K of 100 per √bar is 31.3156 per √m.
    assertThat(
            inp(
                "source: fixed",
                "hose: custom, id: zażółć 1, diameter: 50 mm, length: 100 m, friction: {law:"
                    + " constant, lambda: 0.02}",
                "pipe: custom, diameter: 80 mm, length: 10 m, rise: 7 m, friction: {law:"
                    + " hazen-williams, c: 130}",
                "nozzle: custom, k: 100, pressure: 4 bar"))
        .contains(
            "zazolc_1\tpt1\tpt2\t100\t50\t100000\t40\tOpen",
            "L1\tpt2\tpt3\t10\t80\t130\t0\tOpen",
            "pt3\t7\n",
            "N1\t31.3155712",
            "Every element is carried over exactly",
            "[RESERVOIRS]");
  }

  @Test
  void noCurveHasMorePointsThanTheEditorKeeps() {
    String inp =
        new String(
            Fixtures.render(
                Fixtures.evaluate(
                    Fixtures.lay("pump: M8/8", "hose: W75, length: 100 m", "demand: 400 l/min")),
                Presentation.OPEN,
                Format.INP),
            StandardCharsets.UTF_8);
    Map<String, Long> points =
        inp.split("\\[CURVES]\n")[1]
            .split("\\[")[0]
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith(";"))
            .collect(Collectors.groupingBy(line -> line.split("\t")[0], Collectors.counting()));
    assertThat(Collections.max(points.values())).isEqualTo(50);
  }

  @Test
  void whatIsNotExactIsSaid() {
    assertThat(
            inp(
                "pump: custom",
                "hose: W75, length: 100 m",
                "inductor: custom",
                "demand: 200 l/min, pressure: 5 bar"))
        .contains(
            "Not carried over exactly", "points of the law: H1", "loss at the working point: I1");
  }
}
