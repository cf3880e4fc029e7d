package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hoseplan.files.track.Fix;
import org.hoseplan.geo.Position;

/** Merges fixes that lie close together, so that GPS noise adds no length and cuts no crest. */
final class TrackMerge {
  /** Fixes within this many metres of the first of them become one point. */
  static final double MERGE_RADIUS = 10;

  /** The least height, m, of a spike or of a crest. Less than this is GPS noise. */
  static final double NOISE = 5;

  /** A crest is the highest ground within this many points on either side. */
  static final int CREST_REACH = 5;

  /** Less than this, m, between an end and its group's middle is noise. */
  private static final double LEAST_END_SHIFT = 0.5;

  private TrackMerge() {}

  /** The runs of fixes that lie close to the first of them. */
  static List<List<Fix>> groups(List<Fix> fixes) {
    List<List<Fix>> groups = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= fixes.size(); i++) {
      if (i == fixes.size() || fixes.get(first).to(fixes.get(i)) >= MERGE_RADIUS) {
        groups.add(fixes.subList(first, i));
        first = i;
      }
    }
    return groups;
  }

  static List<Fix> merge(List<Fix> fixes, List<List<Fix>> groups) {
    List<Fix> merged = groups.stream().map(TrackMerge::middle).toList();
    List<Fix> kept =
        new ArrayList<>(
            List.of(
                end(
                    fixes.get(0),
                    groups.get(0),
                    merged.get(0),
                    merged.get(Math.min(1, merged.size() - 1)))));
    for (int i = 1; i < merged.size() - 1; i++) {
      kept.add(
          isCrest(merged, i)
              ? merged
                  .get(i)
                  .at(groups.get(i).stream().mapToDouble(Fix::height).max().orElseThrow())
              : merged.get(i));
    }
    int last = merged.size() - 1;
    kept.add(
        end(
            fixes.get(fixes.size() - 1),
            groups.get(last),
            merged.get(last),
            merged.get(Math.max(0, last - 1))));
    return kept;
  }

  /** An end lies beyond its group's middle, so on a slope it is higher or lower than that. */
  private static Fix end(Fix end, List<Fix> group, Fix middle, Fix next) {
    double slope = (middle.height() - next.height()) / Math.max(1, middle.to(next));
    DoubleSummaryStatistics read = group.stream().mapToDouble(Fix::height).summaryStatistics();
    double height =
        Math.max(
            read.getMin(),
            Math.min(read.getMax(), middle.height() + slope * (end.to(next) - middle.to(next))));
    return end.at(Math.abs(height - middle.height()) > LEAST_END_SHIFT ? height : middle.height());
  }

  /** The group's mean position and median height. */
  private static Fix middle(List<Fix> group) {
    double[] heights = group.stream().mapToDouble(Fix::height).sorted().toArray();
    Fix first = group.get(0);
    double east =
        group.stream()
            .mapToDouble(
                fix ->
                    Math.IEEEremainder(
                        fix.position().longitude() - first.position().longitude(), 360))
            .average()
            .orElseThrow();
    return new Fix(
        new Position(
            group.stream().mapToDouble(fix -> fix.position().latitude()).average().orElseThrow(),
            first.position().longitude() + east),
        (heights[heights.length / 2] + heights[(heights.length - 1) / 2]) / 2,
        first.place(),
        false);
  }

  private static boolean isCrest(List<Fix> fixes, int at) {
    double height = fixes.get(at).height();
    List<Fix> near =
        fixes.subList(Math.max(0, at - CREST_REACH), Math.min(fixes.size(), at + CREST_REACH + 1));
    return near.stream().allMatch(fix -> fix.height() <= height)
        && near.stream().anyMatch(fix -> fix.height() <= height - NOISE);
  }
}
