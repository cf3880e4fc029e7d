package org.hoseplan.files.osm;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Packed;
import org.hoseplan.files.Place;
import org.hoseplan.files.SafeXml;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;
import org.hoseplan.units.Message;

/** Reads OpenStreetMap's XML. */
final class OsmXmlReader {
  /** The points of a way, or the members or tags of anything. OpenStreetMap allows 32,000. */
  private static final int MOST_PARTS = 100_000;

  private final Gatherer gatherer;
  private final Place place;

  OsmXmlReader(Gatherer gatherer, Place place) {
    this.gatherer = gatherer;
    this.place = place;
  }

  void read(InputStream in) throws InputException, IOException {
    XMLStreamReader xml = null;
    try {
      // Decoding here keeps the parser from printing to the console about a stray byte.
      String start = Packed.start(in, 200);
      boolean wide = start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF");
      in.skipNBytes(start.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0);
      xml =
          SafeXml.of(
              new InputStreamReader(
                  in,
                  wide
                      ? StandardCharsets.UTF_16
                      : start.matches("(?is).*encoding=.ISO-8859-1\\b.*")
                          ? StandardCharsets.ISO_8859_1
                          : StandardCharsets.UTF_8));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          element(xml);
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      if (e instanceof XMLStreamException broken
          && broken.getNestedException() instanceof Packed.TooLarge large) {
        throw large;
      }
      throw new InputException(
          Place.at(place.file(), xml == null ? 1 : xml.getLocation().getLineNumber(), 1),
          Message.of("osm.damaged"));
    }
  }

  private static long degrees(XMLStreamReader xml, String name) {
    double degrees = Double.parseDouble(SafeXml.attribute(xml, name));
    if (!(Math.abs(degrees) <= (name.endsWith("lat") ? 90 : 180))) {
      throw new NumberFormatException(name);
    }
    return Math.round(degrees * Position.PER_DEGREE);
  }

  private void element(XMLStreamReader xml) throws XMLStreamException, IOException, InputException {
    String name = xml.getLocalName();
    if (name.equals("bounds")) {
      gatherer.bounds(
          Extent.of(
              List.of(
                  Position.unpack(Position.pack(degrees(xml, "minlat"), degrees(xml, "minlon"))),
                  Position.unpack(Position.pack(degrees(xml, "maxlat"), degrees(xml, "maxlon"))))));
    } else if (name.equals("remark") && xml.getElementText().contains("error")) {
      // A query that ran out of time still ends as sound XML.
      throw new InputException(place, Message.of("osm.query_failed"));
    } else if (name.equals("node") || name.equals("way") || name.equals("relation")) {
      object(xml, name);
    }
  }

  private void object(XMLStreamReader xml, String name)
      throws XMLStreamException, IOException, InputException {
    long id = Long.parseLong(SafeXml.attribute(xml, "id"));
    // An editor keeps what was deleted in its file.
    boolean gone =
        SafeXml.attribute(xml, "action").equals("delete")
            || SafeXml.attribute(xml, "visible").equals("false");
    boolean node = name.equals("node") && !gone;
    long latitude = node ? degrees(xml, "lat") : 0;
    long longitude = node ? degrees(xml, "lon") : 0;
    Map<String, String> tags = new HashMap<>();
    LongStream.Builder nodes = LongStream.builder();
    List<Gatherer.Member> members = new ArrayList<>();
    for (int depth = 1, parts = 0; depth > 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      String child =
          event == XMLStreamConstants.START_ELEMENT && depth == 2 ? xml.getLocalName() : "";
      if (!child.isEmpty() && ++parts > MOST_PARTS) {
        throw new XMLStreamException("too many parts");
      } else if (child.equals("tag")) {
        tags.put(SafeXml.attribute(xml, "k"), SafeXml.attribute(xml, "v"));
      } else if (child.equals("nd")) {
        nodes.add(Long.parseLong(SafeXml.attribute(xml, "ref")));
      } else if (child.equals("member") && SafeXml.attribute(xml, "type").equals("way")) {
        members.add(
            new Gatherer.Member(
                Long.parseLong(SafeXml.attribute(xml, "ref")),
                SafeXml.attribute(xml, "role").equals("inner")));
      }
    }
    if (node && gatherer.node(id, latitude, longitude)) {
      gatherer.nodeTags(id, latitude, longitude, tags);
    } else if (name.equals("way") && !gone) {
      gatherer.way(id, nodes.build().toArray(), () -> tags);
    } else if (name.equals("relation") && !gone) {
      gatherer.relation(id, members, () -> tags);
    }
  }
}
