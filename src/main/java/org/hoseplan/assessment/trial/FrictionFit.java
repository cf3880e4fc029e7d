package org.hoseplan.assessment.trial;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hoseplan.hydraulics.FrictionLaws;
import org.hoseplan.model.FlowTests;

/**
 * A square law fitted by least squares to a hose's flow tests. See docs/trials.md.
 *
 * @param resistance Pa per metre per (m³/s)²
 * @param spread half the width of its 95 % range, as a share of it; empty for a single run
 */
public record FrictionFit(FlowTests tests, double resistance, OptionalDouble spread) {
  private static final double CONFIDENCE = 0.95;

  /** A run stands out only if it is this share off the others' curve. */
  private static final double TELLING = 0.05;

  /** The flows must span this ratio to tell an exponent. */
  private static final double WIDE_ENOUGH = 1.3;

  /** A range this wide, as a share, fixes no coefficient. */
  private static final double TOO_WIDE = 0.5;

  /** Nor does a fit that one run moves by this share, or whose exponent is this far from 2. */
  private static final double TOO_MOVED = 0.1;

  private static final double TOO_CURVED = 1;

  public static FrictionFit of(FlowTests tests) {
    double resistance = slope(tests);
    return new FrictionFit(
        tests,
        resistance,
        tests.runs().size() < 2
            ? OptionalDouble.empty()
            : OptionalDouble.of(halfWidth(tests) / resistance));
  }

  /** What a run's loss is proportional to. */
  private static double load(FlowTests.Run run) {
    return run.length() * run.flow() * run.flow();
  }

  private static double sum(FlowTests tests, ToDoubleFunction<FlowTests.Run> term) {
    return tests.runs().stream().mapToDouble(term).sum();
  }

  private static double norm(FlowTests tests) {
    return sum(tests, run -> Math.pow(load(run), 2));
  }

  private static double slope(FlowTests tests) {
    return sum(tests, run -> run.loss() * load(run)) / norm(tests);
  }

  /** The variance that rounding two gauges to their last digit gives their difference. */
  private static double rounding(FlowTests tests) {
    return tests.resolution() * tests.resolution() / 6;
  }

