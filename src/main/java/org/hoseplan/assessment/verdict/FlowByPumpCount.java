package org.hoseplan.assessment.verdict;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A relay's greatest flow against the pumps that it uses.
 *
 * @param rows for each count up to that in use, or the last dozen counts
 * @param enough the count beyond which more pumps hardly pay, where fewer are enough than are in
 *     use
 */
public record FlowByPumpCount(List<Row> rows, @Nullable Row enough) {
  public static final FlowByPumpCount NONE = new FlowByPumpCount(List.of(), null);

  /** A pump pays if it adds this share to the flow. */
  public static final double PAYS = 0.05;

  private static final int MOST_ROWS = 12;

  /** Gains come in lumps of whole sections, so they are averaged over so many pumps. */
  private static final int AVERAGED = 3;

  /** So many counts are tried before the search for the one that is enough gives up. */
  private static final int MOST_TRIED = 40;

  /** The greatest flow of all outlets together with up to so many pumps; NaN where none works. */
  public record Row(int pumps, double flow) {}

  /** None unless one relay, free to place its pumps, has several. */
  public static FlowByPumpCount of(Assessment assessed) {
    Findings findings = assessed.findings();
    if (findings == null
        || assessed.limit() == null
        || findings.relays().size() != 1
        || !findings.relays().get(0).relay().places().isEmpty()
        || findings.relays().get(0).stations().size() < 2) {
      return NONE;
    }
    int used = findings.relays().get(0).stations().size();
    Map<Integer, Double> known = new ConcurrentHashMap<>(Map.of(used, findings.flow()));
    IntToDoubleFunction flow =
        pumps ->
            known.computeIfAbsent(
                pumps, absent -> GreatestFlow.with(pumps, assessed.system(), findings.policy()));
    List<Row> rows =
        IntStream.rangeClosed(Math.max(1, used - MOST_ROWS + 1), used)
            .parallel()
            .mapToObj(pumps -> new Row(pumps, flow.applyAsDouble(pumps)))
            .toList();
    return new FlowByPumpCount(rows, enough(used, flow));
  }

  /** The least count from which neither the next few pumps pay, nor all the others together. */
  private static @Nullable Row enough(int used, IntToDoubleFunction flow) {
    for (int pumps = 1; pumps < Math.min(used, MOST_TRIED); pumps++) {
      int count = pumps;
      double own = flow.applyAsDouble(count);
      if (IntStream.concat(
              IntStream.rangeClosed(count + 1, Math.min(used, count + AVERAGED)),
              IntStream.of(used))
          .allMatch(more -> flow.applyAsDouble(more) < own * (1 + PAYS * (more - count)))) {
        return new Row(count, own);
      }
    }
    return null;
  }
}
