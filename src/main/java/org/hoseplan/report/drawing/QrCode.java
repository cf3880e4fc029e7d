package org.hoseplan.report.drawing;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** Draws text as a QR code. */
final class QrCode {
  /** The clear modules that a scanner needs on each side. */
  private static final int QUIET = 4;

  private QrCode() {}

  /** Fills a square, its clear border included. */
  static void draw(Canvas canvas, String text, double left, double top, double side) {
    ByteMatrix matrix;
    try {
      matrix = Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException(text, e);
    }
    double module = side / (matrix.getWidth() + 2 * QUIET);
    for (int row = 0; row < matrix.getHeight(); row++) {
      double y = top + (QUIET + row + 0.5) * module;
      int start = 0;
      for (int column = 0; column <= matrix.getWidth(); column++) {
        if (column == matrix.getWidth() || matrix.get(column, row) == 0) {
          if (column > start) {
            // Rows overlap a little, or a viewer would show hairlines between them.
            canvas.line(
                1.04 * module,
                0,
                left + (QUIET + start) * module,
                y,
                left + (QUIET + column) * module,
                y);
          }
          start = column + 1;
        }
      }
    }
  }
}
