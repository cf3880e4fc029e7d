package org.hoseplan;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads reports back. */
public final class Documents {
  private Documents() {}

  /** The text of each page, with every kind of space made plain. */
  public static List<String> pages(byte[] pdf) throws IOException {
    try (PdfReader reader = new PdfReader(pdf)) {
      List<String> pages = new ArrayList<>();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        pages.add(
            new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("[\\s\u00A0]+", " "));
      }
      return pages;
    }
  }

  public static String text(byte[] pdf) throws IOException {
    return String.join("\n", pages(pdf));
  }

  public static XSSFWorkbook workbook(byte[] xlsx) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(xlsx));
  }

  public static List<Cell> cells(Iterable<Sheet> sheets) {
    List<Cell> cells = new ArrayList<>();
    sheets.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
    return cells;
  }

  /** The first cell of a sheet that holds exactly this text. */
  public static Cell find(Sheet sheet, String text) {
    return cells(List.of(sheet)).stream()
        .filter(
            cell -> cell.getCellType() == CellType.STRING && cell.getStringCellValue().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no '" + text + "' on " + sheet.getSheetName()));
  }

  /** The cell in the row that begins with one text and the column headed by another. */
  public static Cell at(Sheet sheet, String row, String heading) {
    return find(sheet, row).getRow().getCell(find(sheet, heading).getColumnIndex());
  }

  /** The value beside a label. */
  public static Cell beside(Sheet sheet, String label) {
    return find(sheet, label).getRow().getCell(1);
  }

  /** The files of a zip, by name. */
  public static Map<String, byte[]> parts(byte[] zip) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    return parts;
  }
}
