package org.hoseplan.report.excel;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoseplan.report.Xml;

/** The zip file of a workbook, with the same bytes on every run. */
final class Parts implements Closeable {
  static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";

  /** The day before marks the unsealed workbooks of version 1.0.0. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 16, 12, 0);

  private final ZipOutputStream zip;

  /** What one part refers to. */
  static final class Relations {
    private final StringBuilder xml = new StringBuilder();
    private int count;

    /** Returns the id by which the part names it. */
    String add(String type, String target) {
      return add(RELATIONS + "/" + type, target, type.equals("hyperlink"));
    }

    private String add(String type, String target, boolean outside) {
      String id = "rId" + ++count;
      xml.append("<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"")
          .append(Xml.escape(target))
          .append(outside ? "\" TargetMode=\"External\"/>" : "\"/>");
      return id;
    }
  }

  /**
   * Begins a workbook. Closing it leaves the stream open.
   *
   * @param drawings the numbers of the sheets that have one
   */
  Parts(OutputStream out, int sheets, List<Integer> drawings, int charts) throws IOException {
    zip =
        new ZipOutputStream(
            new BufferedOutputStream(out) {
              @Override
              public void close() throws IOException {
                flush();
              }
            });
    zip.setLevel(Deflater.BEST_SPEED);
    StringBuilder types =
        new StringBuilder(HEAD + "<Types xmlns=\"" + PACKAGE + "content-types\">")
            .append("<Default Extension=\"rels\" ContentType=\"")
            .append("application/vnd.openxmlformats-package.relationships+xml\"/>")
            .append("<Default Extension=\"xml\" ContentType=\"application/xml\"/>")
            .append("<Default Extension=\"png\" ContentType=\"image/png\"/>")
            .append(type("docProps/core", "application/vnd.openxmlformats-package.core-properties"))
            .append(type("xl/workbook", OFFICE + "spreadsheetml.sheet.main"))
            .append(type("xl/styles", OFFICE + "spreadsheetml.styles"));
    for (int n = 1; n <= sheets; n++) {
      types.append(type("xl/worksheets/sheet" + n, OFFICE + "spreadsheetml.worksheet"));
    }
    for (int n : drawings) {
      types.append(type("xl/drawings/drawing" + n, OFFICE + "drawing"));
    }
    for (int n = 1; n <= charts; n++) {
      types.append(type("xl/charts/chart" + n, OFFICE + "drawingml.chart"));
    }
    put("[Content_Types].xml", types.append("</Types>"));
    Relations root = new Relations();
    root.add("officeDocument", "xl/workbook.xml");
    root.add(PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml", false);
    relate("", root);
  }

  private static String type(String part, String type) {
    return "<Override PartName=\"/" + part + ".xml\" ContentType=\"" + type + "+xml\"/>";
  }

  void properties(String title, String author, LocalDate date) throws IOException {
    put(
        "docProps/core.xml",
        HEAD
            + ("<cp:coreProperties xmlns:cp=\"" + PACKAGE + "metadata/core-properties\"")
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
            + " xmlns:dcterms=\"http://purl.org/dc/terms/\""
            + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">"
            + ("<dcterms:created xsi:type=\"dcterms:W3CDTF\">" + date + "T00:00:00Z")
            + ("</dcterms:created><dc:creator>" + Xml.escape(author) + "</dc:creator>")
            + "<cp:keywords>hoseplan</cp:keywords>"
            + ("<dc:title>" + Xml.escape(title) + "</dc:title></cp:coreProperties>"));
  }

  void begin(String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
  }

  /** Adds to the part that was begun last. */
  void append(CharSequence xml) throws IOException {
    zip.write(xml.toString().getBytes(StandardCharsets.UTF_8));
  }

  void put(String name, CharSequence xml) throws IOException {
    begin(name);
    append(xml);
  }

  void put(String name, byte[] content) throws IOException {
    begin(name);
    zip.write(content);
  }

  void relate(String part, Relations relations) throws IOException {
    if (relations.count > 0) {
      int name = part.lastIndexOf('/') + 1;
      put(
          part.substring(0, name) + "_rels/" + part.substring(name) + ".rels",
          HEAD
              + ("<Relationships xmlns=\"" + PACKAGE + "relationships\">")
              + relations.xml
              + "</Relationships>");
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
