package org.hoseplan.report.live;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hoseplan.assessment.Losses;
import org.hoseplan.model.Hose;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Restriction;
import org.hoseplan.report.live.Live.Of;
import org.hoseplan.solver.LinkState;

/**
 * A system whose flows only the solver can find. Flows, gates and the pressures of pumps and
 * sources stand as values; losses and the other pressures follow from them by formulas.
 */
final class SolvedFormulas {
  private SolvedFormulas() {}

  static void fill(Grid grid) {
    Layout layout = grid.layout;
    Map<Integer, String> pressures = pointPressures(grid);
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      LinkState state = grid.solution.state(i);
      double loss = Losses.of(grid.solution, i).withoutElevation();
      grid.set(i, Of.FLOW, state.flow(), null);
      if (state.gate() > 0) {
        grid.set(i, Of.GATE, state.gate(), null);
      }
      if (link.part() instanceof Restriction restriction && restriction.fixed() == 0) {
        grid.law(
            i,
            grid.lossColumn(i),
            loss,
            grid.formulas.restriction(
                restriction, grid.at(i, Of.FLOW), grid.at(i, Of.COEFFICIENT)));
      } else if (!(link.part() instanceof Hose) && loss != 0) {
        grid.set(i, grid.lossColumn(i), loss, null);
      }
      String before = pressures.get(link.from());
      boolean backwards = ownInlet(grid, i).equals(before);
      grid.set(
          i,
          Of.INLET,
          state.inlet(),
          backwards
              ? pressures.get(link.to()) + "+" + grid.losses(i)
              : before == null ? null : before + "-" + grid.at(i, Of.GATE));
      if (link.to() != Link.OUTSIDE) {
        grid.set(
            i,
            Of.OUTLET,
            state.outlet(),
            passive(grid, i) ? grid.at(i, Of.INLET) + "-" + grid.losses(i) : null);
      }
    }
    grid.findings.way().downstream().forEach(leg -> grid.set(leg.link(), Of.WAY, leg.sign(), null));
  }

  private static boolean passive(Grid grid, int link) {
    return grid.layout.link(link).part().passive();
  }

  private static String ownInlet(Grid grid, int link) {
    return "(" + grid.at(link, Of.INLET) + "+" + grid.at(link, Of.GATE) + ")";
  }

  /** For each point, one cell that holds its pressure, chosen so that no formula is circular. */
  private static Map<Integer, String> pointPressures(Grid grid) {
    Layout layout = grid.layout;
    Map<Integer, String> pressures = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>();
    BiConsumer<Integer, String> reach =
        (point, cell) -> {
          if (point != Link.OUTSIDE && pressures.putIfAbsent(point, cell) == null) {
            open.add(point);
          }
        };
    IntStream.range(0, layout.size())
        .filter(i -> !passive(grid, i))
        .forEach(i -> reach.accept(layout.link(i).to(), grid.at(i, Of.OUTLET)));
    while (!open.isEmpty()) {
      int point = open.remove();
      Arrays.stream(layout.outOf(point))
          .forEach(i -> reach.accept(layout.link(i).to(), grid.at(i, Of.OUTLET)));
      Arrays.stream(layout.into(point))
          .filter(i -> passive(grid, i))
          .forEach(i -> reach.accept(layout.link(i).from(), ownInlet(grid, i)));
    }
    return pressures;
  }
}
