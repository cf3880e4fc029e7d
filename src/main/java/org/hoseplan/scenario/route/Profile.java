package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Gathers a route from distances and heights. */
final class Profile {
  static final Key DISTANCE = Key.quantity("distance", "450 m", Measure.LENGTH, 0, 1e6);
  static final Key HEIGHT = Key.quantity("height", "254 m", Measure.HEIGHT, -5000, 9000);

  private final Context context;
  private final boolean horizontal;
  private final int faultsBefore;
  private final List<Terrain.Point> points = new ArrayList<>();

  Profile(Context context, boolean horizontal) {
    this.context = context;
    this.horizontal = horizontal;
    this.faultsBefore = context.faults.count();
  }

  /** Null after a fault. */
  static @Nullable Route ofPairs(Node route, boolean horizontal, Context context) {
    Profile profile = new Profile(context, horizontal);
    for (Node item : context.items(route)) {
      List<Node> pair = context.items(item);
      if (pair.size() == 2) {
        profile.add(
            Terrain.Point.of(
                context.quantity(pair.get(0), DISTANCE), context.quantity(pair.get(1), HEIGHT)),
            item.place());
      } else {
        context.fault(item.place(), Message.of("route.no_pair"));
      }
    }
    Terrain terrain = profile.finish(route.place());
    return terrain == null ? null : new Route(terrain, List.of(), List.of(), false);
  }

  void add(Terrain.Point point, Place place) {
    if (Double.isNaN(point.distance() + point.height())) {
      return;
    }
    if (points.isEmpty()) {
      points.add(point);
      return;
    }
    Terrain.Point last = points.get(points.size() - 1);
    double step = point.distance() - last.distance();
    double climb = Math.abs(point.height() - last.height());
    if (step < 0) {
      context.fault(place, Message.of("route.backwards"));
    } else if (!horizontal && climb > step * (1 + 1e-9)) {
      context.fault(
          place,
          Message.of(
              "route.too_steep",
              Context.shown(climb, Measure.HEIGHT),
              Context.shown(step, Measure.LENGTH)));
    } else if (Math.max(step, climb) > 1e-6) {
      points.add(point);
    }
  }

  /** The ground, with distances along it from 0; null after a fault. */
  @Nullable Terrain finish(Place place) {
    if (context.faults.count() > faultsBefore) {
      return null;
    }
    if (points.size() < 2
        || points.get(points.size() - 1).distance() - points.get(0).distance() < 1) {
      context.fault(place, Message.of("route.too_short"));
      return null;
    }
    double start = points.get(0).distance();
    if (start > 0) {
      context.notices.add(Message.of("notice.route_offset", Measure.LENGTH.of(start)));
    }
    boolean located = points.stream().allMatch(point -> point.position() != null);
    List<Terrain.Point> ground = new ArrayList<>();
    double along = 0;
    for (int i = 0; i < points.size(); i++) {
      Terrain.Point point = points.get(i);
      Terrain.Point before = points.get(Math.max(0, i - 1));
      along =
          horizontal
              ? along
                  + Math.hypot(
                      point.distance() - before.distance(), point.height() - before.height())
              : point.distance() - start;
      ground.add(new Terrain.Point(along, point.height(), located ? point.position() : null));
    }
    return new Terrain(List.copyOf(ground));
  }
}
