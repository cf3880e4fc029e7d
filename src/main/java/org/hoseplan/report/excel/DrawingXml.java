package org.hoseplan.report.excel;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Xml;

/** What floats over one worksheet, as SpreadsheetDrawingML: charts, native shapes and the logo. */
final class DrawingXml {
  private static final double EMU = 12_700;

  private final StringBuilder xml =
      new StringBuilder(
          "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
              + "<xdr:wsDr"
              + " xmlns:xdr=\"http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing\""
              + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\""
              + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">");
  private int ids;

  String text() {
    return xml + "</xdr:wsDr>";
  }

  void chart(int row, double height, String relation, String title) {
    anchored(
        row,
        Drawing.WIDTH,
        height,
        () ->
            xml.append("<xdr:graphicFrame><xdr:nvGraphicFramePr>")
                .append(identity(title))
                .append("<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr><xdr:xfrm>")
                .append(frame(0, 0, Drawing.WIDTH, height))
                .append(
                    "</xdr:xfrm><a:graphic><a:graphicData"
                        + " uri=\"http://schemas.openxmlformats.org/drawingml/2006/chart\"><c:chart"
                        + " xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
                        + " r:id=\"")
                .append(relation)
                .append("\"/></a:graphicData></a:graphic></xdr:graphicFrame>"));
  }

  void picture(int row, double aspect, String relation) {
    double height = Math.min(44, 200 / aspect);
    anchored(
        row,
        height * aspect,
        height,
        () ->
            xml.append("<xdr:pic><xdr:nvPicPr>")
                .append(identity("Logo"))
                .append("<xdr:cNvPicPr/></xdr:nvPicPr><xdr:blipFill><a:blip r:embed=\"")
                .append(relation)
                .append("\"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill><xdr:spPr><a:xfrm>")
                .append(frame(0, 0, height * aspect, height))
                .append("</a:xfrm>")
                .append(preset("rect"))
                .append("</xdr:spPr></xdr:pic>"));
  }

  /** Each shape is anchored by itself, which Excel and LibreOffice place alike. */
  void drawing(int row, Drawing drawing) {
    for (Drawing.Shape shape : drawing.shapes()) {
      if (shape instanceof Drawing.Line line) {
        layer(
            row,
            new Drawing.Layer(
                List.of(line.points().stream().mapToDouble(each -> each).toArray()),
                line.width(),
                line.colour(),
                line.dash(),
                line.fill()));
      } else if (shape instanceof Drawing.Layer layer) {
        layer(row, layer);
      } else if (shape instanceof Drawing.Slanted slanted) {
        slanted(row, slanted);
      } else if (shape instanceof Drawing.Disc disc) {
        shape(
            row,
            disc.x() - disc.radius(),
            disc.y() - disc.radius(),
            2 * disc.radius(),
            2 * disc.radius(),
            preset("ellipse")
                + ChartXml.fill(disc.fill())
                + ChartXml.outline(0.6, disc.colour(), 0),
            "");
      } else if (shape instanceof Drawing.Caption caption) {
        caption(row, caption);
      }
    }
  }

