package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.model.BreakTank;
import org.hoseplan.model.Part;
import org.hoseplan.model.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;

/**
 * How long a solved system can run: until the first of its stores is empty.
 *
 * @param time seconds, or infinity where no store of known volume runs down
 */
public record Endurance(double time, List<Store> stores) {
  /** A tank that runs down, by its link; its time is NaN where its volume is not known. */
  public record Store(int link, double volume, double drain) {
    public double time() {
      return volume / drain;
    }
  }

  public static Endurance of(Solution solution) {
    List<Store> stores = new ArrayList<>();
    for (int i = 0; i < solution.layout().size(); i++) {
      Part part = solution.layout().link(i).part();
      LinkState state = solution.state(i);
      if (part instanceof Source.Tank tank && state.flow() > 0) {
        stores.add(new Store(i, tank.volume(), state.flow()));
      } else if (part instanceof BreakTank tank && state.outflow() > state.flow() + 1e-7) {
        stores.add(new Store(i, tank.volume(), state.outflow() - state.flow()));
      }
    }
    return new Endurance(
        stores.stream()
            .mapToDouble(Store::time)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.POSITIVE_INFINITY),
        List.copyOf(stores));
  }
}
