package org.hoseplan.solver;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Outlet;
import org.hoseplan.model.part.Source;

/**
 * A shut line that climbs higher than its pressure lifts water holds air at its top, not a vacuum.
 * The line to a dry nozzle is left as solved, since its pressure says how much is lacking.
 */
final class EmptyLines {
  private EmptyLines() {}

  static BitSet points(HoseSystem system, List<LinkState> states) {
    Layout layout = system.layout();
    BitSet empty = new BitSet();
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      LinkState state = states.get(i);
      if (link.part() instanceof Outlet outlet && !outlet.closed() && state.flow() == 0) {
        return new BitSet();
      }
      if (link.from() != Link.OUTSIDE && boils(system, link.from(), state.inlet())) {
        empty.set(link.from());
      }
      if (link.to() != Link.OUTSIDE && boils(system, link.to(), state.outlet())) {
        empty.set(link.to());
      }
    }
    for (int i = 0; i < layout.size() && !empty.isEmpty(); i++) {
      if (states.get(i).flow() != 0 || states.get(i).outflow() != 0) {
        IntStream.of(layout.link(i).from(), layout.link(i).to())
            .filter(point -> point != Link.OUTSIDE)
            .forEach(empty::clear);
      }
    }
    return empty;
  }

  private static boolean boils(HoseSystem system, int point, double pressure) {
    return pressure < 0 && pressure < system.boilingAt(point);
  }

  /** The states with atmospheric pressure at these points. */
  static List<LinkState> drained(Layout layout, List<LinkState> states, BitSet empty) {
    if (empty.isEmpty()) {
      return states;
    }
    IntPredicate isEmpty = point -> point != Link.OUTSIDE && empty.get(point);
    return IntStream.range(0, layout.size())
        .mapToObj(
            i -> {
              Link link = layout.link(i);
              LinkState state = states.get(i);
              return new LinkState(
                  state.flow(),
                  state.outflow(),
                  isEmpty.test(link.part() instanceof Source ? link.to() : link.from())
                      ? 0
                      : state.inlet(),
                  isEmpty.test(link.to()) ? 0 : state.outlet(),
                  state.gate());
            })
        .toList();
  }
}
