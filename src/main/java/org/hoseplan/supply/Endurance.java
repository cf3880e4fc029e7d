package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.List;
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
  /** A pond or tank that runs down, by its link; its time is NaN where its volume is not known. */
  public record Drain(int link, double volume, double drain) {
    public double time() {
      return volume / drain;
    }
  }

  public static Endurance of(Solution solution) {
    List<Drain> stores = new ArrayList<>();
    for (int i = 0; i < solution.layout().size(); i++) {
      Part part = solution.layout().link(i).part();
      LinkState state = solution.state(i);
      if (part instanceof Source.Stored source) {
        Store store = source.store();
        double drain = state.flow() - (Double.isNaN(store.inflow()) ? 0 : store.inflow());
        if (drain > 1e-9) {
          stores.add(new Drain(i, store.volume(), drain));
        }
      } else if (part instanceof BreakTank tank && state.outflow() > state.flow() + 1e-7) {
        stores.add(new Drain(i, tank.volume(), state.outflow() - state.flow()));
      }
    }
    return new Endurance(
        stores.stream()
            .mapToDouble(Drain::time)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.POSITIVE_INFINITY),
        List.copyOf(stores));
  }
}
