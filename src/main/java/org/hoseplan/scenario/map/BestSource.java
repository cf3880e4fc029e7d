package org.hoseplan.scenario.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Walk;
import org.hoseplan.geo.road.Ways;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.model.map.SourceSearch;
import org.hoseplan.model.map.Trace;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.model.part.Terrain;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Whereabouts;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads a lay that begins with 'source: best' into a search, which reads it again for each source
 * that is tried.
 */
public final class BestSource {
  /** Stands for the source while the lay is read for its faults alone. */
  private static final Position NOWHERE = new Position(Double.NaN, Double.NaN);

  /** Reads a system's text with a context; null after a fault. */
  public interface Reader {
    @Nullable HoseSystem read(Node system, Context context);
  }

  private final Node system;
  private final BestStep step;
  private final Survey survey;
  private final Context context;
  private final Reader reader;

  /** The routes that the source is a stop of. */
  private final Set<Errand> routes = new LinkedHashSet<>();

  private BestSource(Node system, BestStep step, Survey survey, Context context, Reader reader) {
    this.system = system;
    this.step = step;
    this.survey = survey;
    this.context = context;
    this.reader = reader;
  }

  /** The first step of a system's lays that asks for the best source. */
  public static Optional<Node.Mapping> stepIn(Node node, Context context) {
    return BestStep.is(node, context)
        ? Optional.of((Node.Mapping) node)
        : MapReader.children(node).flatMap(child -> stepIn(child, context).stream()).findFirst();
  }

  /** Leaves the search with the survey, or faults with the context. */
  public static void read(
      Node system, Node.Mapping best, @Nullable Survey survey, Context context, Reader reader)
      throws InputException {
    if (survey == null) {
      throw new InputException(best.place(), Message.of("map.needed"));
    }
    BestStep step = new BestStep(best, context);
    context.faults.throwIfAny();
    new BestSource(system, step, survey, context, reader).search();
  }

  private void search() throws InputException {
    Place place = step.node.place();
    for (WaterPoint.Sort sort : List.of(WaterPoint.Sort.HYDRANT, WaterPoint.Sort.OPEN_WATER)) {
      Map<WaterPoint.Figure, Double> figures =
          sort == WaterPoint.Sort.HYDRANT
              ? Map.of(
                  WaterPoint.Figure.STATIC,
                  5e5,
                  WaterPoint.Figure.RESIDUAL,
                  3e5,
                  WaterPoint.Figure.TEST_FLOW,
                  0.02)
              : Map.of(WaterPoint.Figure.LIFT, 1.0);
      systemOf(
          new WaterPoint(
              "best",
              sort,
              NOWHERE,
              WaterPoint.Origin.LIST,
              WaterPoint.State.READY,
              figures,
              "",
              null),
          context.faults,
          context.files);
    }
    context.faults.throwIfAny();
    if (routes.isEmpty()) {
      throw new InputException(place, Message.of("best.no_route"));
    }
    List<Position> stops = others(routes.iterator().next().stops());
    Position site =
        survey.site != null && stops.contains(survey.site)
            ? survey.site
            : stops.get(stops.size() - 1);
    Survey.Live live = survey.live;
    if (live != null) {
      if (live.list() == null && !(live.mapped() && live.landscape().hasExtract())) {
        throw new InputException(place, Message.of("best.no_sources"));
      }
      for (Position stop : stops) {
        live.landscape().require(stop, place);
        live.landscape().ground(stop, place);
      }
      survey
          .known
          .leads()
          .addAll(
              SourceFinder.leads(
                  live, site, step.within, source -> walk(live.landscape(), source), context));
    }
    survey.search =
        new SourceSearch(
            site, step.within, step.alternatives, List.copyOf(survey.known.leads()), this::attempt);
  }

  private static List<Position> others(List<Position> stops) {
    return stops.stream().filter(stop -> !stop.equals(NOWHERE)).toList();
  }

