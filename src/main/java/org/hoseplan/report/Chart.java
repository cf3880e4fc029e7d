package org.hoseplan.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stacked bars, one for each category; or, without categories, lines over two axes.
 *
 * @param xAxis the title of the horizontal axis, with its unit
 * @param fromZero whether the vertical axis includes zero
 * @param xPower the horizontal axis is spaced as its values to this power
 */
public record Chart(
    String title,
    String xAxis,
    String yAxis,
    List<String> categories,
    List<Series> series,
    boolean fromZero,
    double xPower)
    implements Block {
  public Chart(
      String title,
      String xAxis,
      String yAxis,
      List<String> categories,
      List<Series> series,
      boolean fromZero) {
    this(title, xAxis, yAxis, categories, series, fromZero, 1);
  }

  /** The fills of bars and lines after the first, told apart by lightness when printed in grey. */
  private static final int[] FILLS = {0xF2CF6B, 0x2F8474, 0xFBF3EC, 0xE08A5C};

  private static final int[] STROKES = {0xC8552B, 0x2E8B72, 0x7A4FA3, 0xB58900, 0x555555, 0x2B8CC8};

  /**
   * A set of values. Bars have no {@code x}.
   *
   * @param labels for points that stand alone rather than joined by a line: the label of each
   */
  public record Series(String name, List<Cell> x, List<Cell> y, @Nullable List<String> labels) {}

  /** This chart on paper whose horizontal axis is spaced as a power of its values. */
  public Chart onPowerPaper(double power) {
    return new Chart(title, xAxis, yAxis, categories, series, fromZero, power);
  }

  public boolean bars() {
    return !categories.isEmpty();
  }

  /** The colour of a series, as 0xRRGGBB. */
  public int colour(int index, int accent) {
    int[] others = bars() ? FILLS : STROKES;
    return index == 0 ? accent : others[(index - 1) % others.length];
  }
}
