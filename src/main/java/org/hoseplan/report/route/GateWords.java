package org.hoseplan.report.route;

import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Where a gate stands, and what its crew does with it. */
public record GateWords(Orders orders, Words words) {
  /** Its place, as in "Start of hose 3". */
  public String place(Orders.Gate gate) {
    Link link = orders.laid().layout().link(gate.link());
    return words.say(link.part() instanceof Hose ? "gate.at_start" : "gate.before", link.id());
  }

  /** Its place and its setting, as in "Start of hose 3: gate down to 5.5 bar". */
  public String order(Orders.Gate gate) {
    return words.say(
        "text.about",
        place(gate),
        gate.holdsLevel()
            ? (gate.flow() > 0
                ? Message.of("gate.level", Measure.FLOW.of(gate.flow()))
                : Message.of("gate.shut"))
            : Message.of("gate.down_to", Measure.ORDER.of(gate.pressure())));
  }
}
