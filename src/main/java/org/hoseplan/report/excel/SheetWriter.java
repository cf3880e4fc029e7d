package org.hoseplan.report.excel;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Report;
import org.hoseplan.report.Words;
import org.hoseplan.report.Xml;
import org.hoseplan.units.Digits;
import org.jspecify.annotations.Nullable;

/** Writes a planned sheet: its cells, frozen headings and print set-up. */
final class SheetWriter {
  /** The signs that no URI may hold as they are. Letters are not among them. */
  private static final Pattern LINK_ESCAPES = Pattern.compile("[%\\[\\]^`{}\\p{Z}]");

  /** Excel refuses a longer formula; such a cell keeps its value alone. */
  private static final int LONGEST_FORMULA = 8192;

  /** Excel's limit for links in a sheet. */
  private static final int MOST_LINKS = 65_000;

  /** Excel reads "_x0041_" as "A" unless its underscore is escaped. */
  private static final Pattern ESCAPE_LIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private static final int BUFFER = 1 << 15;

  private final Report report;
  private final SheetPlan plan;
  private final Styles styles;
  private final Addresses addresses;
  private final CellRules rules;

  /** Whether an edit of the workbook's inputs can outdate what this sheet shows. */
  private final boolean outdatable;

  private final Parts.Relations relations = new Parts.Relations();
  private final StringBuilder xml = new StringBuilder(BUFFER + 2048);
  private final StringBuilder merges = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private int linked;

  SheetWriter(Report report, SheetPlan plan, Styles styles, Addresses addresses) {
    this.report = report;
    this.plan = plan;
    this.styles = styles;
    this.addresses = addresses;
    this.rules = new CellRules(plan, addresses);
    this.outdatable = !plan.hidden && addresses.has(Cell.STALE);
  }

  void write(Parts parts, int number) throws IOException {
    String name = "xl/worksheets/sheet" + number + ".xml";
    parts.begin(name);
    view(number == 1);
    xml.append("<sheetData>");
    for (int row = 0; row < plan.size(); row++) {
      SheetPlan.Line line = plan.line(row);
      xml.append("<row r=\"").append(row + 1);
      if (!plan.hidden) {
        xml.append("\" customHeight=\"1\" ht=\"").append(Digits.fixed(line.height(), 2, ".", ""));
      }
      xml.append("\">");
      for (SheetPlan.Placed placed : line.cells()) {
        // Nobody sees the rules of a hidden sheet's empty cells.
        if (!plan.hidden || placed.cell().formula() != null || !placed.cell().text().isEmpty()) {
          cell(row, placed);
        }
      }
      xml.append("</row>");
      if (xml.length() > BUFFER) {
        parts.append(xml);
        xml.setLength(0);
      }
    }
    xml.append("</sheetData>")
        .append(plan.filter == null ? "" : "<autoFilter ref=\"" + plan.filter.plain() + "\"/>")
        .append(merges.isEmpty() ? "" : "<mergeCells>" + merges + "</mergeCells>")
        .append(rules.xml(report.words()))
        .append(links.isEmpty() ? "" : "<hyperlinks>" + links + "</hyperlinks>");
    printSetup();
    if (plan.drawn()) {
      String id = relations.add("drawing", "../drawings/drawing" + number + ".xml");
      xml.append("<drawing r:id=\"" + id + "\"/>");
    }
    parts.append(xml.append("</worksheet>"));
    parts.relate(name, relations);
  }

