package org.hoseplan.scenario.route;

import java.util.List;
import org.hoseplan.files.Place;
import org.hoseplan.files.track.Fix;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The course of a route, with what reading it gave cause to say.
 *
 * @param doubts why its heights or its course cannot be trusted
 * @param tracked whether it was made from positions, rather than given by distances
 * @param bare where its file is at fault for having no heights, which a terrain may yet give;
 *     otherwise null
 */
record Route(
    Course course,
    List<Message> notices,
    List<Message> doubts,
    boolean tracked,
    @Nullable Place bare) {
  Route(Terrain terrain, List<Message> notices, List<Message> doubts, boolean tracked) {
    this(Course.over(terrain), notices, doubts, tracked, null);
  }

  /** Positions alone. */
  static Route bare(List<Fix> fixes) {
    return new Route(
        Course.over(
            new Terrain(
                fixes.stream().map(fix -> new Terrain.Point(0, 0, fix.position())).toList())),
        List.of(),
        List.of(),
        true,
        fixes.get(0).place());
  }

  Route saying(List<Message> otherNotices, List<Message> otherDoubts) {
    return new Route(course, otherNotices, otherDoubts, tracked, bare);
  }
}
