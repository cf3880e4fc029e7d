package org.hoseplan.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.ShutIn;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Layout;
import org.hoseplan.model.part.Hose;

/**
 * What one pump feeds, up to the next pumps and tanks.
 *
 * @param links in no order
 */
public record PumpLine(Findings findings, List<Integer> links) {
  /** A hose's pressure and its rating. */
  public record Burst(double pressure, double rating) {}

  public static PumpLine of(Findings findings, int pump) {
    return new PumpLine(findings, findings.layout().below(pump, link -> !link.kind().feeds()));
  }

  /**
   * The hose that goes furthest over its rating with every outlet shut, if any does. A limiter is
   * taken to leak.
   */
  public Optional<Burst> shutIn() {
    Layout layout = findings.layout();
    double[] shut = ShutIn.pressures(findings.solution(), false);
    return links.stream()
        .map(layout::link)
        .flatMap(
            link ->
                link.part() instanceof Hose hose
                    ? hose.type().maxPressure().stream()
                        .mapToObj(
                            rating ->
                                new Burst(
                                    hose.highest(
                                            shut[link.from()],
                                            shut[link.to()],
                                            findings.solution().system().weight())
                                        .pressure(),
                                    rating))
                    : Stream.empty())
        .filter(burst -> burst.pressure() > burst.rating() + 1)
        .max(Comparator.comparingDouble(burst -> burst.pressure() - burst.rating()));
  }
}
