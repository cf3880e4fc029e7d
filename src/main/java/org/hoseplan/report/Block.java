package org.hoseplan.report;

import java.util.List;

/** One piece of a section. */
public sealed interface Block
    permits Block.Subheading,
        Block.Paragraph,
        Block.Banner,
        Block.Facts,
        Block.Signatures,
        Block.EditWarning,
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

  /** Named values, outside any table. */
  record Facts(List<Fact> facts) implements Block {}

  /** A named value; its unit is empty for text. */
  record Fact(String label, Cell value, String unit) {}

  /** For each role, a line for name, date and signature. */
  record Signatures(List<String> roles, String caption) implements Block {}

  /** A workbook's cell that speaks once an input is edited. A page leaves it out. */
  record EditWarning(Cell warning) implements Block {}

  static Block body(String text) {
    return new Paragraph(text, Tone.BODY);
  }

  static Block item(String text) {
    return new Paragraph(text, Tone.ITEM);
  }

  static Block note(String text) {
    return new Paragraph(text, Tone.NOTE);
  }
}
