package org.hoseplan.batch;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names reports so that each is legal on every system, stays in its folder and meets no other. */
final class OutputNames {
  private static final int LONGEST_BYTES = 180;
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}<>:\"/\\\\|?*]|^[. ]+|[. ]+$|#(?=\\d+$)");
  private static final Pattern DEVICE =
      Pattern.compile(
          "(?is)(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\\$|conout\\$) *(\\..*)?");

  private final Set<String> taken = new HashSet<>();

  /** One part of a path made from a user's text. */
  static String legal(String text) {
    String name = text;
    while (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
      name = name.substring(0, Math.min(LONGEST_BYTES, name.offsetByCodePoints(name.length(), -1)));
    }
    name = ILLEGAL.matcher(name).replaceAll("_");
    return name.isEmpty() || DEVICE.matcher(name).matches() ? "_" + name : name;
  }

  /** Windows and macOS take names that differ in letter case or in Unicode form as one. */
  static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** This name or, where it is taken, the first free one with "-2", "-3"… after it. */
  String claim(String wanted) {
    String name = wanted;
    for (int n = 2; !taken.add(folded(name)); n++) {
      name = wanted + "-" + n;
    }
    return name;
  }

  /** Claims several. Those that are free keep their names before any is given a number. */
  List<String> claimAll(List<String> wanted) {
    List<Boolean> free = wanted.stream().map(name -> taken.add(folded(name))).toList();
    return IntStream.range(0, wanted.size())
        .mapToObj(i -> free.get(i) ? wanted.get(i) : claim(wanted.get(i)))
        .toList();
  }
}
