package org.hoseplan.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.report.Block;
import org.hoseplan.report.Drawing;

/**
 * A card to cut out, half a page wide.
 *
 * @param warning empty for none
 * @param lead the one thing to see at a glance
 * @param address what its QR code opens; empty for no code
 */
public record Card(
    String title,
    String subtitle,
    String warning,
    Entry lead,
    List<Entry> entries,
    String address,
    String foot) {
  private static final double WIDTH = Drawing.WIDTH / 2;
  private static final double PAD = 10;
  private static final double ROOM = WIDTH - 2 * PAD;
  private static final double CODE = 76;
  private static final double LABELS = 62;
  private static final double TEXT = 8;
  private static final int MOST_LINES = 5;

  /** A label and what it stands for. */
  public record Entry(String label, String text) {}

  /** The cards two to a row, each in a dashed frame. */
  public static List<Block> rows(List<Card> cards) {
    List<Block> rows = new ArrayList<>();
    for (int first = 0; first < cards.size(); first += 2) {
      List<Card> pair = cards.subList(first, Math.min(first + 2, cards.size()));
      Canvas canvas = new Canvas();
      double height = 0;
      for (int n = 0; n < pair.size(); n++) {
        height = Math.max(height, pair.get(n).draw(canvas, n * WIDTH + PAD) + 16);
      }
      for (int n = 0; n < pair.size(); n++) {
        double left = n * WIDTH;
        canvas.text(Canvas.fit(pair.get(n).foot, 6, ROOM), left + PAD, height - 7, 6, 0);
        canvas.dashed(
            0.6, Canvas.GREY, 1, left, 0, left + WIDTH, 0, left + WIDTH, height, left, height);
      }
      canvas.dashed(0.6, Canvas.GREY, 1, 0, 0, 0, height);
      rows.add(canvas.drawing(height, false));
    }
    return rows;
  }

  /** Returns where it ends. */
  private double draw(Canvas canvas, double left) {
    double room = address.isEmpty() ? ROOM : ROOM - CODE + 4;
    canvas.bold(Canvas.fit(title, 12.5, room), left, 21, 11, 0);
    double y = 23;
    for (String line : Canvas.lines(subtitle, TEXT, room, 2)) {
      y += 10;
      canvas.text(line, left, y, TEXT, 0);
    }
    canvas.text(Canvas.fit(lead.label(), 7, room), left, y + 15, 7, 0);
    canvas.bold(lead.text(), left, y + 35, Math.min(20, room / Canvas.width(lead.text(), 1.13)), 0);
    y += 41;
    if (!address.isEmpty()) {
      QrCode.draw(canvas, address, left + WIDTH - PAD - CODE - 2, 2, CODE);
      canvas.hotspot(address, left + WIDTH - PAD - CODE - 2, 2, CODE);
      y = Math.max(y, CODE + 3);
    }
    if (!warning.isEmpty()) {
      for (String line : Canvas.lines(warning, 1.13 * TEXT, ROOM, MOST_LINES)) {
        y += 10;
        canvas.bold(line, left, y, TEXT, 0);
      }
      y += 5;
    }
    for (Entry entry : entries) {
      canvas.line(0.4, Canvas.FAINT, left, y, left + ROOM, y);
      y =
          5
              + Math.max(
                  column(canvas, Canvas.lines(entry.label(), 7, LABELS - 3, 2), left, y, 7),
                  column(
                      canvas,
                      Canvas.lines(entry.text(), TEXT, ROOM - LABELS, MOST_LINES),
                      left + LABELS,
                      y,
                      TEXT));
    }
    return y;
  }

  private static double column(
      Canvas canvas, List<String> lines, double left, double top, double size) {
    for (int n = 0; n < lines.size(); n++) {
      canvas.text(lines.get(n), left, top + 10 * (n + 1), size, 0);
    }
    return top + 10 * lines.size();
  }
}
