package org.hoseplan.report.pdf;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.Report;
import org.hoseplan.report.Xml;
import org.hoseplan.resources.Resources;

/** What PDF/A-3b asks for, with nothing in it that changes from run to run. */
final class Archival {
  private static final byte[] SRGB = Resources.bytes("org/hoseplan/srgb.icc");

  private Archival() {}

  static void begin(PdfWriter writer) {
    writer.setPdfVersion(PdfWriter.VERSION_1_7);
    writer.setCompressionLevel(Deflater.BEST_SPEED);
  }

  static void finish(PdfWriter writer, Report report, List<InputFile> attachments)
      throws IOException {
    PdfString date =
        new PdfString("D:" + DateTimeFormatter.BASIC_ISO_DATE.format(report.date()) + "000000Z");
    String producer = "hoseplan " + Resources.version();
    String title = Xml.legal(report.title()).replace('\n', ' ');
    PdfDictionary info = writer.getInfo();
    info.put(PdfName.TITLE, new PdfString(title, PdfObject.TEXT_UNICODE));
    info.put(PdfName.PRODUCER, new PdfString(producer));
    info.put(PdfName.CREATIONDATE, date);
    String identity =
        title
            + report.date()
            + report.kind()
            + report.words().language().code()
            + attachments.stream().map(InputFile::sha256).collect(Collectors.joining());
    byte[] id =
        Arrays.copyOf(
            HexFormat.of().parseHex(InputFile.sha256(identity.getBytes(StandardCharsets.UTF_8))),
            16);
    info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
    writer.setXmpMetadata(metadata(title, producer, report).getBytes(StandardCharsets.UTF_8));
    writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);

    PdfDictionary catalog = writer.getExtraCatalog();
    catalog.put(PdfName.LANG, new PdfString(report.words().language().code()));
    catalog.put(PdfName.OUTPUTINTENTS, new PdfArray(outputIntent(writer)));
    PdfArray associated = new PdfArray();
    Set<String> names = new HashSet<>();
    for (InputFile file : attachments) {
      String name = file.name().substring(file.name().lastIndexOf('/') + 1);
      for (int n = 2; !names.add(name); n++) {
        name = n + "-" + name;
      }
      PdfDictionary parameters = new PdfDictionary();
      parameters.put(PdfName.MODDATE, date);
      PdfFileSpecification attached =
          PdfFileSpecification.fileEmbedded(
              writer, null, name, file.content(), mediaType(name), parameters, Deflater.BEST_SPEED);
      attached.put(
          new PdfName("AFRelationship"), new PdfName(name.endsWith(".json") ? "Data" : "Source"));
      writer.addFileAttachment(name, attached);
      associated.add(attached.getReference());
    }
    if (!attachments.isEmpty()) {
      catalog.put(new PdfName("AF"), associated);
    }
  }

  private static PdfDictionary outputIntent(PdfWriter writer) throws IOException {
    PdfStream profile = new PdfStream(SRGB);
    profile.put(PdfName.N, new PdfNumber(3));
    PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
    intent.put(PdfName.S, PdfName.GTS_PDFA1);
    intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString("sRGB IEC61966-2.1"));
    intent.put(PdfName.DESTOUTPUTPROFILE, writer.addToBody(profile).getIndirectReference());
    return intent;
  }

  private static String mediaType(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "yaml", "yml" -> "application/yaml";
      case "json" -> "application/json";
      case "csv" -> "text/csv";
      case "gpx" -> "application/xml";
      default -> "application/octet-stream";
    };
  }

  private static String metadata(String title, String producer, Report report) {
    return "<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
               + "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\"><rdf:RDF"
               + " xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"><rdf:Description"
               + " rdf:about=\"\" xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\""
               + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
               + " xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\""
               + " xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\">"
               + "<pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance><dc:title><rdf:Alt><rdf:li"
               + " xml:lang=\"x-default\">"
        + Xml.escape(title)
        + "</rdf:li></rdf:Alt></dc:title>"
        + "<pdf:Producer>"
        + producer
        + "</pdf:Producer><xmp:CreateDate>"
        + report.date()
        + "T00:00:00Z</xmp:CreateDate>"
        + "</rdf:Description></rdf:RDF></x:xmpmeta>\n<?xpacket end=\"w\"?>";
  }
}