  private void view(boolean selected) {
    xml.append(Parts.HEAD)
        .append("<worksheet xmlns=\"" + Parts.MAIN + "\" xmlns:r=\"" + Parts.RELATIONS + "\">")
        .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><dimension ref=\"")
        .append(new Range(0, Math.max(0, plan.size() - 1), 0, plan.widths.length - 1).plain())
        .append("\"/><sheetViews><sheetView workbookViewId=\"0\" showGridLines=\"0\"")
        .append(selected ? " tabSelected=\"1\">" : ">");
    if (plan.frozen > 0) {
      xml.append("<pane ySplit=\"" + plan.frozen + "\" topLeftCell=\"A" + (plan.frozen + 1))
          .append(
              "\" activePane=\"bottomLeft\" state=\"frozen\"/><selection pane=\"bottomLeft\"/>");
    }
    xml.append("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\"/><cols>");
    for (int column = 0; column < plan.widths.length; column++) {
      boolean hidden = plan.hiddenColumns.get(column);
      xml.append("<col min=\"" + (column + 1) + "\" max=\"" + (column + 1) + "\" width=\"")
          .append(Digits.fixed(hidden ? 12 : Math.min(250, plan.widths[column]), 2, ".", ""))
          .append(hidden ? "\" hidden=\"1" : "")
          .append("\" customWidth=\"1\"/>");
    }
    xml.append("</cols>");
  }

  private void cell(int row, SheetPlan.Placed placed) {
    Cell cell = placed.cell();
    boolean verdict = cell.verdict() || placed.role() == Styles.Role.BANNER;
    String formula = formula(cell, verdict);
    boolean computed = formula != null;
    Range range = new Range(row, row, placed.column(), placed.last());
    Cell.Mark mark = cell.mark();
    if (computed && cell.verdict()) {
      rules.verdict(range);
      mark = Cell.Mark.PASS;
    } else if (cell.entry() != null) {
      rules.input(range, cell.entry());
    } else if (outdatable && cell.numeric() && mark != Cell.Mark.INPUT) {
      rules.result(range);
    }
    boolean guarded =
        !computed
            && !cell.numeric()
            && !cell.text().isEmpty()
            && "=+-@".indexOf(cell.text().charAt(0)) >= 0;
    boolean figure =
        cell.numeric()
            || cell.decimals() != 0
            || (computed && placed.right() && cell.text().isEmpty());
    int style =
        plan.hidden && !cell.numeric() && !guarded
            ? 0
            : styles.of(
                new Styles.Look(
                    placed.role(), mark, figure ? cell.decimals() : -1, placed.right(), guarded));
    open(row, placed.column(), style);
    content(cell, formula);
    if (placed.last() > placed.column()) {
      merges.append("<mergeCell ref=\"").append(range.plain()).append("\"/>");
      // A merged cell takes its border from every cell under it.
      if (placed.role() == Styles.Role.DATA
          || placed.role() == Styles.Role.GROUP
          || placed.role() == Styles.Role.SIGNATURE) {
        for (int column = placed.column() + 1; column <= placed.last(); column++) {
          open(row, column, style);
          xml.append("/>");
        }
      }
    }
    link(Range.of(row, placed.column()), cell.link());
  }

  /** A verdict that no formula follows must not outlast an edit. */
  private @Nullable String formula(Cell cell, boolean verdict) {
    String formula = cell.formula();
    if (formula == null && verdict && outdatable) {
      Words words = report.words();
      formula =
          ("IF({" + Cell.STALE + "}>0,\"" + words.stale().text())
              + ("\",\"" + cell.text().replace("\"", "\"\"") + "\")");
    }
    String resolved = formula == null ? null : addresses.resolve(formula, plan.name);
    return resolved == null || resolved.length() > LONGEST_FORMULA ? null : resolved;
  }

  private void open(int row, int column, int style) {
    xml.append("<c r=\"").append(Range.column(column)).append(row + 1);
    if (style > 0) {
      xml.append("\" s=\"").append(style);
    }
    xml.append('"');
  }

  private void content(Cell cell, @Nullable String formula) {
    String rule = formula == null ? "" : "<f>" + Xml.escape(formula) + "</f>";
    if (cell.numeric()) {
      xml.append('>').append(rule).append("<v>");
      if (cell.number() == (long) cell.number()) {
        xml.append((long) cell.number());
      } else {
        xml.append(cell.number());
      }
      xml.append("</v></c>");
      return;
    }
    String text = Xml.escape(cell.text());
    String kept = text.contains("_x") ? ESCAPE_LIKE.matcher(text).replaceAll("_x005F_") : text;
    if (formula != null) {
      xml.append(" t=\"str\">").append(rule).append("<v>").append(kept).append("</v></c>");
    } else if (text.isEmpty()) {
      xml.append("/>");
    } else {
      boolean spaced = text.strip().length() < text.length() || text.indexOf('\n') >= 0;
      xml.append(" t=\"inlineStr\"><is>").append(spaced ? "<t xml:space=\"preserve\">" : "<t>");
      xml.append(kept).append("</t></is></c>");
    }
  }

  /** Excel reads escapes in a file link byte by byte, and takes no "#" in it at all. */
  private void link(Range cell, @Nullable String file) {
    if (file != null && !file.contains("#") && linked++ < MOST_LINKS) {
      String address =
          LINK_ESCAPES
              .matcher(file)
              .replaceAll(
                  sign ->
                      URLEncoder.encode(sign.group(), StandardCharsets.UTF_8).replace("+", "%20"));
      links.append("<hyperlink ref=\"" + cell.plain() + "\" r:id=\"");
      links.append(relations.add("hyperlink", address)).append("\"/>");
    }
  }

  private void printSetup() {
    boolean wide = plan.width() > (plan.floating.isEmpty() ? 125 : 160);
    String pages = report.words().say("text.page", "&P", "&N");
    xml.append("<pageMargins left=\"0.55\" right=\"0.55\" top=\"0.75\" bottom=\"0.75\"")
        .append(" header=\"0.3\" footer=\"0.3\"/><pageSetup fitToHeight=\"0\" paperSize=\"")
        .append(report.letterPaper() ? 1 : 9)
        .append("\" orientation=\"" + (wide ? "landscape" : "portrait") + "\"/>")
        .append("<headerFooter><oddHeader>")
        .append(Xml.escape(marginal(report.title())))
        .append("</oddHeader><oddFooter>")
        .append(Xml.escape(marginal(report.footer()) + "&R&8 " + pages))
        .append("</oddFooter></headerFooter>");
  }

  /** Text for a page's header or footer, which holds 255 characters and takes "&" as a code. */
  private static String marginal(String text) {
    String plain = text.length() > 100 ? text.substring(0, 99) + "…" : text;
    return "&L&8 " + plain.replace('\n', ' ').replace("&", "&&");
  }
}
