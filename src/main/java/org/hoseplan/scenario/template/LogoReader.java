package org.hoseplan.scenario.template;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.request.Template;
import org.hoseplan.units.Message;

/** Makes a logo small, opaque and RGB, which both PDF/A and Excel take. */
final class LogoReader {
  private static final int LONGEST_SIDE = 800;

  private LogoReader() {}

  static Template.Logo read(InputFile file, Place namedAt) throws InputException {
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file.content()))) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > Limits.LOGO_PIXELS) {
        throw new InputException(namedAt, Message.of("look.large_logo", Limits.LOGO_PIXELS));
      }
      int skip = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE;
      ImageReadParam thinned = reader.getDefaultReadParam();
      thinned.setSourceSubsampling(skip, skip, 0, 0);
      BufferedImage picture = onWhite(reader.read(0, thinned));
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(picture, "png", out);
      }
      return new Template.Logo(
          new InputFile("logo.png", png.toByteArray()),
          (double) picture.getWidth() / picture.getHeight());
    } catch (IOException | RuntimeException e) {
      // The decoders report a damaged picture by many kinds of unchecked exception.
      throw new InputException(namedAt, Message.of("look.bad_logo", file.name()));
    }
  }

  private static BufferedImage onWhite(BufferedImage source) {
    BufferedImage opaque =
        new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < source.getHeight(); y++) {
      for (int x = 0; x < source.getWidth(); x++) {
        int argb = source.getRGB(x, y);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
          rgb |= (255 - (255 - ((argb >> shift) & 255)) * (argb >>> 24) / 255) << shift;
        }
        opaque.setRGB(x, y, rgb);
      }
    }
    return opaque;
  }
}
