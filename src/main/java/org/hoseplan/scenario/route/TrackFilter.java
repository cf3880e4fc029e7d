package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.track.Fix;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/**
 * Turns GPS fixes into terrain. It fills short gaps in the heights, drops spikes, and merges fixes
 * that lie close together. The top of a real crest keeps its highest reading. Where it has to
 * guess, it says so.
 */
final class TrackFilter {
  /** The longest stretch, m, across which missing heights are filled in. */
  private static final double LONGEST_GAP = 200;

  /** A fall to zero of no more than this, m, may be a bank. */
  private static final double LEAST_FALSE_ZERO = 3;

  /** A step between segments longer than this, m, is reported. */
  private static final double SEGMENT_JUMP = 50;

  /** Between points this close, m, a height that is filled in or dropped can hide nothing. */
  private static final double NO_GUESS = 20;

  private final String name;
  private final List<Message> notices = new ArrayList<>();
  private final List<Message> doubts = new ArrayList<>();

  private TrackFilter(String name) {
    this.name = name;
  }

  /** With a terrain to hand, heights that are all alike or mostly missing count as none. */
  static Route route(List<List<Fix>> segments, String name, boolean terrain) throws InputException {
    TrackFilter filter = new TrackFilter(name);
    List<Fix> fixes = filter.join(segments);
    double[] heights =
        fixes.stream().mapToDouble(Fix::height).filter(height -> Math.abs(height) > 0).toArray();
    if (heights.length == 0
        || (terrain
            && (Arrays.stream(heights).distinct().count() == 1
                || 2 * heights.length < fixes.size()))) {
      return Route.bare(fixes).saying(List.copyOf(filter.notices), List.of());
    }
    List<Fix> cleaned = filter.withoutSpikes(filter.withHeights(filter.withoutFalseZeros(fixes)));
    List<List<Fix>> groups = TrackMerge.groups(cleaned);
    List<Fix> kept = TrackMerge.merge(cleaned, groups);
    List<Terrain.Point> points = new ArrayList<>();
    double distance = 0;
    for (int i = 0; i < kept.size(); i++) {
      Fix fix = kept.get(i);
      double step =
          i == 0 ? 0 : Math.hypot(kept.get(i - 1).to(fix), fix.height() - kept.get(i - 1).height());
      distance += step;
      if (i == 0 || step > 1e-3) {
        points.add(new Terrain.Point(distance, fix.height(), fix.position()));
      }
    }
    if (distance < 1 || points.size() < 2) {
      throw new InputException(fixes.get(0).place(), Message.of("track.still"));
    }
    filter.notices.add(
        Message.of(
            points.size() < fixes.size() ? "notice.track_merged" : "notice.track",
            name,
            fixes.size(),
            Measure.LENGTH.of(distance),
            points.size(),
            Measure.LENGTH.of(TrackMerge.MERGE_RADIUS)));
    if (fixes.size() > 2 && points.stream().map(Terrain.Point::height).distinct().count() == 1) {
      filter.notices.add(Message.of("notice.track_level", name));
    }
    filter.doubts.addAll(TrackDoubts.of(segments, groups, kept));
    return new Route(
        new Terrain(List.copyOf(points)),
        List.copyOf(filter.notices),
        List.copyOf(filter.doubts),
        true);
  }

  private List<Fix> join(List<List<Fix>> segments) {
    List<Fix> fixes = new ArrayList<>();
    double longest = 0;
    for (List<Fix> segment : segments) {
      longest =
          Math.max(longest, fixes.isEmpty() ? 0 : fixes.get(fixes.size() - 1).to(segment.get(0)));
      fixes.addAll(segment);
    }
    if (longest > SEGMENT_JUMP) {
      notices.add(Message.of("notice.track_jump", name, Measure.LENGTH.of(longest)));
    }
    return fixes;
  }

  /**
   * Some loggers write 0 for "no height". A run of zeros is that where the ground falls to it far
   * more steeply than it runs before. Beside a cliff they are missing; otherwise that is a guess.
   */
  private List<Fix> withoutFalseZeros(List<Fix> fixes) {
    List<Fix> checked = new ArrayList<>(fixes);
    int start = 0;
    int guessed = 0;
    for (int i = 0; i <= fixes.size(); i++) {
      if (i == fixes.size() || fixes.get(i).height() != 0) {
        boolean cliff =
            start < i
                && ((start > 0 && leap(fixes.get(start), fixes.get(start - 1)) != 0)
                    || (i < fixes.size() && leap(fixes.get(i - 1), fixes.get(i)) != 0));
        if (cliff) {
          checked.subList(start, i).replaceAll(fix -> fix.at(Double.NaN));
        } else if (start < i && (isSudden(fixes, start, -1) || isSudden(fixes, i - 1, 1))) {
          double level =
              DoubleStream.of(
                      start > 0 ? fixes.get(start - 1).height() : 0,
                      i < fixes.size() ? fixes.get(i).height() : 0)
                  .filter(height -> Math.abs(height) > 0)
                  .max()
                  .orElse(0);
          checked.subList(start, i).replaceAll(fix -> fix.at(level));
          guessed += i - start;
        }
        start = i + 1;
      }
    }
    if (guessed > 0) {
      doubts.add(Message.of("heights.zeros", guessed));
    }
    return checked;
  }

