package org.hoseplan.report.live;

import org.hoseplan.assessment.Cause;
import org.hoseplan.assessment.Status;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Digits;

/** The names of one system's cells in the calculation sheet, for other cells to refer to. */
public final class Live {
  /** For a system that has no calculation sheet: its figures are plain values. */
  public static final Live NONE = new Live("");

  /** The figures that the calculation holds for each link. */
  public enum Of {
    ID,
    LENGTH,
    RISE,
    LINES,
    FLOW,
    SET,
    COEFFICIENT,
    FRICTION,
    COUPLINGS,
    FITTINGS,
    APPLIANCES,
    ELEVATION,
    NEED,
    GATE,
    INLET,
    OUTLET,
    SPARE,
    WAY,
    EDITED
  }

  /** The figures that it holds for the whole system, beside the loss by each cause. */
  public enum Total {
    SUPPLY,
    FLOW,
    LOSS,
    END,
    GOVERNING,
    HOSE,
    WATER,
    FAILED,
    EDITED
  }

  /** The figures that it holds for each check. */
  public enum OfCheck {
    VALUE,
    LIMIT,
    MARGIN,
    FAILED
  }

  private final String prefix;

  Live(String prefix) {
    this.prefix = prefix;
  }

  public static Live forSystem(int index) {
    return new Live("s" + index + ".");
  }

  public boolean exists() {
    return !prefix.isEmpty();
  }

  String name(Object part) {
    return prefix + part;
  }

  String name(int link, Of figure) {
    return prefix + link + figure;
  }

  String name(int check, OfCheck figure) {
    return prefix + "c" + check + figure;
  }

  /** The reference to a link's figure, for use in a formula. */
  public String at(int link, Of figure) {
    return "{" + name(link, figure) + "}";
  }

  public String at(int check, OfCheck figure) {
    return "{" + name(check, figure) + "}";
  }

  public String at(Total figure) {
    return "{" + name(figure) + "}";
  }

  public String at(Cause cause) {
    return "{" + name(cause) + "}";
  }

  public static Of columnOf(Cause cause) {
    return Of.valueOf(cause.name());
  }

  /** A figure that this formula gives, where the system has a calculation. */
  public TableBuilder.Figure figure(double si, String formula) {
    return new TableBuilder.Figure(si, exists() ? formula : null);
  }

  public TableBuilder.Figure figure(double si, int link, Of figure) {
    return figure(si, at(link, figure));
  }

  public TableBuilder.Figure figure(double si, Total figure) {
    return figure(si, at(figure));
  }

  /** A cell that shows one of two texts, by whether a count of failures is zero. */
  public Cell either(Cell now, String failures, String passing, String failing) {
    return exists()
        ? now.computed("IF(" + failures + "=0," + quoted(passing) + "," + quoted(failing) + ")")
        : now;
  }

  public Cell verdict(Words words, Status status, String failures) {
    return either(
        words.verdict(status),
        failures,
        words.verdict(Status.OK).text(),
        words.verdict(Status.FAILS).text());
  }

  /** Our own words as a formula's text. A user's text never goes into a formula. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A number as a formula writes it. */
  public static String number(double value) {
    String digits =
        value == Math.rint(value) && Math.abs(value) < 1e15
            ? Long.toString((long) value)
            : Digits.significant(value, 14);
    return value < 0 ? "(" + digits + ")" : digits;
  }
}
