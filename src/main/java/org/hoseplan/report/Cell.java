package org.hoseplan.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Text or a figure. A page shows the text; a workbook stores the number where there is one.
 *
 * @param number in the report's unit; NaN for text
 * @param name what formulas call this cell
 * @param formula how a workbook recalculates it, with {name} for a cell, {~name} for one that moves
 *     with its row when rows are sorted, and {first:last} for a range
 * @param link the file, relative to the report, that it leads to
 * @param entry what a workbook lets a user type into it
 */
public record Cell(
    String text,
    double number,
    int decimals,
    Mark mark,
    @Nullable String name,
    @Nullable String formula,
    @Nullable String link,
    @Nullable Entry entry) {
  public static final Cell EMPTY = of("");

  /** Begins every verdict that is a failure. */
  public static final String CROSS = "✗";

  /** Begins every verdict that is neither a pass nor a failure. */
  public static final String QUERY = "?";

  /** In place of the decimals, for a date. */
  public static final int DATE = -2;

  /** In place of the decimals, for a figure that shows every digit that was typed. */
  public static final int AS_TYPED = -3;

  /** In place of the decimals, for a cell that takes whatever is typed as text. */
  public static final int VERBATIM = -4;

  /** Begins a name that a workbook also offers to its users. */
  public static final String DEFINED = "#";

  /** The name of the cell that counts the edits which a workbook's formulas cannot follow. */
  public static final String STALE = DEFINED + "stale";

  public static final int DOUBT_COLOUR = 0x8A5300;

  public static final int PASS_COLOUR = 0x1B6B35;
  public static final int FAIL_COLOUR = 0xB3261E;

  /** How a cell stands out. */
  public enum Mark {
    PLAIN,
    BOLD,
    INPUT,
    PASS,
    DOUBT,
    FAIL
  }

  /**
   * A number within bounds, or one of some choices.
   *
   * @param choices their range of cells as a formula names it, or empty
   * @param strict whether anything else is refused, rather than warned of
   */
  public record Entry(
      double least, double most, boolean whole, String choices, boolean strict, String hint) {}

  public static Cell of(String text) {
    return new Cell(text, Double.NaN, 0, Mark.PLAIN, null, null, null, null);
  }

  public static Cell number(String text, double number, int decimals) {
    return new Cell(text, number, decimals, Mark.PLAIN, null, null, null, null);
  }

  /** An empty cell that shows so many decimals once a workbook has a figure in it. */
  public static Cell blank(int decimals) {
    return number("", Double.NaN, decimals);
  }

  /** A day, which a workbook stores as its own count of days. */
  public static Cell date(String text, LocalDate date) {
    return number(text, (double) ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date), DATE);
  }

  public boolean numeric() {
    return !Double.isNaN(number);
  }

  /** Whether it is a figure with no digit but 0. */
  public boolean showsZero() {
    return numeric() && text.chars().noneMatch(c -> c >= '1' && c <= '9');
  }

  /** Whether it is a verdict in words. */
  public boolean verdict() {
    return !numeric() && (mark == Mark.PASS || mark == Mark.DOUBT || mark == Mark.FAIL);
  }

  /** The text, with a sign before a figure that fails or is in doubt, so it shows in grey too. */
  public String shown() {
    return numeric() ? sign(mark) + text : text;
  }

  /** What goes before a figure with this mark. */
  public static String sign(Mark mark) {
    return mark == Mark.FAIL ? CROSS + " " : mark == Mark.DOUBT ? QUERY + " " : "";
  }

  /** The link as a relative URI. */
  public String address() {
    return Arrays.stream(String.valueOf(link).split("/", -1))
        .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }

  public Cell marked(Mark other) {
    return new Cell(text, number, decimals, other, name, formula, link, entry);
  }

  public Cell named(String other) {
    return new Cell(text, number, decimals, mark, other, formula, link, entry);
  }

  public Cell computed(@Nullable String other) {
    return other == null ? this : new Cell(text, number, decimals, mark, name, other, link, entry);
  }

  public Cell linked(String other) {
    return new Cell(text, number, decimals, mark, name, formula, other, entry);
  }

  public Cell taking(@Nullable Entry other) {
    return new Cell(text, number, decimals, Mark.INPUT, name, formula, link, other);
  }
}
