package org.hoseplan.model.map;

import java.util.List;
import org.hoseplan.model.part.Terrain;

/**
 * A route with heights from a terrain file.
 *
 * @param cell the metres across the coarsest cell that it rests on
 * @param error the metres by which its heights may well be off
 */
public record Trace(Terrain ground, List<Trace.Note> notes, double cell, double error) {
  /** What lies on a route. */
  public enum Sort {
    BRIDGE,
    TUNNEL,
    ROAD,
    RAILWAY,
    WATER,
    OFF_WAY,
    VOID
  }

  /**
   * A place or a stretch, in metres along the ground.
   *
   * @param name empty for none
   */
  public record Note(Sort sort, double from, double to, String name) {}
}
