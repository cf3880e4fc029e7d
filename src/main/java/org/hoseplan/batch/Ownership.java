package org.hoseplan.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hoseplan.files.Limits;

/** Tells the files that may be replaced from those that are the user's. */
final class Ownership {
  /** Version 1.0.0 set no seals, and gave each part of a workbook this time. */
  private static final LocalDateTime UNSEALED_PARTS = LocalDateTime.of(2000, 1, 15, 12, 0);

  private static final int HEAD = 512;
  private static final Pattern SIGN =
      Pattern.compile(
          "hoseplan sha256|Producer[(>]hoseplan |creator=\"hoseplan\"|\"supply_kpa\"|\"creator\":"
              + " \"hoseplan\"");

  private Ownership() {}

  /** Whether we wrote this file and it is unchanged. One that cannot be read is not. */
  static boolean ours(Path file) {
    Optional<Seal> kind = Seal.of(file);
    try {
      return kind.isPresent()
          && Files.isRegularFile(file)
          && (kind.get().holds(file) || ofFirstRelease(file));
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether version 1.0.0 wrote this file, and it shows no change. */
  static boolean ofFirstRelease(Path file) {
    Optional<Seal> kind = Seal.of(file);
    try {
      return kind.isPresent() && unsealedRelease(file, kind.get());
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether we wrote this file, whatever was done to it since. */
  static boolean begunByUs(Path file) {
    try {
      if (ours(file)) {
        return true;
      }
      if (Seal.of(file).orElse(null) != Seal.XLSX) {
        return Files.isRegularFile(file) && SIGN.matcher(text(file, Limits.FILE_BYTES)).find();
      }
      // A spreadsheet program keeps a workbook's keywords.
      try (ZipFile zip = new ZipFile(file.toFile())) {
        ZipEntry properties = zip.getEntry("docProps/core.xml");
        return properties != null
            && new String(
                    zip.getInputStream(properties).readNBytes(1 << 16), StandardCharsets.ISO_8859_1)
                .contains(">hoseplan<");
      }
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean unsealedRelease(Path file, Seal kind) throws IOException {
    return switch (kind) {
      case XLSX -> untouchedParts(file);
      case PDF -> {
        // A viewer that adds a note or a signature appends a second ending.
        String pdf = text(file, Limits.FILE_BYTES * 8);
        yield pdf.contains("/Producer(hoseplan 1.0.0)")
            && pdf.indexOf("%%EOF\n") == pdf.length() - "%%EOF\n".length();
      }
      case JSON ->
          text(file, HEAD).matches("(?s)\\{\\s*\"format\": ?1,\\s*\"version\": ?\"1.0.0\".*");
      case INP -> {
        String inp = text(file, Limits.FILE_BYTES);
        yield inp.startsWith("[TITLE]\nhoseplan: ")
            && inp.endsWith("[END]\n")
            && !inp.contains("hoseplan sha256");
      }
      case GPX -> {
        String gpx = text(file, Limits.FILE_BYTES);
        yield gpx.contains("<gpx version=\"1.1\" creator=\"hoseplan\" ")
            && !gpx.contains("<trk")
            && !gpx.contains("<rte")
            && !gpx.contains("hoseplan sha256");
      }
      // Users are asked to edit a fitted catalogue, and an unsealed one does not show if they did.
      case YAML, GEOJSON -> false;
    };
  }

  private static boolean untouchedParts(Path workbook) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return zip.getEntry("xl/workbook.xml") != null
          && zip.stream().allMatch(part -> UNSEALED_PARTS.equals(part.getTimeLocal()));
    } catch (ZipException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Whether a file holds this content, but for its seal. */
  static boolean same(Path file, Path sealed) throws IOException {
    if (Seal.of(file).orElse(null) != Seal.YAML || !Files.isRegularFile(file)) {
      return false;
    }
    String ours = text(sealed, Limits.FILE_BYTES);
    // A scenario that comes of a workbook is the user's from the start, and has no seal.
    int seal = ours.lastIndexOf("# hoseplan sha256");
    return (seal < 0 ? ours : ours.substring(0, seal)).equals(text(file, Limits.FILE_BYTES));
  }

  private static String text(Path file, int most) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(most), StandardCharsets.ISO_8859_1);
    }
  }
}
