package org.hoseplan.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Arrays;
import org.hoseplan.resources.Resources;

/**
 * DejaVu Sans, plain and bold. Each thread has its own, since OpenPDF locks a font to subset it.
 */
public final class Fonts {
  private static final String FOLDER = "net/sf/jasperreports/fonts/dejavu/";
  private static final byte[] PLAIN = Resources.bytes(FOLDER + "DejaVuSans.ttf");
  private static final byte[] BOLD = Resources.bytes(FOLDER + "DejaVuSans-Bold.ttf");
  private static final ThreadLocal<Fonts> OWN = ThreadLocal.withInitial(Fonts::new);

  private final BaseFont plain = load("DejaVuSans.ttf", PLAIN);
  private final BaseFont bold = load("DejaVuSans-Bold.ttf", BOLD);

  /** The width of each Latin character in ems, plain and bold; 0 until it is first asked for. */
  private final float[][] ems = new float[2][0x180];

  private Fonts() {}

  static Fonts get() {
    return OWN.get();
  }

  /** Whether a page can show this character. */
  public static boolean has(int codePoint) {
    return codePoint <= Character.MAX_VALUE
        && get().plain.charExists(codePoint)
        && get().bold.charExists(codePoint);
  }

  private static BaseFont load(String name, byte[] bytes) {
    try {
      BaseFont font =
          BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null);
      font.setIncludeCidSet(false);
      font.setSecureRandom(new SameTag());
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  BaseFont face(boolean isBold) {
    return isBold ? bold : plain;
  }

  /** The text on one line, with a box for each character that would otherwise vanish. */
  static String showable(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && c < 0xA0) || c >= 0x180) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
            .forEach(
                each ->
                    shown.appendCodePoint(
                        Character.isISOControl(each) ? ' ' : has(each) ? each : '□'));
        return shown.toString();
      }
    }
    return text;
  }

  double width(String text, boolean isBold, double size) {
    float[] known = ems[isBold ? 1 : 0];
    double sum = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < known.length && known[c] == 0) {
        known[c] = face(isBold).getWidth(c) / 1000f;
      }
      sum += c < known.length ? known[c] : face(isBold).getWidth(has(c) ? c : '□') / 1000f;
    }
    return sum * size;
  }

  /** Gives every font subset the same tag, where OpenPDF would draw a random one. */
  private static final class SameTag extends SecureRandom {
    private static final long serialVersionUID = 1;

    /** Without a provider, so that none is loaded. */
    SameTag() {
      super(null, null);
    }

    @Override
    public double nextDouble() {
      return 0.3;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 7);
    }
  }
}
