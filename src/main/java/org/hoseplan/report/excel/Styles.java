package org.hoseplan.report.excel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hoseplan.report.Cell;
import org.hoseplan.request.Template;

/** A workbook's cell styles, each made once. */
final class Styles {

  private static final int INK = 0x1A1A1A;
  private static final int NO_FILL = -1;

  /** What a cell is for. */
  enum Role {
    TITLE,
    HEADING,
    SUBHEADING,
    BANNER,
    WARNING,
    TEXT,
    NOTE,
    COLUMN,
    GROUP,
    DATA,
    LINK,
    SIGNATURE
  }

  /**
   * How a cell looks.
   *
   * @param decimals −1 for text
   * @param guarded whether its text looks like a formula, and must stay text when edited
   */
  record Look(Role role, Cell.Mark mark, int decimals, boolean right, boolean guarded) {}

  private final XSSFWorkbook workbook;
  private final Template template;
  private final Map<Look, CellStyle> styles = new HashMap<>();
  private final Map<List<Object>, XSSFFont> fonts = new HashMap<>();

  Styles(XSSFWorkbook workbook, Template template) {
    this.workbook = workbook;
    this.template = template;
    workbook.getFontAt(0).setFontName("Arial");
    workbook.getFontAt(0).setFontHeightInPoints((short) 10);
    workbook.getFontAt(0).setScheme(FontScheme.NONE);
  }

  static XSSFColor colour(int rgb) {
    return new XSSFColor(
        new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
  }

  static int points(Role role) {
    return switch (role) {
      case TITLE -> 15;
      case HEADING, BANNER -> 12;
      case NOTE, SIGNATURE -> 9;
      default -> 10;
    };
  }

  CellStyle of(Look look) {
    return styles.computeIfAbsent(look, this::create);
  }

  private CellStyle create(Look look) {
    Role role = look.role();
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(font(look));
    style.setVerticalAlignment(
        role == Role.TEXT || role == Role.NOTE || role == Role.SIGNATURE
            ? VerticalAlignment.TOP
            : VerticalAlignment.CENTER);
    style.setAlignment(look.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    style.setWrapText(look.decimals() == -1);
    if (look.decimals() == Cell.DATE) {
      style.setDataFormat(workbook.createDataFormat().getFormat("yyyy\\-mm\\-dd"));
    }
    if (!look.right()
        && (role == Role.DATA || role == Role.COLUMN || role == Role.LINK || role == Role.GROUP)) {
      style.setIndention((short) 1);
    }
    if (look.guarded()) {
      style.setQuotePrefixed(true);
    }
    if (look.decimals() >= 0) {
      String digits =
          "#,##0" + (look.decimals() > 0 ? "." + "0".repeat(Math.min(20, look.decimals())) : "");
      style.setDataFormat(
          workbook
              .createDataFormat()
              .getFormat(
                  Cell.sign(look.mark()).isEmpty()
                      ? digits
                      : '"' + Cell.sign(look.mark()) + '"' + digits));
    }
    int fill =
        look.mark() == Cell.Mark.INPUT
            ? 0xFFF6CC
            : role == Role.COLUMN || role == Role.BANNER ? template.shade() : NO_FILL;
    if (fill != NO_FILL) {
      style.setFillForegroundColor(colour(fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (role == Role.DATA || role == Role.LINK || role == Role.COLUMN || role == Role.GROUP) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(
          colour(role == Role.DATA || role == Role.LINK ? 0xD5D5D5 : template.accent()));
    }
    if (look.mark() == Cell.Mark.INPUT) {
      style.setBorderLeft(BorderStyle.THIN);
      style.setLeftBorderColor(colour(0xD5D5D5));
    }
    if (role == Role.SIGNATURE) {
      style.setBorderTop(BorderStyle.THIN);
    }
    return style;
  }

  private XSSFFont font(Look look) {
    Role role = look.role();
    int colour =
        switch (look.mark()) {
          case PASS -> Cell.PASS_COLOUR;
          case DOUBT -> Cell.DOUBT_COLOUR;
          case FAIL -> Cell.FAIL_COLOUR;
          case INPUT -> 0x0000CC;
          default ->
              switch (role) {
                case TITLE, HEADING, GROUP, LINK -> template.accent();
                case NOTE, SIGNATURE -> 0x555555;
                case WARNING -> Cell.FAIL_COLOUR;
                default -> INK;
              };
        };
    boolean plain =
        role == Role.TEXT
            || role == Role.NOTE
            || role == Role.DATA
            || role == Role.LINK
            || role == Role.SIGNATURE;
    boolean bold = !plain || (look.mark() != Cell.Mark.PLAIN && look.mark() != Cell.Mark.INPUT);
    return fonts.computeIfAbsent(
        List.of(colour, bold, points(role), role == Role.LINK),
        key -> {
          XSSFFont font = workbook.createFont();
          font.setFontName("Arial");
          font.setFontHeightInPoints((short) points(role));
          font.setBold(bold);
          font.setColor(colour(colour));
          if (role == Role.LINK) {
            font.setUnderline(XSSFFont.U_SINGLE);
          }
          return font;
        });
  }
}
