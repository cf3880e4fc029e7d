package org.hoseplan.request;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/**
 * What a workbook carries so that it can be handed back: its scenario, and its input cells as they
 * were issued. It is packed into a column of text cells, which every spreadsheet program keeps.
 *
 * @param headings of the columns that hold a row's four cells
 */
public record CarriedScenario(
    String text, List<InputFile> files, Editable.Look look, List<String> headings, List<Row> rows) {

  /** Begins the first of the cells, before the number of the packing. */
  public static final String MARK = "hoseplan scenario ";

  private static final int PACKING = 1;

  /** A cell holds 32,767 characters. */
  private static final int CELL = 30_000;

  /** Packed, so that the workbook stays within the size of file that we read. */
  private static final int MOST_BYTES = Limits.FILE_BYTES / 2;

  /** One input: the two cells that name it, and the two that hold it. */
  public record Row(StatedValue.Spot spot, String owner, String label, String value, String unit) {}

  /** The cells; none where it is too large. */
  public List<String> pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new QuickGzip(bytes)))) {
      texts(out, List.of(text, look.template(), look.language(), look.units()));
      files(out, files);
      files(out, look.templateFiles());
      texts(out, headings);
      out.writeInt(rows.size());
      for (Row row : rows) {
        StatedValue.Spot spot = row.spot();
        out.writeInt(spot.offset());
        texts(
            out,
            List.of(
                spot.path(),
                spot.presence().name(),
                row.owner(),
                row.label(),
                row.value(),
                row.unit()));
      }
      if (out.size() > Limits.UNPACKED_BYTES) {
        return List.of();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String packed = Base64.getEncoder().encodeToString(bytes.toByteArray());
    List<String> cells = new ArrayList<>(List.of(MARK + PACKING));
    for (int from = 0; from < packed.length(); from += CELL) {
      cells.add(packed.substring(from, Math.min(packed.length(), from + CELL)));
    }
    return bytes.size() > MOST_BYTES ? List.of() : cells;
  }

  private static void files(DataOutputStream out, List<InputFile> files) throws IOException {
    texts(out, files.stream().map(InputFile::name).toList());
    for (InputFile file : files) {
      bytes(out, file.content());
    }
  }

  private static void texts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      bytes(out, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void bytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Reads the cells that {@link #pack} gave. */
  public static CarriedScenario unpack(List<String> cells, Place workbook) throws InputException {
    if (!cells.get(0).equals(MARK + PACKING)) {
      throw new InputException(workbook, Message.of("edit.newer"));
    }
    try (InputStream packed =
        Packed.open(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(String.join("", cells.subList(1, cells.size())))),
            Limits.UNPACKED_BYTES)) {
      // Only a stream that is read to its end has its checksum checked.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
      List<String> top = texts(in);
      List<InputFile> files = files(in);
      Editable.Look look = new Editable.Look(top.get(1), top.get(2), top.get(3), files(in));
      List<String> headings = List.copyOf(texts(in).subList(0, 4));
      List<Row> rows = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        int offset = in.readInt();
        List<String> row = texts(in);
        rows.add(
            new Row(
                new StatedValue.Spot(offset, row.get(0), StatedValue.Presence.valueOf(row.get(1))),
                row.get(2),
                row.get(3),
                row.get(4),
                row.get(5)));
      }
      return new CarriedScenario(top.get(0), files, look, headings, rows);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(workbook, Message.of("edit.damaged"));
    }
  }

  private static List<InputFile> files(DataInputStream in) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String name : texts(in)) {
      files.add(new InputFile(name, in.readNBytes(in.readInt())));
    }
    return files;
  }

  private static List<String> texts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
    }
    return texts;
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
