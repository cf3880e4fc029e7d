package org.hoseplan.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file, of which no more than a stated size is ever unpacked. */
public final class Archive {
  private Archive() {}

  public static boolean is(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  /** The names of its files in order; none where it is damaged. */
  public static List<String> names(byte[] bytes) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      return Collections.list(zip.getEntriesInPhysicalOrder()).stream()
          .map(ZipArchiveEntry::getName)
          .toList();
    } catch (IOException | RuntimeException e) {
      return List.of();
    }
  }

  /** The start of one of its files, up to so many bytes. */
  public static byte[] read(byte[] bytes, String name, int most) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
        InputStream in = zip.getInputStream(zip.getEntry(name))) {
      return in.readNBytes(most);
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }
}
