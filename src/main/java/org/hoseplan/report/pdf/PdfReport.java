package org.hoseplan.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoseplan.files.InputFile;
import org.hoseplan.report.Block;
import org.hoseplan.report.Cell;
import org.hoseplan.report.Chart;
import org.hoseplan.report.Drawing;
import org.hoseplan.report.Report;
import org.hoseplan.report.Section;
import org.hoseplan.report.Table;
import org.hoseplan.report.drawing.Plot;
import org.hoseplan.request.Template;

/** Renders a report as pages. */
public final class PdfReport {
  private static final Pen.Type BODY = new Pen.Type(8.6, false, Pen.INK);
  private static final Pen.Type ITEM = new Pen.Type(8, false, Pen.INK);
  private static final Pen.Type NOTE = new Pen.Type(7.2, false, Pen.GREY);
  private static final Pen.Type SUBHEADING = new Pen.Type(9, true, Pen.INK);
  private static final Pen.Type VALUE = new Pen.Type(9.2, true, Pen.INK);

  /** A section of up to so many blocks stays with the signatures after it. */
  private static final int SHORT_SECTION = 5;

  /** No more than so many points are kept together. */
  private static final double MOST_KEPT = 560;

  private final Report report;
  private final Template template;
  private final Pages pages;
  private final Pen pen;

  /**
   * A block ready to paint, and the room that its start needs.
   *
   * @param leads how many pieces after it must start on its page
   */
  private record Piece(double opening, int leads, Runnable paint) {
    Piece(double opening, boolean leadsIn, Runnable paint) {
      this(opening, leadsIn ? 1 : 0, paint);
    }
  }

  private PdfReport(Report report, Pages pages) {
    this.report = report;
    this.template = report.template();
    this.pages = pages;
    this.pen = pages.pen;
  }

