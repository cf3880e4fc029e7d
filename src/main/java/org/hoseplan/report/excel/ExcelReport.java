package org.hoseplan.report.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.Words;
import org.hoseplan.report.Xml;
import org.hoseplan.request.Template;

/**
 * Renders a report as a workbook: a sheet for each section, with native charts and live formulas.
 */
public final class ExcelReport {
  private static final int LONGEST_NAME = 31;

  private static boolean warm;

  private final Report report;
  private final MemoryWorkbook workbook = new MemoryWorkbook();
  private final IdentityHashMap<Chart, Integer> charts = new IdentityHashMap<>();
  private final List<SheetPlan> plans = new ArrayList<>();

  private ExcelReport(Report report) {
    this.report = report;
  }

  /**
   * Loads POI, which takes about half of a single report's time, by writing a workbook that is
   * thrown away. A caller can have another core do this while it reads and solves.
   */
  public static synchronized void warmUp() {
    if (!warm) {
      warm = true;
      Cell verdict = Cell.of("").marked(Cell.Mark.PASS).computed("1");
      Table table =
          new Table(
              List.of(new Table.Column("", true)),
              List.of(new Table.Row(List.of(Cell.number("", 0, 0)), Table.RowKind.DATA)),
              Table.Use.READING);
      Template look = new Template("", List.of(), "", null, 0, 0, false, "", List.of(), List.of());
      try {
        render(
            new Report(
                "",
                "",
                "",
                LocalDate.EPOCH,
                Words.PLAIN,
                look,
                List.of(
                    new Section(
                        "", "1", List.of(new Block.Banner(verdict), table), Section.Medium.BOTH))),
            OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public static void write(Report report, OutputStream out) throws IOException {
    // POI's classes depend on each other, so only one thread at a time may be the first to load
    // them.
    warmUp();
    render(report, out);
  }

  private static void render(Report report, OutputStream out) throws IOException {
    try {
      new ExcelReport(report).writeTo(out);
    } catch (InvalidFormatException e) {
      throw new IllegalStateException("a part of the workbook has an illegal name", e);
    }
  }

  private void writeTo(OutputStream out) throws IOException, InvalidFormatException {
    plan();
    Addresses addresses = new Addresses(plans);
    Styles styles = new Styles(workbook.getXSSFWorkbook(), report.template());
    for (int i = 0; i < plans.size(); i++) {
      SheetPlan plan = plans.get(i);
      new SheetWriter(workbook.createSheet(plan.name), plan, styles, addresses).write(report);
      if (!plan.floating.isEmpty() || plan.logoRow >= 0) {
        drawing(workbook.getXSSFWorkbook().getSheetAt(i), i + 1, plan, addresses);
      }
    }
    POIXMLProperties.CoreProperties properties =
        workbook.getXSSFWorkbook().getProperties().getCoreProperties();
    properties.setTitle(Xml.legal(report.title()));
    properties.setCreator(report.author().isEmpty() ? "hoseplan" : Xml.legal(report.author()));
    properties.setKeywords("hoseplan");
    properties.setCreated(report.date() + "T00:00:00Z");
    workbook.write(out);
  }

  private void plan() {
    Map<String, List<Section>> sheets = new LinkedHashMap<>();
    List<Block> data = new ArrayList<>();
    for (Section section : report.sections()) {
      if (!section.medium().inWorkbook()) {
        continue;
      }
      sheets.computeIfAbsent(section.sheet(), key -> new ArrayList<>()).add(section);
      for (Block block : section.blocks()) {
        if (block instanceof Chart chart) {
          charts.put(chart, charts.size() + 1);
          data.addAll(ChartData.blocks(PowerPaper.flattened(chart, report.words()), charts.size()));
        }
      }
    }
    Set<String> taken = new HashSet<>(Set.of("history"));
    sheets.forEach(
        (name, sections) ->
            plans.add(new SheetPlan(distinct(name, taken), sections, report, plans.isEmpty())));
    if (!data.isEmpty() || plans.isEmpty()) {
      String title = report.words().say("sheet.chart_data");
      plans.add(
          new SheetPlan(
              distinct(title, taken),
              List.of(new Section(title, title, data, Section.Medium.WORKBOOK)),
              report,
              plans.isEmpty()));
    }
  }

  /** A legal sheet name that no other sheet has, in any letter case. */
  private static String distinct(String wanted, Set<String> taken) {
    String legal = Xml.legal(WorkbookUtil.createSafeSheetName(wanted.replace('\n', ' '), '-'));
    String name = legal;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      String ending = " (" + n + ")";
      name =
          Xml.legal(legal.substring(0, Math.min(legal.length(), LONGEST_NAME - ending.length())))
              + ending;
    }
    return name;
  }

  /** Drawings are written as parts of their own, which is several times faster than POI's model. */
  private void drawing(XSSFSheet sheet, int number, SheetPlan plan, Addresses addresses)
      throws IOException, InvalidFormatException {
    PackagePart part = part(XSSFRelation.DRAWINGS, number);
    DrawingXml xml = new DrawingXml();
    Template.Logo logo = report.template().logo();
    if (logo != null && plan.logoRow >= 0) {
      xml.picture(
          plan.logoRow,
          logo.aspect(),
          relate(
              part,
              fill(part(XSSFRelation.IMAGE_PNG, 1), logo.png().content()),
              XSSFRelation.IMAGE_PNG));
    }
    for (SheetPlan.Floating floating : plan.floating) {
      if (floating.block() instanceof Chart chart) {
        int index = Objects.requireNonNull(charts.get(chart));
        PackagePart own =
            fill(
                part(XSSFRelation.CHART, index),
                ChartXml.of(
                        PowerPaper.flattened(chart, report.words()),
                        index,
                        report.template().accent(),
                        addresses)
                    .getBytes(StandardCharsets.UTF_8));
        xml.chart(
            floating.row(),
            floating.height(),
            relate(part, own, XSSFRelation.CHART),
            chart.title());
      } else {
        xml.drawing(floating.row(), (Drawing) floating.block());
      }
    }
    fill(part, xml.text().getBytes(StandardCharsets.UTF_8));
    sheet
        .getCTWorksheet()
        .addNewDrawing()
        .setId(relate(sheet.getPackagePart(), part, XSSFRelation.DRAWINGS));
  }

  private PackagePart part(XSSFRelation kind, int number) throws InvalidFormatException {
    return workbook
        .getXSSFWorkbook()
        .getPackage()
        .createPart(
            PackagingURIHelper.createPartName(kind.getFileName(number)), kind.getContentType());
  }

  private static PackagePart fill(PackagePart part, byte[] content) throws IOException {
    try (OutputStream out = part.getOutputStream()) {
      out.write(content);
    }
    return part;
  }

  private static String relate(PackagePart from, PackagePart to, XSSFRelation kind) {
    return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, kind.getRelation()).getId();
  }
}
