package org.hoseplan.report.live;

import java.util.List;
import java.util.function.Function;
import org.hoseplan.assessment.verdict.Assessment;
import org.hoseplan.assessment.verdict.Cause;
import org.hoseplan.assessment.verdict.Status;
import org.hoseplan.assessment.verdict.Verdict;
import org.hoseplan.report.Cell;
import org.hoseplan.report.TableBuilder;
import org.hoseplan.report.Words;
import org.hoseplan.units.Digits;

/** The names of one system's cells in the calculation sheet, for other cells to refer to. */
public final class LiveCells {
  /** For a system that has no calculation sheet: its figures are plain values. */
  public static final LiveCells NONE = new LiveCells(-1);

  /** The figures that the calculation holds for each link. */
  public enum Column {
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
    EDITED,
    STALE,
    LAYING
  }

  /** The figures that it holds for the whole system, beside the loss by each cause. */
  public enum Total {
    SUPPLY,
    PEAK,
    FLOW,
    LOSS,
    END,
    GOVERNING,
    HOSE,
    WATER,
    FAILED,
    EDITED,
    STALE,
    GROWTH,
    RISE
  }

  /** The figures that it holds for each check. */
  public enum CheckColumn {
    VALUE,
    LIMIT,
    MARGIN,
    FAILED
  }

  private final String prefix;

  private final int system;

  private LiveCells(int system) {
    this.system = system;
    this.prefix = system < 0 ? "" : "s" + system + ".";
  }

  int system() {
    return system;
  }

  public static LiveCells forSystem(int index) {
    return new LiveCells(index);
  }

  public boolean exists() {
    return !prefix.isEmpty();
  }

  String name(Object part) {
    return prefix + part;
  }

  String name(int link, Column figure) {
    return prefix + link + figure;
  }

  String name(int check, CheckColumn figure) {
    return prefix + "c" + check + figure;
  }

  /** The reference to a link's figure, for use in a formula. */
  public String at(int link, Column figure) {
    return "{" + name(link, figure) + "}";
  }

  public String at(int check, CheckColumn figure) {
    return "{" + name(check, figure) + "}";
  }

  public String at(Total figure) {
    return "{" + name(figure) + "}";
  }

  public String at(Cause cause) {
    return "{" + name(cause) + "}";
  }

  /** The reference to what the system is ranked by, counted from its verdict; less is better. */
  public String key(int number) {
    return "{" + name("key" + number) + "}";
  }

  public static Column columnOf(Cause cause) {
    return Column.valueOf(cause.name());
  }

  /** A figure that this formula gives, where the system has a calculation. */
  public TableBuilder.Figure figure(double si, String formula) {
    return new TableBuilder.Figure(si, exists() ? formula : null);
  }

  public TableBuilder.Figure figure(double si, int link, Column figure) {
    return figure(si, at(link, figure));
  }

  public TableBuilder.Figure figure(double si, Total figure) {
    return figure(si, at(figure));
  }

  /**
   * A cell that shows one of two texts, by whether a count of failures is zero; and neither once
   * the figures are stale.
   */
  public Cell either(Words words, String failures, Cell holding, Cell failing, boolean holds) {
    Cell now = holds ? holding : failing;
    return exists()
        ? now.computed(
            "IF("
                + at(Total.STALE)
                + ">0,"
                + quoted(words.stale().text())
                + ",IF("
                + failures
                + "=0,"
                + quoted(holding.text())
                + ","
                + quoted(failing.text())
                + "))")
        : now;
  }

  /** A figure that only the engine works out, and that reads STALE after any edit. */
  public Cell untilEdited(Words words, Cell issued) {
    return exists() && !issued.text().isEmpty()
        ? issued.computed(
            "IF("
                + at(Total.EDITED)
                + "+"
                + at(Total.STALE)
                + ">0,"
                + quoted(words.stale().text())
                + ","
                + (issued.numeric() ? number(issued.number()) : quoted(issued.text()))
                + ")")
        : issued;
  }

  /** A system's verdict. An edit that could bring or lift a doubt makes it stale. */
  public Cell verdict(Words words, Assessment system, Function<Verdict, Cell> shown) {
    return either(
        words,
        at(Total.FAILED),
        shown.apply(system.doubts().isEmpty() ? Verdict.PASS : Verdict.NOT_PROVEN),
        shown.apply(system.findings() == null ? Verdict.INFEASIBLE : Verdict.FAIL),
        system.status() == Status.OK);
  }

  /** The formula for the greatest or least of any number of terms. Excel takes 255 at most. */
  public static String extreme(String function, List<String> terms) {
    int most = 200;
    return terms.size() <= most
        ? function + "(" + String.join(",", terms) + ")"
        : function
            + "("
            + extreme(function, terms.subList(0, most))
            + ","
            + extreme(function, terms.subList(most, terms.size()))
            + ")";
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
