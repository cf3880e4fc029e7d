package org.hoseplan.files.track;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoseplan.files.Archive;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.units.Message;

/** Reads the lines and recorded tracks of a KML file. Each placemark that has any is one track. */
final class KmlReader extends XmlWalk {
  private static final Pattern TUPLE = Pattern.compile("\\S+");

  private final Tracks tracks = new Tracks();
  private String title = "";

  /** Whether the present line's heights count from the ground, and so say nothing of it. */
  private boolean aboveGround;

  private boolean absolute;

  private KmlReader(String file) {
    super(file);
  }

  static TrackFile read(byte[] bytes, String file) throws InputException {
    KmlReader reader = new KmlReader(file);
    reader.walk(bytes, "KML");
    return new TrackFile(reader.tracks.all(), List.of());
  }

  /** A KMZ file is a zip. Its document is doc.kml, else the first KML file that lies least deep. */
  static TrackFile unpack(byte[] bytes, String file) throws InputException {
    String name =
        Archive.names(bytes).stream()
            .filter(each -> each.toLowerCase(Locale.ROOT).endsWith(".kml"))
            .min(
                Comparator.comparingInt(
                    each -> each.equalsIgnoreCase("doc.kml") ? 0 : each.split("/", -1).length))
            .orElse("");
    try {
      byte[] kml = Archive.read(bytes, name, Limits.FILE_BYTES + 1);
      if (kml.length > Limits.FILE_BYTES) {
        throw new InputException(
            Place.startOf(file), Message.of("file.too_large", name, Limits.FILE_BYTES >> 20));
      }
      return read(kml, file);
    } catch (IOException e) {
      throw new InputException(Place.startOf(file), Message.of("track.malformed", "KMZ"));
    }
  }

  @Override
  boolean start(String name, String parent, XMLStreamReader xml)
      throws XMLStreamException, InputException {
    if (name.equals("networklink")) {
      throw new InputException(place(), Message.of("track.linked"));
    }
    if (name.equals("name") && parent.equals("placemark")) {
      title = xml.getElementText();
    } else if (name.equals("altitudemode")
        && List.of("linestring", "track", "multitrack").contains(parent)) {
      String mode = xml.getElementText().strip();
      aboveGround = mode.startsWith("relative");
      absolute = mode.equals("absolute");
    } else if (name.equals("coordinates") && parent.equals("linestring")) {
      for (Matcher tuple =
              TUPLE.matcher(xml.getElementText().replaceAll("(?<!\\s)\\s*+,\\s*+", ","));
          tuple.find(); ) {
        add(tuple.group().split(",", -1));
      }
    } else if (name.equals("coord") && parent.equals("track")) {
      String text = xml.getElementText().strip();
      // An empty one stands for a moment without a position.
      if (!text.isEmpty()) {
        add(text.split("[\\s,]+", -1));
      }
    } else {
      return false;
    }
    return true;
  }

  private void add(String[] numbers) throws InputException {
    if (numbers.length > 3) {
      throw new InputException(place(), Message.of("track.bad_tuple"));
    }
    tracks.add(
        Fix.read(
            numbers.length > 1 ? numbers[1] : "",
            numbers[0],
            numbers.length > 2 ? numbers[2] : "",
            place()));
  }

  @Override
  void end(String name) {
    if (name.equals("linestring") || name.equals("track")) {
      // A line that was drawn, not measured, has one altitude for all its points.
      boolean drawn =
          name.equals("linestring")
              && tracks.segment().stream().map(Fix::height).distinct().count() == 1;
      if (aboveGround || (drawn && !absolute)) {
        tracks.segment().replaceAll(fix -> fix.at(Double.NaN));
      }
      tracks.endSegment();
    } else if (name.equals("placemark")) {
      tracks.endTrack(title);
      title = "";
      aboveGround = false;
      absolute = false;
    }
  }
}
