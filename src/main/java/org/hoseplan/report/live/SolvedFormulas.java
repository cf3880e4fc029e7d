package org.hoseplan.report.live;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hoseplan.assessment.verdict.Losses;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.report.live.LiveCells.Column;
import org.hoseplan.solver.LinkState;

/**
 * A system whose flows only the solver can find. Flows, gates and the pressures of pumps and
 * sources stand as values; losses and the other pressures follow from them by formulas.
 */
final class SolvedFormulas {
  private SolvedFormulas() {}

  static void fill(CalculationRows grid) {
    Layout layout = grid.layout;
    Map<Integer, String> pressures = pointPressures(grid);
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      LinkState state = grid.solution.state(i);
      double loss = Losses.of(grid.solution, i).withoutElevation();
      grid.set(i, Column.FLOW, state.flow(), null);
      if (state.gate() > 0) {
        grid.set(i, Column.GATE, state.gate(), null);
      }
      if (link.part() instanceof Restriction restriction && restriction.fixed() == 0) {
        grid.law(
            i,
            grid.lossColumn(i),
            loss,
            grid.formulas.restriction(
                restriction, grid.at(i, Column.FLOW), grid.at(i, Column.COEFFICIENT)));
      } else if (link.length() == 0 && loss != 0) {
        grid.set(i, grid.lossColumn(i), loss, null);
      }
      String before = pressures.get(link.from());
      boolean backwards = ownInlet(grid, i).equals(before);
      grid.set(
          i,
          Column.INLET,
          state.inlet(),
          backwards
              ? pressures.get(link.to()) + "+" + grid.losses(i)
              : before == null ? null : before + "-" + grid.at(i, Column.GATE));
      if (link.to() != Link.OUTSIDE) {
        grid.set(
            i,
            Column.OUTLET,
            state.outlet(),
            passive(grid, i) ? grid.at(i, Column.INLET) + "-" + grid.losses(i) : null);
      }
    }
    grid.findings
        .way()
        .downstream()
        .forEach(leg -> grid.set(leg.link(), Column.WAY, leg.sign(), null));
  }

  private static boolean passive(CalculationRows grid, int link) {
    return grid.layout.link(link).part().passive();
  }

  private static String ownInlet(CalculationRows grid, int link) {
    return "(" + grid.at(link, Column.INLET) + "+" + grid.at(link, Column.GATE) + ")";
  }

  /** For each point, one cell that holds its pressure, chosen so that no formula is circular. */
  private static Map<Integer, String> pointPressures(CalculationRows grid) {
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
        .forEach(i -> reach.accept(layout.link(i).to(), grid.at(i, Column.OUTLET)));
    while (!open.isEmpty()) {
      int point = open.remove();
      Arrays.stream(layout.outOf(point))
          .forEach(i -> reach.accept(layout.link(i).to(), grid.at(i, Column.OUTLET)));
      Arrays.stream(layout.into(point))
          .filter(i -> passive(grid, i))
          .forEach(i -> reach.accept(layout.link(i).from(), ownInlet(grid, i)));
    }
    return pressures;
  }
}
