package org.hoseplan.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.yaml.Offsets;
import org.hoseplan.language.Language;
import org.hoseplan.model.Kind;
import org.hoseplan.request.StatedValue;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.keys.Keys;
import org.hoseplan.scenario.lay.SystemReader;
import org.hoseplan.scenario.map.MapReader;
import org.hoseplan.scenario.steps.FleetReader;
import org.hoseplan.scenario.steps.Step;
import org.hoseplan.scenario.steps.StepKinds;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Lists a scenario's values: first those of its steps, in their order, then all others. */
final class StatedValues {
  /** The paths of text that no figure depends on. */
  private static final Pattern IN_WORDS =
      Pattern.compile(
          "title|notes|report/.*|site/(?:name|address|author|reference)|systems/name|(?:.*/)?note|(?:systems|lays?)/(?:.*/)?id");

  /** What a step may well be given, though it does not state it. */
  private static final Map<Kind, List<String>> USUAL =
      Map.of(
          Kind.HOSE, List.of("rise", "lines"),
          Kind.PIPE, List.of("rise"),
          Kind.RELAY, List.of("rise", "lines", "pressure", "min_inlet"),
          Kind.PUMP, List.of("pressure"),
          Kind.NOZZLE, List.of("tip", "pressure", "flow"),
          Kind.DEMAND, List.of("pressure"));

  private final Offsets offsets;
  private final Context context;
  private final boolean merges;
  private final boolean mapped;

  /** Each step with its uses, by where it begins. */
  private final Map<Integer, Step> steps = new HashMap<>();

  private final Map<Integer, List<StatedValue.Use>> stepUses = new HashMap<>();
  private final Map<String, StatedValue> found = new LinkedHashMap<>();

  /** The place of the system that the walk is in. */
  private int system;