  private Errand from(Position source, Errand route) {
    return new Errand(
        route.stops().stream().map(stop -> stop.equals(NOWHERE) ? source : stop).toList(),
        route.ways(),
        route.area(),
        route.longest());
  }

  /** The longest of its routes; empty where one has none. */
  private Optional<Walk> walk(Landscape landscape, Position source) throws InputException {
    List<Walk> walks = new ArrayList<>();
    for (Errand route : routes) {
      landscape.walk(from(source, route), step.node.place()).ifPresent(walks::add);
    }
    return walks.size() < routes.size()
        ? Optional.empty()
        : walks.stream().max(Comparator.comparingDouble(Walk::length));
  }

  private SourceSearch.Attempt attempt(SourceSearch.Lead lead) {
    Message lack = step.lack(lead.point()).orElse(null);
    Faults faults = new Faults();
    HoseSystem read = lack == null ? systemOf(lead.point(), faults, new LinkedHashSet<>()) : null;
    if (read == null || faults.count() > 0) {
      return new SourceSearch.Attempt(
          null, lack != null ? lack : Message.of("lost.refused", faults.sorted().get(0).message()));
    }
    List<Message> notices = new ArrayList<>(read.notices());
    if (step.levelTank(lead.point())) {
      notices.add(Message.of("notice.level_tank", lead.point().id()));
    }
    return new SourceSearch.Attempt(
        new HoseSystem(
            lead.point().id(),
            read.layout(),
            read.gated(),
            read.weight(),
            read.climate(),
            List.copyOf(notices),
            read.doubts(),
            null,
            read.editor()),
        Message.plain(""));
  }

  private @Nullable HoseSystem systemOf(WaterPoint point, Faults faults, Set<InputFile> files) {
    Context own = new Context(context.inputs, faults, context.variables, files);
    own.stock = context.stock;
    own.map = new From(point);
    return reader.read(replaced(system, point), own);
  }

  private Node replaced(Node node, WaterPoint point) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream()
              .flatMap(
                  item ->
                      item.equals(step.node)
                          ? step
                              .steps(
                                  point,
                                  list.items()
                                      .subList(list.items().indexOf(item) + 1, list.items().size()))
                              .stream()
                          : Stream.of(replaced(item, point)))
              .toList(),
          list.place());
    }
    if (node instanceof Node.Mapping keys && keys.equals(system)) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>(keys.entries());
      entries.replaceAll(
          (key, entry) -> new Node.Entry(entry.key(), replaced(entry.value(), point)));
      return new Node.Mapping(entries, keys.place());
    }
    return node;
  }

  /** The map, with one source in the place of 'source'. */
  private final class From implements Whereabouts {
    private final WaterPoint point;

    From(WaterPoint point) {
      this.point = point;
    }

    @Override
    public Position named(String name, Place at) throws InputException {
      return Names.fold(name).equals(SOURCE) ? NOWHERE : survey.named(name, at);
    }

    @Override
    public Trace trace(List<Position> stops, Ways ways, Place at) throws InputException {
      if (!stops.contains(NOWHERE)) {
        return survey.trace(stops, ways, at);
      }
      if (others(stops).isEmpty() || Extent.of(others(stops)).diagonal() > step.within) {
        throw new InputException(at, Message.of("best.no_route"));
      }
      Errand route = new Errand(stops, ways, Errand.reach(others(stops), step.within), step.within);
      if (!point.position().equals(NOWHERE)) {
        return survey.trace(from(point.position(), route), at);
      }
      routes.add(route);
      return new Trace(Terrain.slope(step.within, 0), List.of(), 1, 0);
    }

    @Override
    public boolean hasTerrain() {
      return survey.hasTerrain();
    }

    @Override
    public Trace drape(List<Position> points, Place at) throws InputException {
      return survey.drape(points, at);
    }

    @Override
    public List<Doubt> doubts() {
      return step.doubts(point);
    }
  }
}
