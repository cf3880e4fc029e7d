package org.hoseplan.scenario.map;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.Kind;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.SourceStep;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.Amount;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.hoseplan.units.Unit;
import org.hoseplan.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A 'source: best' step, and the steps that stand in its place for one source. */
final class BestStep {
  private static final double WITHIN = 2000;
  private static final int ALTERNATIVES = 3;

  /** The keys that go on to the source that is tried, and those that only a hydrant takes. */
  private static final List<String> ANY = List.of("id", "note", "temperature");

  private static final List<String> OF_HYDRANTS = List.of("min_residual", "rule");

  final Node.Mapping node;
  final double within;
  final int alternatives;
  private final Map<WaterPoint.Figure, Double> assumed = new EnumMap<>(WaterPoint.Figure.class);
  private final Node.@Nullable Mapping suction;
  private final Node.@Nullable Mapping feed;
  private final Context context;

  BestStep(Node.Mapping node, Context context) {
    this.node = node;
    this.context = context;
    Fields fields = new Fields(node, StepKinds.of(Kind.SOURCE).keys(), context);
    within = fields.get(SourceStep.WITHIN, WITHIN);
    alternatives = (int) fields.get(SourceStep.ALTERNATIVES, ALTERNATIVES);
    Fields block = fields.block(SourceStep.ASSUMED);
    for (WaterPoint.Figure figure : WaterPoint.Figure.values()) {
      block.optional(SourceStep.keyOf(figure)).ifPresent(value -> assumed.put(figure, value));
    }
    if (assumed.getOrDefault(WaterPoint.Figure.RESIDUAL, Double.NaN)
        >= assumed.getOrDefault(WaterPoint.Figure.STATIC, Double.NaN)) {
      block.fault(SourceStep.keyOf(WaterPoint.Figure.RESIDUAL), Message.of("step.no_drop"));
    }
    suction = hoseStep(fields, SourceStep.SUCTION);
    feed = hoseStep(fields, SourceStep.FEED);
    Stream.of(List.of(Kind.SOURCE.key()), ANY, OF_HYDRANTS)
        .flatMap(List::stream)
        .forEach(
            key ->
                fields.node(
                    Objects.requireNonNull(
                        StepKinds.of(Kind.SOURCE).keys().keys().get(Names.fold(key)))));
    fields.finish(Message.of("block.typed_step", "best", Kind.SOURCE.key()));
  }

  private static Node.@Nullable Mapping hoseStep(Fields fields, Key key) {
    Node written = fields.node(key);
    if (written == null) {
      return null;
    }
    if (fields.context.variables.fill(written) instanceof Node.Mapping hose
        && hose.get(Kind.HOSE.key()) != null) {
      return hose;
    }
    fields.fault(key, Message.of("best.hose_step", key.usage()));
    return null;
  }

  static boolean is(Node step, Context context) {
    Node kind = step instanceof Node.Mapping keys ? keys.get(Kind.SOURCE.key()) : null;
    return kind != null
        && context.variables.fill(kind) instanceof Node.Scalar word
        && Names.fold(word.text()).equals("best");
  }

  private List<WaterPoint.Figure> assumedFor(WaterPoint point) {
    return point.sort().figures().stream()
        .filter(figure -> !point.figures().containsKey(figure) && assumed.containsKey(figure))
        .toList();
  }

  private Map<WaterPoint.Figure, Double> figures(WaterPoint point) {
    Map<WaterPoint.Figure, Double> figures = new EnumMap<>(WaterPoint.Figure.class);
    figures.putAll(point.figures());
    assumedFor(point).forEach(figure -> figures.put(figure, assumed.get(figure)));
    return figures;
  }

  private static String keys(Stream<WaterPoint.Figure> figures) {
    return figures.map(WaterPoint.Figure::key).collect(Collectors.joining(", "));
  }

