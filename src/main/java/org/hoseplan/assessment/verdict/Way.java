package org.hoseplan.assessment.verdict;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The way from a source to one outlet that most of its water takes.
 *
 * @param legs from the source to the outlet, both included
 * @param supply the index in {@code legs} of the first pump, or of the source where there is none
 */
public record Way(List<Leg> legs, int supply) {
  /** A link, passed as written (sign 1) or against that (−1). */
  public record Leg(int link, int sign) {}

  public static Way to(Solution solution, int outlet) {
    Layout layout = solution.layout();
    // Depth first against the flow, so that a ring is left by another way if it leads nowhere.
    Deque<Leg> path = new ArrayDeque<>(List.of(new Leg(outlet, 1)));
    BitSet seen = new BitSet();
    int point = layout.link(outlet).from();
    while (point != Link.OUTSIDE) {
      seen.set(point);
      Leg feeder = strongestFeeder(solution, point, seen);
      if (feeder == null) {
        path.removeFirst();
      } else {
        path.addFirst(feeder);
      }
      point = start(layout, path.getFirst());
    }
    List<Leg> legs = List.copyOf(path);
    return new Way(
        legs,
        IntStream.range(0, legs.size())
            .filter(i -> layout.link(legs.get(i).link()).part() instanceof Pump)
            .findFirst()
            .orElse(0));
  }

  private static int start(Layout layout, Leg leg) {
    return leg.sign() > 0 ? layout.link(leg.link()).from() : layout.link(leg.link()).to();
  }

  private static @Nullable Leg strongestFeeder(Solution solution, int point, BitSet seen) {
    Layout layout = solution.layout();
    Leg best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (int link : sign > 0 ? layout.into(point) : layout.outOf(point)) {
        Part part = layout.link(link).part();
        Leg leg = new Leg(link, sign);
        boolean passable = sign > 0 || part.twoWay();
        double inflow = sign * solution.state(link).outflow();
        if (passable
            && inflow > most + 1e-9
            && (start(layout, leg) == Link.OUTSIDE || !seen.get(start(layout, leg)))) {
          best = leg;
          most = inflow;
        }
      }
    }
    return best;
  }

  public int outlet() {
    return legs.get(legs.size() - 1).link();
  }

  /** The link whose outlet pressure pays for the rest of the way. */
  public int supplyLink() {
    return legs.get(supply).link();
  }

  /** The legs after the supply, the outlet included. */
  public List<Leg> downstream() {
    return legs.subList(supply + 1, legs.size());
  }

  public Losses losses(Solution solution) {
    Losses sum = Losses.NONE;
    for (Leg leg : downstream()) {
      sum = sum.plus(Losses.of(solution, leg.link()), leg.sign());
    }
    return sum;
  }

  /** The metres of hose along the way. */
  public double length(Layout layout) {
    return legs.stream().mapToDouble(leg -> layout.link(leg.link()).length()).sum();
  }
}
