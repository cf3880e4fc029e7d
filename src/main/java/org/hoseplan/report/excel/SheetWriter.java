package org.hoseplan.report.excel;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Report;
import org.hoseplan.report.Xml;
import org.hoseplan.report.excel.Styles.Role;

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

  private final Sheet sheet;
  private final SheetPlan plan;
  private final Styles styles;
  private final Addresses addresses;
  private final List<CellRangeAddress> verdicts = new ArrayList<>();
  private int links;

  SheetWriter(Sheet sheet, SheetPlan plan, Styles styles, Addresses addresses) {
    this.sheet = sheet;
    this.plan = plan;
    this.styles = styles;
    this.addresses = addresses;
  }

  void write(Report report) {
    for (int column = 0; column < plan.widths.length; column++) {
      boolean hidden = plan.hiddenColumns.get(column);
      sheet.setColumnWidth(
          column, (int) (256 * (hidden ? 12 : Math.min(250, plan.widths[column]))));
      if (hidden) {
        sheet.setColumnHidden(column, true);
      }
    }
    for (int index = 0; index < plan.lines.size(); index++) {
      Row row = sheet.createRow(index);
      row.setHeightInPoints((float) plan.lines.get(index).height());
      plan.lines.get(index).cells().forEach(placed -> cell(row, placed));
    }
    sheet.setDisplayGridlines(false);
    sheet.createFreezePane(0, plan.frozen);
    if (plan.filterFrom >= 0) {
      sheet.setAutoFilter(
          new CellRangeAddress(plan.filterFrom, plan.filterTo, 0, plan.filterColumns - 1));
    }
    plan.choices.forEach(this::offer);
    colourVerdicts();
    printSetup(report);
  }

  private void cell(Row row, SheetPlan.Placed placed) {
    Cell cell = placed.cell();
    org.apache.poi.ss.usermodel.Cell target = row.createCell(placed.column());
    String formula = cell.formula() == null ? null : addresses.resolve(cell.formula(), plan.name);
    boolean computed = formula != null && formula.length() <= LONGEST_FORMULA;
    if (computed) {
      target.setCellFormula(formula);
    }
    if (cell.numeric()) {
      target.setCellValue(cell.number() + 0.0);
    } else if (computed || !cell.text().isEmpty()) {
      String text = Xml.legal(cell.text());
      target.setCellValue(
          text.contains("_x") ? ESCAPE_LIKE.matcher(text).replaceAll("_x005F_") : text);
    }
    Cell.Mark mark = cell.mark();
    CellRangeAddress range =
        new CellRangeAddress(row.getRowNum(), row.getRowNum(), placed.column(), placed.last());
    if (computed && cell.verdict()) {
      // The colour must follow the verdict when an edit changes it.
      CellRangeAddress above = verdicts.isEmpty() ? range : verdicts.get(verdicts.size() - 1);
      if (above.getLastRow() == range.getFirstRow() - 1
          && above.getFirstColumn() == range.getFirstColumn()
          && above.getLastColumn() == range.getLastColumn()) {
        above.setLastRow(range.getLastRow());
      } else {
        verdicts.add(range.copy());
      }
      mark = Cell.Mark.PASS;
    }
    boolean guarded =
        !computed
            && !cell.numeric()
            && !cell.text().isEmpty()
            && "=+-@".indexOf(cell.text().charAt(0)) >= 0;
    target.setCellStyle(
        styles.of(
            new Styles.Look(
                placed.role(),
                mark,
                cell.numeric()
                        || cell.decimals() > 0
                        || (computed && placed.right() && cell.text().isEmpty())
                    ? cell.decimals()
                    : -1,
                placed.right(),
                guarded)));
    if (placed.last() > placed.column()) {
      sheet.addMergedRegionUnsafe(range);
      // A merged cell takes its border from every cell under it.
      if (placed.role() == Role.DATA
          || placed.role() == Role.GROUP
          || placed.role() == Role.SIGNATURE) {
        IntStream.rangeClosed(placed.column() + 1, placed.last())
            .forEach(column -> row.createCell(column).setCellStyle(target.getCellStyle()));
      }
    }
    // Excel reads escapes in a file link byte by byte, and takes no "#" in it at all.
    if (cell.link() != null && !cell.link().contains("#") && links++ < MOST_LINKS) {
      Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.FILE);
      link.setAddress(
          LINK_ESCAPES
              .matcher(cell.link())
              .replaceAll(
                  sign ->
                      URLEncoder.encode(sign.group(), StandardCharsets.UTF_8).replace("+", "%20")));
      target.setHyperlink(link);
    }
  }

  /**
   * Other text is still taken, since a scenario may have rules of its own and states have many
   * words.
   */
  private void offer(SheetPlan.Choice choice) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidation list =
        helper.createValidation(
            helper.createFormulaListConstraint(addresses.resolve(choice.range(), plan.name)),
            new CellRangeAddressList(
                choice.firstRow(), choice.lastRow(), choice.column(), choice.column()));
    list.setShowErrorBox(false);
    sheet.addValidationData(list);
  }

  private void colourVerdicts() {
    if (!verdicts.isEmpty()) {
      sheet
          .getSheetConditionalFormatting()
          .addConditionalFormatting(
              verdicts.toArray(CellRangeAddress[]::new),
              colouring(Cell.CROSS, IndexedColors.RED),
              colouring(Cell.QUERY, IndexedColors.BROWN));
    }
  }

  /** POI would write an RGB colour here without its alpha byte, which the schema does not allow. */
  private ConditionalFormattingRule colouring(String sign, IndexedColors colour) {
    CellRangeAddress first = verdicts.get(0);
    ConditionalFormattingRule rule =
        sheet
            .getSheetConditionalFormatting()
            .createConditionalFormattingRule(
                "LEFT("
                    + Addresses.cell(first.getFirstRow(), first.getFirstColumn()).replace("$", "")
                    + ",1)=\""
                    + sign
                    + "\"");
    rule.createFontFormatting().setFontColorIndex(colour.getIndex());
    return rule;
  }

  private void printSetup(Report report) {
    PrintSetup setup = sheet.getPrintSetup();
    setup.setPaperSize(
        report.letterPaper() ? PrintSetup.LETTER_PAPERSIZE : PrintSetup.A4_PAPERSIZE);
    setup.setLandscape(plan.width() > (plan.floating.isEmpty() ? 125 : 160));
    setup.setFitHeight((short) 0);
    sheet.setFitToPage(true);
    sheet.setMargin(PageMargin.LEFT, 0.55);
    sheet.setMargin(PageMargin.RIGHT, 0.55);
    if (plan.repeatsHeadings()) {
      sheet.setRepeatingRows(new CellRangeAddress(plan.frozen - 1, plan.frozen - 1, -1, -1));
    }
    sheet.getHeader().setLeft(marginal(report.title()));
    sheet.getFooter().setLeft(marginal(report.footer()));
    sheet.getFooter().setRight("&8 " + report.words().say("text.page", "&P", "&N"));
  }

  /** Text for a page's header or footer, which holds 255 characters and takes "&" as a code. */
  private static String marginal(String text) {
    String plain =
        Xml.legal(text.length() > 100 ? text.substring(0, 99) + "…" : text).replace('\n', ' ');
    return "&8 " + plain.replace("&", "&&");
  }
}
