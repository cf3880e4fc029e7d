package org.hoseplan.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoseplan.units.Message;

/** What a file is, by its content. A name or an ending is often wrong. */
public enum FileKind {
  GPX,
  KML,
  KMZ,
  GEOJSON,
  XLSX,
  /** Text, or anything that is not known. */
  OTHER,
  OLD_OFFICE,
  XLSB,
  OPEN_DOCUMENT,
  WORD,
  NUMBERS,
  RTF,
  PDF,
  PICTURE,
  WEB_PAGE,
  FIT,
  TCX,
  OSM,
  SHAPEFILE,
  DATABASE,
  PACKED,
  XML;

  private static final int LOOKED_AT = 8192;
  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)\\s*+(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,20}<(?:!DOCTYPE\\s+)?(?:\\w+:)?(\\w+)");

  public static FileKind of(byte[] bytes) {
    if (Archive.is(bytes)) {
      return zipped(Archive.names(bytes));
    }
    String raw =
        new String(bytes, 0, Math.min(bytes.length, LOOKED_AT), StandardCharsets.ISO_8859_1);
    FileKind signed = bySignature(raw);
    if (signed != OTHER) {
      return signed;
    }
    // Without its marks and zeros, the start of any Unicode text reads as ASCII.
    String text = raw.replace("\0", "").replaceFirst("^[\u00EF\u00BB\u00BF\u00FE\u00FF]+", "");
    Matcher root = ROOT.matcher(text);
    if (root.lookingAt()) {
      return switch (root.group(1).toLowerCase(Locale.ROOT)) {
        case "gpx" -> GPX;
        case "kml" -> KML;
        case "html" -> WEB_PAGE;
        case "trainingcenterdatabase" -> TCX;
        case "osm" -> OSM;
        default -> text.contains("<?xml") ? XML : OTHER;
      };
    }
    return text.stripLeading().matches("(?s)\\{\\s*\".*")
            && text.matches("(?s).*\"(?:features|coordinates|geometry)\".*")
        ? GEOJSON
        : OTHER;
  }

  private static FileKind bySignature(String raw) {
    Map<String, FileKind> starts =
        Map.of(
            "\u00D0\u00CF\u0011", OLD_OFFICE,
            "%PDF-", PDF,
            "{\\rtf", RTF,
            "\u0089PNG", PICTURE,
            "\u00FF\u00D8\u00FF", PICTURE,
            "II*\0", PICTURE,
            "\0\0'\n\0\0\0\0", SHAPEFILE,
            "SQLite format", DATABASE,
            "\u001F\u008B", PACKED,
            "7z\u00BC\u00AF", PACKED);
    return starts.entrySet().stream()
        .filter(start -> raw.startsWith(start.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(raw.startsWith(".FIT", 8) && raw.charAt(0) < ' ' ? FIT : OTHER);
  }

  private static FileKind zipped(List<String> names) {
    Predicate<String> has =
        ending -> names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(ending));
    if (has.test("xl/workbook.bin")) {
      return XLSB;
    }
    if (has.test("word/document.xml")) {
      return WORD;
    }
    // A damaged one is taken for a workbook, whose reader says what to do.
    if (names.isEmpty() || has.test("[content_types].xml")) {
      return XLSX;
    }
    if (has.test(".kml")) {
      return KMZ;
    }
    return has.test("content.xml")
        ? OPEN_DOCUMENT
        : has.test(".iwa") ? NUMBERS : has.test(".shp") ? SHAPEFILE : PACKED;
  }

  /** Such as "a PDF". */
  public Message word() {
    return Message.of("is." + name().toLowerCase(Locale.ROOT));
  }

  /** The fault of a file of this kind where another is wanted. */
  public InputException refused(String file, Message wanted) {
    return new InputException(Place.startOf(file), Message.of("file.other_kind", word(), wanted));
  }
}
