package org.hoseplan.scenario.lay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.model.JoinedPoints;
import org.hoseplan.model.Kind;
import org.hoseplan.model.Link;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.steps.DividerStep;
import org.hoseplan.scenario.steps.GaugeReader;
import org.hoseplan.scenario.steps.SourceStep;
import org.hoseplan.scenario.steps.Step;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Walks the lays of one system and joins their steps into a network. */
final class LayWalker {
  /** Where the water is once an outlet or a divider's branches have taken it all. */
  private static final int ENDED = -2;

  private static final List<String> KIND_NAMES =
      Arrays.stream(Kind.values()).map(Kind::key).toList();

  final List<Step> steps = new ArrayList<>();

  /** Junctions and parallels, which are no links. */
  final List<Step> markers = new ArrayList<>();

  private final Context context;
  private final JoinedPoints points = new JoinedPoints(0);
  private final Map<String, Step> junctions = new HashMap<>();

  private int feeders;

  /** Whether a step could not be made out, so that the network's shape is not to be trusted. */
  boolean broken;

  /** What stands in place of a step, by its place among the steps as written. */
  private final Map<Integer, List<Node>> rewritten;

  private int written;

  LayWalker(Context context, Map<Integer, List<Node>> rewritten) {
    this.context = context;
    this.rewritten = rewritten;
  }

  /** Walks a lay that must end in an outlet or a junction. */
  void wholeLay(Node lay, int start) {
    List<Node> items = stepsOf(lay);
    int end = walk(items, start);
    if (end != ENDED
        && !broken
        && !isLoneHydrant(items)
        && !items.isEmpty()
        && kindOf(items.get(items.size() - 1)) != Kind.JUNCTION) {
      fail(items.get(items.size() - 1).place(), Message.of("lay.no_end"));
    }
  }

  private boolean isLoneHydrant(List<Node> lay) {
    return lay.size() == 1 && steps.size() == 1 && SourceStep.isHydrant(steps.get(0));
  }

  private List<Node> stepsOf(Node lay) {
    List<Node> items = context.items(lay);
    if (items.isEmpty()) {
      fail(lay.place(), Message.of("lay.empty"));
    }
    return items;
  }

  private int walk(List<Node> items, int start) {
    int at = start;
    for (Node item : items) {
      if (steps.size() >= Limits.STEPS || markers.size() >= Limits.STEPS) {
        fail(item.place(), Message.of("lay.too_many_steps", Limits.STEPS));
        return ENDED;
      }
      Kind kind = kindOf(item);
      if (kind != null && at == ENDED) {
        fail(item.place(), Message.of("lay.after_end", kind.key()));
        at = points.add();
      }
      List<Node> instead =
          kind == Kind.JUNCTION || kind == Kind.PARALLEL ? null : rewritten.get(written++);
      for (Node each : instead == null ? List.of(item) : instead) {
        Kind own = instead == null ? kind : kindOf(each);
        at = own == null ? at : step(own, new Fields(each, StepKinds.of(own).keys(), context), at);
      }
    }
    return at;
  }

  private @Nullable Kind kindOf(Node item) {
    if (!(context.variables.fill(item) instanceof Node.Mapping mapping)) {
      fail(
          item.place(),
          item instanceof Node.Sequence
              ? Message.of("lay.list_for_step")
              : Message.of("lay.no_step"));
      return null;
    }
    Kind found = null;
    for (Kind kind : Kind.values()) {
      Node.Entry entry = mapping.entries().get(kind.key());
      if (entry != null && found == null) {
        found = kind;
      } else if (entry != null && found != null && !(found == Kind.RELAY && kind == Kind.HOSE)) {
        fail(entry.key().place(), Message.of("lay.two_kinds", found.key(), kind.key()));
        return null;
      }
    }
    if (found == null) {
      Node.Scalar first =
          mapping.entries().values().stream()
              .map(Node.Entry::key)
              .filter(key -> Names.nearest(key.text(), KIND_NAMES) != null)
              .findFirst()
              .orElse(null);
      fail(
          first == null ? item.place() : first.place(),
          first == null
              ? Message.of("lay.no_kind", String.join(", ", KIND_NAMES))
              : Message.of(
                  "lay.unknown_kind", first.text(), Names.suggest(first.text(), KIND_NAMES)));
    }
    return found;
  }