  /**
   * How far the walk has come.
   *
   * @param own the step whose own key this is, by where it begins; or −1
   */
  private record Trail(
      String path, StatedValue.Use home, Message owner, List<Message> label, int own) {
    Trail into(String key, Message word, int step) {
      return new Trail(path.isEmpty() ? key : path + "/" + key, home, owner, with(word), step);
    }

    Trail item(Message word) {
      return new Trail(path, home, owner, with(word), -1);
    }

    Trail under(StatedValue.Use step, Message other) {
      return new Trail(path, step, other, List.of(), -1);
    }

    private List<Message> with(Message word) {
      List<Message> longer = new ArrayList<>(label);
      longer.add(word);
      return longer;
    }

    String key() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  private StatedValues(String text, Fields top) {
    this.offsets = new Offsets(text);
    this.context = top.context;
    this.merges = text.contains("<<");
    this.mapped = top.has(MapReader.MAP);
  }

  static List<StatedValue> of(String text, Fields top, List<Fields> systems) {
    StatedValues all = new StatedValues(text, top);
    for (int system = 0; system < systems.size(); system++) {
      for (Step step : SystemReader.stepsOf(systems.get(system))) {
        int start = all.offsets.of(step.fields.place);
        all.steps.putIfAbsent(start, step);
        all.stepUses
            .computeIfAbsent(start, key -> new ArrayList<>())
            .add(new StatedValue.Use(system, step.id, ""));
      }
    }
    Trail root =
        new Trail("", StatedValue.Use.ELSEWHERE, Message.of("edit.general"), List.of(), -1);
    all.block(top.known(), ScenarioReader.SHAPE, root, -1);
    List<StatedValue> values = new ArrayList<>(all.found.values());
    values.sort(
        Comparator.comparingInt(
            value ->
                value.home().system() >= 0
                    ? 0
                    : value.uses().contains(StatedValue.Use.IN_WORDS) ? 2 : 1));
    return values;
  }

  private static Message word(String key) {
    return Language.ENGLISH.texts().containsKey("input." + key)
        ? Message.of("input." + key)
        : Message.plain(key);
  }

  /** The keys of a block. Without a shape they may be names that the user chose. */
  private void block(Node.Mapping block, @Nullable BlockKeys shape, Trail trail, int step) {
    List<Runnable> branches = new ArrayList<>();
    block
        .entries()
        .forEach(
            (folded, entry) -> {
              Key key = shape == null ? null : shape.keys().get(folded);
              String name = key == null ? entry.key().text() : key.name();
              boolean named =
                  key == null && trail.path().matches("vary|stock/.*|equipment/\\w+|.*/pressures");
              Trail next = trail.into(name, named ? Message.plain(name) : word(name), step);
              if (trail.path().isEmpty() && entry.value() instanceof Node.Mapping) {
                next = next.under(trail.home(), word(name));
              }
              if (key != null && (key.form() == Key.Form.LAY || key.form() == Key.Form.LAYS)) {
                Trail lay = next;
                branches.add(() -> lay(entry.value(), lay));
              } else if (!Keys.FORMAT.equals(key)) {
                boolean naming =
                    step >= 0 && name.equals(Objects.requireNonNull(steps.get(step)).kind.key());
                value(
                    entry.value(),
                    key,
                    next,
                    naming ? StatedValue.Presence.NEEDED : StatedValue.Presence.OPTIONAL);
              }
            });
    if (step >= 0 && shape != null) {
      leftOut(block, shape, trail, step);
    }
    branches.forEach(Runnable::run);
  }

  private void lay(Node node, Trail trail) {
    if (node instanceof Node.Sequence list) {
      list.items().forEach(item -> lay(item, trail));
    } else if (node instanceof Node.Mapping keys) {
      int start = offsets.of(keys.place());
      Step step = steps.get(start);
      if (step == null) {
        Kind kind = keys.get(Kind.PARALLEL.key()) == null ? Kind.JUNCTION : Kind.PARALLEL;
        StatedValue.Use among = new StatedValue.Use(system, "", "");
        block(
            keys,
            StepKinds.of(kind).keys(),
            trail.under(among, Message.of("kind." + kind.key())),
            -1);
      } else {
        // The best source takes the id of whichever is chosen.
        StatedValue.Use home =
            keys.get(Kind.SOURCE.key()) instanceof Node.Scalar kind
                    && Names.fold(kind.text()).equals("best")
                ? new StatedValue.Use(system, "", "")
                : Objects.requireNonNull(stepUses.get(start)).get(0);
        block(
            keys,
            StepKinds.of(step.kind).keys(),
            trail.under(home, Message.of("kind." + step.kind.key())),
            start);
      }
    }
  }

  private void value(Node node, @Nullable Key key, Trail trail, StatedValue.Presence presence) {
    if (node instanceof Node.Scalar scalar) {
      if (!scalar.text().isEmpty()) {
        add(offsets.of(scalar.place()), presence, scalar, key, trail);
      }
    } else if (node instanceof Node.Mapping keys
        && key != null
        && key.form() == Key.Form.NAMED_BLOCKS) {
      keys.entries()
          .values()
          .forEach(
              type ->
                  value(
                      type.value(),
                      Key.nested("", Key.Form.BLOCK, "", Objects.requireNonNull(key.inner())),
                      trail.under(trail.home(), Message.plain(type.key().text())),
                      presence));
    } else if (node instanceof Node.Mapping keys) {
      block(keys, key == null ? null : key.inner(), trail, -1);
    } else if (node instanceof Node.Sequence list) {
      boolean pair = list.items().size() == 2 && list.items().get(0) instanceof Node.Scalar;
      for (int n = 0; n < list.items().size(); n++) {
        Trail item = trail.item(itemWord(trail, pair, n));
        if (trail.path().equals("systems")) {
          system = n;
          item = trail.under(new StatedValue.Use(n, "", ""), Message.of("col.system"));
        }
        value(list.items().get(n), key, item, StatedValue.Presence.NEEDED);
      }
    }
  }

  private static Message itemWord(Trail trail, boolean pair, int n) {
    if (pair && trail.key().equals("route")) {
      return Message.of(n == 0 ? "col.distance" : "col.height");
    }
    return pair && trail.key().matches("at|from|to|via")
        ? Message.of(n == 0 ? "edit.latitude" : "edit.longitude")
        : Message.plain(Integer.toString(n + 1));
  }

  private void leftOut(Node.Mapping step, BlockKeys shape, Trail trail, int start) {
    for (String name :
        USUAL.getOrDefault(Objects.requireNonNull(steps.get(start)).kind, List.of())) {
      if (step.get(name) == null && !(name.equals("rise") && step.get("route") != null)) {
        add(
            start,
            StatedValue.Presence.LEFT_OUT,
            new Node.Scalar("", step.place(), DecimalMark.UNKNOWN),
            shape.keys().get(Names.fold(name)),
            trail.into(name, word(name), start));
      }
    }
  }

  private void add(
      int offset,
      StatedValue.Presence presence,
      Node.Scalar value,
      @Nullable Key key,
      Trail trail) {
    Step step = steps.get(trail.own());
    if (step != null
        && step.kind == Kind.RELAY
        && trail.key().equals("pressure")
        && FleetReader.ignoresPressure(step)) {
      // The cells of its pumps' own pressures are the ones to edit.
      return;
    }
    boolean leftOut = presence == StatedValue.Presence.LEFT_OUT;
    StatedValue stated =
        found.computeIfAbsent(
            offset + (leftOut ? trail.key() : ""),
            place -> {
              StatedValue.Allowed allowed =
                  Typing.allowed(key, trail.path(), value.text(), context);
              boolean naming =
                  trail.own() >= 0
                      && presence == StatedValue.Presence.NEEDED
                      && allowed.measure() == null
                      && !trail.key().equals(Kind.DEMAND.key());
              return new StatedValue(
                  new StatedValue.Spot(offset, trail.path(), presence),
                  trail.home(),
                  trail.owner(),
                  naming ? List.of(word("type")) : trail.label(),
                  value.text(),
                  Typing.amount(value, allowed),
                  allowed,
                  new ArrayList<>());
            });
    if (IN_WORDS.matcher(trail.path()).matches() || (!mapped && trail.path().equals("site/date"))) {
      stated.uses().add(StatedValue.Use.IN_WORDS);
      return;
    }
    // A key that is added to a step is also added to those that merge it in.
    if (trail.own() < 0 || (leftOut && merges)) {
      stated.uses().add(StatedValue.Use.ELSEWHERE);
    }
    stepUses
        .getOrDefault(trail.own(), List.of())
        .forEach(
            use -> stated.uses().add(new StatedValue.Use(use.system(), use.step(), trail.key())));
  }
}
