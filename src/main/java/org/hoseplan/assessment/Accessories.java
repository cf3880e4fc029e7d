package org.hoseplan.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoseplan.assessment.verdict.Findings;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Layout;
import org.hoseplan.model.Link;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Source;

/**
 * The gear that a lay implies without naming it.
 *
 * @param tankSuctions the pumps that draw from a break tank through no hose that the lay states
 */
public record Accessories(
    int strainers, int collectors, int ramps, int tankSuctions, int fillSites) {
  /** Hose from this bore up couples straight to a pump's intake. */
  private static final double INTAKE_BORE = 0.1;

  private static final int LINES_PER_RAMP = 2;

  public static Accessories of(Findings findings) {
    Layout layout = findings.layout();
    int ramps =
        findings.relays().stream()
            .mapToInt(plan -> ramps(plan.relay().course(), plan.relay().lines()))
            .sum();
    for (Link link : layout.links()) {
      if (link.part() instanceof Hose hose && hose.course() != null) {
        ramps += ramps(hose.course(), hose.lines());
      }
    }
    return new Accessories(
        layout.indexesOf(Source.OpenWater.class).size(),
        (int) IntStream.range(0, layout.points()).filter(point -> collects(layout, point)).count(),
        ramps,
        (int)
            layout.links().stream()
                .filter(link -> link.kind() == Kind.TANK)
                .flatMapToInt(tank -> Arrays.stream(layout.outOf(tank.to())))
                .filter(i -> layout.link(i).kind() == Kind.PUMP)
                .count(),
        layout.indexesOf(Source.Shuttle.class).size());
  }

  private static int ramps(Course course, int lines) {
    return course.crossings() * ((lines + LINES_PER_RAMP - 1) / LINES_PER_RAMP);
  }

  /**
   * Lay-flat hose needs a collector to enter a pump, and several lines need one to go on as fewer.
   * An appliance there is taken to be that.
   */
  private static boolean collects(Layout layout, int point) {
    List<Hose> arriving =
        Arrays.stream(layout.into(point))
            .mapToObj(layout::link)
            .filter(link -> link.kind() == Kind.HOSE)
            .map(link -> (Hose) link.part())
            .filter(hose -> !hose.type().rigid())
            .toList();
    List<Link> leaving = Arrays.stream(layout.outOf(point)).mapToObj(layout::link).toList();
    int lines = arriving.stream().mapToInt(Hose::lines).sum();
    if (lines == 0
        || leaving.stream()
            .anyMatch(
                link ->
                    link.kind() == Kind.APPLIANCE
                        || link.kind() == Kind.TANK
                        || link.kind() == Kind.DEMAND)) {
      return false;
    }
    return leaving.stream().anyMatch(link -> link.kind() == Kind.PUMP)
        ? lines > 1 || arriving.get(0).type().diameter() < INTAKE_BORE
        : lines
            > leaving.stream().mapToInt(link -> link.kind() == Kind.HOSE ? link.count() : 1).sum();
  }
}
