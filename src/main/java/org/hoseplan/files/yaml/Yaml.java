package org.hoseplan.files.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoseplan.files.Faults;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML into nodes from SnakeYAML's events. Every value stays the text that was typed, no tag
 * builds an object, and the limits apply while the file is read, not after.
 */
public final class Yaml {
  private record Anchored(Node node, int size) {}

  private final String file;
  private final List<String> lines;
  private final Faults faults;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int aliases;
  private boolean splitAtComma;

  private Yaml(String text, String file, Faults faults) {
    this.file = file;
    this.lines = text.lines().toList();
    this.faults = faults;
    this.parser = parser(text);
  }

  static Parser parser(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.YAML_CHARACTERS);
    return new ParserImpl(new StreamReader(YamlTyping.mend(text)), options);
  }

  /** Reads one document. Faults that leave the rest readable go to {@code faults}. */
  public static Node parse(String text, String file, Faults faults) throws InputException {
    if (text.length() > Limits.YAML_CHARACTERS
        || text.chars().filter(c -> c == '\n').count() > Limits.YAML_VALUES) {
      throw new InputException(
          Place.startOf(file),
          Message.of("yaml.too_large", Limits.YAML_CHARACTERS, Limits.YAML_VALUES));
    }
    if (text.lines().anyMatch(line -> line.length() > Limits.YAML_LINE)) {
      throw new InputException(Place.startOf(file), Message.of("yaml.long_line", Limits.YAML_LINE));
    }
    Yaml yaml = new Yaml(text, file, faults);
    try {
      return yaml.document();
    } catch (MarkedYAMLException e) {
      Place place = yaml.place(e.getProblemMark());
      throw YamlTyping.explain(e, place, yaml.place(e.getContextMark()));
    } catch (YAMLException | IllegalArgumentException e) {
      throw new InputException(
          Place.startOf(file), Message.of("yaml.unreadable", String.valueOf(e.getMessage())));
    }
  }

  private Node document() throws InputException {
    parser.getEvent();
    Node root = null;
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node node = node(0, false);
      parser.getEvent();
      if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
        if (root != null) {
          throw new InputException(node.place(), Message.of("yaml.second_document"));
        }
        root = node;
      }
    }
    if (root == null) {
      throw new InputException(Place.startOf(file), Message.of("yaml.empty"));
    }
    return root;
  }

  private Node node(int depth, boolean inFlow) throws InputException {
    Event event = parser.getEvent();
    Place place = place(event.getStartMark());
    int before = values;
    count(1, place);
    if (depth > Limits.NESTING) {
      throw new InputException(place, Message.of("yaml.too_deep", Limits.NESTING));
    }
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAnchor(), place);
    }
    Node node;
    String tag;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, place, inFlow);
      tag = scalar.getTag();
    } else {
      CollectionStartEvent start = (CollectionStartEvent) event;
      node =
          event.is(Event.ID.SequenceStart)
              ? sequence(place, depth, start.isFlow())
              : mapping(place, depth, start.isFlow());
      tag = start.getTag();
    }
    if (tag != null && !tag.equals("tag:yaml.org,2002:str")) {
      faults.add(place, Message.of("yaml.tag"));
    }
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - before));
    }
    return node;
  }

  private void count(int more, Place place) throws InputException {
    values += more;
    if (values > Limits.YAML_VALUES) {
      throw new InputException(place, Message.of("yaml.too_many_values", Limits.YAML_VALUES));
    }
  }

  private Node alias(String name, Place place) throws InputException {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new InputException(place, Message.of("yaml.no_anchor", name));
    }
    if (++aliases > Limits.ALIASES) {
      throw new InputException(place, Message.of("yaml.too_many_aliases", Limits.ALIASES));
    }
    count(anchored.size(), place);
    return anchored.node();
  }

  private Node scalar(ScalarEvent event, Place place, boolean inFlow) {
    Mark end = event.getEndMark();
    String line = end.getLine() < lines.size() ? lines.get(end.getLine()) : "";
    // Marks count code points, so a line with other characters needs the column converted.
    if (inFlow
        && event.isPlain()
        && line.codePointCount(0, line.length()) > end.getColumn()
        && end.getColumn() > 0) {
      int comma = line.offsetByCodePoints(0, end.getColumn());
      if (line.charAt(comma) == ','
          && comma + 1 < line.length()
          && Character.isDigit(line.charAt(comma - 1))
          && Character.isDigit(line.charAt(comma + 1))) {
        faults.add(place, Message.of("yaml.comma"));
        splitAtComma = true;
      }
    }
    return new Node.Scalar(event.getValue().strip(), place, DecimalMark.UNKNOWN);
  }

  /** Reads an item or a value. One that a comma has split is put together, to spare more faults. */
  private Node whole(int depth, boolean inFlow, boolean inMapping) throws InputException {
    splitAtComma = false;
    Node node = node(depth + 1, inFlow);
    while (splitAtComma
        && node instanceof Node.Scalar start
        && parser.checkEvent(Event.ID.Scalar)) {
      splitAtComma = false;
      node =
          node(depth + 1, true) instanceof Node.Scalar rest
              ? start.with(start.text() + "," + rest.text())
              : start;
      if (inMapping) {
        node(depth + 1, false);
      }
    }
    return node;
  }

  private Node sequence(Place place, int depth, boolean flow) throws InputException {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(whole(depth, flow, false));
    }
    parser.getEvent();
    return new Node.Sequence(List.copyOf(items), place);
  }

  private Node mapping(Place place, int depth, boolean flow) throws InputException {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(depth + 1, false);
      Node value = whole(depth, flow, true);
      if (!(key instanceof Node.Scalar name)) {
        faults.add(key.place(), Message.of("yaml.bad_key"));
      } else if (name.text().equals("<<")) {
        merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
      } else {
        Node.Entry first =
            entries.putIfAbsent(Names.fold(name.text()), new Node.Entry(name, value));
        if (first != null) {
          faults.add(
              key.place(), Message.of("yaml.twice", name.text(), first.key().place().line()));
        }
      }
    }
    parser.getEvent();
    for (Node other : merged) {
      if (other instanceof Node.Mapping base) {
        base.entries().forEach(entries::putIfAbsent);
      } else {
        faults.add(other.place(), Message.of("yaml.merge"));
      }
    }
    return new Node.Mapping(entries, place);
  }

  private Place place(@Nullable Mark mark) {
    return mark == null
        ? Place.startOf(file)
        : new Place(file, mark.getLine() + 1, mark.getColumn() + 1, null, lines);
  }
}
