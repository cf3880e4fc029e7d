package org.hoseplan.files.track;

import java.util.ArrayList;
import java.util.List;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Limits;
import org.hoseplan.units.Message;

/** The tracks of one file as they are gathered, within the limit on points. */
final class Tracks {
  private final List<Track> tracks = new ArrayList<>();
  private List<List<Fix>> segments = new ArrayList<>();
  private List<Fix> segment = new ArrayList<>();
  private int count;

  void add(Fix fix) throws InputException {
    if (++count > Limits.ROUTE_POINTS) {
      throw new InputException(fix.place(), Message.of("track.too_many", Limits.ROUTE_POINTS));
    }
    segment.add(fix);
  }

  /** The points of the present segment, which a reader may still correct. */
  List<Fix> segment() {
    return segment;
  }

  void endSegment() {
    if (!segment.isEmpty()) {
      segments.add(segment);
      segment = new ArrayList<>();
    }
  }

  void endTrack(String name) {
    endSegment();
    if (!segments.isEmpty()) {
      tracks.add(new Track(name.strip(), segments));
      segments = new ArrayList<>();
    }
  }

  List<Track> all() {
    endTrack("");
    return List.copyOf(tracks);
  }
}
