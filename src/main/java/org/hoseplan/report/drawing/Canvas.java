package org.hoseplan.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hoseplan.report.Drawing;

/** Collects the shapes of a drawing. */
public final class Canvas {
  public static final int INK = 0x1A1A1A;
  public static final int GREY = 0x666666;
  public static final int FAINT = 0xDDDDDD;
  public static final int WHITE = 0xFFFFFF;

  private final List<Drawing.Shape> shapes = new ArrayList<>();

  public void line(double width, int colour, double... points) {
    shapes.add(
        new Drawing.Line(
            Arrays.stream(points).boxed().toList(), width, colour, 0, Drawing.NO_COLOUR));
  }

  public void dashed(double width, int colour, int dash, double... points) {
    shapes.add(
        new Drawing.Line(
            Arrays.stream(points).boxed().toList(), width, colour, dash, Drawing.NO_COLOUR));
  }

  public void polygon(int fill, double... points) {
    shapes.add(new Drawing.Line(Arrays.stream(points).boxed().toList(), 0.5, INK, 0, fill));
  }

  public void box(int fill, double x, double y, double width, double height) {
    polygon(fill, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  public void disc(int fill, double x, double y, double radius) {
    shapes.add(new Drawing.Disc(x, y, radius, INK, fill));
  }

  /** A white disc with a short label in it. */
  public void badge(String label, double x, double y) {
    disc(WHITE, x, y, 6);
    shapes.add(
        new Drawing.Caption(
            x, y + 2.2, label, label.length() > 2 ? 4.6 : 6.2, 0.5, true, INK, false));
  }

  /** A white square with a letter in it. */
  public void sign(String label, double x, double y) {
    box(WHITE, x - 5, y - 5, 10, 10);
    bold(label, x, y + 2.2, label.length() > 1 ? 4.6 : 6.2, 0.5);
  }

  public void text(String text, double x, double y, double size, double anchor) {
    shapes.add(new Drawing.Caption(x, y, text, size, anchor, false, INK, false));
  }

  public void bold(String text, double x, double y, double size, double anchor) {
    shapes.add(new Drawing.Caption(x, y, text, size, anchor, true, INK, false));
  }

  public void upright(String text, double x, double y, double size) {
    shapes.add(new Drawing.Caption(x, y, text, size, 0.5, false, INK, true));
  }

  /** Nothing where it has no parts. */
  public void layer(List<double[]> parts, double width, int colour, int dash, int fill) {
    if (!parts.isEmpty()) {
      shapes.add(new Drawing.Layer(parts, width, colour, dash, fill));
    }
  }

  public void add(Drawing.Shape shape) {
    shapes.add(shape);
  }

  public void hotspot(String address, double x, double y, double side) {
    shapes.add(new Drawing.Hotspot(x, y, side, side, address));
  }

  public Drawing drawing(double height, boolean joined) {
    return new Drawing(height, List.copyOf(shapes), joined);
  }

  /** About how wide text is in DejaVu Sans, erring on the wide side. */
  public static double width(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      ems +=
          " \u00A0.,:;iIljłtfr()/'".indexOf(c) >= 0
              ? 0.36
              : "mwMW%…→".indexOf(c) >= 0
                  ? 0.98
                  : Character.isUpperCase(c) || c > 0x17F ? 0.74 : 0.63;
    }
    return ems * size;
  }

  /** The text, cut short with an ellipsis where it is wider than this. */
  public static String fit(String text, double size, double room) {
    String plain = text.replace('\n', ' ');
    if (width(plain, size) <= room) {
      return plain;
    }
    int end =
        plain.offsetByCodePoints(
            0, Math.min(plain.codePointCount(0, plain.length()), (int) (room / size / 0.3)));
    while (end > 0 && width(plain.substring(0, end) + "…", size) > room) {
      end = plain.offsetByCodePoints(end, -1);
    }
    return plain.substring(0, end).stripTrailing() + "…";
  }

  /** The text on one line or two. */
  public static List<String> wrap(String text, double size, double room) {
    String first = fit(text, size, room);
    int space = text.lastIndexOf(' ', first.length() - 1);
    return width(text, size) <= room || space <= 0
        ? List.of(first)
        : List.of(
            fit(text.substring(0, space), size, room), fit(text.substring(space + 1), size, room));
  }

  /** The text on up to so many lines. */
  public static List<String> lines(String text, double size, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text.replace('\n', ' ').strip();
    while (lines.size() < most - 1 && width(rest, size) > room) {
      int fits = Math.max(1, fit(rest, size, room + width("…", size)).length() - 1);
      int space = rest.lastIndexOf(' ', fits);
      lines.add(rest.substring(0, space > 0 ? space : fits));
      rest = rest.substring(space > 0 ? space : fits).strip();
    }
    lines.add(fit(rest, size, room));
    return lines;
  }
}
