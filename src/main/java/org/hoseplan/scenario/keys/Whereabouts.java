package org.hoseplan.scenario.keys;

import java.util.List;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Ways;
import org.hoseplan.model.Doubt;
import org.hoseplan.model.map.Trace;

/** What a route may ask of a scenario's map. */
public interface Whereabouts {
  /** The word for the source that is being tried. */
  String SOURCE = "source";

  String SITE = "site";

  /** The site, the source being tried, or a listed source. */
  Position named(String name, Place at) throws InputException;

  Trace trace(List<Position> stops, Ways ways, Place at) throws InputException;

  boolean hasTerrain();

  /** Straight lines through the points of a file that has no heights. */
  Trace drape(List<Position> points, Place at) throws InputException;

  /** What is in doubt about the source being tried. */
  List<Doubt> doubts();
}