  private static double student(int freedom, double share) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(1 - share / 2);
  }

  /**
   * A flow meter errs by a share, so the scatter may grow with the loss: each run's own residual
   * counts too (the HC3 estimate). An offset is a reading like any other, and its error is in every
   * run alike.
   */
  private static double halfWidth(FlowTests tests) {
    double norm = norm(tests);
    int offsets = tests.offsets().size();
    int count = tests.runs().size() + offsets;
    // With offsets the residuals are those of a line with an intercept, so that the offset's own
    // error is not taken for scatter.
    SimpleRegression line = new SimpleRegression(offsets > 0);
    double mean = tests.offsets().stream().mapToDouble(offset -> offset).average().orElse(0);
    tests.runs().forEach(run -> line.addData(load(run), run.loss()));
    tests.offsets().forEach(offset -> line.addData(0, offset - mean));
    int freedom = count - (offsets == 0 ? 1 : 2);
    double scatter = line.getSumSquaredErrors() / freedom;
    double centre = offsets == 0 ? 0 : sum(tests, FrictionFit::load) / count;
    double byRun =
        sum(
            tests,
            run -> {
              double leverage =
                  (offsets == 0 ? 0 : 1.0 / count)
                      + Math.pow(load(run) - centre, 2) / line.getXSumSquares();
              return Math.pow(
                  load(run) / norm * (run.loss() - line.predict(load(run))) / (1 - leverage), 2);
            });
    double ofOffset =
        offsets == 0 ? 0 : Math.pow(sum(tests, FrictionFit::load) / norm, 2) / offsets;
    double normal =
        new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return Math.max(
        student(freedom, 1 - CONFIDENCE)
            * Math.sqrt(Math.max(scatter / norm, byRun) + scatter * ofOffset),
        normal * Math.sqrt(rounding(tests) * (1 / norm + ofOffset)));
  }

  public double lossPerMetre(double flow) {
    return resistance * flow * flow;
  }

  /** What the fit gives for a run's flow and length. */
  public double fitted(FlowTests.Run run) {
    return resistance * load(run);
  }

  /** The ends of the range; NaN where there is none. No hose has less than no friction. */
  public double low() {
    return resistance * Math.max(0, 1 - spread.orElse(Double.NaN));
  }

  public double high() {
    return resistance * (1 + spread.orElse(Double.NaN));
  }

  /** The Darcy factor that gives the same losses in the hose's bore. */
  public double lambda() {
    return resistance / FrictionLaws.constant(1, tests.diameter()).coefficient();
  }

  /** The exponent that a free fit would give; empty where the flows are too few or too alike. */
  public OptionalDouble exponent() {
    SimpleRegression free = new SimpleRegression();
    tests
        .runs()
        .forEach(run -> free.addData(Math.log(run.flow()), Math.log(run.loss() / run.length())));
    return tests.runs().size() >= 3 && tests.mostFlow() >= WIDE_ENOUGH * tests.leastFlow()
        ? OptionalDouble.of(free.getSlope())
        : OptionalDouble.empty();
  }

  /**
   * The run that the others predict worst, if chance would hardly put any of so many that far off.
   */
  public Optional<FlowTests.Run> outlier() {
    int count = tests.runs().size();
    if (count < 3) {
      return Optional.empty();
    }
    double norm = norm(tests);
    double squares = sum(tests, run -> Math.pow(run.loss() - fitted(run), 2));
    // Both follow from the whole fit, as if it had been made again without the run.
    ToDoubleFunction<FlowTests.Run> missed =
        run -> (run.loss() - fitted(run)) / (1 - Math.pow(load(run), 2) / norm);
    ToDoubleFunction<FlowTests.Run> studentised =
        run -> {
          double own = missed.applyAsDouble(run) * (run.loss() - fitted(run));
          return Math.sqrt(own / Math.max(rounding(tests), (squares - own) / (count - 2)));
        };
    double critical = student(count - 2, (1 - CONFIDENCE) / count);
    return tests.runs().stream()
        .max(Comparator.comparingDouble(studentised))
        .filter(
            run ->
                studentised.applyAsDouble(run) > critical
                    && Math.abs(missed.applyAsDouble(run))
                        > Math.max(TELLING, 3 * usualShare(run))
                            * (run.loss() - missed.applyAsDouble(run)));
  }

  /** Whether its runs contradict each other too much to rely on it. */
  public boolean doubtful() {
    return spread.orElse(0) >= TOO_WIDE
        || Math.abs(exponent().orElse(2) - 2) > TOO_CURVED
        || outlier()
            .filter(run -> Math.abs(resistance / slope(tests.without(run)) - 1) > TOO_MOVED)
            .isPresent();
  }

  /** Whether the trial shows that it differs from another hose. */
  public boolean shownToDifferFrom(FrictionFit other) {
    return !doubtful() && !other.doubtful() && differsFrom(other) && !offsetExplains(other);
  }

  /**
   * Where the gauges were checked for only one of two hoses: whether they no longer differ, or not
   * that way round, once both have that offset.
   */
  public boolean offsetExplains(FrictionFit other) {
    if (tests.offsets().isEmpty() == other.tests.offsets().isEmpty()) {
      return false;
    }
    if (!tests.offsets().isEmpty()) {
      return other.offsetExplains(this);
    }
    FrictionFit alike = of(tests.withOffsets(other.tests.offsets()));
    return !alike.differsFrom(other)
        || (alike.resistance - other.resistance) * (resistance - other.resistance) < 0;
  }

  /** Whether the difference from another hose is more than both ranges, added in quadrature. */
  public boolean differsFrom(FrictionFit other) {
    return Math.abs(resistance - other.resistance)
        > Math.hypot(high() - resistance, other.high() - other.resistance);
  }

  /** By what share the other runs lie off their own curve, as a root mean square. */
  private double usualShare(FlowTests.Run besides) {
    FlowTests others = tests.without(besides);
    double slope = slope(others);
    return Math.sqrt(
        sum(others, run -> Math.pow(run.loss() / (slope * load(run)) - 1, 2))
            / (others.runs().size() - 1));
  }
}
