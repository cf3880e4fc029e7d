package org.hoseplan.report.excel;

import java.util.HexFormat;
import java.util.List;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Xml;
import org.hoseplan.report.drawing.Plot;

/** A native chart as DrawingML. Every colour is explicit, or LibreOffice draws nothing. */
final class ChartXml {
  private static final List<String> DASHES = List.of("solid", "dash", "sysDot", "dashDot");

  private final Chart chart;
  private final int number;
  private final int accent;
  private final Addresses addresses;
  private final StringBuilder xml = new StringBuilder();

  private ChartXml(Chart chart, int number, int accent, Addresses addresses) {
    this.chart = chart;
    this.number = number;
    this.accent = accent;
    this.addresses = addresses;
  }

  static String of(Chart chart, int number, int accent, Addresses addresses) {
    ChartXml writer = new ChartXml(chart, number, accent, addresses);
    writer.write();
    return writer.xml.toString();
  }

  static String fill(int rgb) {
    return "<a:solidFill><a:srgbClr val=\""
        + HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2)
        + "\"/></a:solidFill>";
  }

  /** The outline of a shape; its width is in points. */
  static String outline(double width, int rgb, int dash) {
    return "<a:ln w=\""
        + Math.round(width * 12_700)
        + "\">"
        + fill(rgb)
        + "<a:prstDash val=\""
        + DASHES.get(dash)
        + "\"/></a:ln>";
  }

  private ChartXml add(String text) {
    xml.append(text);
    return this;
  }

  private ChartXml value(String element, Object value) {
    return add("<c:" + element + " val=\"" + value + "\"/>");
  }

  private static String rich(String text, int size, boolean bold) {
    return "<c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz=\""
        + size
        + "\" b=\""
        + (bold ? 1 : 0)
        + "\"/><a:t>"
        + Xml.escape(text)
        + "</a:t></a:r></a:p></c:rich></c:tx>";
  }

  private void title(String text, int size, boolean bold) {
    add("<c:title>" + rich(text, size, bold)).value("overlay", 0).add("</c:title>");
  }

  private void write() {
    add("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
            + "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
            + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">")
        .value("roundedCorners", 0)
        .add("<c:chart>");
    title(chart.title(), 1100, true);
    value("autoTitleDeleted", 0).add("<c:plotArea><c:layout/>");
    if (chart.bars()) {
      bars();
    } else {
      lines();
    }
    add("</c:plotArea>");
    if (chart.series().size() > 1) {
      add("<c:legend>").value("legendPos", "b");
      if (chart.xPower() != 1) {
        add("<c:legendEntry>")
            .value("idx", chart.series().size() - 1)
            .value("delete", 1)
            .add("</c:legendEntry>");
      }
      value("overlay", 0).add("</c:legend>");
    }
    // Without "gap", LibreOffice pads the shorter series with points at the origin.
    value("plotVisOnly", 1)
        .value("dispBlanksAs", "gap")
        .add(
            "</c:chart><c:spPr>"
                + fill(0xFFFFFF)
                + outline(0.5, 0xCCCCCC, 0)
                + "</c:spPr><c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"900\"><a:latin"
                + " typeface=\"Arial\"/></a:defRPr></a:pPr></a:p></c:txPr></c:chartSpace>");
  }

  private Chart.Series begin(int s) {
    add("<c:ser>")
        .value("idx", s)
        .value("order", s)
        .add(
            "<c:tx><c:strRef><c:f>"
                + Xml.escape(
                    addresses.resolve("{" + ChartData.name(number, s, false, -1) + "}", ""))
                + "</c:f><c:strCache><c:ptCount val=\"1\"/><c:pt idx=\"0\"><c:v>"
                + Xml.escape(chart.series().get(s).name())
                + "</c:v></c:pt></c:strCache></c:strRef></c:tx>");
    return chart.series().get(s);
  }

  private void bars() {
    add("<c:barChart>").value("barDir", "bar").value("grouping", "stacked").value("varyColors", 0);
    for (int s = 0; s < chart.series().size(); s++) {
      Chart.Series series = begin(s);
      add("<c:spPr>" + fill(chart.colour(s, accent)) + outline(0.5, 0x1A1A1A, 0) + "</c:spPr>")
          .value("invertIfNegative", 0);
      reference("cat", "str", -1, true, chart.categories().stream().map(Xml::escape).toList());
      numbers("val", s, false, series.y());
      add("</c:ser>");
    }
    value("gapWidth", 50)
        .value("overlap", 100)
        .value("axId", 1)
        .value("axId", 2)
        .add("</c:barChart><c:catAx>")
        .value("axId", 1)
        .add("<c:scaling>")
        .value("orientation", "maxMin")
        .add("</c:scaling>");
    value("delete", 0)
        .value("axPos", "l")
        .value("majorTickMark", "none")
        .value("minorTickMark", "none")
        .value("tickLblPos", "low")
        .value("crossAx", 2)
        .value("crosses", "autoZero")
        .value("tickLblSkip", 1)
        .add("</c:catAx>");
    // Left to itself, a spreadsheet starts the scale of nearly equal bars far from zero.
    boolean alike =
        chart.series().stream()
                .flatMap(series -> series.y().stream())
                .allMatch(cell -> cell.number() >= 0)
            && chart.categories().size() > 1
            && chart.series().get(0).y().stream().map(Cell::text).distinct().count() <= 2;
    axis(2, "b", chart.xAxis(), alike ? "<c:min val=\"0\"/>" : "", "max", "between");
  }

  private void lines() {
    add("<c:scatterChart>").value("scatterStyle", "lineMarker").value("varyColors", 0);
    for (int s = 0; s < chart.series().size(); s++) {
      Chart.Series series = begin(s);
      List<String> labels = series.labels();
      int colour = chart.colour(s, accent);
      if (labels == null) {
        add("<c:spPr>" + outline(s < 4 ? 1.5 : 2.5, colour, s % 4) + "</c:spPr><c:marker>")
            .value("symbol", "none")
            .add("</c:marker>");
      } else if (chart.xPower() != 1 && s == chart.series().size() - 1) {
        scale(labels);
      } else {
        add("<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker>")
            .value("symbol", "circle")
            .value("size", 7)
            .add("<c:spPr>" + fill(colour) + "</c:spPr></c:marker>");
        labels(labels, "t", true);
      }
      numbers("xVal", s, true, series.x());
      numbers("yVal", s, false, series.y());
      value("smooth", 0).add("</c:ser>");
    }
    value("axId", 1).value("axId", 2).add("</c:scatterChart>");
    boolean paper = chart.xPower() != 1;
    axis(
        1,
        "b",
        chart.xAxis(),
        paper ? "<c:max val=\"1\"/><c:min val=\"0\"/>" : "",
        "min",
        "midCat");
    axis(
        2,
        "l",
        chart.yAxis(),
        (paper ? "<c:max val=\"" + Plot.axis(chart, true).high() + "\"/>" : "")
            + "<c:min val=\""
            + Plot.axis(chart, true).low()
            + "\"/>",
        "min",
        "midCat");
  }

  /**
   * The ticks of {@link PowerPaper}: figures under unseen points, whose error bars are the grid.
   */
  private void scale(List<String> labels) {
    add("<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker>")
        .value("symbol", "none")
        .add("</c:marker>");
    labels(labels, "b", false);
    add("<c:errBars>")
        .value("errDir", "y")
        .value("errBarType", "plus")
        .value("errValType", "fixedVal")
        .value("noEndCap", 1)
        .value("val", Plot.axis(chart, true).high())
        .add("<c:spPr>" + outline(0.5, 0xDDDDDD, 0) + "</c:spPr></c:errBars>");
  }

  private void labels(List<String> labels, String position, boolean bold) {
    add("<c:dLbls>");
    for (int i = 0; i < labels.size(); i++) {
      if (!labels.get(i).isEmpty()) {
        add("<c:dLbl>")
            .value("idx", i)
            .add(rich(labels.get(i), 900, bold))
            .value("dLblPos", position)
            .shows(1)
            .add("</c:dLbl>");
      }
    }
    shows(0).add("</c:dLbls>");
  }

  private ChartXml shows(int shown) {
    return value("showLegendKey", 0)
        .value("showVal", shown)
        .value("showCatName", 0)
        .value("showSerName", 0)
        .value("showPercent", 0)
        .value("showBubbleSize", 0);
  }

  private void axis(
      int id, String position, String title, String least, String crosses, String between) {
    boolean bare = id == 1 && chart.xPower() != 1;
    add("<c:valAx>")
        .value("axId", id)
        .add("<c:scaling>")
        .value("orientation", "minMax")
        .add(least + "</c:scaling>")
        .value("delete", 0)
        .value("axPos", position)
        .add(
            bare
                ? ""
                : "<c:majorGridlines><c:spPr>"
                    + outline(0.5, 0xDDDDDD, 0)
                    + "</c:spPr></c:majorGridlines>");
    title(title, 900, false);
    // Blank figures keep the room for those of the scale.
    add("<c:numFmt formatCode=\""
            + (bare ? "&quot; &quot;" : "General")
            + "\" sourceLinked=\"0\"/>")
        .value("majorTickMark", bare ? "none" : "out")
        .value("minorTickMark", "none")
        .value("tickLblPos", "nextTo")
        .value("crossAx", 3 - id)
        .value("crosses", crosses)
        .value("crossBetween", between)
        .add("</c:valAx>");
  }

  private void numbers(String element, int series, boolean x, List<Cell> cells) {
    reference(
        element,
        "num",
        series,
        x,
        cells.stream().map(cell -> Double.toString(cell.number())).toList());
  }

  /** A range of the data sheet, with its values cached for viewers that do not recalculate. */
  private void reference(String element, String kind, int series, boolean x, List<String> values) {
    add("<c:"
            + element
            + "><c:"
            + kind
            + "Ref><c:f>"
            + Xml.escape(addresses.resolve(ChartData.range(number, series, x, values.size()), ""))
            + "</c:f><c:"
            + kind
            + "Cache>")
        .value("ptCount", values.size());
    for (int i = 0; i < values.size(); i++) {
      add("<c:pt idx=\"" + i + "\"><c:v>" + values.get(i) + "</c:v></c:pt>");
    }
    add("</c:" + kind + "Cache></c:" + kind + "Ref></c:" + element + ">");
  }
}
