package org.hoseplan.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.hoseplan.files.Archive;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.SafeXml;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Opens a workbook within its limits, and reads its sheets. */
public final class XlsxSheets {
  /** Styles and the like are read whole into memory, so they get a tighter limit than cells. */
  private static final int OTHER_PART_BYTES = 4 << 20;

  private static final Pattern SHEET = Pattern.compile("<(?:\\w{1,20}:)?sheet\\s[^<]*+");
  private static final Pattern HIDDEN = Pattern.compile("\\sstate=.(?:hidden|veryHidden)");

  private XlsxSheets() {}

  /** Those that are not hidden. */
  static List<Sheet> read(byte[] bytes, String file) throws InputException {
    return read(bytes, file, false);
  }

  public static List<Sheet> all(byte[] bytes, String file) throws InputException {
    return read(bytes, file, true);
  }

  private static synchronized List<Sheet> read(byte[] bytes, String file, boolean all)
      throws InputException {
    try {
      refuseBombs(bytes, file);
      if (Archive.names(bytes).contains("_rels/.rels")
          && new String(
                  Archive.read(bytes, "_rels/.rels", OTHER_PART_BYTES), StandardCharsets.ISO_8859_1)
              .contains("purl.oclc.org/ooxml")) {
        throw new InputException(Place.startOf(file), Message.of("table.strict"));
      }
      // The size is bounded above, and POI's own guard would refuse a sheet that merely packs well.
      ZipSecureFile.setMinInflateRatio(0);
      OPCPackage container = OPCPackage.open(new ByteArrayInputStream(bytes));
      try {
        return sheets(new XSSFReader(container), container, file, all);
      } finally {
        container.revert();
      }
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
      // POI reports a damaged part by many kinds of unchecked exception.
      throw new InputException(Place.startOf(file), Message.of("table.unreadable_workbook"));
    }
  }

  private static void refuseBombs(byte[] bytes, String file) throws IOException, InputException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean whole =
            entry
                .getName()
                .matches(
                    "(?i)(?!.*(?:worksheets/|sharedStrings|calcChain|pivotCache|drawings/|externalLinks/)).*\\.(?:xml|rels)");
        long before = total;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
            total += read;
            if (total > Limits.UNPACKED_BYTES) {
              throw new InputException(
                  Place.startOf(file), Message.of("table.unpacks", Limits.UNPACKED_BYTES >> 20));
            }
            if (whole && total - before > OTHER_PART_BYTES) {
              throw new InputException(
                  Place.startOf(file),
                  Message.of("table.large_part", entry.getName(), OTHER_PART_BYTES >> 20));
            }
          }
        }
      }
    }
  }

  private static List<Sheet> sheets(
      XSSFReader reader, OPCPackage container, String file, boolean all)
      throws IOException, OpenXML4JException, XMLStreamException, InputException {
    String workbook;
    try (InputStream in = reader.getWorkbookData()) {
      workbook = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Predicate<String> flag =
        name -> Pattern.compile("\\s" + name + "=.(?:1|true)").matcher(workbook).find();
    Worksheet.Shared shared =
        new Worksheet.Shared(
            file,
            strings(container, file),
            formats(reader.getStylesTable()),
            flag.test("date1904"),
            flag.test("fullCalcOnLoad"),
            new AtomicInteger(Limits.CELLS));
    List<Sheet> sheets = new ArrayList<>();
    XSSFReader.SheetIterator parts = reader.getSheetIterator();
    Iterator<Boolean> hidden =
        SHEET.matcher(workbook).results().map(tag -> HIDDEN.matcher(tag.group()).find()).iterator();
    while (parts.hasNext()) {
      try (InputStream in = parts.next()) {
        if (all || !(hidden.hasNext() && hidden.next())) {
          sheets.add(Worksheet.read(parts.getSheetName(), in, shared));
        }
      }
    }
    return sheets;
  }

  private static List<String> strings(OPCPackage container, String file)
      throws IOException, XMLStreamException, InputException {
    List<String> strings = new ArrayList<>();
    for (PackagePart part :
        container.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
      try (InputStream in = part.getInputStream()) {
        for (XMLStreamReader xml = SafeXml.of(in); xml.hasNext(); ) {
          if (xml.next() == XMLStreamConstants.START_ELEMENT && SafeXml.name(xml).equals("si")) {
            strings.add(Worksheet.richText(xml));
          }
          if (strings.size() > Limits.CELLS) {
            throw Sheet.tooLarge(file);
          }
        }
      }
    }
    return strings;
  }

  private static IntFunction<NumberFormat> formats(@Nullable StylesTable styles) {
    Map<Integer, NumberFormat> known = new HashMap<>();
    return index ->
        known.computeIfAbsent(
            index,
            absent -> {
              XSSFCellStyle style = styles == null ? null : styles.getStyleAt(index);
              // Some programs give their regional date formats a number and no code.
              String code =
                  style == null
                      ? "General"
                      : Objects.requireNonNullElse(style.getDataFormatString(), "General");
              return new NumberFormat(code.startsWith("reserved") ? "yyyy-mm-dd" : code);
            });
  }
}
