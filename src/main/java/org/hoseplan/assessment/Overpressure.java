package org.hoseplan.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hoseplan.model.BreakTank;
import org.hoseplan.model.Hose;
import org.hoseplan.model.HoseType;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.Nozzle;
import org.hoseplan.model.Part;
import org.hoseplan.model.Pump;
import org.hoseplan.model.Rule;
import org.hoseplan.model.Source;
import org.hoseplan.solver.LinkState;
import org.hoseplan.solver.Solution;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** Finds where hose passes its rating downhill, with water flowing and with every nozzle shut. */
public final class Overpressure {
  private Overpressure() {}

  /**
   * The pressure at each point with all outlets shut. Pumps keep their settings, or rise to their
   * shut-off pressure at full throttle, and pass on any higher pressure that reaches them.
   */
  public static double[] shutIn(Solution solution) {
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
              raise(pressures, link.to(), atRest(link.part(), solution.state(i), inlet - lift));
        }
        if (link.part().twoWay()) {
          rising |= raise(pressures, link.from(), pressures[link.to()] + lift);
        }
      }
    }
    return pressures;
  }

  private static double atRest(Part part, LinkState working, double arriving) {
    if (part instanceof Pump pump) {
      double setting = pump.free() ? working.outlet() : pump.pressure();
      return Math.max(
          arriving, Math.min(setting, pump.curve() == null ? setting : arriving + pump.boost(0)));
    }
    if (part instanceof Source.Hydrant hydrant) {
      return hydrant.curve().staticPressure();
    }
    return part instanceof Source || part instanceof BreakTank ? working.outlet() : arriving;
  }

  private static boolean raise(double[] pressures, int point, double pressure) {
    boolean higher = pressure > pressures[point] + 1e-3;
    pressures[point] = higher ? pressure : pressures[point];
    return higher;
  }

  static List<Message> of(Findings findings) {
    Solution solution = findings.solution();
    Layout layout = solution.layout();
    double weight = solution.system().weight();
    double[] shut = shutIn(solution);
    List<Message> notices = new ArrayList<>();
    for (int i = 0; i < layout.size(); i++) {
      Link link = layout.link(i);
      Rule rule = link.rule();
      if (rule != null && link.part() instanceof Nozzle) {
        double atValve = shut[layout.link(Checks.valve(layout, i)).from()];
        if (atValve > rule.maxPressure() + 1
            && solution.state(Checks.valve(layout, i)).inlet() <= rule.maxPressure()) {
          notices.add(
              Message.of(
                  "notice.valve_shut",
                  link.id(),
                  Measure.PRESSURE.of(atValve),
                  Measure.PRESSURE.of(rule.maxPressure())));
        }
      }
      if (link.part() instanceof Hose hose && Double.isFinite(hose.type().maxPressure())) {
        LinkState state = solution.state(i);
        passing(
                "notice.over_flowing",
                findings,
                i,
                hose.pressures(state.inlet(), state.outlet(), weight))
            .ifPresent(notices::add);
        passing(
                "notice.over_shut",
                findings,
                i,
                hose.pressures(shut[link.from()], shut[link.to()], weight))
            .ifPresent(notices::add);
      }
    }
    return notices;
  }

  /** Where the pressure first climbs through the rating, and the last coupling before that. */
  private static Optional<Message> passing(
      String key, Findings findings, int index, List<Hose.Spot> spots) {
    Link link = findings.layout().link(index);
    HoseType type = ((Hose) link.part()).type();
    double rating = type.maxPressure();
    double peak = spots.stream().mapToDouble(Hose.Spot::pressure).max().orElseThrow();
    if (peak <= rating + 1) {
      return Optional.empty();
    }
    if (spots.get(0).pressure() > rating) {
      return key.equals("notice.over_shut")
          ? Optional.of(
              Message.of(
                  "notice.over_shut_from_start",
                  link.id(),
                  Measure.PRESSURE.of(peak),
                  Measure.PRESSURE.of(rating)))
          : Optional.empty();
    }
    int over = 1;
    while (spots.get(over).pressure() <= rating) {
      over++;
    }
    Hose.Spot a = spots.get(over - 1);
    Hose.Spot b = spots.get(over);
    double along =
        a.distance()
            + (rating - a.pressure())
                / (b.pressure() - a.pressure())
                * (b.distance() - a.distance());
    double coupling =
        Double.isNaN(type.section()) ? along : Math.floor(along / type.section()) * type.section();
    double before = findings.distanceTo(index) - link.length();
    return Optional.of(
        Message.of(
            key,
            link.id(),
            Measure.PRESSURE.of(rating),
            Measure.LENGTH.of(before + along),
            Measure.PRESSURE.of(peak),
            Measure.LENGTH.of(before + coupling)));
  }
}