  private int step(Kind kind, Fields fields, int at) {
    if (kind == Kind.JUNCTION) {
      return junction(fields, at);
    }
    if (kind == Kind.PARALLEL) {
      return parallel(fields, at);
    }
    if (kind == Kind.SOURCE && at != Link.OUTSIDE) {
      fail(fields.place, Message.of("lay.late_source"));
    }
    boolean feeds = kind.begins();
    if (feeds && ++feeders == Limits.PUMPS + 1) {
      fail(fields.place, Message.of("lay.too_many_pumps", Limits.PUMPS));
    }
    if (!feeds && at == Link.OUTSIDE && !broken) {
      fail(fields.place, Message.of("lay.no_source", kind.key()));
    }
    boolean outlet = kind.ends();
    Step step =
        new Step(
            kind,
            fields,
            feeds || at != Link.OUTSIDE ? at : points.add(),
            outlet ? Link.OUTSIDE : points.add());
    steps.add(step);
    if (kind == Kind.DIVIDER && fields.has(DividerStep.BRANCHES)) {
      lays(fields, DividerStep.BRANCHES).forEach(branch -> wholeLay(branch, step.to));
      return ENDED;
    }
    return outlet ? ENDED : step.to;
  }

  /**
   * The lays under a key. Steps with one dash too few would each pass for a lay, so refuse them.
   */
  List<Node> lays(Fields fields, Key key) {
    List<Node> lays = fields.items(key);
    if (lays.isEmpty()) {
      broken = true;
      fields.fault(key, Message.of("lay.no_lays", key.name()));
    }
    for (Node lay : lays) {
      if (context.variables.fill(lay) instanceof Node.Mapping step
          && lays.size() > 1
          && step.get("nozzle") == null
          && step.get("demand") == null) {
        fail(lay.place(), Message.of("lay.one_dash", key.name()));
        return List.of();
      }
    }
    return lays;
  }

  private int junction(Fields fields, int at) {
    Key key = StepKinds.of(Kind.JUNCTION).naming();
    Node.Scalar name = fields.scalar(key);
    int here = at == Link.OUTSIDE ? points.add() : at;
    if (name == null || !context.given(name, key)) {
      broken = true;
      return here;
    }
    Step marker = new Step(Kind.JUNCTION, fields, here, here);
    marker.type = name.text();
    // Only letter case and spaces are ignored: "1-11" and "11-1" are two points.
    Step first =
        junctions.putIfAbsent(name.text().toLowerCase(Locale.ROOT).replace(" ", ""), marker);
    if (first != null) {
      points.join(first.to, here);
    }
    if (first == null || !marker.id.isEmpty() || fields.has(GaugeReader.MEASURED)) {
      markers.add(marker);
    }
    return here;
  }

  private int parallel(Fields fields, int at) {
    int meeting = points.add();
    markers.add(new Step(Kind.PARALLEL, fields, at, meeting));
    for (Node lay : lays(fields, StepKinds.of(Kind.PARALLEL).naming())) {
      int end = walk(stepsOf(lay), at);
      if (end == ENDED) {
        fail(lay.place(), Message.of("lay.parallel_ends"));
      } else if (end != Link.OUTSIDE) {
        points.join(meeting, end);
      }
    }
    return meeting;
  }

  private void fail(Place place, Message message) {
    broken = true;
    context.fault(place, message);
  }

  /**
   * Gives joined points one number, counted from 0 without gaps, and returns how many there are.
   */
  int numberPoints() {
    int[] numbers = new int[points.size()];
    int count = 0;
    for (int point = 0; point < numbers.length; point++) {
      numbers[point] = points.find(point) == point ? count++ : numbers[points.find(point)];
    }
    for (List<Step> some : List.of(steps, markers)) {
      for (Step step : some) {
        step.from = step.from < 0 ? Link.OUTSIDE : numbers[step.from];
        step.to = step.to < 0 ? Link.OUTSIDE : numbers[step.to];
      }
    }
    return count;
  }
}
