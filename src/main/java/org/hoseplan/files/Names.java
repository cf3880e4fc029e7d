package org.hoseplan.files;

import java.text.Normalizer;
import java.util.Collection;
import org.hoseplan.units.Message;
import org.hoseplan.units.Phrases;
import org.jspecify.annotations.Nullable;

/** Compares names as people type them, and finds the nearest to a misspelt one. */
public final class Names {
  private Names() {}

  /** A name without letter case, accents, spaces, hyphens and underscores: "W 75" is "w75". */
  public static String fold(String name) {
    String bare =
        name.chars().allMatch(c -> c < 0x80)
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(bare.length());
    for (int i = 0; i < bare.length(); i++) {
      char c = Character.toLowerCase(bare.charAt(i));
      int type = Character.getType(c);
      if (c == 'ł') {
        folded.append('l');
      } else if (c == 'ß') {
        folded.append("ss");
      } else if (c != '_'
          && !Character.isSpaceChar(c)
          && !Character.isWhitespace(c)
          && type != Character.DASH_PUNCTUATION
          && type != Character.NON_SPACING_MARK) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** The known name that is a slip of the fingers away, if there is one. */
  public static @Nullable String nearest(String typed, Collection<String> known) {
    String folded = fold(typed);
    String nearest = null;
    int least = Math.min(3, Math.max(1, folded.length() / 3)) + 1;
    for (String name : known) {
      String candidate = fold(name);
      int distance =
          Math.abs(candidate.length() - folded.length()) >= least
              ? least
              : distance(folded, candidate);
      if (distance < least) {
        nearest = name;
        least = distance;
      }
    }
    return nearest;
  }

  /** The remedy for an unknown name: the nearest known one, or else a list of them. */
  public static Message suggest(String typed, Collection<String> known) {
    String nearest = nearest(typed, known);
    if (nearest != null) {
      return Message.of("key.did_you_mean", nearest);
    }
    return Message.of("key.use_one_of", Phrases.some(known, 24));
  }

  /** Text that is safe to print on one line of a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return safe.toString();
  }

  /** Edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        d[i][j] =
            Math.min(
                Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
