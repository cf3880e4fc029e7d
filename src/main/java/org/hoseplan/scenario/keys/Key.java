package org.hoseplan.scenario.keys;

import java.util.List;
import org.hoseplan.files.Names;
import org.hoseplan.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A key of a scenario file. The reader checks values by it, and the JSON Schema is made from it.
 *
 * @param example a value that error messages and editors show
 * @param least the least plausible value of a quantity, in SI
 * @param choices the words that a choice allows
 * @param inner the keys of a block, or of each block in a list
 */
public record Key(
    String name,
    String folded,
    Form form,
    String example,
    Measure measure,
    double least,
    double most,
    List<String> choices,
    @Nullable BlockKeys inner) {
  /** What kind of value a key takes. */
  public enum Form {
    QUANTITY,
    WHOLE,
    TEXT,
    TEXTS,
    FLAG,
    CHOICE,
    POINT,
    POINTS,
    BLOCK,
    BLOCKS,
    NAMED_BLOCKS,
    LAY,
    LAYS,
    OTHER
  }

  public static Key of(String name, Form form, String example) {
    return new Key(name, Names.fold(name), form, example, Measure.NUMBER, 0, 0, List.of(), null);
  }

  public static Key quantity(
      String name, String example, Measure measure, double least, double most) {
    return new Key(
        name, Names.fold(name), Form.QUANTITY, example, measure, least, most, List.of(), null);
  }

  public static Key number(String name, String example, double least, double most) {
    return quantity(name, example, Measure.NUMBER, least, most);
  }

  public static Key whole(String name, String example, int least, int most) {
    return new Key(
        name, Names.fold(name), Form.WHOLE, example, Measure.COUNT, least, most, List.of(), null);
  }

  public static Key choice(String name, String... choices) {
    return new Key(
        name,
        Names.fold(name),
        Form.CHOICE,
        choices[0],
        Measure.NUMBER,
        0,
        0,
        List.of(choices),
        null);
  }

  public static Key nested(String name, Form form, String example, BlockKeys inner) {
    return new Key(name, Names.fold(name), form, example, Measure.NUMBER, 0, 0, List.of(), inner);
  }

  public static Key text(String name, String example) {
    return of(name, Form.TEXT, example);
  }

  public static Key flag(String name) {
    return of(name, Form.FLAG, "true");
  }

  public static Key bore(String name, String example) {
    return quantity(name, example, Measure.BORE, 0.001, 2);
  }

  public static Key length(String name, String example) {
    return quantity(name, example, Measure.LENGTH, 0.01, 1e6);
  }

  public static Key pressure(String name, String example) {
    return quantity(name, example, Measure.PRESSURE, 0, 3e7);
  }

  public static Key flow(String name, String example) {
    return quantity(name, example, Measure.FLOW, 1e-6, 10);
  }

  static Key volume(String name, String example) {
    return quantity(name, example, Measure.VOLUME, 0.001, 1e7);
  }

  /** Keys are constants, so each equals only itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return folded.hashCode();
  }

  /** The key with its example, as a user would write it. */
  public String usage() {
    return "'" + name + ": " + example + "'";
  }
}
