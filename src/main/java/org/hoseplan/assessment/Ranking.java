package org.hoseplan.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.units.Measure;

/**
 * Systems from best to worst, first by verdict. Where all ask what is delivered, the most flow
 * wins, and then the most pressure left. Otherwise the fewest units win, then the lowest pump
 * pressure, then the least loss. Systems that tie keep the order in which they are written.
 *
 * @param order indexes into the evaluation's systems
 */
public record Ranking(boolean byFlow, List<Integer> order) {
  /** A figure that systems are ranked by. */
  public enum Criterion {
    UNITS(Measure.COUNT, 1, Brief.Figures::units),
    PEAK(Measure.PRESSURE, 1, Brief.Figures::peak),
    LOSS(Measure.PRESSURE, 1, Brief.Figures::loss),
    FLOW(Measure.FLOW, -1e-7, Brief.Figures::flow),
    LEFT(Measure.PRESSURE, -1, Brief.Figures::atOutlet);

    private final Measure measure;
    private final double step;

    @SuppressWarnings("ImmutableEnumChecker") // These functions hold no state.
    private final ToDoubleFunction<Brief.Figures> figure;

    Criterion(Measure measure, double step, ToDoubleFunction<Brief.Figures> figure) {
      this.measure = measure;
      this.step = step;
      this.figure = figure;
    }

    public Measure measure() {
      return measure;
    }

    /** The least difference that is more than rounding, in SI; negative where more is better. */
    public double step() {
      return step;
    }

    public double of(Findings findings) {
      return figure.applyAsDouble(Brief.Figures.of(findings));
    }

    /** The figure in whole steps; less is better. */
    public long score(Findings findings) {
      return score(Brief.Figures.of(findings));
    }

    private long score(Brief.Figures figures) {
      // Round figures lie on whole or half steps, so the edge between two steps is put elsewhere.
      return (long) Math.floor(figure.applyAsDouble(figures) / step + EDGE);
    }
  }

  /** Where, within a step, one score ends and the next begins. */
  public static final double EDGE = 0.382;

  public static Ranking of(List<Brief> systems) {
    boolean byFlow =
        systems.stream()
            .noneMatch(each -> each.system().asksNeed() && each.system().greatest().isEmpty());
    List<Criterion> criteria = criteria(byFlow);
    List<long[]> scores = systems.stream().map(each -> scores(each, criteria)).toList();
    return new Ranking(
        byFlow,
        IntStream.range(0, systems.size())
            .boxed()
            .sorted(Comparator.comparing(scores::get, Arrays::compare))
            .toList());
  }

  private static long[] scores(Brief system, List<Criterion> criteria) {
    Brief.Figures figures = system.figures();
    long[] scores = new long[1 + criteria.size()];
    scores[0] = List.of(Verdict.values()).indexOf(system.verdict());
    for (int i = 1; i < scores.length && figures != null; i++) {
      scores[i] = criteria.get(i - 1).score(figures);
    }
    return scores;
  }

  /** What decides between systems of one verdict, in order. */
  public List<Criterion> criteria() {
    return criteria(byFlow);
  }

  private static List<Criterion> criteria(boolean byFlow) {
    return byFlow
        ? List.of(Criterion.FLOW, Criterion.LEFT)
        : List.of(Criterion.UNITS, Criterion.PEAK, Criterion.LOSS);
  }

  /** Each system's place, from 1. */
  public int[] ranks() {
    int[] ranks = new int[order.size()];
    for (int place = 0; place < ranks.length; place++) {
      ranks[order.get(place)] = place + 1;
    }
    return ranks;
  }
}
