package org.hoseplan.scenario.keys;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.units.Message;

/** The values of {@code $name}, from a sweep or from a row of a table, by folded name. */
public record Variables(Map<String, Node> values) {
  public static final Variables NONE = new Variables(Map.of());

  private static final Pattern USE =
      Pattern.compile("\\$(?:\\{([^{}$]{1,100})\\}|(\\p{L}[\\p{L}\\p{N}_]*))");

  public Variables with(Map<String, Node> more) {
    Map<String, Node> all = new HashMap<>(values);
    all.putAll(more);
    return new Variables(all);
  }

  /**
   * A lone variable becomes its value, with that value's place; others are filled into the text.
   */
  public Node fill(Node node) {
    if (values.isEmpty()
        || !(node instanceof Node.Scalar scalar)
        || scalar.text().indexOf('$') < 0) {
      return node;
    }
    Matcher use = USE.matcher(scalar.text());
    if (use.matches()) {
      return values.getOrDefault(name(use), node);
    }
    Node.Scalar origin = scalar;
    StringBuilder filled = new StringBuilder();
    for (use.reset(); use.find(); ) {
      if (values.get(name(use)) instanceof Node.Scalar value && filled.length() <= Limits.TEXT) {
        use.appendReplacement(filled, Matcher.quoteReplacement(value.text()));
        // As in "$length m": a fault is then the cell's, and so is the decimal mark.
        origin = use.start() == 0 ? value : origin;
      }
    }
    return origin.with(use.appendTail(filled).toString());
  }

  private static String name(Matcher use) {
    return Names.fold(use.group(1) != null ? use.group(1) : use.group(2));
  }

  /** Calls for every value under a node. */
  public static void eachScalar(Node node, Consumer<Node.Scalar> action) {
    if (node instanceof Node.Scalar scalar) {
      action.accept(scalar);
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> eachScalar(item, action));
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(entry -> eachScalar(entry.value(), action));
    }
  }

  /** The folded names of the variables that are written under a node. */
  public static Set<String> usedIn(Node node) {
    Set<String> names = new LinkedHashSet<>();
    eachScalar(
        node,
        scalar -> {
          if (scalar.text().indexOf('$') >= 0) {
            for (Matcher use = USE.matcher(scalar.text()); use.find(); ) {
              names.add(name(use));
            }
          }
        });
    return names;
  }

  public Message unknown(String typed) {
    return Message.of(
        "sweep.unknown",
        typed,
        values.isEmpty()
            ? Message.of("sweep.add_it")
            : Names.suggest(
                typed, new TreeSet<>(values.keySet()).stream().map(name -> "$" + name).toList()));
  }
}
