package org.hoseplan.report.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoseplan.report.Block;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Xml;
import org.hoseplan.request.Template;

/** Renders a report as a workbook, with native charts and live formulas. */
public final class ExcelReport {
  private static final int LONGEST_NAME = 31;

  private final Report report;
  private final IdentityHashMap<Chart, Integer> charts = new IdentityHashMap<>();
  private final List<SheetPlan> plans = new ArrayList<>();
  private final Addresses addresses;

  private ExcelReport(Report report) {
    this.report = report;
    plan();
    addresses = new Addresses(plans);
  }

  public static void write(Report report, OutputStream out) throws IOException {
    new ExcelReport(report).writeTo(out);
  }

  private void writeTo(OutputStream out) throws IOException {
    List<Integer> drawn =
        IntStream.rangeClosed(1, plans.size())
            .filter(n -> plans.get(n - 1).drawn())
            .boxed()
            .toList();
    try (Parts parts = new Parts(out, plans.size(), drawn, charts.size())) {
      parts.properties(
          report.title(), report.author().isEmpty() ? "hoseplan" : report.author(), report.date());
      workbook(parts);
      Styles styles = new Styles(report.template());
      for (int n = 1; n <= plans.size(); n++) {
        new SheetWriter(report, plans.get(n - 1), styles, addresses).write(parts, n);
      }
      for (int n : drawn) {
        drawing(parts, n, plans.get(n - 1));
      }
      parts.put("xl/styles.xml", styles.xml());
    }
  }

  /** The working, with the charts' values, comes last and is hidden. */
  private void plan() {
    Map<String, List<Section>> sheets = new LinkedHashMap<>();
    List<Section> working = new ArrayList<>();
    List<Block> data = new ArrayList<>();
    for (Section section : report.sections()) {
      if (section.medium() == Section.Medium.WORKING) {
        working.add(section);
      } else if (section.medium().inWorkbook()) {
        sheets.computeIfAbsent(section.sheet(), key -> new ArrayList<>()).add(section);
        for (Block block : section.blocks()) {
          if (block instanceof Chart chart) {
            charts.put(chart, charts.size() + 1);
            data.addAll(
                ChartData.blocks(PowerPaper.flattened(chart, report.words()), charts.size()));
          }
        }
      }
    }
    Set<String> taken = new HashSet<>(Set.of("history"));
    if (sheets.isEmpty()) {
      sheets.put(report.words().say("sheet.summary"), List.of());
    }
    sheets.forEach(
        (name, sections) ->
            plans.add(new SheetPlan(distinct(name, taken), sections, report, plans.isEmpty())));
    String name = report.words().say("sheet.calculation");
    if (!data.isEmpty()) {
      working.add(
          new Section(report.words().say("sheet.chart_data"), name, data, Section.Medium.WORKING));
    }
    if (!working.isEmpty()) {
      plans.add(new SheetPlan(distinct(name, taken), working, report, false));
    }
  }

  /** A legal sheet name that no other sheet has, in any letter case. */
  private static String distinct(String wanted, Set<String> taken) {
    String cut = Xml.legal(wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)));
    String legal = cut.replace('\n', ' ').replaceAll("[:\\\\*?/\\[\\]]|^'|'$|^$", "-");
    String name = legal;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      String ending = " (" + n + ")";
      name =
          Xml.legal(legal.substring(0, Math.min(legal.length(), LONGEST_NAME - ending.length())))
              + ending;
    }
    return name;
  }

  private void workbook(Parts parts) throws IOException {
    Parts.Relations relations = new Parts.Relations();
    StringBuilder sheets = new StringBuilder();
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < plans.size(); i++) {
      SheetPlan plan = plans.get(i);
      sheets
          .append("<sheet name=\"" + Xml.escape(plan.name) + "\" sheetId=\"" + (i + 1) + "\"")
          .append(plan.hidden ? " state=\"hidden\"" : "")
          .append(" r:id=\"" + relations.add("worksheet", "worksheets/sheet" + (i + 1) + ".xml"))
          .append("\"/>");
      String own = "\" localSheetId=\"" + i;
      if (plan.filter != null) {
        names.append(
            name(
                "_xlnm._FilterDatabase" + own + "\" hidden=\"1",
                Addresses.sheet(plan.name) + plan.filter.fixed()));
      }
      if (plan.repeatsHeadings()) {
        names.append(
            name(
                "_xlnm.Print_Titles" + own,
                Addresses.sheet(plan.name) + "$" + plan.frozen + ":$" + plan.frozen));
      }
    }
    addresses.defined().forEach((name, address) -> names.append(name(name, address)));
    relations.add("styles", "styles.xml");
    parts.put(
        "xl/workbook.xml",
        Parts.HEAD
            + ("<workbook xmlns=\"" + Parts.MAIN + "\" xmlns:r=\"" + Parts.RELATIONS + "\">")
            + "<workbookPr date1904=\"false\"/><bookViews><workbookView"
            + " activeTab=\"0\"/></bookViews>"
            + ("<sheets>" + sheets + "</sheets>")
            + (names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>")
            + "</workbook>");
    parts.relate("xl/workbook.xml", relations);
  }

  private static String name(String name, String address) {
    return "<definedName name=\"" + name + "\">" + Xml.escape(address) + "</definedName>";
  }

  private void drawing(Parts parts, int number, SheetPlan plan) throws IOException {
    Parts.Relations relations = new Parts.Relations();
    DrawingXml xml = new DrawingXml();
    Template.Logo logo = report.template().logo();
    if (logo != null && plan.logoRow >= 0) {
      parts.put("xl/media/image1.png", logo.png().content());
      xml.picture(plan.logoRow, logo.aspect(), relations.add("image", "../media/image1.png"));
    }
    for (SheetPlan.Floating floating : plan.floating) {
      if (floating.block() instanceof Chart chart) {
        int index = Objects.requireNonNull(charts.get(chart));
        String name = "charts/chart" + index + ".xml";
        parts.put(
            "xl/" + name,
            ChartXml.of(
                PowerPaper.flattened(chart, report.words()),
                index,
                report.template().accent(),
                addresses));
        xml.chart(
            floating.row(), floating.height(), relations.add("chart", "../" + name), chart.title());
      } else {
        xml.drawing(floating.row(), (Drawing) floating.block());
      }
    }
    String name = "xl/drawings/drawing" + number + ".xml";
    parts.put(name, xml.text());
    parts.relate(name, relations);
  }
}
