package org.hoseplan.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.hoseplan.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * DejaVu Sans, plain and bold. Nearly all text is set in a small cut of it (see src/fonts/cut), and
 * the whole font is loaded only for a line that needs it. Each thread has its own, since OpenPDF
 * locks a font to subset it.
 */
public final class Fonts {
  private static final String LATIN = "org/hoseplan/fonts/DejaVuSansLatin";
  private static final String WHOLE = "net/sf/jasperreports/fonts/dejavu/DejaVuSans";

  /** Both have every character below this, but for the controls. */
  private static final int LATIN_END = 0x180;

  private static final ThreadLocal<Fonts> OWN = ThreadLocal.withInitial(Fonts::new);

  private final Family latin = Family.at(LATIN);
  private @Nullable Family whole;

  /** The width of each Latin character in ems, plain and bold; 0 until it is first asked for. */
  private final float[][] ems = new float[2][LATIN_END];

  private Fonts() {}

  private record Family(BaseFont plain, BaseFont bold) {
    static Family at(String stem) {
      return new Family(load(stem + ".ttf"), load(stem + "-Bold.ttf"));
    }

    boolean has(int codePoint) {
      return plain.charExists(codePoint) && bold.charExists(codePoint);
    }

    BaseFont face(boolean isBold) {
      return isBold ? bold : plain;
    }
  }

  static Fonts get() {
    return OWN.get();
  }

  /** Whether a page can show this character. */
  public static boolean has(int codePoint) {
    return codePoint <= Character.MAX_VALUE && get().familyFor(codePoint).has(codePoint);
  }

  private Family familyFor(int codePoint) {
    if (codePoint < LATIN_END || latin.has(codePoint)) {
      return latin;
    }
    if (whole == null) {
      whole = Family.at(WHOLE);
    }
    return whole;
  }

  private static BaseFont load(String name) {
    byte[] bytes = Resources.bytes(name);
    try {
      BaseFont font =
          BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null);
      font.setIncludeCidSet(false);
      // Packing the cut font would save a few kilobytes, for a twentieth of a report's time.
      font.setCompressionLevel(
          name.startsWith(LATIN) ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
      font.setSecureRandom(new SameTag());
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The face in which to set this text. Its characters are as wide in one as in the other. */
  BaseFont face(String text, boolean isBold) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= LATIN_END && !latin.has(text.charAt(i))) {
        return familyFor(text.charAt(i)).face(isBold);
      }
    }
    return latin.face(isBold);
  }

  /** The text on one line, with a box for each character that would otherwise vanish. */
  static String showable(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && c < 0xA0) || c >= LATIN_END) {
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
        known[c] = latin.face(isBold).getWidth(c) / 1000f;
      }
      int shown = c < known.length || has(c) ? c : '□';
      sum += c < known.length ? known[c] : familyFor(shown).face(isBold).getWidth(shown) / 1000f;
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
