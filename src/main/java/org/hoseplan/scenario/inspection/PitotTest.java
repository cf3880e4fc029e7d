package org.hoseplan.scenario.inspection;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.model.inspection.HydrantTest;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;

/** Joins the pitot rows of one hydrant and one day into one test, whose flows add. */
final class PitotTest {
  private static final Pattern RETEST =
      Pattern.compile("(?iu)re-?test|repeat|powtó?r|ponown|wiederhol|nachmess|nachprüf");

  private final List<HydrantTest> rows;
  private final Consumer<Message> onFault;

  private PitotTest(List<HydrantTest> rows, Consumer<Message> onFault) {
    this.rows = rows;
    this.onFault = onFault;
  }

  /** Rows that contradict each other may be two tests, so then there is a fault, and no flow. */
  static HydrantTest of(List<HydrantTest> rows, Consumer<Message> onFault) {
    return new PitotTest(rows, onFault).join();
  }

  private HydrantTest join() {
    List<Double> atRest = distinct(HydrantTest.Measured::atRest);
    List<Double> residual = distinct(HydrantTest.Measured::residual);
    List<Pitot> outlets = rows.stream().flatMap(row -> row.measured().outlets().stream()).toList();
    boolean agreed =
        atRest.size() <= 1
            && residual.size() <= 1
            && rows.stream()
                    .map(HydrantTest::together)
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .count()
                <= 1;
    boolean repeated = rows.size() > 1 && RETEST.matcher(joined(HydrantTest::remarks)).find();
    if (repeated) {
      onFault.accept(Message.of("inspect.retest"));
    }
    if (!agreed) {
      onFault.accept(Message.of("inspect.outlets_differ"));
    }
    if (atRest.size() == 1
        && outlets.stream()
            .anyMatch(outlet -> outlet.pressure() > (1 + TestRow.AGREEMENT) * atRest.get(0))) {
      onFault.accept(Message.of("inspect.pitot_high"));
    }
    HydrantTest.Measured measured =
        new HydrantTest.Measured(
            atRest.stream().mapToDouble(value -> value).findFirst(),
            residual.stream().mapToDouble(value -> value).findFirst(),
            agreed && !repeated && outlets.size() == rows.size()
                ? flow(outlets)
                : OptionalDouble.empty(),
            OptionalDouble.empty(),
            outlets);
    HydrantTest first = rows.get(0);
    HydrantTest worst =
        Stream.of(HydrantTest.Condition.OUT_OF_ORDER, HydrantTest.Condition.UNKNOWN)
            .flatMap(condition -> rows.stream().filter(row -> row.condition() == condition))
            .findFirst()
            .orElse(first);
    return new HydrantTest(
        first.id(),
        joined(HydrantTest::place),
        first.position(),
        first.date(),
        first.rule(),
        worst.condition(),
        worst.state(),
        measured,
        joined(HydrantTest::together),
        joined(HydrantTest::remarks),
        joined(HydrantTest::voided),
        rows.stream().flatMap(row -> row.badCells().stream()).toList());
  }

  private List<Double> distinct(Function<HydrantTest.Measured, OptionalDouble> reading) {
    return rows.stream()
        .flatMapToDouble(row -> reading.apply(row.measured()).stream())
        .distinct()
        .boxed()
        .toList();
  }

  private String joined(Function<HydrantTest, String> text) {
    return Phrases.joined("; ", rows.stream().map(text).distinct());
  }

  /** A flow written beside a pitot reading is that outlet's, or else the sum of them all. */
  private OptionalDouble flow(List<Pitot> outlets) {
    double all = outlets.stream().mapToDouble(Pitot::flow).sum();
    double sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      double own = outlets.get(i).flow();
      double written = rows.get(i).measured().flow().orElse(own);
      if (!agrees(written, own) && !agrees(written, all)) {
        onFault.accept(Message.of("inspect.not_by_pitot"));
        return OptionalDouble.empty();
      }
      sum += Math.abs(written - own) <= Math.abs(written - all) ? written : own;
    }
    return OptionalDouble.of(sum);
  }

  private static boolean agrees(double written, double calculated) {
    return Math.abs(written - calculated) <= TestRow.AGREEMENT * calculated;
  }
}
