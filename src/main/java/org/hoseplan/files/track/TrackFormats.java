package org.hoseplan.files.track;

import java.util.Locale;
import java.util.Optional;
import org.hoseplan.files.Archive;
import org.hoseplan.files.FileKind;
import org.hoseplan.files.InputException;

/** Reads a file of lines in whichever format it is. */
public final class TrackFormats {
  private TrackFormats() {}

  /** Empty for a file of any other kind. A damaged one is known by its ending. */
  public static Optional<TrackFile> read(byte[] bytes, String file) throws InputException {
    FileKind form = FileKind.of(bytes);
    String ending =
        form == FileKind.OTHER
                || form == FileKind.XML
                || (form == FileKind.XLSX && Archive.names(bytes).isEmpty())
            ? file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : form.name().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (ending) {
          case "gpx" -> GpxReader.read(bytes, file);
          case "kml" -> KmlReader.read(bytes, file);
          case "kmz" -> KmlReader.unpack(bytes, file);
          case "geojson", "json" -> GeoJsonReader.read(bytes, file);
          default -> null;
        });
  }
}
