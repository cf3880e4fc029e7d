package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.geo.road.Ways;
import org.hoseplan.hydraulics.Water;
import org.hoseplan.model.map.Trace;
import org.hoseplan.model.part.Course;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Positions;
import org.hoseplan.scenario.keys.Whereabouts;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.hoseplan.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Reads a route that is given by its ends, and turns what a map says of a route into its places.
 */
public final class RouteBlock {
  private static final Key FROM = Key.of("from", Key.Form.OTHER, "[49.6253, 20.1392]");
  private static final Key TO = Key.of("to", Key.Form.OTHER, "site");
  private static final Key VIA = Key.of("via", Key.Form.OTHER, "[[49.6261, 20.1354]]");
  private static final Key WAYS = Key.choice("ways", "drivable", "all", "straight");
  private static final BlockKeys SHAPE =
      BlockKeys.of(Message.plain("'route'"), FROM, TO, VIA, WAYS);

  /** No pump stands within so many metres of a level crossing. */
  private static final double TRACKSIDE = 10;

  private static final int MOST_STOPS = 100;

  private RouteBlock() {}

  /** Null after a fault. */
  static @Nullable Route read(Node block, boolean reversed, String id, Context context)
      throws InputException {
    Whereabouts map = context.map;
    if (map == null) {
      throw new InputException(block.place(), Message.of("map.needed"));
    }
    Fields fields = new Fields(block, SHAPE, context);
    Ways ways =
        Arrays.stream(Ways.values())
            .filter(each -> each.name().equalsIgnoreCase(fields.choice(WAYS, "drivable")))
            .findAny()
            .orElse(Ways.DRIVABLE);
    if (!fields.require(FROM) || !fields.require(TO)) {
      return null;
    }
    List<Position> stops = new ArrayList<>();
    List<Node> written = stops(fields);
    Predicate<Node> isSource =
        stop ->
            context.variables.fill(stop) instanceof Node.Scalar name
                && Names.fold(name.text()).equals(Whereabouts.SOURCE);
    if (written.stream().skip(reversed ? 0 : 1).anyMatch(isSource)) {
      throw new InputException(block.place(), Message.of("best.backwards"));
    }
    for (Node stop : written.subList(0, Math.min(MOST_STOPS, written.size()))) {
      Node filled = context.variables.fill(stop);
      Stream.ofNullable(
              filled instanceof Node.Scalar name
                      && !Positions.is(name, context)
                      && context.given(name, FROM)
                  ? map.named(name.text(), name.place())
                  : Positions.read(filled, FROM, context))
          .forEach(stops::add);
    }
    if (written.size() > MOST_STOPS) {
      fields.fault(VIA, Message.of("map.too_many_stops", MOST_STOPS));
    } else if (stops.size() == written.size()
        && Walk.straight(stops).length() < 1
        && !isSource.test(written.get(0))) {
      fields.fault(TO, Message.of("route.too_short"));
    }
    return stops.size() == written.size() && fields.sound()
        ? route(map.trace(stops, ways, block.place()), id)
        : null;
  }

  private static List<Node> stops(Fields fields) {
    Node via = fields.node(VIA);
    return Stream.of(
            Stream.ofNullable(fields.node(FROM)),
            via != null && Positions.is(via, fields.context)
                ? Stream.of(via)
                : fields.items(VIA).stream(),
            Stream.ofNullable(fields.node(TO)))
        .flatMap(nodes -> nodes)
        .toList();
  }

  /** The positions that a block spells out. Faults go to the context. */
  public static List<Position> positions(Node block, Context context) {
    return stops(new Fields(block, SHAPE, context)).stream()
        .filter(stop -> Positions.is(stop, context))
        .flatMap(stop -> Stream.ofNullable(Positions.read(stop, FROM, context)))
        .toList();
  }

  static Route route(Trace trace, String id) {
    List<Course.Stretch> barred = new ArrayList<>();
    List<Course.Mark> marks = new ArrayList<>();
    List<Message> doubts = new ArrayList<>();
    List<Message> notices =
        new ArrayList<>(
            List.of(
                Message.of(
                    "notice.terrain",
                    id,
                    Measure.LENGTH.of(trace.cell()),
                    Measure.HEIGHT.of(trace.error()),
                    Measure.PRESSURE.of(Water.WEIGHT * trace.error()))));
    for (Trace.Note note : trace.notes()) {
      Quantity length = Measure.LENGTH.of(note.to() - note.from());
      switch (note.sort()) {
        case BRIDGE ->
            barred.add(new Course.Stretch(note.from(), note.to(), named("place.bridge", note)));
        case TUNNEL ->
            barred.add(new Course.Stretch(note.from(), note.to(), named("place.tunnel", note)));
        case ROAD -> marks.add(new Course.Mark(note.from(), named("place.road", note), true));
        case RAILWAY -> {
          barred.add(
              new Course.Stretch(
                  Math.max(0, note.from() - TRACKSIDE),
                  Math.min(trace.ground().length(), note.to() + TRACKSIDE),
                  Message.of("place.railway")));
          notices.add(Message.of("notice.railway", id));
        }
        case WATER -> {
          marks.add(new Course.Mark(note.from(), named("place.water", note), false));
          doubts.add(Message.of("heights.over_water"));
        }
        case OFF_WAY ->
            marks.add(new Course.Mark(note.from(), Message.of("place.off_way", length), false));
        case VOID ->
            doubts.add(
                Message.of("heights.void", length, trace.ground().at(note.from()).place().typed()));
      }
    }
    return new Route(
        new Course(trace.ground(), 1, List.copyOf(barred), List.copyOf(marks), trace.error()),
        notices,
        doubts.stream().distinct().limit(3).toList(),
        true,
        null);
  }

  private static Message named(String key, Trace.Note note) {
    return note.name().isEmpty()
        ? Message.of(key)
        : Message.of("place.named", Message.of(key), note.name());
  }
}
