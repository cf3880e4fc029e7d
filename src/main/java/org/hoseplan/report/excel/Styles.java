package org.hoseplan.report.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.hoseplan.report.Cell;
import org.hoseplan.request.Template;

/** A workbook's cell styles, each made once. */
final class Styles {
  // The looks that conditions give, by their place in the workbook's list.
  static final int FAILING = 0;
  static final int DOUBTFUL = 1;
  static final int OUTDATED = 2;

  private static final int INK = 0x1A1A1A;
  private static final int RULE = 0xD5D5D5;
  private static final int TEXT_FORMAT = 49;
  private static final int FIRST_OWN_FORMAT = 164;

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
  record Look(Role role, Cell.Mark mark, int decimals, boolean right, boolean guarded) {
    /** One number for each look. A record's own equality is too slow to ask of every cell. */
    @SuppressWarnings("EnumOrdinal")
    int key() {
      return (decimals << 16)
          | (role.ordinal() << 8)
          | (mark.ordinal() << 2)
          | (right ? 2 : 0)
          | (guarded ? 1 : 0);
    }
  }

  private final Template template;
  private final Map<Integer, Integer> known = new HashMap<>();
  private final List<String> formats = new ArrayList<>();
  private final List<String> fonts = new ArrayList<>(List.of(font(INK, false, 10, false)));
  private final List<String> fills =
      new ArrayList<>(
          List.of(
              "<fill><patternFill patternType=\"none\"/></fill>",
              "<fill><patternFill patternType=\"gray125\"/></fill>"));
  private final List<String> borders =
      new ArrayList<>(List.of("<border><left/><right/><top/><bottom/><diagonal/></border>"));
  private final List<String> styles =
      new ArrayList<>(
          List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"));

  Styles(Template template) {
    this.template = template;
  }

  static int points(Role role) {
    return switch (role) {
      case TITLE -> 15;
      case HEADING, BANNER -> 12;
      case NOTE, SIGNATURE -> 9;
      default -> 10;
    };
  }

  /** The number by which a cell names this look. */
  int of(Look look) {
    Integer number = known.get(look.key());
    if (number == null) {
      number = place(styles, style(look));
      known.put(look.key(), number);
    }
    return number;
  }

  private static int place(List<String> list, String entry) {
    if (!list.contains(entry)) {
      list.add(entry);
    }
    return list.indexOf(entry);
  }

  private String style(Look look) {
    Role role = look.role();
    boolean top = role == Role.TEXT || role == Role.NOTE || role == Role.SIGNATURE;
    return ("<xf numFmtId=\"" + format(look) + "\" fontId=\"" + place(fonts, font(look)))
        + ("\" fillId=\"" + fill(look) + "\" borderId=\"" + place(borders, border(look)))
        + (look.guarded() ? "\" quotePrefix=\"1" : "")
        + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\""
        + (" applyAlignment=\"1\"><alignment horizontal=\"" + (look.right() ? "right" : "left"))
        + ("\" vertical=\"" + (top ? "top" : "center"))
        + (look.decimals() == -1 || look.decimals() == Cell.VERBATIM ? "\" wrapText=\"1" : "")
        + (!look.right() && inTable(role) ? "\" indent=\"1" : "")
        + "\"/></xf>";
  }

  private static boolean inTable(Role role) {
    return role == Role.DATA || role == Role.COLUMN || role == Role.LINK || role == Role.GROUP;
  }

  private int format(Look look) {
    if (look.decimals() == Cell.DATE) {
      return FIRST_OWN_FORMAT + place(formats, "yyyy\\-mm\\-dd");
    }
    if (look.decimals() < 0) {
      // A spreadsheet would take a typed "8/8" for a date.
      return look.decimals() == Cell.VERBATIM ? TEXT_FORMAT : 0;
    }
    String sign = Cell.sign(look.mark());
    return FIRST_OWN_FORMAT
        + place(
            formats,
            (sign.isEmpty() ? "" : "&quot;" + sign + "&quot;")
                + "#,##0"
                + (look.decimals() > 0 ? "." + "0".repeat(Math.min(20, look.decimals())) : ""));
  }

  private int fill(Look look) {
    boolean input = look.mark() == Cell.Mark.INPUT;
    return input || look.role() == Role.COLUMN || look.role() == Role.BANNER
        ? place(
            fills,
            "<fill><patternFill patternType=\"solid\">"
                + colour("fgColor", input ? 0xFFF6CC : template.shade())
                + "</patternFill></fill>")
        : 0;
  }

  private String border(Look look) {
    Role role = look.role();
    return "<border>"
        + edge("left", look.mark() == Cell.Mark.INPUT, RULE)
        + "<right/>"
        + edge("top", role == Role.SIGNATURE, INK)
        + edge(
            "bottom",
            inTable(role),
            role == Role.DATA || role == Role.LINK ? RULE : template.accent())
        + "<diagonal/></border>";
  }

  private static String edge(String side, boolean drawn, int rgb) {
    return drawn
        ? "<" + side + " style=\"thin\">" + colour("color", rgb) + "</" + side + ">"
        : "<" + side + "/>";
  }

  private static String colour(String element, int rgb) {
    return "<"
        + element
        + " rgb=\""
        + HexFormat.of().withUpperCase().toHexDigits(0xFF000000 | rgb)
        + "\"/>";
  }

  private String font(Look look) {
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
    return font(colour, bold, points(role), role == Role.LINK);
  }

  private static String font(int rgb, boolean bold, int points, boolean underlined) {
    return ("<font>" + (bold ? "<b/>" : "") + (underlined ? "<u/>" : ""))
        + ("<sz val=\"" + points + "\"/>" + colour("color", rgb))
        + "<name val=\"Arial\"/><family val=\"2\"/></font>";
  }

  /** The part that lists every look asked for so far. */
  String xml() {
    List<String> codes = new ArrayList<>();
    for (String format : formats) {
      codes.add(
          "<numFmt numFmtId=\""
              + (FIRST_OWN_FORMAT + codes.size())
              + "\" formatCode=\""
              + format
              + "\"/>");
    }
    return Parts.HEAD
        + ("<styleSheet xmlns=\"" + Parts.MAIN + "\">")
        + (codes.isEmpty() ? "" : list("numFmts", codes))
        + list("fonts", fonts)
        + list("fills", fills)
        + list("borders", borders)
        + list(
            "cellStyleXfs",
            List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"))
        + list("cellXfs", styles)
        + list("cellStyles", List.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"))
        + list(
            "dxfs",
            List.of(
                "<dxf><font>" + colour("color", Cell.FAIL_COLOUR) + "</font></dxf>",
                "<dxf><font>" + colour("color", Cell.DOUBT_COLOUR) + "</font></dxf>",
                "<dxf><font><strike/>" + colour("color", 0x808080) + "</font></dxf>"))
        + "</styleSheet>";
  }

  private static String list(String name, List<String> entries) {
    return "<"
        + name
        + " count=\""
        + entries.size()
        + "\">"
        + String.join("", entries)
        + "</"
        + name
        + ">";
  }
}
