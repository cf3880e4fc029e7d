package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoseplan.files.track.Fix;
import org.hoseplan.geo.Position;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * What no filter can mend in a track: heights that jump or settle, gaps, and a way that doubles
 * back.
 */
final class TrackDoubts {
  /** Metres. Between points further apart, a crest or a bend may be missing. */
  private static final double LONGEST_STEP = 250;

  /** Metres that the end of one segment may lie from the start of the next. */
  private static final double LONGEST_BREAK = 50;

  /** Across a break the height may change by so many metres, and by this slope. */
  private static final double JUMP = 5;

  private static final double ROAD_SLOPE = 0.15;

  /** Heights at one spot may differ by so many metres, and by as many more as they lie apart. */
  private static final double SETTLING = 12;

  /** A spot is looked for among so many points before. */
  private static final int SPOT_MEMORY = 60;

  /** Metres within which two passes are over the same ground. */
  private static final double SAME_GROUND = 15;

  /** Metres along the track that must lie between two passes, or it is only a bend. */
  private static final double LEAST_LOOP = 80;

  private static final double MOST_RETRACED = 100;
  private static final int MOST_SAMPLES = 50_000;

  private final List<Message> doubts = new ArrayList<>();

  private TrackDoubts() {}

  /**
   * Looks a track over.
   *
   * @param groups its fixes with heights, in runs that lie close together
   * @param kept what the filter made of those
   */
  static List<Message> of(List<List<Fix>> segments, List<List<Fix>> groups, List<Fix> kept) {
    TrackDoubts found = new TrackDoubts();
    if (!found.breaks(segments)) {
      found.settling(groups);
      found.gaps(kept);
    }
    found.retraced(kept);
    return found.doubts;
  }

  private boolean breaks(List<List<Fix>> segments) {
    for (int i = 1; i < segments.size() && doubts.isEmpty(); i++) {
      List<Fix> before = segments.get(i - 1);
      Fix end = before.get(before.size() - 1);
      Fix start = segments.get(i).get(0);
      double jump = Math.abs(start.height() - end.height());
      if (end.to(start) > LONGEST_BREAK) {
        doubts.add(Message.of("heights.break", Measure.LENGTH.of(end.to(start))));
      } else if (jump > JUMP + ROAD_SLOPE * end.to(start)) {
        doubts.add(Message.of("heights.jump", Measure.HEIGHT.of(jump)));
      }
    }
    return !doubts.isEmpty();
  }

  private void settling(List<List<Fix>> groups) {
    List<DoubleSummaryStatistics> heights =
        groups.stream()
            .map(group -> group.stream().mapToDouble(Fix::height).summaryStatistics())
            .toList();
    double worst = 0;
    for (int i = 0; i < groups.size(); i++) {
      for (int j = Math.max(0, i - SPOT_MEMORY); j <= i; j++) {
        double change =
            Math.max(
                heights.get(i).getMax() - heights.get(j).getMin(),
                heights.get(j).getMax() - heights.get(i).getMin());
        if (change > Math.max(worst, SETTLING)
            && change > SETTLING + groups.get(i).get(0).to(groups.get(j).get(0))) {
          worst = change;
        }
      }
    }
    if (worst > 0) {
      doubts.add(Message.of("heights.settles", Measure.HEIGHT.of(worst)));
    }
  }

  private void gaps(List<Fix> kept) {
    double longest =
        IntStream.range(1, kept.size())
            .mapToDouble(i -> kept.get(i - 1).to(kept.get(i)))
            .max()
            .orElse(0);
    if (longest > LONGEST_STEP) {
      doubts.add(Message.of("heights.gap", Measure.LENGTH.of(longest)));
    }
  }

  /** Samples the course evenly, and notes on a grid when each square was first passed. */
  private void retraced(List<Fix> kept) {
    double length =
        IntStream.range(1, kept.size()).mapToDouble(i -> kept.get(i - 1).to(kept.get(i))).sum();
    double step = Math.max(SAME_GROUND / 3, length / MOST_SAMPLES);
    Position origin = kept.get(0).position();
    Map<List<Long>, Double> firstPassed = new HashMap<>();
    double retraced = 0;
    double along = 0;
    double next = 0;
    for (int i = 1; i < kept.size(); i++) {
      double stretch = kept.get(i - 1).to(kept.get(i));
      for (; next < along + stretch; next += step) {
        Position at =
            kept.get(i - 1).position().towards(kept.get(i).position(), (next - along) / stretch);
        long east = Math.round(at.eastOf(origin) / (SAME_GROUND / 2));
        long north = Math.round(at.northOf(origin) / (SAME_GROUND / 2));
        double earliest = next;
        for (int near = 0; near < 25; near++) {
          earliest =
              Math.min(
                  earliest,
                  firstPassed.getOrDefault(
                      List.of(east + near % 5 - 2, north + near / 5 - 2), next));
        }
        retraced += next - earliest > LEAST_LOOP ? step : 0;
        firstPassed.putIfAbsent(List.of(east, north), next);
      }
      along += stretch;
    }
    boolean round =
        length > 2 * LEAST_LOOP && origin.to(kept.get(kept.size() - 1).position()) < length / 20;
    if (retraced > MOST_RETRACED || round) {
      doubts.add(Message.of("heights.retraced"));
    }
  }
}
