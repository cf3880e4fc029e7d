package org.hoseplan.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoseplan.files.InputFile;

/**
 * The SHA-256 of a file's own content, set into its end where its format lets a remark stand. It
 * tells a file that we wrote, and that nobody has changed since, from any other. It is no
 * signature: anyone can make one.
 */
enum Seal {
  /** The archive's comment, whose length is the last field of a zip file. */
  XLSX("\0\0", "\120\0hoseplan sha256 ", ""),
  PDF("startxref\n", "% hoseplan sha256 ", "\nstartxref\n"),
  JSON("}\n", ",\"checksum\": \"", "\"}\n"),
  GEOJSON("}\n", ",\"checksum\": \"", "\"}\n"),
  INP("[END]\n", "; hoseplan sha256 ", "\n[END]\n"),
  GPX("</gpx>\n", "<!-- hoseplan sha256 ", " -->\n</gpx>\n"),
  YAML("\n", "\n# hoseplan sha256 ", "\n");

  /** A seal lies within so many bytes of the end. */
  private static final int TAIL = 256;

  private static final int BUFFER = 1 << 16;

  /** The last of these in the content gives way to the digest between its opening and closing. */
  private final String anchor;

  private final String opening;
  private final String closing;

  Seal(String anchor, String opening, String closing) {
    this.anchor = anchor;
    this.opening = opening;
    this.closing = closing;
  }

  static Seal of(Format format) {
    return valueOf(format.name());
  }

  /** The kind that a file's name suggests. */
  static Optional<Seal> of(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    return Stream.of(values()).filter(seal -> name.endsWith("." + seal.name())).findFirst();
  }

  Rendering.Content on(Rendering.Content content) {
    return out -> {
      HeldBack held = new HeldBack(out);
      content.writeTo(held);
      String tail = held.pending.toString(StandardCharsets.ISO_8859_1);
      int at = tail.lastIndexOf(anchor);
      out.write(
          latin(
              tail.substring(0, at)
                  + opening
                  + HexFormat.of().formatHex(held.digest.digest())
                  + closing
                  + tail.substring(at + anchor.length())));
      out.flush();
    };
  }

  /** Whether the file has a seal, and is still what was sealed. */
  boolean holds(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long body = Math.max(0, in.length() - TAIL);
      byte[] buffer = new byte[(int) (in.length() - body)];
      in.seek(body);
      in.readFully(buffer);
      String tail = new String(buffer, StandardCharsets.ISO_8859_1);
      Matcher seal =
          Pattern.compile(Pattern.quote(opening) + "([0-9a-f]{64})" + Pattern.quote(closing))
              .matcher(tail);
      if (!seal.find()) {
        return false;
      }
      MessageDigest digest = InputFile.digest();
      buffer = new byte[BUFFER];
      in.seek(0);
      for (long left = body; left > 0; left -= BUFFER) {
        int length = (int) Math.min(left, BUFFER);
        in.readFully(buffer, 0, length);
        digest.update(buffer, 0, length);
      }
      digest.update(latin(tail.substring(0, seal.start()) + anchor + tail.substring(seal.end())));
      return HexFormat.of().formatHex(digest.digest()).equals(seal.group(1));
    }
  }

  private static byte[] latin(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Passes on all but the last bytes, so that a large file is never held whole. */
  private static final class HeldBack extends OutputStream {
    private final OutputStream out;
    private final MessageDigest digest = InputFile.digest();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    HeldBack(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      digest.update(bytes, offset, length);
      pending.write(bytes, offset, length);
      if (pending.size() > BUFFER) {
        byte[] all = pending.toByteArray();
        out.write(all, 0, all.length - TAIL);
        pending.reset();
        pending.write(all, all.length - TAIL, TAIL);
      }
    }
  }
}