  /** What a source lacks to be solved, if anything. */
  Optional<Message> lack(WaterPoint point) {
    Map<WaterPoint.Figure, Double> figures = figures(point);
    String missing =
        keys(
            point.sort().figures().stream()
                .filter(figure -> !figures.containsKey(figure))
                .filter(
                    figure ->
                        point.sort() == WaterPoint.Sort.HYDRANT
                            || (point.sort() == WaterPoint.Sort.OPEN_WATER
                                && figure == WaterPoint.Figure.LIFT)));
    if (!missing.isEmpty()) {
      return Optional.of(Message.of("lost.unknown", missing));
    }
    return point.sort() == WaterPoint.Sort.TANK
            && suction == null
            && figures.getOrDefault(WaterPoint.Figure.LIFT, 0.0) != 0
        ? Optional.of(Message.of("lost.no_suction"))
        : Optional.empty();
  }

  List<Doubt> doubts(WaterPoint point) {
    Message why =
        switch (point.state()) {
          case READY, OUT_OF_ORDER ->
              point.origin() == WaterPoint.Origin.MAP
                  ? Message.of("doubt.mapped", point.id())
                  : assumedFor(point).isEmpty()
                      ? null
                      : Message.of("doubt.assumed", point.id(), keys(assumedFor(point).stream()));
          case OLD ->
              Message.of(
                  "doubt.old_test", point.id(), Objects.requireNonNullElse(point.tested(), "?"));
          case POSTDATED ->
              Message.of(
                  "doubt.postdated", point.id(), Objects.requireNonNullElse(point.tested(), "?"));
          case IMPLAUSIBLE -> Message.of("doubt.implausible", point.id());
          case NAMESAKE -> Message.of("doubt.namesake", point.id());
          case BAD_ROW -> Message.of("doubt.bad_row", point.id());
          case UNSURE -> Message.of("doubt.state", point.id(), point.remark());
        };
    return why == null
        ? List.of()
        : List.of(
            new Doubt(
                node.get("id") instanceof Node.Scalar id ? id.text() : point.id(),
                Doubt.Ground.SOURCE_DATA,
                why));
  }

  /** Whether a tank is taken to lie level with the pump, for want of a lift. */
  boolean levelTank(WaterPoint point) {
    return point.sort() == WaterPoint.Sort.TANK
        && !figures(point).containsKey(WaterPoint.Figure.LIFT);
  }

  /**
   * The source, and its suction hose or its feed hose.
   *
   * @param after the steps that follow it in its lay
   */
  List<Node> steps(WaterPoint point, List<Node> after) {
    Map<String, Node.Entry> source = new LinkedHashMap<>();
    put(source, Kind.SOURCE.key(), point.sort().key());
    put(source, "id", point.id().replace('$', '＄'));
    Stream.concat(
            ANY.stream(),
            point.sort() == WaterPoint.Sort.HYDRANT ? OF_HYDRANTS.stream() : Stream.empty())
        .map(Names::fold)
        .filter(node.entries()::containsKey)
        .forEach(key -> source.put(key, node.entries().get(key)));
    Map<String, Node.Entry> hose =
        new LinkedHashMap<>(suction == null ? Map.of() : suction.entries());
    figures(point)
        .forEach(
            (figure, si) -> {
              Unit unit = UnitSystem.METRIC.unit(SourceStep.keyOf(figure).measure());
              boolean rise =
                  figure == WaterPoint.Figure.LIFT && point.sort() == WaterPoint.Sort.TANK;
              put(
                  rise ? hose : source,
                  rise ? Keys.RISE.name() : figure.key(),
                  new Amount(unit.fromSi(si), unit).typed());
            });
    Node first = new Node.Mapping(source, node.place());
    if (point.sort() == WaterPoint.Sort.HYDRANT) {
      Optional<Node.Mapping> line =
          feed != null ? Optional.of(feed) : FeedHose.before(after, context);
      return Stream.concat(Stream.of(first), line.stream()).toList();
    }
    return suction == null
        ? List.of(first)
        : List.of(first, new Node.Mapping(hose, suction.place()));
  }

  private void put(Map<String, Node.Entry> entries, String key, String value) {
    Node.Scalar name = new Node.Scalar(key, node.place(), DecimalMark.EXACT);
    entries.put(Names.fold(key), new Node.Entry(name, name.with(value)));
  }
}
