package org.hoseplan.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Systems from best to worst. One that passes comes before one that fails. Where all ask what is
 * delivered, the most flow wins; otherwise the fewest pumps, and then the least loss.
 *
 * @param order indexes into the evaluation's systems
 */
public record Ranking(boolean byFlow, List<Integer> order) {
  /** Differences below these are rounding, and leave the order as written. */
  private static final double FLOW_STEP = 1e-8;

  private static final double LOSS_STEP = 0.1;

  public static Ranking of(List<Assessment> systems) {
    boolean byFlow = systems.stream().noneMatch(each -> each.system().asksNeed());
    Comparator<Assessment> better =
        Comparator.comparing(Assessment::status)
            .thenComparingInt(
                each -> byFlow || each.findings() == null ? 0 : each.findings().pumps().size())
            .thenComparingLong(
                each ->
                    each.findings() == null
                        ? 0
                        : Math.round(
                            byFlow
                                ? -each.findings().flow() / FLOW_STEP
                                : each.findings().losses().total() / LOSS_STEP));
    return new Ranking(
        byFlow,
        IntStream.range(0, systems.size())
            .boxed()
            .sorted(Comparator.comparing(systems::get, better))
            .toList());
  }
}
