package org.hoseplan.report.route;

import java.util.List;
import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.report.Words;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Where a gate stands, and what its crew does with it. */
public record GateWords(Orders orders, Words words) {
  /** Its place, as in "Start of hose 3". */
  public Message place(Orders.Gate gate) {
    Link link = orders.laid().layout().link(gate.link());
    return Message.of(link.part() instanceof Hose ? "gate.at_start" : "gate.before", link.id());
  }

  /** Among several outlets, a crew knows a line by where it goes. */
  private Message placeAndLine(Orders.Gate gate) {
    Layout layout = orders.laid().layout();
    List<Integer> outlets = layout.indexesOf(Outlet.class);
    return outlets.stream()
        .filter(
            outlet ->
                outlets.size() > 1
                    && outlet != gate.link()
                    && orders.gatesOf(outlet).contains(gate))
        .findFirst()
        .map(outlet -> Message.of("gate.line_to", place(gate), layout.link(outlet).id()))
        .orElse(place(gate));
  }

  /** Its place and its setting, as in "Start of hose 3: gate down to 5.5 bar". */
  public String order(Orders.Gate gate) {
    return words.say(
        "text.about",
        words.say(placeAndLine(gate)),
        gate.holdsLevel()
            ? (gate.flow() > 0
                ? Message.of("gate.level", Measure.FLOW.of(gate.flow()))
                : Message.of("gate.shut"))
            : Message.of("gate.down_to", Measure.ORDER.of(gate.pressure())));
  }
}