  /** Writes PDF/A-3b with these files attached. */
  public static void write(Report report, List<InputFile> attachments, OutputStream out)
      throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream(1 << 17);
    try (Document document = new Document(report.letterPaper() ? PageSize.LETTER : PageSize.A4)) {
      PdfWriter writer = PdfWriter.getInstance(document, pdf);
      Archival.begin(writer);
      document.open();
      Pages pages = new Pages(document, writer, report);
      new PdfReport(report, pages).paint();
      pages.finish();
      Archival.finish(writer, report, attachments);
    } catch (ExceptionConverter e) {
      throw new IOException(e);
    }
    pdf.writeTo(out);
  }

  static int colourOf(Cell cell) {
    return switch (cell.mark()) {
      case PASS -> Cell.PASS_COLOUR;
      case DOUBT -> Cell.DOUBT_COLOUR;
      case FAIL -> Cell.FAIL_COLOUR;
      default -> Pen.INK;
    };
  }

  private void paint() throws IOException {
    masthead();
    List<Piece> pieces = new ArrayList<>();
    int before = 0;
    boolean cut = false;
    for (Section section : report.sections()) {
      if (section.medium().onPages()) {
        if (section.blocks().stream().anyMatch(Block.Signatures.class::isInstance)
            && pieces.size() - before <= SHORT_SECTION) {
          // Nobody should sign a page that holds nothing else.
          pieces.add(before, new Piece(0, pieces.size() - before + 1, () -> {}));
        }
        before = pieces.size();
        if (section.medium() == Section.Medium.CUT_OUT || cut) {
          pieces.add(new Piece(0, false, () -> pages.need(Double.POSITIVE_INFINITY)));
        }
        if (section.medium() == Section.Medium.OVERLEAF) {
          pieces.add(new Piece(0, false, pages::leaveFirst));
        }
        cut = section.medium() == Section.Medium.CUT_OUT;
        if (!section.title().isEmpty()) {
          pieces.add(new Piece(26, true, () -> heading(section.title())));
        }
        section.blocks().forEach(block -> pieces.add(piece(block)));
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      // A heading never ends a page: it moves on with what it leads in to.
      double room = 0;
      for (int next = i, last = i; next <= last && next < pieces.size(); next++) {
        room += pieces.get(next).opening();
        last = Math.max(last, next + pieces.get(next).leads());
      }
      pages.need(Math.min(room, MOST_KEPT));
      pieces.get(i).paint().run();
    }
  }

  private void masthead() throws IOException {
    pages.bookmark(report.title());
    Template.Logo logo = template.logo();
    double top = pages.y;
    double room = Pages.WIDTH - (logo == null ? 0 : pages.logo(logo) + 12);
    lines(report.subtitle(), new Pen.Type(9, false, Pen.GREY), 0, room);
    lines(
        report.title(),
        new Pen.Type(report.title().length() > 110 ? 11 : 15, true, template.accent()),
        0,
        room);
    pages.y = Math.max(pages.y, logo == null ? 0 : top + 44) + 4;
    pen.rule(template.accent(), 1.5, pages.left, pages.y, Pages.WIDTH);
    pages.y += 5;
  }

  private void heading(String title) {
    pages.y += 7;
    pages.bookmark(title);
    lines(title, new Pen.Type(11, true, template.accent()), 0, Pages.WIDTH);
    pages.y += 3;
  }

  private Piece piece(Block block) {
    if (block instanceof Table table) {
      TablePainter painter = new TablePainter(pages, table.onPages(), template);
      return new Piece(painter.opening(), false, painter::paint);
    }
    if (block instanceof Chart chart) {
      return piece(Plot.of(chart, report.words(), template.accent()));
    }
    if (block instanceof Drawing drawing) {
      return new Piece(
          drawing.height(),
          false,
          () -> {
            pen.draw(drawing, pages.left, pages.y);
            for (Drawing.Shape shape : drawing.shapes()) {
              if (shape instanceof Drawing.Hotspot spot) {
                pages.link(
                    spot.address(),
                    pages.left + spot.x(),
                    pages.y + spot.y(),
                    spot.width(),
                    spot.height());
              }
            }
            pages.y += drawing.height() + (drawing.joined() ? 0 : 5);
          });
    }
    if (block instanceof Block.Subheading subheading) {
      return new Piece(
          17,
          true,
          () -> {
            pages.y += 3;
            lines(subheading.text(), SUBHEADING, 0, Pages.WIDTH);
            pages.y += 2;
          });
    }
    if (block instanceof Block.Paragraph paragraph) {
      return new Piece(
          paragraph.tone() == Block.Tone.NOTE ? 10 : 22,
          paragraph.text().endsWith(":"),
          () -> paragraph(paragraph));
    }
    if (block instanceof Block.Banner banner) {
      return new Piece(28, true, () -> banner(banner.verdict()));
    }
    if (block instanceof Block.Facts facts) {
      return new Piece(
          16 * Math.ceil(facts.onPages().size() / 2.0), false, () -> facts(facts.onPages()));
    }
    if (block instanceof Block.Keep keep) {
      return new Piece(0, keep.blocks(), () -> {});
    }
    return block instanceof Block.Signatures signatures
        ? new Piece(62, false, () -> signatures(signatures))
        : new Piece(0, false, () -> {});
  }

  private void lines(String text, Pen.Type type, double indent, double room) {
    for (String line : pen.wrap(text, type, room - indent)) {
      pages.need(type.leading());
      pen.text(line, type, pages.left + indent, pages.y + type.size(), 0);
      pages.y += type.leading();
    }
  }

  private void paragraph(Block.Paragraph paragraph) {
    if (paragraph.tone() == Block.Tone.ITEM) {
      pen.text("•", ITEM, pages.left + 1, pages.y + ITEM.size(), 0);
      lines(paragraph.text(), ITEM, 10, Pages.WIDTH);
    } else {
      lines(paragraph.text(), paragraph.tone() == Block.Tone.NOTE ? NOTE : BODY, 0, Pages.WIDTH);
    }
    pages.y += paragraph.tone() == Block.Tone.ITEM ? 2 : 4;
  }

  private void banner(Cell verdict) {
    pen.fill(template.shade(), pages.left, pages.y, Pages.WIDTH, 23);
    pen.fill(colourOf(verdict), pages.left, pages.y, 4, 23);
    pen.text(
        verdict.text(),
        new Pen.Type(11.5, true, colourOf(verdict)),
        pages.left + 11,
        pages.y + 15.8,
        0);
    pages.y += 27;
  }

  /** Two facts to a line, each with its label on the left and its value on the right. */
  private void facts(List<Block.Fact> facts) {
    double half = (Pages.WIDTH - 18) / 2;
    for (int first = 0; first < facts.size(); first += 2) {
      List<List<String>> labels = new ArrayList<>();
      List<List<String>> values = new ArrayList<>();
      for (Block.Fact fact : facts.subList(first, Math.min(first + 2, facts.size()))) {
        String value = fact.value().text() + (fact.unit().isEmpty() ? "" : "\u00A0" + fact.unit());
        double room =
            Math.min(
                pen.width(value, VALUE) + 1,
                Math.max(half * 0.5, half - pen.width(fact.label(), ITEM) - 9));
        values.add(pen.wrap(value, VALUE, room));
        labels.add(pen.wrap(fact.label(), ITEM, half - room - 7));
      }
      double height =
          Stream.concat(labels.stream(), values.stream()).mapToInt(List::size).max().orElse(1)
                  * VALUE.leading()
              + 3.5;
      pages.need(height);
      for (int side = 0; side < labels.size(); side++) {
        double x = pages.left + side * (half + 18);
        column(labels.get(side), ITEM, x, 0);
        column(values.get(side), VALUE, x + half, 1);
        pen.rule(Pen.RULE, 0.4, x, pages.y + height, half);
      }
      pages.y += height;
    }
    pages.y += 5;
  }

  private void column(List<String> lines, Pen.Type type, double x, double anchor) {
    for (int i = 0; i < lines.size(); i++) {
      pen.text(lines.get(i), type, x, pages.y + 11 + i * VALUE.leading(), anchor);
    }
  }

  private void signatures(Block.Signatures signatures) {
    List<String> roles = signatures.roles();
    int across = Math.min(3, roles.size());
    double width = Math.min(240, (Pages.WIDTH - 18.0 * (across - 1)) / across);
    for (int first = 0; first < roles.size(); first += across) {
      pages.need(62);
      for (int i = first; i < Math.min(first + across, roles.size()); i++) {
        double x = pages.left + (i - first) * (width + 18);
        pen.rule(Pen.INK, 0.5, x, pages.y + 32, width);
        pen.text(pen.fit(roles.get(i), ITEM, width), ITEM, x, pages.y + 42, 0);
        pen.text(signatures.caption(), NOTE, x, pages.y + 52, 0);
      }
      pages.y += 60;
    }
  }
}
