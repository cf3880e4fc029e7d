package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hoseplan.model.part.BreakTank;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Source;
import org.hoseplan.model.part.Store;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;

/**
 * How long a solved system can run: until the first of its stores is empty.
 *
 * @param time seconds, or infinity where no store of known volume runs down
 */
public record Endurance(double time, List<Drain> stores) {
  /** A pond or tank of known volume that runs down at this rate, by its link. */
  public record Drain(int link, double volume, double drain) {
    public double time() {
      return volume / drain;
    }
  }

  public static Endurance of(Solution solution) {
    return of(solution, 0);
  }

  /** With a safety margin taken off what runs into ponds and tanks from outside. */
  public static Endurance of(Solution solution, double margin) {
    List<Drain> stores = new ArrayList<>();
    for (int i = 0; i < solution.layout().size(); i++) {
      Part part = solution.layout().link(i).part();
      LinkState state = solution.state(i);
      Store store =
          switch (part.role()) {
            case OPEN_WATER, TANK -> ((Source.Stored) part).store();
            case BREAK_TANK ->
                new Store(((BreakTank) part).volume(), OptionalDouble.of(state.flow()));
            case HOSE,
                RESTRICTION,
                INDUCTOR,
                LIMITER,
                PUMP,
                RELAY,
                FIXED,
                HYDRANT,
                SHUTTLE,
                NOZZLE,
                DEMAND ->
                null;
          };
      double inflow =
          store == null ? 0 : store.inflow().orElse(0) / (part instanceof Source ? 1 + margin : 1);
      if (store != null && store.volume().isPresent() && state.outflow() > inflow + 1e-7) {
        stores.add(new Drain(i, store.volume().getAsDouble(), state.outflow() - inflow));
      }
    }
    return new Endurance(
        stores.stream().mapToDouble(Drain::time).min().orElse(Double.POSITIVE_INFINITY),
        List.copyOf(stores));
  }
}
