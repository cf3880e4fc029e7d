package org.hoseplan.report.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.List;
import org.hoseplan.report.Drawing;

/** Draws text and shapes on a page, with y counted downwards from its top. */
final class Pen {
  static final int INK = 0x1A1A1A;
  static final int GREY = 0x555555;
  static final int RULE = 0xCCCCCC;

  private static final float[][] DASHES = {{}, {5, 2.5f}, {1.2f, 2}, {6, 2, 1.2f, 2}};

  private final PdfContentByte page;
  private final double pageHeight;
  private final Fonts fonts = Fonts.get();

  /** The fill colour in force, which need not be written again. */
  private int filling = Drawing.NO_COLOUR;

  Pen(PdfContentByte page, double pageHeight) {
    this.page = page;
    this.pageHeight = pageHeight;
  }

  /** How text is set. */
  record Type(double size, boolean bold, int colour) {
    double leading() {
      return 1.28 * size;
    }
  }

  double width(String text, Type type) {
    return fonts.width(text, type.bold(), type.size());
  }

  float up(double y) {
    return (float) (pageHeight - y);
  }

  /** One line of text. It starts at x (anchor 0), is centred there (0.5) or ends there (1). */
  void text(String text, Type type, double x, double baseline, double anchor) {
    text(text, type, x, baseline, anchor, false);
  }

  private void text(
      String text, Type type, double x, double baseline, double anchor, boolean upright) {
    if (text.isEmpty()) {
      return;
    }
    String shown = Fonts.showable(text);
    double shift = anchor == 0 ? 0 : anchor * width(shown, type);
    fillColour(type.colour());
    page.beginText();
    page.setFontAndSize(fonts.face(shown, type.bold()), (float) type.size());
    if (upright) {
      page.setTextMatrix(0, 1, -1, 0, (float) x, up(baseline + shift));
    } else {
      page.setTextMatrix((float) (x - shift), up(baseline));
    }
    page.showText(shown);
    page.endText();
  }

  /** The lines that text takes in a width. A word is broken only where it is wider than that. */
  List<String> wrap(String text, Type type, double room) {
    if (text.indexOf('\n') < 0 && width(text, type) <= room) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    int start = 0;
    int space = -1;
    double used = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      space = c == ' ' || c == '\n' ? i : space;
      used += width(String.valueOf(c), type);
      if (c == '\n' || (used > room + 0.01 && i > start)) {
        lines.add(text.substring(start, space >= start ? space : i));
        start = space >= start ? space + 1 : i;
        used = width(text.substring(start, i + 1), type);
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /** The text on one line, cut short with an ellipsis where it is too wide. */
  String fit(String text, Type type, double room) {
    List<String> lines = wrap(text, type, room - type.size());
    return lines.size() == 1 ? text : lines.get(0) + "…";
  }

  void fill(int colour, double x, double y, double width, double height) {
    fillColour(colour);
    page.rectangle((float) x, up(y + height), (float) width, (float) height);
    page.fill();
  }

  void rule(int colour, double thickness, double x, double y, double width) {
    fill(colour, x, y - thickness / 2, width, thickness);
  }

  private void fillColour(int rgb) {
    if (rgb != filling) {
      page.setRGBColorFill(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
      filling = rgb;
    }
  }

  /** Forgets what was set, for a page that begins or whose state was restored. */
  void reset() {
    filling = Drawing.NO_COLOUR;
  }

  private void stroke(int rgb, double width) {
    page.setRGBColorStroke(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
    page.setLineWidth((float) width);
  }

  void draw(Drawing drawing, double left, double top) {
    page.saveState();
    page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
    for (Drawing.Shape shape : drawing.shapes()) {
      if (shape instanceof Drawing.Caption caption) {
        text(
            caption.text(),
            new Type(caption.size(), caption.bold(), caption.colour()),
            left + caption.x(),
            top + caption.y(),
            caption.anchor(),
            caption.upright());
      } else if (shape instanceof Drawing.Disc disc) {
        stroke(disc.colour(), 0.6);
        fillColour(disc.fill());
        page.circle((float) (left + disc.x()), up(top + disc.y()), (float) disc.radius());
        page.fillStroke();
      } else if (shape instanceof Drawing.Line line) {
        line(line, left, top);
      } else if (shape instanceof Drawing.Layer layer) {
        layer(layer, left, top);
      } else if (shape instanceof Drawing.Slanted slanted) {
        slanted(slanted, left, top);
      }
    }
    page.restoreState();
    reset();
  }

  private void line(Drawing.Line line, double left, double top) {
    stroke(line.colour(), line.width());
    if (line.fill() != Drawing.NO_COLOUR) {
      fillColour(line.fill());
    }
    if (line.dash() > 0) {
      page.setLineDash(DASHES[line.dash()], 0);
    }
    List<Double> points = line.points();
    page.moveTo((float) (left + points.get(0)), up(top + points.get(1)));
    for (int i = 2; i < points.size(); i += 2) {
      page.lineTo((float) (left + points.get(i)), up(top + points.get(i + 1)));
    }
    if (line.fill() == Drawing.NO_COLOUR) {
      page.stroke();
    } else {
      page.closePathFillStroke();
    }
    if (line.dash() > 0) {
      page.setLineDash(0);
    }
  }

  private void layer(Drawing.Layer layer, double left, double top) {
    page.saveState();
    stroke(layer.colour(), layer.width());
    boolean filled = layer.fill() != Drawing.NO_COLOUR;
    if (filled) {
      fillColour(layer.fill());
    }
    page.setLineCap(
        layer.dash() > 0 ? PdfContentByte.LINE_CAP_BUTT : PdfContentByte.LINE_CAP_ROUND);
    page.setLineDash(DASHES[layer.dash()], 0);
    for (double[] part : layer.parts()) {
      page.moveTo((float) (left + part[0]), up(top + part[1]));
      for (int i = 2; i < part.length; i += 2) {
        page.lineTo((float) (left + part[i]), up(top + part[i + 1]));
      }
      if (filled) {
        page.closePathFillStroke();
      }
    }
    if (!filled) {
      page.stroke();
    }
    page.restoreState();
    reset();
  }

  private void slanted(Drawing.Slanted text, double left, double top) {
    page.saveState();
    float cos = (float) Math.cos(text.angle());
    float sin = (float) Math.sin(text.angle());
    page.concatCTM(cos, -sin, sin, cos, (float) (left + text.x()), up(top + text.y()));
    text(
        text.text(),
        new Type(text.size(), false, text.colour()),
        0,
        pageHeight + 0.35 * text.size(),
        0.5);
    page.restoreState();
    reset();
  }
}
