package org.hoseplan.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.units.Digits;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Streams the visible sheets of a workbook. A formula gives the value that was saved with it. */
final class XlsxSheets implements XSSFSheetXMLHandler.SheetContentsHandler {
  /** Begins the text of a numeric cell. XML cannot hold this character, so no text does. */
  private static final String EXACT = "\u0001";

  /** Styles and the like are read whole into memory, so they get a tighter limit than cells. */
  private static final int OTHER_PART_BYTES = 4 << 20;

  private static final Pattern SHEET = Pattern.compile("<(?:\\w{1,20}:)?sheet\\s[^<]*+");
  private static final Pattern HIDDEN = Pattern.compile("\\sstate=.(?:hidden|veryHidden)");

  private List<Sheet.Row> rows = new ArrayList<>();
  private List<String> cells = new ArrayList<>();
  private BitSet exact = new BitSet();
  private int cellCount;
  private boolean tooLarge;

  private XlsxSheets() {}

  static synchronized List<Sheet> read(byte[] bytes, String file) throws InputException {
    XlsxSheets handler = new XlsxSheets();
    try {
      refuseBombs(bytes, file);
      OPCPackage container = OPCPackage.open(new ByteArrayInputStream(bytes));
      try {
        return handler.sheets(container);
      } finally {
        container.revert();
      }
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      // POI reports a damaged part by many kinds of unchecked exception.
      throw handler.tooLarge
          ? Sheet.tooLarge(file)
          : new InputException(Place.startOf(file), Message.of("table.unreadable_workbook"));
    }
  }

  private static void refuseBombs(byte[] bytes, String file) throws IOException, InputException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean streamed =
            entry.getName().contains("worksheets/")
                || entry.getName().contains("sharedStrings")
                || entry.getName().contains("media/");
        long most =
            Math.min(Limits.UNPACKED_BYTES, streamed ? Long.MAX_VALUE : total + OTHER_PART_BYTES);
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
            total += read;
            if (total > most) {
              throw new InputException(
                  Place.startOf(file), Message.of("table.unpacks", (Limits.UNPACKED_BYTES >> 20)));
            }
          }
        }
      }
    }
  }

  private List<Sheet> sheets(OPCPackage container)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    XSSFReader reader = new XSSFReader(container);
    String workbook;
    try (InputStream in = reader.getWorkbookData()) {
      workbook = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Numbers numbers =
        new Numbers(workbook.contains("date1904=\"1\"") || workbook.contains("date1904=\"true\""));
    XMLReader xml = XMLHelper.newXMLReader();
    xml.setContentHandler(
        new XSSFSheetXMLHandler(
            reader.getStylesTable(),
            new ReadOnlySharedStringsTable(container, false),
            this,
            numbers,
            false));
    List<Sheet> sheets = new ArrayList<>();
    XSSFReader.SheetIterator parts = reader.getSheetIterator();
    Iterator<Boolean> hidden =
        SHEET.matcher(workbook).results().map(tag -> HIDDEN.matcher(tag.group()).find()).iterator();
    while (parts.hasNext()) {
      try (InputStream in = parts.next()) {
        if (!(hidden.hasNext() && hidden.next())) {
          rows = new ArrayList<>();
          xml.parse(new InputSource(in));
          sheets.add(new Sheet(parts.getSheetName(), '\0', rows));
        }
      }
    }
    return sheets;
  }

  @Override
  public void startRow(int row) {
    cells = new ArrayList<>();
    exact = new BitSet(0);
  }

  @Override
  public void endRow(int row) {
    if (!cells.isEmpty()) {
      rows.add(new Sheet.Row(row + 1, cells, exact));
    }
  }

  @Override
  public void cell(@Nullable String reference, @Nullable String value, @Nullable Comment comment) {
    String text = value == null ? "" : value.replace(EXACT, "").replace('\u00A0', ' ').strip();
    if (value == null || text.isEmpty()) {
      return;
    }
    int column =
        reference == null
            ? cells.size()
            : Math.max(cells.size(), new CellReference(reference).getCol());
    cellCount += column + 1 - cells.size();
    tooLarge = cellCount > Limits.CELLS || rows.size() >= Limits.ROWS;
    if (tooLarge) {
      throw new IllegalStateException("over the limit");
    }
    cells.addAll(Collections.nCopies(column - cells.size(), ""));
    exact.set(column, value.startsWith(EXACT));
    cells.add(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  /** Gives the number that is stored, not the rounded one that is shown. */
  private static final class Numbers extends DataFormatter {
    private final boolean from1904;

    Numbers(boolean from1904) {
      super(Locale.ROOT);
      this.from1904 = from1904;
    }

    @Override
    public String formatRawCellContents(double value, int index, String format) {
      if (DateUtil.isADateFormat(index, format) && value >= 0) {
        return value < 1
            ? Math.round(value * 86_400) + " s"
            : DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
      }
      if (format.endsWith("%")) {
        return EXACT + Digits.significant(value * 100, 15) + " %";
      }
      String digits = Digits.significant(value, 15);
      boolean padded = format.matches("00+") && digits.matches("\\d+");
      return EXACT
          + (padded ? "0".repeat(Math.max(0, format.length() - digits.length())) : "")
          + digits;
    }
  }
}
