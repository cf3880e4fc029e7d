package org.hoseplan.files.track;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoseplan.files.InputException;
import org.hoseplan.files.SafeXml;

/** Reads the tracks and routes of a GPX 1.0 or 1.1 file. */
final class GpxReader extends XmlWalk {
  private final Tracks tracks = new Tracks();
  private final Tracks routes = new Tracks();
  private String title = "";

  /** Where in its segment the point stands that is being read. */
  private int point;

  private GpxReader(String file) {
    super(file);
  }

  static TrackFile read(byte[] bytes, String file) throws InputException {
    GpxReader reader = new GpxReader(file);
    reader.walk(bytes, "GPX");
    List<Track> tracks = reader.tracks.all();
    return tracks.isEmpty()
        ? new TrackFile(reader.routes.all(), List.of())
        : new TrackFile(tracks, reader.routes.all());
  }

  @Override
  boolean start(String name, String parent, XMLStreamReader xml)
      throws XMLStreamException, InputException {
    if (name.equals("trkpt") || name.equals("rtept") || name.equals("rpt")) {
      Tracks own = name.equals("trkpt") ? tracks : routes;
      Fix fix = Fix.read(SafeXml.attribute(xml, "lat"), SafeXml.attribute(xml, "lon"), "", place());
      // Garmin keeps the road between two route points inside the first, without heights.
      point = name.equals("rpt") ? point : own.segment().size();
      own.add(new Fix(fix.position(), fix.height(), fix.place(), name.equals("rpt")));
    } else if (name.equals("ele") && (parent.equals("trkpt") || parent.equals("rtept"))) {
      List<Fix> segment = (parent.equals("trkpt") ? tracks : routes).segment();
      String height = xml.getElementText();
      if (point < segment.size()) {
        segment.set(point, segment.get(point).at(height, place()));
      }
      return true;
    } else if (name.equals("name") && (parent.equals("trk") || parent.equals("rte"))) {
      title = xml.getElementText();
      return true;
    }
    return false;
  }

  @Override
  void end(String name) {
    if (name.equals("trkseg")) {
      tracks.endSegment();
    } else if (name.equals("trk") || name.equals("rte")) {
      (name.equals("trk") ? tracks : routes).endTrack(title);
      title = "";
    }
  }
}
