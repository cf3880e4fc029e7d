package org.hoseplan.report;

/** Users' text inside XML. */
public final class Xml {
  private Xml() {}

  /** The text without characters that XML cannot hold. */
  public static String legal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) >= 0xD800) {
        StringBuilder legal = new StringBuilder();
        text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : ' '));
        return legal.toString();
      }
    }
    return text;
  }

  private static boolean isLegal(int c) {
    return (c >= ' ' || c == '\n') && (c < 0xD800 || c >= 0xE000) && c != 0xFFFE && c != 0xFFFF;
  }

  public static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0xD800 || c == '&' || c == '<' || c == '>' || c == '"') {
        return escaped(text);
      }
    }
    return text;
  }

  private static String escaped(String text) {
    return legal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
