package org.hoseplan.scenario.keys;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.hoseplan.files.Dates;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of one block, with those of its type beneath them. After a fault a getter gives a
 * stand-in such as NaN, so that reading goes on and all faults are found.
 */
public final class Fields {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "on", "1", "tak", "ja", "prawda", "wahr");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "off", "0", "nie", "nein", "falsz", "falsch");

  public final Context context;
  public final Place place;
  private final BlockKeys shape;
  private final Map<String, Node.Entry> own;
  private final List<String> read = new ArrayList<>();
  private final List<EquipmentType> types = new ArrayList<>(1);
  private final List<Message> defaults = new ArrayList<>(0);
  private int faultsBefore;
  private boolean incomplete;

  public Fields(Node node, BlockKeys shape, Context context) {
    this.context = context;
    this.shape = shape;
    this.place = node.place();
    this.faultsBefore = context.faults.count();
    Node filled = context.variables.fill(node);
    if (filled instanceof Node.Mapping mapping) {
      own =
          shape.keys().keySet().containsAll(mapping.entries().keySet())
              ? mapping.entries()
              : withoutUnknown(mapping);
    } else {
      own = Map.of();
      if (!(filled instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
        context.fault(
            place, Message.of("key.no_block", shape.what(), String.join(", ", shape.names())));
        incomplete = true;
      }
    }
  }

  /** Reports unknown keys. A misspelt one stands in for the right one, so it is not missed too. */
  private Map<String, Node.Entry> withoutUnknown(Node.Mapping mapping) {
    Map<String, Node.Entry> known = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (folded, entry) -> {
              String typed = entry.key().text();
              if (shape.keys().containsKey(folded)) {
                known.put(folded, entry);
                return;
              }
              boolean valueless =
                  entry.value() instanceof Node.Scalar value && value.text().isEmpty();
              Message remedy = Names.suggest(typed, shape.names());
              if (typed.contains(":")) {
                remedy = Message.of("key.space_after_colon");
                incomplete = true;
              } else if (valueless && Names.nearest(typed, shape.names()) == null) {
                remedy = Message.of("key.comma_ends");
              }
              context.fault(
                  entry.key().place(), Message.of("key.unknown", typed, shape.what(), remedy));
              String meant = Names.nearest(typed, shape.names());
              if (meant != null) {
                known.putIfAbsent(Names.fold(meant), entry);
              }
            });
    return known;
  }

  /** Lays a type, and the types that it is based on, beneath the keys read so far. */
  public void addTypes(List<EquipmentType> more) {
    types.addAll(more);
  }

  /** After a fault in the type's name: its keys are unknown, so none is reported as missing. */
  public void giveUp() {
    incomplete = true;
  }

  /** Takes up reading again, so that the faults of other blocks since then do not count here. */
  public void resume() {
    faultsBefore = context.faults.count();
  }

  /** The block without its unknown keys. */
  public Node.Mapping known() {
    return new Node.Mapping(own, place);
  }

  /** Whether no fault has been found since this block was opened or resumed. */
  public boolean sound() {
    return !incomplete && context.faults.count() == faultsBefore;
  }

  public boolean has(Key key) {
    return own.containsKey(key.folded()) || typeWith(key) != null;
  }

  /** The type that gives a key's value; null where the block itself does, or none does. */
  public @Nullable EquipmentType typeWith(Key key) {
    if (!own.containsKey(key.folded())) {
      for (EquipmentType type : types) {
        if (type.keys().entries().containsKey(key.folded())) {
          return type;
        }
      }
    }
    return null;
  }

  private Node.@Nullable Entry entry(Key key) {
    EquipmentType type = typeWith(key);
    return (type == null ? own : type.keys().entries()).get(key.folded());
  }

  public @Nullable Node node(Key key) {
    read.add(key.folded());
    Node.Entry entry = entry(key);
    return entry == null ? null : entry.value();
  }

  /** Reports a fault at a key's value, or at the block where the key is not the user's. */
  public void fault(Key key, Message message) {
    Node.Entry entry = entry(key);
    EquipmentType type = typeWith(key);
    context.fault(
        entry == null || (type != null && type.builtIn())
            ? place
            : context.variables.fill(entry.value()).place(),
        message);
  }

  /** Whether a key is there; reports it where it is not. */
  public boolean require(Key key) {
    return requireOne(key) != null;
  }

  /** Which of these rival keys is given. The block's own choice overrides its type's. */
  public @Nullable Key oneOf(Key... rivals) {
    for (int layer = -1; layer < types.size(); layer++) {
      Map<String, Node.Entry> entries = layer < 0 ? own : types.get(layer).keys().entries();
      Key found = null;
      for (Key rival : rivals) {
        if (entries.containsKey(rival.folded()) && found == null) {
          found = rival;
        } else if (entries.containsKey(rival.folded()) && found != null) {
          read.add(rival.folded());
          fault(rival, Message.of("key.rivals", found.name(), rival.name()));
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public @Nullable Key requireOne(Key... rivals) {
    Key found = oneOf(rivals);
    if (found == null && !incomplete) {
      context.fault(
          place,
          Message.of(
              "key.missing",
              shape.what(),
              Arrays.stream(rivals)
                  .map(key -> Message.plain("'" + key.name() + "'"))
                  .reduce((a, b) -> Message.of("key.or", a, b))
                  .orElseThrow(),
              rivals[0].usage()));
    }
    return found;
  }

  public double need(Key key) {
    return require(key) ? get(key, Double.NaN) : Double.NaN;
  }

  public double get(Key key, double absent) {
    Node node = node(key);
    return node == null ? absent : context.quantity(node, key);
  }

  public OptionalDouble optional(Key key) {
    Node node = node(key);
    return node == null ? OptionalDouble.empty() : OptionalDouble.of(context.quantity(node, key));
  }

  /** As {@link #get}, and a report lists the value as assumed where it was. */
  public double assume(Key key, double absent) {
    if (!has(key)) {
      defaults.add(Message.of("text.key_value", key.name(), key.measure().of(absent)));
    }
    return get(key, absent);
  }

  /** The values that were assumed since this was last asked. */
  public List<Message> takeDefaults() {
    List<Message> taken = List.copyOf(defaults);
    defaults.clear();
    return taken;
  }

  public void adoptDefaults(Fields inner) {
    defaults.addAll(inner.takeDefaults());
  }

  public Node.@Nullable Scalar scalar(Key key) {
    Node node = node(key);
    return node == null ? null : context.scalar(node, key);
  }

  /** Text as typed, or empty. */
  public String text(Key key) {
    Node.Scalar value = scalar(key);
    if (value != null && value.text().length() > Limits.TEXT) {
      fault(key, Message.of("key.too_long", key.name(), Limits.TEXT));
    }
    if (value != null && own.containsKey(key.folded())) {
      TextHints.of(key, value).forEach(context.notices::add);
    }
    return value == null ? "" : value.text();
  }

  /**
   * A date; null where there is none, and after a fault.
   *
   * @param american whether 5/4/2026 is known to put the month first
   */
  public @Nullable LocalDate date(Key key, boolean american) {
    Node.Scalar typed = scalar(key);
    try {
      return typed != null && !typed.text().isEmpty() && context.given(typed, key)
          ? Dates.parse(typed, american)
          : null;
    } catch (InputException e) {
      context.faults.addAll(e);
      return null;
    }
  }

  public boolean flag(Key key) {
    Node.Scalar value = scalar(key);
    String word = value == null ? "no" : Names.fold(value.text());
    if (value != null && !YES.contains(word) && !NO.contains(word)) {
      fault(key, Message.of("key.no_flag", key.name(), value.text()));
    }
    return YES.contains(word);
  }

  /** One of the key's choices, as the key spells it; empty after a fault. */
  public String choice(Key key, String absent) {
    Node.Scalar value = scalar(key);
    if (value == null || !context.given(value, key)) {
      return has(key) ? "" : absent;
    }
    String typed = Names.fold(value.text());
    for (String choice : key.choices()) {
      if (choice.equals(value.text()) || Names.fold(choice).equals(typed)) {
        return choice;
      }
    }
    fault(
        key,
        Message.of(
            "key.no_choice", key.name(), value.text(), Names.suggest(value.text(), key.choices())));
    return "";
  }

  public List<Node> items(Key key) {
    Node node = node(key);
    return node == null ? List.of() : context.items(node);
  }

  /** The block under a key; an empty one where the key is not there. */
  public Fields block(Key key) {
    Node node = node(key);
    return new Fields(
        node == null ? new Node.Mapping(Map.of(), place) : node,
        Objects.requireNonNull(key.inner()),
        context);
  }

  public List<Fields> blocks(Key key) {
    return items(key).stream()
        .map(item -> new Fields(item, Objects.requireNonNull(key.inner()), context))
        .toList();
  }

  /** Reports keys that were written but have no effect, so that none is ignored silently. */
  public void finish(Message what) {
    if (sound()) {
      own.forEach(
          (folded, entry) -> {
            if (!read.contains(folded)) {
              context.fault(
                  entry.key().place(), Message.of("key.no_effect", entry.key().text(), what));
            }
          });
    }
  }
}
