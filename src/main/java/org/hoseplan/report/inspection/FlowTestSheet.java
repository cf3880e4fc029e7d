package org.hoseplan.report.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.assessment.check.Check;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.model.Rule;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One flow test as NFPA 291 sets it out.
 *
 * @param outlets those that flowed, where the test was by pitot
 * @param at the pressure at which its flow is wanted
 */
public record FlowTestSheet(
    Words words, HydrantCurve curve, List<Pitot> outlets, double at, @Nullable Rule rule) {
  /** The power of the flow by which the form's graph paper is spaced. */
  private static final double PAPER = 1.85;

  /** The flow at that pressure, and the class. */
  public String headline() {
    String grade = rule == null ? "" : rule.classOf(curve);
    Message flow =
        Message.of("sheet.flow_at", flow(curve.flowAt(at), grade), Measure.PRESSURE.of(at));
    Message whole = grade.isEmpty() ? flow : Message.of("sheet.classed", flow, words.grade(grade));
    return words.say(
        curve.flowAt(at) > curve.test().flow() * (1 + Check.TOLERANCE)
            ? Message.of("sheet.projected", whole)
            : whole);
  }

  /** Rounded down where it is classed, so that it never reads as the next class's first flow. */
  private Object flow(double si, String grade) {
    Unit unit = words.unit(Measure.FLOW);
    double step = Math.pow(10, -words.decimals(unit.fromSi(si), Measure.FLOW));
    double rounded = unit.toSi(Math.rint(unit.fromSi(si) / step) * step);
    return Measure.FLOW.of(
        rule == null || grade.isEmpty() || rule.classOf(rounded).equals(grade) || rounded < si
            ? si
            : rounded - unit.toSi(step));
  }

  /** The whole sheet under a title, on one page. */
  public List<Block> blocks(String title) {
    return Block.kept(
        Stream.concat(
                Stream.of(
                    new Block.Subheading(title),
                    new Block.Banner(Cell.of(headline()).marked(Cell.Mark.BOLD))),
                details().stream())
            .toList());
  }

  /** The readings, the outlets, the check of the drop, and the graph. */
  public List<Block> details() {

    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.facts(
            List.of(
                Block.Fact.of(words, "fact.static", curve.staticPressure(), Measure.PRESSURE),
                    Block.Fact.of(
                        words, "fact.test_residual", curve.test().pressure(), Measure.PRESSURE),
                Block.Fact.of(words, "fact.test_flow", curve.test().flow(), Measure.FLOW),
                    Block.Fact.of(words, "fact.drop", curve.dropShare(), Measure.SHARE))));
    blocks.add(
        Block.body(
            words
                .signed(
                    curve.droppedEnough() ? Verdict.PASS : Verdict.NOT_PROVEN,
                    words.say(curve.droppedEnough() ? "sheet.drop_enough" : "sheet.drop_small"))
                .text()));
    if (!outlets.isEmpty()) {
      TableBuilder table = outletTable(words);
      addOutlets(table, words, outlets, curve.test().flow());
      blocks.addAll(table.build());
    }
    blocks.addAll(graph());
    return blocks;
  }

  public static TableBuilder outletTable(Words words) {
    return new TableBuilder(words)
        .text("col.flowing_outlet")
        .figure("col.bore", Measure.BORE)
        .figure("test.coefficient", Measure.NUMBER)
        .figure("col.pumper_factor", Measure.NUMBER)
        .ifUsed()
        .figure("test.pitot", Measure.PRESSURE)
        .figure("col.flow", Measure.FLOW);
  }

  /**
   * Adds a test's outlets and their sum.
   *
   * @param total the flow that counts, which may have been written down rather than calculated
   */
  public static void addOutlets(
      TableBuilder table, Words words, List<Pitot> outlets, double total) {
    for (int i = 0; i < outlets.size(); i++) {
      Pitot outlet = outlets.get(i);
      table.row(
          Integer.toString(i + 1),
          outlet.bore(),
          outlet.coefficient(),
          outlet.pumper() ? outlet.pumperFactor() : Double.NaN,
          outlet.pressure(),
          outlet.flow());
    }
    boolean summed =
        Math.abs(outlets.stream().mapToDouble(Pitot::flow).sum() - total)
            <= Check.TOLERANCE * total;
    table.boldRow(words.say(summed ? "col.total" : "sheet.as_written"), "", "", "", "", total);
  }

  private List<Block> graph() {
    double available = curve.flowAt(at);
    double widest = Math.min(curve.flowAt(0), 1.15 * Math.max(available, curve.test().flow()));
    LineChart chart =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(
                words.say("series.supply_curve"),
                0,
                widest,
                8,
                flow -> Math.max(0, curve.pressureAt(flow)))
            .curve(words.quantity(at, Measure.PRESSURE), 0, widest, 1, flow -> at)
            .points(words.say("fact.static"))
            .add(0, curve.staticPressure(), "S")
            .points(words.say("series.test"))
            .add(curve.test().flow(), curve.test().pressure(), "T");
    if (available > 0) {
      chart.points(words.say("series.flow_at", Measure.PRESSURE.of(at))).add(available, at, "Q");
    }
    return chart.build(words.say("chart.flow_test"), "col.flow", "col.pressure").stream()
        .<Block>map(block -> ((Chart) block).onPowerPaper(PAPER))
        .toList();
  }
}
