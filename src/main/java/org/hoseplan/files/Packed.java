package org.hoseplan.files;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Opens a file that may be gzipped, and gives no more of it than a stated size. */
public final class Packed {
  private static final int BUFFER = 1 << 16;

  /** A file goes on past its limit. */
  public static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;
  }

  private Packed() {}

  /** The stream supports marks. Reading past the limit throws {@link TooLarge}. */
  public static InputStream open(InputStream raw, long most) throws IOException {
    InputStream buffered = new BufferedInputStream(raw, BUFFER);
    try {
      InputStream plain =
          start(buffered, 2).equals("\u001F\u008B")
              ? new GZIPInputStream(buffered, BUFFER)
              : buffered;
      return new BufferedInputStream(
          new FilterInputStream(plain) {
            private long left = most;

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
              int read = in.read(into, from, length);
              left -= Math.max(0, read);
              if (left < 0) {
                throw new TooLarge();
              }
              return read;
            }
          },
          BUFFER);
    } catch (IOException e) {
      buffered.close();
      throw e;
    }
  }

  /** The first bytes of a stream as Latin-1, which stay to be read. */
  public static String start(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] start = in.readNBytes(length);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }
}
