package org.hoseplan.assessment.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Nozzle;
import org.hoseplan.model.part.Pump;
import org.hoseplan.solver.Solution;

/**
 * What a system's crews are told: how much hose to lay, what to set, and where to gate down.
 *
 * @param settings of every pump, and of every source whose pressure was sought, in the order of
 *     their links
 * @param laid what comes of following them. Its links are those of the calculation, with hose in
 *     whole sections
 * @param doubts what following them leaves in doubt, beyond what the calculation does
 */
public record Orders(List<Order> settings, List<Gate> gates, Findings laid, List<Doubt> doubts) {
  /** Pa. A gate that takes less is left open. */
  public static final double GATED = 1000;

  /**
   * What one pump or source is set to.
   *
   * @param pressure for a pump that has no setting, what it gives rounded up
   * @param fullThrottle whether it gives all that it can, and is not to wait for that pressure
   */
  public record Order(int link, double pressure, boolean fullThrottle) {}

  /**
   * A gate before a link.
   *
   * @param pressure what it is to leave; NaN before a tank, whose crew throttles until the level
   *     holds
   * @param flow what runs through it
   */
  public record Gate(int link, double pressure, double flow) {
    public boolean holdsLevel() {
      return Double.isNaN(pressure);
    }
  }

  /** The nozzles that give over a fifth more as laid than as calculated. */
  static List<Integer> flooded(Findings calculated, Findings laid) {
    return laid.layout().indexesOf(Nozzle.class).stream()
        .filter(i -> laid.solution().state(i).flow() > 1.2 * calculated.solution().state(i).flow())
        .toList();
  }

  public Optional<Order> of(int link) {
    return settings.stream().filter(order -> order.link() == link).findFirst();
  }

  public List<Order> pumps() {
    return settings.stream()
        .filter(order -> laid.layout().link(order.link()).part() instanceof Pump)
        .toList();
  }

  public Optional<Gate> gateBefore(int link) {
    return gates.stream().filter(gate -> gate.link() == link).findFirst();
  }

  /** The gates in an outlet's own line, or the one before a tank. */
  public List<Gate> gatesOf(int end) {
    Solution solution = laid.solution();
    int start = solution.gateLink(end);
    Stream<Integer> between =
        start == end
            ? Stream.empty()
            : Way.to(solution, end).legs().stream()
                .map(Way.Leg::link)
                .dropWhile(link -> link != start);
    return Stream.of(Stream.of(start), between, Stream.of(end))
        .flatMap(links -> links)
        .distinct()
        .flatMap(link -> gateBefore(link).stream())
        .toList();
  }

  public List<Link> hoses() {
    return laid.layout().links().stream().filter(link -> link.kind() == Kind.HOSE).toList();
  }

  /** Whether the system works as they have it. */
  public boolean hold() {
    return holdWith(doubts);
  }

  static boolean holdWith(List<Doubt> doubts) {
    return doubts.stream().noneMatch(doubt -> doubt.ground() == Doubt.Ground.AS_LAID);
  }
}
