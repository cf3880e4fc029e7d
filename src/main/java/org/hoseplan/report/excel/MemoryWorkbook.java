package org.hoseplan.report.excel;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A streaming workbook that needs no temporary files and gives the same bytes on every run. POI
 * would zip the workbook, unzip it and zip it again to put the rows in; this puts them in at once.
 */
final class MemoryWorkbook extends SXSSFWorkbook {
  /**
   * A zip entry's time is local, so this one reads the same in every time zone. The day before
   * marks the unsealed workbooks of version 1.0.0.
   */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 16, 12, 0);

  private static final String NO_ROWS = "<sheetData/>";

  /** The XML of each sheet's rows, by the name of the sheet's part. */
  private final Map<String, ByteArrayOutputStream> rowsByPart = new HashMap<>();

  private final List<SheetDataWriter> writers = new ArrayList<>();

  MemoryWorkbook() {
    super(new XSSFWorkbook(), 20);
  }

  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    ByteArrayOutputStream rows = new ByteArrayOutputStream(4096);
    rowsByPart.put("xl/worksheets/sheet" + (writers.size() + 1) + ".xml", rows);
    SheetDataWriter writer =
        new SheetDataWriter(
            new BufferedWriter(new OutputStreamWriter(rows, StandardCharsets.UTF_8)));
    writers.add(writer);
    return writer;
  }

  /**
   * SXSSF asks for this only to measure a system font for automatic widths, and does without when
   * told that there is no X11FontManager. Widths are fixed here, so no machine needs fonts or
   * spends time loading them.
   */
  @Override
  public Font getFontAt(int index) {
    throw new NoClassDefFoundError("X11FontManager is not used");
  }

  /** Writes the workbook and leaves the stream open. Nothing can be added afterwards. */
  @Override
  public void write(OutputStream out) throws IOException {
    flushSheets();
    for (SheetDataWriter writer : writers) {
      writer.close();
    }
    getXSSFWorkbook().write(new Zip(out));
    if (!rowsByPart.isEmpty()) {
      throw new IllegalStateException("no part took the rows of " + rowsByPart.keySet());
    }
  }

  /** Holds each part back until it is complete, and puts a sheet's rows into it. */
  private final class Zip extends ZipArchiveOutputStream {
    private final ByteArrayOutputStream part = new ByteArrayOutputStream(8192);
    private String name = "";

    Zip(OutputStream out) {
      super(out);
      setUseZip64(Zip64Mode.Never);
      setLevel(Deflater.BEST_SPEED);
    }

    @Override
    public void putArchiveEntry(ZipArchiveEntry entry) {
      name = entry.getName();
      part.reset();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      part.write(bytes, offset, length);
    }

    @Override
    public void flush() {
      // Nothing is passed on before a part is complete.
    }

    @Override
    public void closeArchiveEntry() throws IOException {
      ByteArrayOutputStream rows = rowsByPart.remove(name);
      if (rows != null) {
        String sheet = part.toString(StandardCharsets.UTF_8);
        int at = sheet.indexOf(NO_ROWS);
        part.reset();
        part.writeBytes((sheet.substring(0, at) + "<sheetData>").getBytes(StandardCharsets.UTF_8));
        rows.writeTo(part);
        part.writeBytes(
            ("</sheetData>" + sheet.substring(at + NO_ROWS.length()))
                .getBytes(StandardCharsets.UTF_8));
      }
      ZipArchiveEntry entry = new ZipArchiveEntry(name);
      entry.setTime(ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
      super.putArchiveEntry(entry);
      super.write(part.toByteArray(), 0, part.size());
      super.closeArchiveEntry();
    }
  }
}
