package org.hoseplan.report.excel;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A streaming workbook that needs no temporary files and gives the same bytes on every run. */
final class MemoryWorkbook extends SXSSFWorkbook {
  /** A zip entry's time is local, so this one reads the same in every time zone. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 15, 12, 0);

  MemoryWorkbook() {
    super(new XSSFWorkbook(), 20);
    setZip64Mode(Zip64Mode.Never);
  }

  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    ByteArrayOutputStream rows = new ByteArrayOutputStream(4096);
    return new SheetDataWriter(
        new BufferedWriter(new OutputStreamWriter(rows, StandardCharsets.UTF_8))) {
      @Override
      public InputStream getWorksheetXMLInputStream() {
        return new ByteArrayInputStream(rows.toByteArray());
      }
    };
  }

  @Override
  protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
    ZipArchiveOutputStream zip =
        new ZipArchiveOutputStream(out) {
          @Override
          public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
            ZipArchiveEntry dated = new ZipArchiveEntry(entry.getName());
            dated.setTime(ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
            super.putArchiveEntry(dated);
          }
        };
    zip.setUseZip64(Zip64Mode.Never);
    zip.setLevel(Deflater.BEST_SPEED);
    return zip;
  }
}
