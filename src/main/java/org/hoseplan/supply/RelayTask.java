package org.hoseplan.supply;

import java.util.ArrayList;
import java.util.List;

/**
 * What a relay demands of its pumps, in Pa.
 *
 * <p>A point's cost is the friction and height between the start and it. A pump lifts the line to a
 * level, which is its outlet pressure plus its own cost. The pressure further on is that level less
 * the cost there.
 *
 * @param order the type of each pump, where that is given; otherwise empty
 * @param open whether boosters start from a tank rather than from the pressure that arrives
 * @param floor the least pressure anywhere
 * @param end the pressure that the rest of the lay needs
 * @param fixed how many of the line's places, from its start, must each have a pump; 0 where they
 *     are to be chosen
 */
record RelayTask(
    RelayLine line,
    List<Ability> types,
    List<Integer> order,
    boolean open,
    double floor,
    double end,
    int fixed,
    Rating rating) {
  /** Levels that differ by less are equal. */
  static final double SLACK = 1e-4;

  /**
   * What one type of pump can do at the relay's flow.
   *
   * @param first its outlet pressure as the first pump; minus infinity where it cannot be that
   * @param setting the most that it may put out
   * @param boost the most that it can add
   * @param inlet what must reach it
   */
  record Ability(double first, double setting, double boost, double inlet, int count) {}

  /**
   * The most that the hose may carry.
   *
   * @param step a pump that runs lower for it is set to a multiple of this
   */
  record Rating(double pressure, double step) {
    static final Rating NONE = new Rating(Double.POSITIVE_INFINITY, 1);
  }

  /** A pump of a type at a place. */
  record Stand(int place, int type) {}

  /**
   * Pumps at their places, with none throttled but for the hose's rating.
   *
   * @param lowered for each, the setting that the rating holds it to; infinity where it does not
   * @param margin the pressure to spare at the tightest point
   */
  record Placing(List<Stand> stands, List<Double> lowered, double margin) {}

  RelayTask within(Rating other) {
    return new RelayTask(line, types, order, open, floor, end, fixed, other);
  }

  /** With no pump putting out more than this. */
  RelayTask upTo(double most) {
    List<Ability> capped =
        types.stream()
            .map(
                type ->
                    new Ability(
                        Math.min(most, type.first),
                        Math.min(most, type.setting),
                        type.boost,
                        type.inlet,
                        type.count))
            .toList();
    return new RelayTask(line, capped, order, open, floor, end, fixed, rating);
  }

  int places() {
    return line.cost().length;
  }

  /** The level that gets water from a place to the next, or out of the last one. */
  double needed(int at) {
    return line.needed(at, floor, end);
  }

  /** The level that a pump of this type needs to stand at a place. */
  double neededBy(int type, int at) {
    return line.cost()[at] + types.get(type).inlet();
  }

  /** The level after a booster that this level reaches. */
  double boosted(int type, int at, double arriving) {
    double cost = line.cost()[at];
    Ability pump = types.get(type);
    return Math.min(cost + pump.setting(), (open ? cost : arriving) + pump.boost());
  }

  /** The level of a pump, lowered if need be for the hose from a later place to the next. */
  double withinRating(double level, int pump, int at) {
    double most = at < places() - 1 ? line.trough()[at] + rating.pressure() : level;
    double cost = line.cost()[pump];
    return level <= most + SLACK
        ? level
        : cost + Math.floor((most - cost) / rating.step() + 1e-9) * rating.step();
  }

  /** Whether a booster that is lowered to this level would only hold back what reaches it. */
  boolean holdsBack(double level, double arriving) {
    return !open && fixed == 0 && level < arriving;
  }

  /** Follows the water through these pumps. */
  Placing follow(List<Stand> stands) {
    List<Double> lowered = new ArrayList<>();
    double margin = Double.POSITIVE_INFINITY;
    double level = 0;
    for (int n = 0; n < stands.size(); n++) {
      Stand stand = stands.get(n);
      if (n > 0) {
        margin = Math.min(margin, level - neededBy(stand.type(), stand.place()));
      }
      double full =
          n == 0 ? types.get(stand.type()).first() : boosted(stand.type(), stand.place(), level);
      double arriving = level;
      double needed = Double.NEGATIVE_INFINITY;
      level = full;
      for (int at = stand.place();
          at < (n + 1 < stands.size() ? stands.get(n + 1).place() : places());
          at++) {
        level = withinRating(level, stand.place(), at);
        needed = Math.max(needed, needed(at));
      }
      margin =
          Math.min(
              margin,
              n > 0 && level < full && holdsBack(level, arriving)
                  ? level - arriving
                  : level - needed);
      lowered.add(level < full ? level - line.cost()[stand.place()] : Double.POSITIVE_INFINITY);
    }
    return new Placing(
        stands, List.copyOf(lowered), margin > -2 * SLACK ? Math.max(0, margin) : margin);
  }
}
