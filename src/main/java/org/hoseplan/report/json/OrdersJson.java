package org.hoseplan.report.json;

import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.model.Layout;

/** The JSON fields of what a system's crews are told. */
final class OrdersJson {
  private OrdersJson() {}

  static void write(Json json, Orders orders) {
    Layout layout = orders.laid().layout();
    json.objects(
        "pumps",
        orders.pumps(),
        order ->
            json.text("id", layout.link(order.link()).id())
                .pressure("set_kpa", order.pressure())
                .flag("full_throttle", order.fullThrottle()));
    json.objects(
        "gates",
        orders.gates(),
        gate -> {
          json.text("step", layout.link(gate.link()).id());
          if (gate.holdsLevel()) {
            json.flow("flow_lpm", gate.flow());
          } else {
            json.pressure("set_kpa", gate.pressure());
          }
        });
    json.objects(
        "hoses",
        orders.hoses(),
        hose -> json.text("id", hose.id()).number("laid_m", hose.length()));
  }
}
