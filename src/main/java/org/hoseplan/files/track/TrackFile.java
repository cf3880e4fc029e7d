package org.hoseplan.files.track;

import java.util.List;
import java.util.stream.Stream;

/**
 * The lines in a file.
 *
 * @param tracks those that are taken together unless one is chosen
 * @param others those that count only when chosen: the routes of a GPX file that has tracks
 */
public record TrackFile(List<Track> tracks, List<Track> others) {
  /** Every line, in the order in which they are numbered. */
  public List<Track> all() {
    return Stream.concat(tracks.stream(), others.stream()).toList();
  }
}
