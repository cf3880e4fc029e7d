package org.hoseplan.report;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;

/** One piece of a section. */
public sealed interface Block
    permits Block.Subheading,
        Block.Paragraph,
        Block.Banner,
        Block.Facts,
        Block.Signatures,
        Block.EditWarning,
        Block.Keep,
        Block.Stored,
        Table,
        Chart,
        Drawing {
  /** A heading within a section. */
  record Subheading(String text) implements Block {}

  /** Running text. */
  record Paragraph(String text, Tone tone) implements Block {}

  /** A paragraph's part in the page: body text, a list item, or small print. */
  enum Tone {
    BODY,
    ITEM,
    NOTE
  }

  /** The verdict, large. */
  record Banner(Cell verdict) implements Block {}

  /**
   * Named values, outside any table.
   *
   * @param onPages what a page shows in their place
   */
  record Facts(List<Fact> facts, List<Fact> onPages) implements Block {}

  /** A named value; its unit is empty for text. */
  record Fact(String label, Cell value, String unit) {
    /** The value is anything that a table's row takes. */
    public static Fact of(Words words, String key, Object value, Measure measure) {
      return new Fact(
          words.say(key), TableBuilder.cell(words, value, measure), words.unit(measure).symbol());
    }

    public static Fact of(Words words, String key, Object text) {
      return of(words, key, text, Measure.COUNT);
    }

    /** With a name that a workbook offers for its value. */
    public Fact defined(String name) {
      return new Fact(label, value.named(Cell.DEFINED + name), unit);
    }
  }

  /** For each role, a line for name, date and signature. */
  record Signatures(List<String> roles, String caption) implements Block {}

  /** A workbook's cell that speaks once an input is edited. A page leaves it out. */
  record EditWarning(Cell warning) implements Block {}

  /**
   * Keeps so many of the blocks after it on one page, where they fit one. A workbook leaves it out.
   */
  record Keep(int blocks) implements Block {}

  /** Text that a workbook keeps for a program, one cell below the other. */
  record Stored(List<String> cells) implements Block {}

  /** These blocks, kept on one page. */
  static List<Block> kept(List<Block> blocks) {
    return Stream.concat(Stream.of(new Keep(blocks.size())), blocks.stream()).toList();
  }

  /** The facts that have a value. */
  static Block facts(List<Fact> facts) {
    return facts(facts, facts);
  }

  static Block facts(List<Fact> inWorkbook, List<Fact> onPages) {
    return new Facts(valued(inWorkbook), valued(onPages));
  }

  private static List<Fact> valued(List<Fact> facts) {
    return facts.stream().filter(fact -> !fact.value().text().isEmpty()).toList();
  }

  static Block body(String text) {
    return new Paragraph(text, Tone.BODY);
  }

  static Block item(String text) {
    return new Paragraph(text, Tone.ITEM);
  }

  static Block note(String text) {
    return new Paragraph(text, Tone.NOTE);
  }

  /** A list with an item for each message. */
  static List<Block> items(Words words, Collection<Message> messages) {
    return messages.stream().map(message -> item(words.say(message))).toList();
  }
}
