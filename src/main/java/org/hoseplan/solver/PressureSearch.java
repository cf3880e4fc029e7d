package org.hoseplan.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoseplan.model.JoinedPoints;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Limiter;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * Finds the pressures that are left open. Pumps and tanks cut a system into zones. The pumps and
 * sources that feed one zone share a pressure: the lowest that meets every need in the zone.
 */
final class PressureSearch {
  private static final double TOLERANCE = 2e-3;
  private static final double HIGHEST = 1e10;
  private static final int MOST_ROUNDS = 200;

  /** So many Pa less show in any need, unless a limiter hides them. */
  private static final double PROBE = 100;

  private final Network network;

  private static final class Zone {
    final List<Integer> feeders = new ArrayList<>();
    final List<Integer> members = new ArrayList<>();
    double pressure = 5e5;
    boolean atJump;
  }

  private PressureSearch(Network network) {
    this.network = network;
  }

  /** Leaves the network solved at the pressures found, and returns the link that sets each. */
  static List<Integer> run(Network network) throws Infeasible {
    PressureSearch search = new PressureSearch(network);
    List<Zone> zones = search.zones();
    zones.forEach(zone -> search.set(zone, zone.pressure));
    network.solve();
    // One zone's pressure can change what another must deliver, so go round until none moves.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (Zone zone : zones) {
        search.settle(zone);
        search.leavePlateau(zone);
      }
      if (zones.stream().allMatch(search::settled)) {
        return zones.stream()
            .filter(zone -> !zone.members.isEmpty())
            .map(search::neediest)
            .toList();
      }
    }
    throw new SolverFailure(Message.of("solve.pressures"));
  }

  private List<Zone> zones() {
    Layout layout = network.layout;
    JoinedPoints groups = new JoinedPoints(layout.points());
    for (Link link : layout.links()) {
      if (Network.passesPressure(link.part()) && link.from() != Link.OUTSIDE) {
        groups.join(link.from(), link.to());
      }
    }
    Map<Integer, Zone> zones = new LinkedHashMap<>();
    for (int i = layout.size() - 1; i >= 0; i--) {
      if (layout.link(i).free()) {
        zones.computeIfAbsent(groups.find(layout.link(i).to()), group -> new Zone()).feeders.add(i);
      }
    }
    for (int i = 0; i < layout.size(); i++) {
      Zone zone =
          layout.link(i).from() == Link.OUTSIDE
              ? null
              : zones.get(groups.find(layout.link(i).from()));
      if (zone != null && !zone.feeders.contains(i)) {
        zone.members.add(i);
      }
    }
    return List.copyOf(zones.values());
  }

  private int neediest(Zone zone) {
    int neediest = zone.members.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int member : zone.members) {
      double margin = network.margin(member);
      // On a tie the outlet or tank governs, not the end of the hose before it.
      boolean winsTie =
          network.layout.link(neediest).part() instanceof Hose
              && !(network.layout.link(member).part() instanceof Hose);
      if (margin < least + (winsTie ? 0.1 : -0.1)) {
        neediest = member;
        least = margin;
      }
    }
    return neediest;
  }

  private double margin(Zone zone) {
    // The cap gives a zone that needs nothing a finite margin, which sends it to 0.
    double least = HIGHEST;
    for (int member : zone.members) {
      least = Math.min(least, network.margin(member));
    }
    return least;
  }

  private boolean settled(Zone zone) {
    double margin = margin(zone);
    return margin > -100 * TOLERANCE
        && (margin < 100 * TOLERANCE || zone.pressure == 0 || zone.atJump);
  }

  private void set(Zone zone, double pressure) {
    zone.pressure = pressure;
    zone.feeders.forEach(feeder -> network.hold(feeder, pressure));
  }

  private double marginAt(Zone zone, double pressure) throws Infeasible {
    set(zone, pressure);
    network.solve();
    return margin(zone);
  }

  /** Steps towards the answer until it is hit or bracketed. With gated outlets one step hits it. */
  private void settle(Zone zone) throws Infeasible {
    double margin = margin(zone);
    double step = -margin;
    zone.atJump = false;
    while (Math.abs(margin) > TOLERANCE && (margin < 0 || zone.pressure > 0)) {
      double from = zone.pressure;
      double to = Math.max(0, from + step);
      if (to > HIGHEST) {
        throw new Infeasible(whyUnreachable(zone));
      }
      double next = marginAt(zone, to);
      if (next * margin < 0 && Math.abs(next) > TOLERANCE) {
        close(zone, Math.min(from, to), Math.max(from, to));
        return;
      }
      double secant = next / (margin - next);
      step *= secant > 0 && secant < 4 ? secant : 4;
      margin = next;
    }
  }

  /**
   * A limiter that holds exactly what is needed makes every higher pressure look like the answer.
   * This goes down to the lowest.
   */
  private void leavePlateau(Zone zone) throws Infeasible {
    double high = zone.pressure;
    if (high < PROBE
        || zone.atJump
        || zone.members.stream()
            .noneMatch(member -> network.layout.link(member).part() instanceof Limiter)) {
      return;
    }
    if (marginAt(zone, high - PROBE) >= -TOLERANCE) {
      double low = 0;
      high = marginAt(zone, 0) >= -TOLERANCE ? 0 : high;
      while (high - low > 1) {
        double between = (low + high) / 2;
        if (marginAt(zone, between) >= -TOLERANCE) {
          high = between;
        } else {
          low = between;
        }
      }
    }
    marginAt(zone, high);
  }

  /** False position, with a halving at every third step, between a low and a high pressure. */
  private void close(Zone zone, double tooLow, double enough) throws Infeasible {
    double low = tooLow;
    double high = enough;
    double lowMargin = marginAt(zone, low);
    double highMargin = marginAt(zone, high);
    for (int step = 1; high - low > 1e-4 + 1e-13 * high; step++) {
      double share = step % 3 == 0 ? 0.5 : lowMargin / (lowMargin - highMargin);
      double between = low + Math.max(1e-6, Math.min(1 - 1e-6, share)) * (high - low);
      double margin = marginAt(zone, between);
      if (Math.abs(margin) <= TOLERANCE) {
        return;
      }
      if (margin < 0) {
        low = between;
        lowMargin = margin;
      } else {
        high = between;
        highMargin = margin;
      }
    }
    // The margin jumps here, as when a hose over a crest starts to flow. Take the safe side.
    for (double nudge = 0.01; marginAt(zone, high) < -TOLERANCE && nudge < 100; nudge *= 2) {
      high += nudge;
    }
    zone.atJump = true;
  }

  /** No pressure is enough. Where a limiter lies before what is short, that is why. */
  private Message whyUnreachable(Zone zone) {
    Layout layout = network.layout;
    int neediest = neediest(zone);
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(neediest));
    while (!open.isEmpty()) {
      Link link = layout.link(open.remove());
      if (link.part() instanceof Limiter limiter) {
        return Message.of(
            "infeasible.limited",
            link.id(),
            Measure.PRESSURE.of(limiter.setting()),
            layout.link(neediest).id(),
            Measure.PRESSURE.of(-network.margin(neediest)));
      }
      if (link.from() != Link.OUTSIDE && !seen.get(link.from())) {
        seen.set(link.from());
        Arrays.stream(layout.into(link.from()))
            .filter(i -> Network.passesPressure(layout.link(i).part()))
            .forEach(open::add);
      }
    }
    return Message.of("infeasible.unreachable", layout.link(neediest).id());
  }
}
