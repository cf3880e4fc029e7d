package org.hoseplan.report;

import java.util.List;

/**
 * A picture {@link #WIDTH} points wide, with y counted downwards from its top.
 *
 * @param joined whether the next drawing carries on from this one without a gap
 */
public record Drawing(double height, List<Shape> shapes, boolean joined) implements Block {
  public static final double WIDTH = 510;

  /** In place of a colour, which is otherwise 0xRRGGBB. */
  public static final int NO_COLOUR = -1;

  /** Something drawn. */
  public sealed interface Shape permits Line, Disc, Caption, Hotspot, Layer, Slanted {}

  /**
   * Many lines of one look, as one shape; closed and filled where it has a fill.
   *
   * @param parts x and y in turn
   */
  public record Layer(List<double[]> parts, double width, int colour, int dash, int fill)
      implements Shape {}

  /**
   * Text about its middle.
   *
   * @param angle clockwise, in radians
   */
  public record Slanted(double x, double y, double angle, String text, double size, int colour)
      implements Shape {}

  /** A rectangle of a page that opens an address. */
  public record Hotspot(double x, double y, double width, double height, String address)
      implements Shape {}

  /**
   * A line through points; closed and filled where it has a fill.
   *
   * @param points x and y in turn
   * @param dash 0 for a solid line; 1, 2 and 3 for patterns
   */
  public record Line(List<Double> points, double width, int colour, int dash, int fill)
      implements Shape {}

  /** A circle with an outline. */
  public record Disc(double x, double y, double radius, int colour, int fill) implements Shape {}

  /**
   * One line of text on a baseline.
   *
   * @param anchor 0 where it starts at x, 0.5 where it is centred there, 1 where it ends there
   * @param upright whether it runs up the page
   */
  public record Caption(
      double x,
      double y,
      String text,
      double size,
      double anchor,
      boolean bold,
      int colour,
      boolean upright)
      implements Shape {}
}
