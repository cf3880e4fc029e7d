package org.hoseplan;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.FinalText;
import com.lowagie.text.pdf.parser.ParsedText;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import com.lowagie.text.pdf.parser.TextAssembler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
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

  /** As {@link #text}, with a space between all that is set apart, as pdftotext has it. */
  public static String words(byte[] pdf) throws IOException {
    StringBuilder words = new StringBuilder();
    TextAssembler pieces =
        (TextAssembler)
            Proxy.newProxyInstance(
                Documents.class.getClassLoader(),
                new Class<?>[] {TextAssembler.class},
                (self, method, values) -> {
                  if (values != null && values[0] instanceof ParsedText piece) {
                    piece.getAsPartialWords().forEach(word -> words.append(word.getText()));
                    words.append(' ');
                  }
                  return method.getReturnType() == FinalText.class ? new FinalText("") : null;
                });
    try (PdfReader reader = new PdfReader(pdf)) {
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        new PdfTextExtractor(reader, pieces).getTextFromPage(page);
      }
    }
    return words.toString().replaceAll("[\\s\u00A0]+", " ");
  }

  /** The input cell for a value of a step. */
  public static Cell input(XSSFWorkbook workbook, String step, String what) {
    for (Row row : workbook.getSheetAt(0)) {
      if (String.valueOf(row.getCell(0)).replace('\u00A0', ' ').equals(step)
          && String.valueOf(row.getCell(1)).equals(what)) {
        return row.getCell(2);
      }
    }
    throw new AssertionError("no input " + step + ": " + what);
  }

  /** The cell with a defined name. */
  public static Cell named(XSSFWorkbook workbook, String name) {
    CellReference cell = new CellReference(workbook.getName(name).getRefersToFormula());
    return workbook.getSheet(cell.getSheetName()).getRow(cell.getRow()).getCell(cell.getCol());
  }

  public static byte[] saved(XSSFWorkbook workbook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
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
            cell ->
                cell.getCellType() == CellType.STRING
                    && cell.getStringCellValue().replace('\u00A0', ' ').equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no '" + text + "' on " + sheet.getSheetName()));
  }

  /** The cell in the row that begins with one text and the column headed by another. */
  public static Cell at(Sheet sheet, String row, String heading) {
    return find(sheet, row).getRow().getCell(find(sheet, heading).getColumnIndex());
  }

  /** The value beside a label, which may span two columns. */
  public static Cell beside(Sheet sheet, String label) {
    Row row = find(sheet, label).getRow();
    return row.getCell(row.getCell(1).getCellType() == CellType.BLANK ? 2 : 1);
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
