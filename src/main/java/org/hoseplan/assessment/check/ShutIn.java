package org.hoseplan.assessment.check;

import java.util.Arrays;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;

/** The pressures of a solved system once every outlet is shut. */
public final class ShutIn {
  private ShutIn() {}

  /** The point at which a link's rule counts. */
  public static int pointOf(Layout layout, int link) {
    Link valve = layout.link(layout.valveOf(link));
    return valve.part() instanceof Source ? valve.to() : valve.from();
  }

  /**
   * The pressure at each point with all outlets shut. Pumps keep their settings, or rise to their
   * shut-off pressure at full throttle, and pass on any higher pressure that reaches them.
   */
  public static double[] pressures(Solution solution) {
    return pressures(solution, true);
  }

  /**
   * As the other {@code pressures}.
   *
   * @param tight whether limiters close at rest and keep their settings, rather than let pressure
   *     creep through
   */
  public static double[] pressures(Solution solution, boolean tight) {
    Layout layout = solution.layout();
    double weight = solution.system().weight();
    double[] pressures = new double[layout.points()];
    Arrays.fill(pressures, Double.NEGATIVE_INFINITY);
    boolean rising = true;
    // The bound ends the rise where a full-throttle pump feeds its own inlet through a ring.
    for (int round = 0; rising && round <= layout.points(); round++) {
      rising = false;
      for (int i = 0; i < layout.size(); i++) {
        Link link = layout.link(i);
        double inlet = link.from() == Link.OUTSIDE ? 0 : pressures[link.from()];
        double lift = weight * layout.rise(link);
        if (link.to() != Link.OUTSIDE) {
          rising |=
              raise(
                  pressures,
                  link.to(),
                  atRest(link.part(), solution.state(i), inlet - lift, tight));
        }
        if (link.part().twoWay()) {
          rising |= raise(pressures, link.from(), pressures[link.to()] + lift);
        }
      }
    }
    return pressures;
  }

  private static double atRest(Part part, LinkState working, double arriving, boolean tight) {
    return switch (part.role()) {
      case PUMP -> {
        Pump pump =
            part.asksNeed() ? ((Pump) part).set(new Setting.Held(working.outlet())) : (Pump) part;
        yield Math.max(arriving, pump.offers(pump.curve() == null ? 0 : arriving, 0));
      }
      case HYDRANT -> ((Source.Hydrant) part).curve().staticPressure();
      case FIXED, OPEN_WATER, TANK, SHUTTLE, BREAK_TANK -> working.outlet();
      case HOSE, RESTRICTION, INDUCTOR, RELAY, NOZZLE, DEMAND -> arriving;
      case LIMITER -> tight ? ((Limiter) part).passes(arriving) : arriving;
    };
  }

  private static boolean raise(double[] pressures, int point, double pressure) {
    boolean higher = pressure > pressures[point] + 1e-3;
    pressures[point] = higher ? pressure : pressures[point];
    return higher;
  }
}
