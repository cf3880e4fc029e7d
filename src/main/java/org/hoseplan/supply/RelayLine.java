package org.hoseplan.supply;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.model.part.Relay;
import org.hoseplan.model.part.Terrain;

/**
 * A relay's route as the search sees it. A point's cost is the friction and height between the
 * start and it.
 *
 * @param distances of each place where a pump might stand, in metres of hose, the two ends included
 * @param cost at each of those places
 * @param peak the highest cost from each place to the next
 * @param trough the lowest cost from each place to the next
 * @param allowed whether a pump can stand at each place
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Lines are never compared, and the search runs through them often.
record RelayLine(
    double[] distances, double[] cost, double[] peak, double[] trough, boolean[] allowed) {
  /** No pump is put within so many metres of a road that the line crosses. */
  private static final double ROADWAY = 10;

  /** The places are the couplings, unless the relay fixes its own. */
  static RelayLine of(Relay relay, double friction, double weight) {
    Terrain ground = relay.ground();
    double length = ground.length();
    DoubleStream before =
        relay.places().isEmpty()
            ? IntStream.range(0, relay.hose().sections(length))
                .mapToDouble(i -> i * relay.section())
            : relay.places().stream().mapToDouble(at -> at).filter(at -> at < length);
    double[] distances = DoubleStream.concat(before, DoubleStream.of(length)).toArray();
    double base = ground.at(0).height();
    ToDoubleFunction<Terrain.Point> costOf =
        point -> friction * point.distance() + weight * (point.height() - base);
    double[] cost = new double[distances.length];
    double[] peak = new double[distances.length - 1];
    double[] trough = new double[peak.length];
    boolean[] allowed = new boolean[distances.length];
    double surplus = 0;
    for (int i = 0; i < distances.length; i++) {
      double at = distances[i];
      cost[i] = costOf.applyAsDouble(ground.at(at)) + surplus;
      allowed[i] =
          !relay.course().bars(at)
              && (!relay.places().isEmpty()
                  || i == peak.length
                  || relay.course().marks().stream()
                      .noneMatch(mark -> mark.crossing() && Math.abs(mark.at() - at) < ROADWAY));
      if (i < peak.length) {
        double next = distances[i + 1];
        DoubleSummaryStatistics costs =
            ground.between(at, next).stream().mapToDouble(costOf).summaryStatistics();
        peak[i] = costs.getMax() + surplus;
        trough[i] = costs.getMin() + surplus;
        surplus += friction * (relay.laid(at, next) - (next - at));
        peak[i] = Math.max(peak[i], costOf.applyAsDouble(ground.at(next)) + surplus);
      }
    }
    return new RelayLine(distances, cost, peak, trough, allowed);
  }

  /** The level that gets water from a place to the next, or out of the last one. */
  double needed(int at, double floor, double end) {
    return at < peak.length ? peak[at] + floor : cost[at] + Math.max(end, floor);
  }
}
