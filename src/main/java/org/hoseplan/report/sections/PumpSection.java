package org.hoseplan.report.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoseplan.assessment.WhatIf;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Pump;
import org.hoseplan.report.Block;
import org.hoseplan.report.LineChart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.solver.LinkState;
import org.hoseplan.units.Measure;

/** The pumps' working points, and each curve against what the system asks. */
final class PumpSection {
  private static final int MOST_CHARTS = 3;
  private static final int MOST_LINKS_CHARTED = 300;

  private PumpSection() {}

  static List<Block> of(Subject subject) {
    TableBuilder table =
        subject
            .table()
            .text("col.step")
            .text("col.what")
            .ifUsed()
            .figure("col.hose_before", Measure.LENGTH)
            .ifUsed()
            .figure("col.flow", Measure.FLOW)
            .figure("col.inlet", subject.gauge)
            .onPagesIfUsed()
            .figure("col.outlet", subject.gauge)
            .figure("col.set_pump", Measure.ORDER)
            .ifUsed()
            .figure("col.full_throttle", subject.gauge)
            .ifUsed()
            .figure("col.power", Measure.POWER)
            .onPagesIfUsed();
    Words words = subject.words;
    double power =
        words.unit(Measure.FLOW).size()
            * words.unit(Measure.PRESSURE).size()
            / words.unit(Measure.POWER).size();
    List<Block> charts = new ArrayList<>();
    List<Block> blocks =
        new ArrayList<>(
            subject.fill(
                table,
                system -> {
                  LiveCells live = system.live();
                  Set<FlowCurve> charted = new HashSet<>();
                  for (int i : system.findings().pumps()) {
                    Link link = system.link(i);
                    Pump pump = (Pump) link.part();
                    LinkState state = system.state(i);
                    table.row(
                        words.step(link.id()),
                        words.detail(link),
                        system.findings().distanceTo(i),
                        system.flow(i),
                        system.inlet(i),
                        subject.outlet(system, i),
                        OrderCells.of(system, words).setting(i),
                        state.inlet() + pump.boost(state.flow()),
                        live.figure(
                            system.findings().hydraulicPower(i),
                            live.at(i, LiveCells.Column.FLOW)
                                + "*MAX(0,"
                                + live.at(i, LiveCells.Column.OUTLET)
                                + "-"
                                + live.at(i, LiveCells.Column.INLET)
                                + ")*"
                                + LiveCells.number(power)));
                    FlowCurve curve = pump.curve();
                    if (curve != null
                        && state.flow() > 0
                        && charts.size() < MOST_CHARTS
                        && system.layout().size() <= MOST_LINKS_CHARTED
                        && system.findings().relays().isEmpty()
                        && charted.add(curve)) {
                      charts.addAll(chart(subject, system, i, curve));
                    }
                  }
                }));
    blocks.addAll(charts);
    return blocks;
  }

  private static List<Block> chart(
      Subject subject, Subject.Shown system, int pump, FlowCurve curve) {
    Words words = subject.words;
    LinkState state = system.state(pump);
    double widest = Math.max(curve.lastFlow(), state.flow());
    LineChart chart =
        new LineChart(words, Measure.FLOW, Measure.PRESSURE)
            .curve(words.say("series.pump_curve"), 0, widest, 12, flow -> curve.at(flow).value())
            .line(words.say("series.system_curve"));
    WhatIf whatIf = new WhatIf(system.findings());
    double highest = 1.4 * Math.max(curve.at(0).value(), state.outlet() - state.inlet());
    for (double share : new double[] {0.02, 0.2, 0.4, 0.6, 0.8, 0.9, 1, 1.1, 1.2, 1.4}) {
      FlowPoint duty = whatIf.dutyAt(pump, share);
      if (duty.flow() > 0 && duty.pressure() <= highest) {
        chart.add(duty.flow(), duty.pressure());
      }
    }
    LiveCells live = system.live();
    chart
        .points(words.say("series.working_point"))
        .add(
            system.flow(pump),
            live.figure(
                state.outlet() - state.inlet(),
                live.at(pump, LiveCells.Column.OUTLET)
                    + "-"
                    + live.at(pump, LiveCells.Column.INLET)));
    return chart.build(
        (subject.several() ? system.name() + ": " : "")
            + words.say("chart.pump", system.link(pump).id()),
        "col.flow",
        "col.net_pressure");
  }
}
