package org.hoseplan.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.request.Template;

/** The run of pages: where the next block goes, and the header and footer of each page. */
final class Pages {
  static final double WIDTH = Drawing.WIDTH;

  private static final double TOP = 52;
  private static final double BOTTOM = 50;
  private static final Pen.Type MARGINAL = new Pen.Type(7, false, Pen.GREY);

  final Pen pen;
  final double left;

  /** The top of the free space on this page. */
  double y;

  private final Document document;
  private final PdfWriter writer;
  private final Report report;
  private final double height;

  /** Each page's "page x of y", filled in once y is known. */
  private final List<PdfTemplate> numbers = new ArrayList<>();

  Pages(Document document, PdfWriter writer, Report report) {
    this.document = document;
    this.writer = writer;
    this.report = report;
    height = document.getPageSize().getHeight();
    left = (document.getPageSize().getWidth() - WIDTH) / 2;
    pen = new Pen(writer.getDirectContent(), height);
    footer();
    y = 36;
  }

  /** Turns the page unless this much room is left, and says whether it did. */
  boolean need(double room) {
    if (y + room <= height - BOTTOM || y <= TOP) {
      return false;
    }
    document.newPage();
    pen.reset();
    footer();
    double kind = Math.min(WIDTH / 2, pen.width(report.kind(), MARGINAL) + MARGINAL.size() + 1);
    pen.text(pen.fit(report.title(), MARGINAL, WIDTH - kind - 12), MARGINAL, left, 34, 0);
    pen.text(pen.fit(report.kind(), MARGINAL, kind), MARGINAL, left + WIDTH, 34, 1);
    pen.rule(Pen.RULE, 0.5, left, 39, WIDTH);
    y = TOP;
    return true;
  }

  void leaveFirst() {
    if (numbers.size() == 1) {
      need(Double.POSITIVE_INFINITY);
    }
  }

  private void footer() {
    pen.rule(Pen.RULE, 0.5, left, height - 42, WIDTH);
    List<String> lines = pen.wrap(report.footer(), MARGINAL, WIDTH - 90);
    for (int i = 0; i < Math.min(3, lines.size()); i++) {
      pen.text(lines.get(i), MARGINAL, left, height - 32 + 8 * i, 0);
    }
    PdfTemplate number = writer.getDirectContent().createTemplate(90, 12);
    writer.getDirectContent().addTemplate(number, (float) (left + WIDTH - 90), 29);
    numbers.add(number);
  }

  /** Writes the page numbers. Nothing may be added after this. */
  void finish() {
    for (int page = 0; page < numbers.size(); page++) {
      new Pen(numbers.get(page), 12)
          .text(report.words().say("text.page", page + 1, numbers.size()), MARGINAL, 89.5, 9, 1);
    }
  }

  void bookmark(String title) {
    new PdfOutline(
        writer.getDirectContent().getRootOutline(),
        new PdfDestination(PdfDestination.FITH, pen.up(y)),
        title);
  }

  void link(String address, double x, double top, double width, double tall) {
    PdfAnnotation link =
        new PdfAnnotation(
            writer,
            (float) x,
            pen.up(top + tall),
            (float) (x + width),
            pen.up(top),
            new PdfAction(address));
    link.setFlags(PdfAnnotation.FLAGS_PRINT);
    writer.addAnnotation(link);
  }

  /** Sets the logo in the top right corner, and returns the width that it takes. */
  double logo(Template.Logo logo) throws IOException {
    double tall = Math.min(44, 130 / logo.aspect());
    double wide = tall * logo.aspect();
    writer
        .getDirectContent()
        .addImage(
            Image.getInstance(logo.png().content()),
            (float) wide,
            0,
            0,
            (float) tall,
            (float) (left + WIDTH - wide),
            pen.up(y + tall));
    return wide;
  }
}
