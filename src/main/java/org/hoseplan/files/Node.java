package org.hoseplan.files;

import java.util.List;
import java.util.Map;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Measure;
import org.hoseplan.units.QuantityException;
import org.hoseplan.units.QuantityParser;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file or a table, exactly as typed, with its place. */
public sealed interface Node {
  Place place();

  /** Text, which may turn out to be a quantity. */
  final class Scalar implements Node {
    private record Parsed(Measure measure, QuantityParser.Reading reading) {}

    private final String text;
    private final Place place;
    private final DecimalMark mark;
    private final @Nullable ColumnHead head;

    /** A sweep reads one value many times. Threads may race here: each stores an equal value. */
    private volatile @Nullable Parsed parsed;

    private volatile @Nullable List<Scalar> halves;

    public Scalar(String text, Place place, DecimalMark mark) {
      this(text, place, mark, null);
    }

    private Scalar(String text, Place place, DecimalMark mark, @Nullable ColumnHead head) {
      this.head = head;
      this.text = text;
      this.place = place;
      this.mark = mark;
    }

    public String text() {
      return text;
    }

    @Override
    public Place place() {
      return place;
    }

    public DecimalMark mark() {
      return mark;
    }

    public @Nullable ColumnHead head() {
      return head;
    }

    public Scalar under(ColumnHead heading) {
      return new Scalar(text, place, mark, heading);
    }

    /** Other text from the same place. */
    public Scalar with(String other) {
      return new Scalar(other, place, mark);
    }

    /** The two sides of "flow @ pressure"; empty where there is no '@'. */
    public List<Scalar> halves() {
      List<Scalar> split = halves;
      if (split == null) {
        int at = text.indexOf('@');
        split =
            at < 0
                ? List.of()
                : List.of(
                    with(text.substring(0, at).strip()), with(text.substring(at + 1).strip()));
        halves = split;
      }
      return split;
    }

    public QuantityParser.Reading read(Measure measure) throws QuantityException {
      Parsed last = parsed;
      if (last == null || last.measure() != measure) {
        last = new Parsed(measure, QuantityParser.parse(text, measure, mark));
        parsed = last;
      }
      return last.reading();
    }
  }

  /**
   * The heading over a column of bare numbers, which is then to blame for their unit.
   *
   * @param label without its unit
   */
  record ColumnHead(String typed, String label, String unit, Place place) {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** Keys with values, in the order written, by each key's folded name. */
  record Mapping(Map<String, Entry> entries, Place place) implements Node {
    public @Nullable Node get(String key) {
      Entry entry = entries.get(Names.fold(key));
      return entry == null ? null : entry.value();
    }
  }

  /** A key as typed, and its value. */
  record Entry(Scalar key, Node value) {}
}