  /** Whether the step from a zero, this way, is over three times as steep as the next few are. */
  private static boolean isSudden(List<Fix> fixes, int zero, int way) {
    IntPredicate exists = i -> i >= 0 && i < fixes.size();
    if (!exists.test(zero + 2 * way)
        || !(Math.abs(fixes.get(zero + way).height()) > LEAST_FALSE_ZERO)) {
      return false;
    }
    IntToDoubleFunction slope =
        i ->
            Math.abs(fixes.get(i).height() - fixes.get(i + way).height())
                / Math.max(1, fixes.get(i).to(fixes.get(i + way)));
    double usual =
        IntStream.rangeClosed(1, TrackMerge.CREST_REACH)
            .map(n -> zero + n * way)
            .filter(i -> exists.test(i + way))
            .filter(
                i ->
                    Math.abs(fixes.get(i + way).height()) > 0
                        && Math.abs(fixes.get(i).height()) > 0)
            .mapToDouble(slope)
            .average()
            .orElse(0);
    return slope.applyAsDouble(zero) > 3 * usual;
  }

  private List<Fix> withHeights(List<Fix> fixes) throws InputException {
    List<Fix> filled = new ArrayList<>(fixes);
    double[] along = new double[fixes.size()];
    int known = -1;
    int missing = 0;
    double longest = 0;
    for (int i = 0; i < fixes.size(); i++) {
      along[i] = i == 0 ? 0 : along[i - 1] + fixes.get(i - 1).to(fixes.get(i));
      if (Double.isNaN(fixes.get(i).height())) {
        continue;
      }
      if (known < i - 1) {
        double from = known < 0 ? 0 : along[known];
        longest = Math.max(longest, along[i] - from);
        boolean shaped = known >= 0 && fixes.subList(known + 1, i).stream().allMatch(Fix::shaping);
        if (!shaped && along[i] - from > (known < 0 ? TrackMerge.MERGE_RADIUS : LONGEST_GAP)) {
          throw gap(fixes.get(known + 1));
        }
        double start = fixes.get(known < 0 ? i : known).height();
        for (int j = known + 1; j < i; j++, missing++) {
          filled.set(
              j,
              fixes
                  .get(j)
                  .at(
                      start
                          + (fixes.get(i).height() - start)
                              * (along[j] - from)
                              / Math.max(1e-9, along[i] - from)));
        }
      }
      known = i;
    }
    if (along[along.length - 1] - along[known] > TrackMerge.MERGE_RADIUS) {
      throw gap(fixes.get(known + 1));
    }
    missing += fixes.size() - 1 - known;
    if (missing > 0) {
      notices.add(Message.of("notice.track_filled", name, missing));
    }
    if (longest > NO_GUESS) {
      doubts.add(Message.of("heights.filled", Measure.LENGTH.of(longest)));
    }
    return filled.subList(0, known + 1);
  }

  private static InputException gap(Fix first) {
    return new InputException(first.place(), Message.of("track.gap", (int) LONGEST_GAP));
  }

  /** A spike is one reading that no ground could give: steeper than 45° on both its sides. */
  private List<Fix> withoutSpikes(List<Fix> fixes) {
    int guessed = 0;
    List<Fix> kept = new ArrayList<>();
    for (int i = 0; i < fixes.size(); i++) {
      Fix fix = fixes.get(i);
      // An end point has one neighbour, and is a spike only if that neighbour agrees with the next.
      int before = i == 0 ? 2 : i - 1;
      int after = i == fixes.size() - 1 ? i - 2 : i + 1;
      boolean spike =
          fixes.size() > 3 && leap(fix, fixes.get(before)) * leap(fix, fixes.get(after)) > 0;
      if (!spike) {
        kept.add(fix);
      } else if (fixes.get(before).to(fix) + fix.to(fixes.get(after)) > NO_GUESS) {
        guessed++;
      }
    }
    if (guessed > 0) {
      doubts.add(Message.of("heights.spikes", guessed));
    }
    if (kept.size() < fixes.size() && kept.size() >= 2) {
      notices.add(Message.of("notice.track_spikes", name, fixes.size() - kept.size()));
      return kept;
    }
    return fixes;
  }

  private static double leap(Fix fix, Fix other) {
    double climb = fix.height() - other.height();
    return Math.abs(climb) > Math.max(TrackMerge.NOISE, fix.to(other)) ? Math.signum(climb) : 0;
  }
}
