package org.hoseplan.scenario.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hoseplan.files.Place;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.FlowTests;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.units.Message;

/**
 * One hose's rows as runs, each corrected by the checks of the gauges that were made in its set-up.
 */
final class HoseRuns {
  /** Checks with no flow that differ by more than this, Pa, were hardly of one set-up. */
  private static final double SAME_OFFSET = 2e4;

  /** A row, with its length and rise; either is NaN where a check does not give it. */
  private record Row(int index, double length, double rise, double difference) {
    /** Whether nothing tells this check's set-up from a run's. */
    boolean fits(Row run) {
      return !(Math.abs(length - run.length) > 1e-6) && !(Math.abs(rise - run.rise) > 1e-6);
    }
  }

  private final Context context;
  private final RunTable table;
  private final List<Row> flowing = new ArrayList<>();
  private final List<Row> checks = new ArrayList<>();

  HoseRuns(Context context, RunTable table, String name, List<Integer> rows) {
    this.context = context;
    this.table = table;
    RunColumn height = table.has(RunColumn.RISE) ? RunColumn.RISE : RunColumn.FALL;
    // A length holds for the rows below it. A rise does so only where the hose has no other, since
    // a gap might also mean level.
    boolean oneRise =
        rows.stream()
                .filter(row -> table.filled(row, height))
                .map(row -> table.cell(row, height).text())
                .distinct()
                .count()
            == 1;
    double length = Double.NaN;
    double rise = Double.NaN;
    for (int row : rows) {
      boolean still = table.flow(row) == 0;
      // A check may give its length as 0 or not at all.
      boolean measured =
          table.filled(row, RunColumn.LENGTH)
              && !(still && table.cell(row, RunColumn.LENGTH).text().matches("0(\\D.*)?"));
      if (measured || (!still && Double.isNaN(length))) {
        length = table.quantity(row, RunColumn.LENGTH, Keys.LENGTH);
      }
      if (table.filled(row, height)) {
        rise = (height == RunColumn.FALL ? -1 : 1) * table.quantity(row, height, Keys.RISE);
      } else if (!oneRise) {
        rise = Double.NaN;
      }
      (still ? checks : flowing)
          .add(new Row(row, still && !measured ? Double.NaN : length, rise, table.difference(row)));
    }
    if (checks.isEmpty() && table.has(height)) {
      // Reading the empty cell is what reports it.
      flowing.stream()
          .filter(run -> Double.isNaN(run.rise) && !table.filled(run.index, height))
          .forEach(run -> table.quantity(run.index, height, Keys.RISE));
    }
    checkChecks(name);
  }

  private void checkChecks(String name) {
    if (flowing.isEmpty()) {
      context.fault(
          table.table.rowPlace(checks.get(0).index), Message.of("trial.only_still", name));
    }
    double least = flowing.stream().mapToDouble(Row::difference).min().orElse(Double.NaN);
    for (Row check : checks) {
      Place place = table.table.rowPlace(check.index);
      // A flow that was forgotten must not pass for none.
      if (!table.statesFlow(check.index) && check.difference >= least - Math.abs(least) / 2) {
        context.fault(place, Message.of("trial.no_flow"));
      } else if (!table.statesFlow(check.index)) {
        context.notices.add(Message.of("notice.taken_as_still", Integer.toString(place.line())));
      }
    }
    if (flowing.stream()
        .map(run -> offsetsFor(run).summaryStatistics())
        .anyMatch(range -> range.getMax() - range.getMin() > SAME_OFFSET)) {
      context.notices.add(Message.of("notice.offsets_differ", name));
    }
  }

  /**
   * The checks of a run's own set-up; without any, all of them, each moved by the height that the
   * run has more.
   */
  private DoubleStream offsetsFor(Row run) {
    boolean own = checks.stream().anyMatch(check -> check.fits(run));
    return checks.stream()
        .filter(check -> !own || check.fits(run))
        .mapToDouble(
            check ->
                check.difference
                    + (Double.isNaN(run.rise - check.rise)
                        ? 0
                        : Water.WEIGHT * (run.rise - check.rise)));
  }

  /** Those of the set-up with the fewest, so that the range is not too narrow. */
  List<Double> offsets() {
    return flowing.stream()
        .map(run -> offsetsFor(run).boxed().toList())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  List<FlowTests.Run> runs() {
    return flowing.stream().map(this::run).toList();
  }

  private FlowTests.Run run(Row row) {
    boolean level = !table.has(RunColumn.RISE) && !table.has(RunColumn.FALL);
    FlowTests.Run run =
        new FlowTests.Run(
            table.table.rowPlace(row.index).line(),
            table.flow(row.index),
            row.length,
            table.quantity(row.index, RunColumn.INLET, Keys.PRESSURE),
            table.quantity(row.index, RunColumn.OUTLET, Keys.PRESSURE),
            offsetsFor(row).average().orElse(level ? 0 : Water.WEIGHT * row.rise));
    if (run.loss() <= 1e-6) {
      context.fault(table.cell(row.index, RunColumn.OUTLET).place(), Message.of("trial.no_loss"));
    }
    return run;
  }
}
