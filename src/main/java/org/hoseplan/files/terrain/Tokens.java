package org.hoseplan.files.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Names;
import org.hoseplan.files.Packed;
import org.hoseplan.units.Message;

/** The words and numbers of a large text file, one after another. */
final class Tokens {
  private static final int LONGEST = 64;

  private final Blob blob;
  private final Reader text;
  private final boolean commasPart;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int filled;
  private int at;
  private int lines = 1;
  private int line = 1;
  private char before;

  /**
   * Opens a text.
   *
   * @param commasPart whether a comma parts two words, rather than marks decimals
   */
  Tokens(Blob blob, InputStream in, boolean commasPart) throws IOException {
    this.blob = blob;
    this.commasPart = commasPart;
    String start = Packed.start(in, 2);
    text =
        new InputStreamReader(
            in,
            start.equals("\u00FF\u00FE") || start.equals("\u00FE\u00FF")
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8);
  }

  /** The line of the last word. */
  int line() {
    return line;
  }

  /** Empty at the end. */
  String next() throws IOException, InputException {
    word.setLength(0);
    while (at < filled || refill()) {
      char c = buffer[at++];
      lines += c == '\r' || (c == '\n' && before != '\r') ? 1 : 0;
      before = c;
      if (c > ' ' && c != ';' && c != '"' && c != '\uFEFF' && (c != ',' || !commasPart)) {
        line = word.length() == 0 ? lines : line;
        word.append(c == ',' ? '.' : c);
      } else if (word.length() > 0) {
        break;
      }
      if (word.length() > LONGEST) {
        throw fault("terrain.damaged");
      }
    }
    return word.toString();
  }

  private boolean refill() throws IOException {
    filled = Math.max(0, text.read(buffer));
    at = 0;
    return filled > 0;
  }

  static boolean isNumber(String word) {
    return word.matches("(?i)[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?|-?nan");
  }

  double number(String typed) throws InputException {
    try {
      if (typed.isEmpty() || typed.charAt(typed.length() - 1) <= '9') {
        return Double.parseDouble(typed);
      }
    } catch (NumberFormatException e) {
      // It is reported below.
    }
    if (isNumber(typed)) {
      return Double.NaN;
    }
    throw fault("terrain.no_number", Names.printable(typed));
  }

  InputException fault(String key, Object... values) {
    return new InputException(blob.place(line), Message.of(key, values));
  }
}
