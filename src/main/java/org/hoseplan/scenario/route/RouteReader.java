package org.hoseplan.scenario.route;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.Folder;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.track.Fix;
import org.hoseplan.files.track.Track;
import org.hoseplan.files.track.TrackFile;
import org.hoseplan.files.track.TrackFormats;
import org.hoseplan.geo.Position;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.part.Course;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Inputs;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Whereabouts;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads a step's route: pairs in the scenario, a table, a track, or its ends on a map. */
public final class RouteReader {
  public static final Key ROUTE = Key.of("route", Key.Form.OTHER, "[[0 m, 200 m], [450 m, 254 m]]");
  private static final Key TRACK = Key.text("track", "2");
  private static final Key DISTANCES = Key.choice("distances", "ground", "horizontal");
  private static final Key REVERSE = Key.flag("reverse");
  private static final Key CHECKED = Key.flag("heights_checked");

  /** The keys that say how a route is to be read. */
  public static final List<Key> KEYS = List.of(REVERSE, TRACK, DISTANCES, CHECKED);

  private RouteReader() {}

  /** Null after a fault. Doubts about it go to the step with this id. */
  public static @Nullable Course read(Fields step, String id) {
    Context context = step.context;
    Node node = context.variables.fill(Objects.requireNonNull(step.node(ROUTE)));
    boolean horizontal = step.choice(DISTANCES, "ground").equals("horizontal");
    Node.Scalar track = step.scalar(TRACK);
    boolean checked = step.flag(CHECKED);
    boolean reversed = step.flag(REVERSE);
    try {
      Route route =
          node instanceof Node.Scalar name
              ? draped(fromFile(name, track, horizontal, context), id, context)
              : node instanceof Node.Mapping
                  ? RouteBlock.read(node, reversed, id, context)
                  : Profile.ofPairs(node, horizontal, context);
      if (route == null) {
        return null;
      }
      Key idle = route.tracked() ? DISTANCES : TRACK;
      if (route.tracked() ? horizontal : track != null && !track.text().isEmpty()) {
        step.fault(
            idle,
            Message.of(
                "key.no_effect",
                idle.name(),
                Message.of(route.tracked() ? "block.track" : "block.profile")));
      }
      context.notices.addAll(route.notices());
      Optional<Message> why =
          route.doubts().stream().reduce((a, b) -> Message.of("text.both", a, b));
      if (checked) {
        why.ifPresent(
            reason -> context.notices.add(Message.of("notice.heights_checked", id, reason)));
      } else {
        why.ifPresent(
            reason ->
                context.doubts.add(
                    new Doubt(
                        id,
                        Doubt.Ground.HEIGHTS,
                        Message.of(
                            route.course().heightError() > 0
                                ? "doubt.mapped_route"
                                : "doubt.heights",
                            id,
                            reason))));
      }
      Course course = checked ? route.course().checked() : route.course();
      return reversed ? course.reversed() : course;
    } catch (InputException e) {
      context.faults.addAll(e);
      return null;
    }
  }

  /** A route that has no heights takes them from the terrain. */
  private static @Nullable Route draped(@Nullable Route route, String id, Context context)
      throws InputException {
    Place place = route == null ? null : route.bare();
    if (route == null || place == null) {
      return route;
    }
    List<Position> points =
        route.course().ground().points().stream().map(Terrain.Point::place).toList();
    Whereabouts map = context.map;
    if (map == null || !map.hasTerrain()) {
      throw new InputException(place, Message.of("track.no_heights"));
    }
    context.notices.addAll(route.notices());
    return RouteBlock.route(map.drape(points, place), id);
  }

  private static @Nullable Route fromFile(
      Node.Scalar name, Node.@Nullable Scalar track, boolean horizontal, Context context)
      throws InputException {
    if (!context.given(name, ROUTE)) {
      return null;
    }
    Inputs inputs = context.inputs;
    InputFile file = inputs.file(Folder.sibling("", name.text()), name.place());
    context.files.add(file);
    String shown = inputs.folder.shown(file.name());
    Context own = new Context(inputs);
    own.map = context.map;
    return inputs.once(
        Route.class,
        horizontal + "/" + (track == null ? "" : track.text()) + "\n" + file.name(),
        () -> {
          Optional<TrackFile> tracks = TrackFormats.read(file.content(), shown);
          return tracks.isPresent()
              ? chosen(tracks.get(), track, file.name(), shown, own.hasTerrain())
              : RouteTable.read(file, horizontal, own);
        });
  }

  /** The track that is named or numbered; without a choice, all of them joined in order. */
  private static Route chosen(
      TrackFile file, Node.@Nullable Scalar choice, String name, String shown, boolean terrain)
      throws InputException {
    List<Track> all = file.all();
    List<Track> taken = file.tracks();
    String listed =
        IntStream.range(0, Math.min(12, all.size()))
            .mapToObj(i -> ((i + 1) + " " + all.get(i).name()).strip())
            .collect(Collectors.joining(", "));
    if (choice != null && !choice.text().isEmpty() && !all.isEmpty()) {
      taken =
          all.stream()
              .filter(track -> Names.fold(track.name()).equals(Names.fold(choice.text())))
              .toList();
      if (taken.isEmpty()
          && choice.text().matches("[1-9]\\d{0,5}")
          && Integer.parseInt(choice.text()) <= all.size()) {
        taken = List.of(all.get(Integer.parseInt(choice.text()) - 1));
      }
      if (taken.size() != 1) {
        throw new InputException(
            choice.place(), Message.of("track.no_such", name, choice.text(), listed));
      }
    }
    List<List<Fix>> segments = taken.stream().flatMap(track -> track.segments().stream()).toList();
    if (segments.stream().mapToInt(List::size).sum() < 2) {
      throw new InputException(Place.startOf(shown), Message.of("track.none"));
    }
    Route route = TrackFilter.route(segments, name, terrain);
    if (taken.size() == 1) {
      return route;
    }
    Message joined = Message.of("notice.tracks_joined", name, listed);
    UnaryOperator<List<Message>> withJoined =
        said -> Stream.concat(said.stream(), Stream.of(joined)).toList();
    return route.doubts().isEmpty()
        ? route.saying(withJoined.apply(route.notices()), List.of())
        : route.saying(route.notices(), withJoined.apply(route.doubts()));
  }
}
