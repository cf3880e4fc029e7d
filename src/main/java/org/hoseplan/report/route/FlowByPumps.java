package org.hoseplan.report.route;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.assessment.verdict.FlowByPumpCount;
import org.hoseplan.report.Block;
import org.hoseplan.report.Chart;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;

/** A relay's greatest flow against the pumps that it uses. */
public final class FlowByPumps {
  private FlowByPumps() {}

  public static List<Block> of(FlowByPumpCount counts, Words words) {
    List<FlowByPumpCount.Row> byPumps = counts.rows();
    List<Block> blocks = new ArrayList<>();
    FlowByPumpCount.Row enough = counts.enough();
    if (enough != null) {
      FlowByPumpCount.Row all = byPumps.get(byPumps.size() - 1);
      blocks.add(
          Block.body(
              words.say(
                  "text.enough_pumps",
                  enough.pumps(),
                  Measure.FLOW.of(enough.flow()),
                  all.pumps() - enough.pumps(),
                  Measure.FLOW.of(all.flow() - enough.flow()),
                  Measure.SHARE.of(FlowByPumpCount.PAYS))));
    }
    TableBuilder table =
        new TableBuilder(words)
            .figure("col.relay_pumps", Measure.COUNT)
            .figure("fact.greatest", Measure.FLOW)
            .figure("col.gain", Measure.FLOW);
    double before = Double.NaN;
    for (FlowByPumpCount.Row row : byPumps) {
      table.row(
          row.pumps(),
          Double.isNaN(row.flow()) ? words.say("text.no_flow") : row.flow(),
          row.flow() - before);

      before = row.flow();
    }
    blocks.addAll(table.build());
    if (!byPumps.isEmpty()) {
      blocks.add(
          new Chart(
              words.say("chart.by_pumps"),
              words.heading("fact.greatest", Measure.FLOW),
              "",
              byPumps.stream().map(row -> words.say("choice.pumps", row.pumps())).toList(),
              List.of(
                  new Chart.Series(
                      words.say("fact.greatest"),
                      List.of(),
                      byPumps.stream()
                          .map(
                              row ->
                                  words.cell(
                                      Double.isNaN(row.flow()) ? 0 : row.flow(), Measure.FLOW))
                          .toList(),
                      null)),
              true));
    }
    return blocks;
  }
}
