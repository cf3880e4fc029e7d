package org.hoseplan.report.sections;

import org.hoseplan.assessment.verdict.Orders;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Words;
import org.hoseplan.report.live.LiveCells;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A system's orders as cells. No formula finds orders, so in a workbook an edit makes them stale.
 */
record OrderCells(@Nullable Orders orders, LiveCells live, Words words) {
  static OrderCells of(Subject.Shown system, Words words) {
    return new OrderCells(system.assessment().orders(), system.live(), words);
  }

  Cell figure(double si, Measure measure) {
    return live.untilEdited(words, words.cell(si, measure));
  }

  /** What a pump or a source is set to; empty without an order. */
  Cell setting(int link) {
    return orders == null
        ? Cell.EMPTY
        : orders
            .of(link)
            .map(
                order ->
                    order.fullThrottle()
                        ? live.untilEdited(words, Cell.of(words.say("card.full_throttle")))
                        : figure(order.pressure(), Measure.ORDER))
            .orElse(Cell.EMPTY);
  }
}
