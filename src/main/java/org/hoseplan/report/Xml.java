package org.hoseplan.report;

/** Users' text inside XML. */
public final class Xml {
  private Xml() {}

  /** The text without characters that XML cannot hold. */
  public static String legal(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c < 0xD800)) {
      return text;
    }
    StringBuilder legal = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                legal.appendCodePoint(
                    (c < ' ' && c != '\n')
                            || (c >= 0xD800 && c < 0xE000)
                            || c == 0xFFFE
                            || c == 0xFFFF
                        ? ' '
                        : c));
    return legal.toString();
  }

  public static String escape(String text) {
    return legal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
