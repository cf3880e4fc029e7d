package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.assessment.verdict.Jet;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Link;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Table;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.route.GateWords;
import org.hoseplan.request.Topic;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Amount;
import org.hoseplan.units.GaugeSteps;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;

/** The card for the pump panel: each lay's orders, and what comes of them at its outlets. */
final class PumpChartSection {
  private static final int MOST_LAYS = 200;

  private final Subject subject;
  private final Words words;
  private final GaugeSteps gauge;
  private final TableBuilder table;
  private boolean anyFiner;

  private PumpChartSection(Subject subject) {
    this.subject = subject;
    this.words = subject.words;
    this.gauge = subject.scenario.policy().gauge();
    table =
        subject
            .table()
            .text("col.lay")
            .text("kind.pump")
            .ifUsed()
            .figure("col.set_pump", Measure.ORDER)
            .text("col.outlet_name")
            .figure("col.flow", Measure.FLOW)
            .figure("col.nozzle_pressure", Measure.GAUGE)
            .text("col.gate_place")
            .ifUsed()
            .figure("col.gate_to", Measure.ORDER)
            .ifUsed()
            .figure("col.reaction", Measure.FORCE)
            .ifUsed()
            .text("col.verdict");
  }

  static List<Block> of(Subject subject) {
    PumpChartSection chart = new PumpChartSection(subject);
    IntStream.range(0, Math.min(MOST_LAYS, subject.count())).forEach(chart::lay);
    List<Block> blocks = new ArrayList<>(List.of(chart.table.table(Table.Use.PANEL)));
    Unit unit = subject.words.unit(Measure.PRESSURE);
    Message rounded = Message.of("text.pump_chart", new Amount(unit.gaugeDivision(), unit));
    blocks.add(
        Block.note(
            subject.words.say(
                chart.anyFiner
                    ? Message.of("text.both", rounded, Message.of("text.pump_chart_finer"))
                    : rounded)));
    if (subject.count() > MOST_LAYS) {
      blocks.add(Block.note(subject.words.say("text.first_only", MOST_LAYS)));
    }
    if (!subject.template.topics().contains(Topic.ANSWER)) {
      blocks.addAll(VerdictGrounds.of(subject));
    }
    return blocks;
  }

  /**
   * Each pump, with the outlets and gated tanks that it is the last pump before. A lay that fails
   * has no setting.
   */
  private void lay(int index) {
    Assessment assessment = subject.evaluation.withOrders(index);
    Orders orders = assessment.orders();
    String name = assessment.system().name();
    Cell verdict = subject.live(index).verdict(words, assessment, words::verdict);
    if (orders == null) {
      table.row(name, "", "", "", "", "", "", "", "", verdict);
      return;
    }
    Findings laid = orders.laid();
    OrderCells cells = new OrderCells(orders, subject.live(index), words);
    Map<Integer, List<List<Object>>> rows = new TreeMap<>();
    orders.settings().forEach(order -> rows.put(order.link(), new ArrayList<>()));
    for (int i = 0; i < laid.layout().size(); i++) {
      if (laid.layout().link(i).kind().ends()
          || orders.gateBefore(i).filter(Orders.Gate::holdsLevel).isPresent()) {
        rows.computeIfAbsent(laid.feederOf(i), key -> new ArrayList<>())
            .addAll(end(orders, i, cells));
      }
    }
    boolean first = true;
    for (Map.Entry<Integer, List<List<Object>>> feeder : rows.entrySet()) {
      int link = feeder.getKey();
      List<List<Object>> own = feeder.getValue();
      if (own.isEmpty()) {
        own.add(
            List.of(
                "",
                cells.figure(laid.solution().state(link).flow(), Measure.FLOW),
                "",
                "",
                "",
                ""));
      }
      orders
          .of(link)
          .filter(order -> !order.fullThrottle())
          .ifPresent(order -> noteStep(order.pressure()));
      String id = rows.size() > 1 ? words.step(laid.layout().link(link).id()) : "";
      for (int n = 0; n < own.size(); n++) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    first ? name : "",
                    n == 0 ? id : "",
                    n == 0 ? cells.setting(link).marked(Cell.Mark.BOLD) : ""));
        row.addAll(own.get(n));
        row.add(first ? verdict : "");
        table.row(row.toArray());
        first = false;
      }
    }
  }

  private void noteStep(double pressure) {
    anyFiner |= gauge.up(pressure, gauge.coarse()) > pressure + 1;
  }

  /** The row of an outlet or a tank, and one more where its line has a second gate. */
  private List<List<Object>> end(Orders orders, int end, OrderCells cells) {
    Solution solution = orders.laid().solution();
    Link link = solution.layout().link(end);
    LinkState state = solution.state(end);
    List<List<Object>> rows = new ArrayList<>();
    List<Object> row =
        new ArrayList<>(
            List.of(
                words.step(link.id()),
                cells.figure(state.flow(), Measure.FLOW),
                link.kind().ends() ? cells.figure(state.inlet(), Measure.GAUGE) : "",
                "",
                "",
                link.kind().ends()
                    ? cells.figure(Jet.of(link.part(), state).reaction(), Measure.FORCE)
                    : ""));
    rows.add(row);
    for (Orders.Gate gate : orders.gatesOf(end)) {
      if (!row.get(3).equals("")) {
        row = new ArrayList<>(Collections.nCopies(row.size(), ""));
        rows.add(row);
      }
      row.set(
          3,
          gate.holdsLevel()
              ? words.say("text.gate_level")
              : words.say(new GateWords(orders, words).place(gate)));
      if (!gate.holdsLevel()) {
        row.set(4, cells.figure(gate.pressure(), Measure.ORDER));
        noteStep(gate.pressure());
      }
    }
    return rows;
  }
}
