package org.hoseplan.report.pdf;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNameTree;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.hoseplan.files.InputFile;

/** Reads the files that are embedded in a PDF. It never follows a reference to a file outside. */
public final class Attachments {
  private Attachments() {}

  /**
   * The embedded files, as a viewer lists them.
   *
   * @param mostBytes the most that they may unpack to together
   * @throws IOException where the PDF is damaged or its files are too large
   */
  public static List<InputFile> of(byte[] pdf, int mostBytes) throws IOException {
    List<InputFile> files = new ArrayList<>();
    try (PdfReader reader = new PdfReader(pdf)) {
      PdfDictionary names = reader.getCatalog().getAsDict(PdfName.NAMES);
      PdfDictionary tree = names == null ? null : names.getAsDict(PdfName.EMBEDDEDFILES);
      int left = mostBytes;
      for (PdfObject entry :
          tree == null ? List.<PdfObject>of() : PdfNameTree.readTree(tree).values()) {
        PdfDictionary specification = (PdfDictionary) PdfReader.getPdfObject(entry);
        PRStream stream = (PRStream) specification.getAsDict(PdfName.EF).getAsStream(PdfName.F);
        InputStream raw = new ByteArrayInputStream(PdfReader.getStreamBytesRaw(stream));
        try (InputStream in =
            stream.contains(PdfName.FILTER) ? new InflaterInputStream(raw) : raw) {
          byte[] content = in.readNBytes(left + 1);
          left -= content.length;
          if (left < 0) {
            throw new IOException(
                "its attachments are over the limit of " + (mostBytes >> 20) + " MB");
          }
          files.add(
              new InputFile(
                  specification
                      .getAsString(specification.contains(PdfName.UF) ? PdfName.UF : PdfName.F)
                      .toUnicodeString(),
                  content));
        }
      }
    } catch (RuntimeException | StackOverflowError | NoClassDefFoundError e) {
      // OpenPDF meets a damaged, looping or encrypted file with any of these.
      throw new IOException("it is damaged or protected by a password", e);
    }
    return files;
  }
}