  private void layer(int row, Drawing.Layer layer) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (double[] part : layer.parts()) {
      for (int i = 0; i < part.length; i += 2) {
        xs.accept(part[i]);
        ys.accept(part[i + 1]);
      }
    }
    double width = Math.max(0.05, xs.getMax() - xs.getMin());
    double height = Math.max(0.05, ys.getMax() - ys.getMin());
    boolean filled = layer.fill() != Drawing.NO_COLOUR;
    StringBuilder path =
        new StringBuilder(
            "<a:custGeom><a:pathLst><a:path w=\"" + emu(width) + "\" h=\"" + emu(height) + "\">");
    for (double[] part : layer.parts()) {
      for (int i = 0; i < part.length; i += 2) {
        String verb = i == 0 ? "moveTo" : "lnTo";
        path.append("<a:")
            .append(verb)
            .append("><a:pt x=\"")
            .append(emu(part[i] - xs.getMin()))
            .append("\" y=\"")
            .append(emu(part[i + 1] - ys.getMin()))
            .append("\"/></a:")
            .append(verb)
            .append('>');
      }
      path.append(filled ? "<a:close/>" : "");
    }
    path.append("</a:path></a:pathLst></a:custGeom>")
        .append(filled ? ChartXml.fill(layer.fill()) : "<a:noFill/>");
    shape(
        row,
        xs.getMin(),
        ys.getMin(),
        width,
        height,
        path + ChartXml.outline(layer.width(), layer.colour(), layer.dash()),
        "");
  }

  /** The text turns within a small box that does not, and runs over its sides. */
  private void slanted(int row, Drawing.Slanted text) {
    shape(
        row,
        text.x() - text.size(),
        text.y() - text.size(),
        2 * text.size(),
        2 * text.size(),
        preset("rect") + "<a:noFill/>",
        body(
            "rot=\""
                + Math.round(60_000 * Math.toDegrees(text.angle()))
                + "\" wrap=\"none\" anchor=\"ctr\" anchorCtr=\"1\"",
            "ctr",
            new Drawing.Caption(0, 0, text.text(), text.size(), 0.5, false, text.colour(), false)));
  }

  private static String body(String layout, String align, Drawing.Caption caption) {
    return "<xdr:txBody><a:bodyPr "
        + layout
        + " lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\"/><a:p><a:pPr algn=\""
        + align
        + "\"/><a:r><a:rPr sz=\""
        + Math.round(100 * caption.size())
        + "\" b=\""
        + (caption.bold() ? 1 : 0)
        + "\">"
        + ChartXml.fill(caption.colour())
        + "<a:latin typeface=\"Arial\"/></a:rPr><a:t>"
        + Xml.escape(caption.text())
        + "</a:t></a:r></a:p></xdr:txBody>";
  }

  private void caption(int row, Drawing.Caption caption) {
    double room = caption.size() * (0.62 * caption.text().length() + 1);
    double width = caption.anchor() == 0 ? room : Math.min(room, caption.x() / caption.anchor());
    String align = caption.anchor() == 0 ? "l" : caption.anchor() == 1 ? "r" : "ctr";
    shape(
        row,
        caption.x() - caption.anchor() * width,
        caption.y() - 0.95 * caption.size(),
        width,
        1.25 * caption.size(),
        preset("rect") + "<a:noFill/>",
        body("wrap=\"square\" anchor=\"t\"", align, caption));
  }

  private void shape(
      int row, double x, double y, double width, double height, String look, String text) {
    anchored(
        row,
        x,
        y,
        width,
        height,
        () ->
            xml.append("<xdr:sp><xdr:nvSpPr>")
                .append(identity(""))
                .append("<xdr:cNvSpPr/></xdr:nvSpPr><xdr:spPr><a:xfrm>")
                .append(frame(x, y, width, height))
                .append("</a:xfrm>")
                .append(look)
                .append("</xdr:spPr>")
                .append(text)
                .append("</xdr:sp>"));
  }

  private void anchored(int row, double width, double height, Runnable content) {
    anchored(row, 0, 0, width, height, content);
  }

  /** A sheet with drawings has one wide column, so an offset never leaves its cell. */
  private void anchored(
      int row, double x, double y, double width, double height, Runnable content) {
    xml.append("<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>")
        .append(emu(Math.max(0, x)))
        .append("</xdr:colOff><xdr:row>")
        .append(row)
        .append("</xdr:row><xdr:rowOff>")
        .append(emu(Math.max(0, y)))
        .append("</xdr:rowOff></xdr:from><xdr:ext cx=\"")
        .append(emu(width))
        .append("\" cy=\"")
        .append(emu(height))
        .append("\"/>");
    content.run();
    xml.append("<xdr:clientData/></xdr:oneCellAnchor>");
  }

  private String identity(String description) {
    ids++;
    return "<xdr:cNvPr id=\""
        + ids
        + "\" name=\""
        + ids
        + "\""
        + (description.isEmpty() ? "" : " descr=\"" + Xml.escape(description) + "\"")
        + "/>";
  }

  private static String frame(double x, double y, double width, double height) {
    return "<a:off x=\""
        + emu(x)
        + "\" y=\""
        + emu(y)
        + "\"/><a:ext cx=\""
        + emu(width)
        + "\" cy=\""
        + emu(height)
        + "\"/>";
  }

  private static String preset(String name) {
    return "<a:prstGeom prst=\"" + name + "\"><a:avLst/></a:prstGeom>";
  }

  private static long emu(double points) {
    return Math.round(points * EMU);
  }
}
