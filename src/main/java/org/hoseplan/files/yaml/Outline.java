package org.hoseplan.files.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Where the values and the blocks of a YAML text begin and end. */
final class Outline {
  /** A value, without any space after it; its anchor, if it has one, is part of it. */
  record Span(int start, int end, @Nullable String anchor) {}

  /** A key with its value, which is simple if it is no list or block. */
  record Entry(int start, Span value, boolean simple, Block block) {}

  /** Keys with values, in braces or brackets where it flows. */
  record Block(int start, boolean flows, List<Entry> entries) {}

  final Map<Integer, Span> scalars = new HashMap<>();
  final Map<Integer, Entry> byValue = new HashMap<>();
  final Map<Integer, Block> blocks = new HashMap<>();

  private final String text;
  private final Offsets offsets;
  private final Parser parser;

  /** The text must be one that {@link Yaml} reads. */
  Outline(String text) {
    this.text = text;
    this.offsets = new Offsets(text);
    this.parser = Yaml.parser(text);
    parser.getEvent();
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      node();
      parser.getEvent();
    }
  }

  private int at(Mark mark) {
    return offsets.of(mark.getLine(), mark.getColumn());
  }

  private Span node() {
    Event event = parser.getEvent();
    int start = at(event.getStartMark());
    if (event instanceof CollectionStartEvent collection) {
      Block block = new Block(start, collection.isFlow(), new ArrayList<>());
      boolean keyed = event.is(Event.ID.MappingStart);
      while (!parser.checkEvent(keyed ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
        int key = node().start();
        if (keyed) {
          boolean simple = parser.checkEvent(Event.ID.Scalar) || parser.checkEvent(Event.ID.Alias);
          Entry entry = new Entry(key, node(), simple, block);
          block.entries().add(entry);
          byValue.put(entry.value().start(), entry);
          blocks.put(start, block);
        }
      }
      return new Span(start, at(parser.getEvent().getEndMark()), null);
    }
    int end = at(event.getEndMark());
    while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    Span span = new Span(start, end, event instanceof ScalarEvent own ? own.getAnchor() : null);
    scalars.put(start, span);
    return span;
  }
}
