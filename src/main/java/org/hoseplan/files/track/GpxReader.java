package org.hoseplan.files.track;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.files.Place;
import org.hoseplan.files.Text;
import org.hoseplan.geo.Position;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/** Reads the points of a GPX 1.0 or 1.1 file: its tracks, or its routes where it has no track. */
public final class GpxReader {

  /** A position, with a height that is NaN where the file gives none. */
  public record Fix(double latitude, double longitude, double height, Place place) {
    public Position position() {
      return new Position(latitude, longitude);
    }

    /** The distance on the map. */
    public double to(Fix other) {
      return position().to(other.position());
    }

    public Fix at(double otherHeight) {
      return new Fix(latitude, longitude, otherHeight, place);
    }
  }

  private final String file;
  private final List<List<Fix>> tracks = new ArrayList<>();
  private final List<List<Fix>> routes = new ArrayList<>();

  private GpxReader(String file) {
    this.file = file;
  }

  /** The segments in the order of the file. */
  public static List<List<Fix>> read(byte[] bytes, String file) throws InputException {
    GpxReader reader = new GpxReader(file);
    // The text is decoded first, since files often declare one encoding and use another.
    String text = Text.decode(bytes, file).content();
    int start = text.length() - text.stripLeading().length();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      reader.walk(factory.createXMLStreamReader(new StringReader(text.substring(start))));
    } catch (XMLStreamException e) {
      throw new InputException(reader.place(e.getLocation()), Message.of("track.malformed"));
    }
    List<List<Fix>> segments =
        (reader.tracks.stream().anyMatch(track -> !track.isEmpty()) ? reader.tracks : reader.routes)
            .stream().filter(segment -> !segment.isEmpty()).toList();
    if (segments.stream().mapToInt(List::size).sum() < 2) {
      throw new InputException(Place.startOf(file), Message.of("track.none"));
    }
    return segments;
  }

  private void walk(XMLStreamReader xml) throws XMLStreamException, InputException {
    List<Fix> segment = new ArrayList<>();
    int depth = 0;
    int pointDepth = -1;
    int count = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD || depth > Limits.NESTING) {
        throw new InputException(place(xml.getLocation()), Message.of("track.doctype"));
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        pointDepth = depth-- == pointDepth ? -1 : pointDepth;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        String name =
            xml.getLocalName()
                .substring(xml.getLocalName().indexOf(':') + 1)
                .toLowerCase(Locale.ROOT);
        Place place = place(xml.getLocation());
        if (name.equals("trkseg") || name.equals("rte")) {
          segment = new ArrayList<>();
          (name.equals("rte") ? routes : tracks).add(segment);
        } else if (name.equals("trkpt") || name.equals("rtept")) {
          if (++count > Limits.ROUTE_POINTS) {
            throw new InputException(place, Message.of("track.too_many", Limits.ROUTE_POINTS));
          }
          pointDepth = depth;
          segment.add(
              new Fix(
                  number(
                      xml.getAttributeValue(null, "lat"), 90, Message.of("track.latitude"), place),
                  number(
                      xml.getAttributeValue(null, "lon"),
                      180,
                      Message.of("track.longitude"),
                      place),
                  Double.NaN,
                  place));
        } else if (name.equals("ele")
            && pointDepth > 0
            && depth == pointDepth + 1
            && !segment.isEmpty()) {
          String height = xml.getElementText();
          depth--;
          segment.set(
              segment.size() - 1,
              segment
                  .get(segment.size() - 1)
                  .at(
                      height.isBlank()
                          ? Double.NaN
                          : number(height, 9000, Message.of("track.height"), place)));
        }
      }
    }
  }

  private static double number(@Nullable String text, double most, Message what, Place place)
      throws InputException {
    double value;
    try {
      value =
          text == null ? Double.NaN : Double.parseDouble(text.replace(',', '.').replace('−', '-'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(Math.abs(value) <= most)) {
      throw new InputException(place, Message.of("track.bad_point", what));
    }
    return value;
  }

  private Place place(javax.xml.stream.@Nullable Location location) {
    return location == null
        ? Place.startOf(file)
        : new Place(
            file,
            Math.max(1, location.getLineNumber()),
            Math.max(1, location.getColumnNumber()),
            null,
            List.of());
  }
}
