package org.hoseplan.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoseplan.units.Message;

/**
 * The one reader of text files. It takes UTF-8, UTF-16, UTF-32 and the Windows code pages, and
 * makes line ends and spaces plain.
 *
 * @param notices which code page was assumed, if one had to be
 */
public record Text(String content, List<Message> notices) {
  private static final String CENTRAL = "ąćęłńśźżĄĆĘŁŃŚŹŻčřěůőűČŘ";
  private static final String WESTERN = "àèìòùåøãõûïÀÈÅØ";
  private static final Pattern BREAKS = Pattern.compile("\r*\n|[\r\u0085\u2028\u2029]");

  /** What a file says; empty where it cannot be read as text. */
  public static Optional<String> of(Path file) {
    try {
      String name = file.toString();
      return Optional.of(
          decode(Folder.bytes(file, Place.startOf(name), Limits.FILE_BYTES), name).content());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  public static Text decode(byte[] bytes, String file) throws InputException {
    Charset unicode = unicode(bytes);
    try {
      return new Text(
          plain(unicode.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), file), List.of());
    } catch (CharacterCodingException e) {
      if (!unicode.equals(StandardCharsets.UTF_8) || mostlyUtf8(bytes)) {
        String lenient = new String(bytes, unicode);
        int line =
            (int)
                    lenient
                        .substring(0, Math.max(0, lenient.indexOf('\uFFFD')))
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1;
        throw new InputException(Place.at(file, line, 1), Message.of("file.damaged_line"));
      }
    }
    String central = new String(bytes, Charset.forName("windows-1250"));
    String western = new String(bytes, Charset.forName("windows-1252"));
    boolean isCentral = leaning(central, western) > 0;
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    return new Text(
        plain(isCentral ? central : western, file),
        List.of(Message.of("notice.code_page", name, isCentral ? "Windows-1250" : "Windows-1252")));
  }

  private static Charset unicode(byte[] bytes) {
    int[] b = IntStream.range(0, 4).map(i -> i < bytes.length ? bytes[i] & 0xFF : 1).toArray();
    if (b[2] == 0 && b[3] == 0 && b[0] != 0) {
      return Charset.forName("UTF-32LE");
    }
    if (b[0] == 0 && b[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((b[0] == 0xFF && b[1] == 0xFE) || (b[0] != 0 && (b[1] == 0 || b[3] == 0))) {
      return StandardCharsets.UTF_16LE;
    }
    return (b[0] == 0xFE && b[1] == 0xFF) || b[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** A code page forms a Latin letter of UTF-8 only by rare chance. */
  private static boolean mostlyUtf8(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    return lenient.startsWith("\uFEFF")
        || lenient.chars().filter(c -> c >= 0xA0 && c < 0x180).count()
            > lenient.chars().filter(c -> c == '\uFFFD').count();
  }

  /** Positive where the letters speak for Windows-1250. One byte is both "ł" and the "³" of m³. */
  private static int leaning(String central, String western) {
    int leaning = 0;
    for (int i = 0; i < central.length(); i++) {
      char west = western.charAt(i);
      if (central.charAt(i) == west) {
        continue;
      }
      char before = i > 0 ? central.charAt(i - 1) : ' ';
      boolean letterAfter = i + 1 < central.length() && Character.isLetter(central.charAt(i + 1));
      boolean power = "²³".indexOf(west) >= 0 && "mtn".indexOf(before) >= 0 && !letterAfter;
      if (power || "¼½¾".indexOf(west) >= 0 || WESTERN.indexOf(west) >= 0) {
        leaning--;
      } else if (CENTRAL.indexOf(central.charAt(i)) >= 0
          && (letterAfter || Character.isLetter(before))) {
        leaning++;
      }
    }
    return leaning;
  }

  private static String plain(String decoded, String file) throws InputException {
    String text =
        decoded.indexOf('\r') < 0 && decoded.chars().allMatch(c -> c < 0x80)
            ? decoded
            : BREAKS.matcher(Normalizer.normalize(decoded, Normalizer.Form.NFC)).replaceAll("\n");
    StringBuilder plain = new StringBuilder(text.length());
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' ? 1 : 0;
      // Marks, zero-width spaces, soft hyphens and DOS's end of file are unseen, so they go.
      if ("\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A".indexOf(c) >= 0) {
        continue;
      }
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        throw new InputException(Place.at(file, line, 1), Message.of("file.not_text"));
      }
      plain.append(Character.isSpaceChar(c) ? ' ' : c);
    }
    return plain.toString();
  }
}
