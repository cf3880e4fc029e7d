package org.hoseplan.scenario.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.model.Kind;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.units.DecimalMark;

/** The hose between a chosen hydrant and the first pump, where the scenario gives none. */
final class FeedHose {
  /** For a hose whose type has no section. */
  private static final String USUAL_LENGTH = "20 m";

  private FeedHose() {}

  /** One section of the line's hose, if these steps reach a pump before any hose or pipe. */
  static Optional<Node.Mapping> before(List<Node> steps, Context context) {
    boolean pumpFirst =
        steps.stream()
            .flatMap(
                step ->
                    Stream.of(Kind.RELAY, Kind.PUMP, Kind.HOSE, Kind.PIPE, Kind.PARALLEL, Kind.TANK)
                        .filter(kind -> has(step, kind)))
            .findFirst()
            .filter(kind -> kind == Kind.RELAY || kind == Kind.PUMP)
            .isPresent();
    return pumpFirst
        ? steps.stream()
            .flatMap(FeedHose::hosesIn)
            .findFirst()
            .map(line -> sectionOf(line, context))
        : Optional.empty();
  }

  private static boolean has(Node step, Kind kind) {
    return step instanceof Node.Mapping keys && keys.get(kind.key()) != null;
  }

  private static Stream<Node.Mapping> hosesIn(Node node) {
    return has(node, Kind.HOSE)
        ? Stream.of((Node.Mapping) node)
        : MapReader.children(node).flatMap(FeedHose::hosesIn);
  }

  private static Node.Mapping sectionOf(Node.Mapping line, Context context) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>(line.entries());
    entries
        .keySet()
        .retainAll(
            Stream.concat(Stream.of(HoseStep.HOSE), HoseStep.TYPE_KEYS.stream())
                .map(Key::folded)
                .toList());
    Catalog.Found type =
        context.variables.fill(Objects.requireNonNull(line.get(Kind.HOSE.key())))
                instanceof Node.Scalar name
            ? Catalog.of(context).find(HoseStep.TYPES, name, new Context(context.inputs))
            : null;
    boolean inSections =
        entries.containsKey(HoseStep.SECTION.folded())
            || (type != null
                && type.chain().stream().anyMatch(each -> !each.text(HoseStep.SECTION).isEmpty()));
    Node.Scalar key =
        new Node.Scalar(
            inSections ? HoseStep.SECTIONS.name() : Keys.LENGTH.name(),
            line.place(),
            DecimalMark.EXACT);
    entries.put(
        Names.fold(key.text()), new Node.Entry(key, key.with(inSections ? "1" : USUAL_LENGTH)));
    return new Node.Mapping(entries, line.place());
  }
}
