package org.hoseplan.model.map;

import java.util.List;
import java.util.function.Function;
import org.hoseplan.geo.Position;
import org.hoseplan.model.HoseSystem;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * The sources that a site might draw from, each ready to be made a system.
 *
 * @param within the longest route allowed, in metres of map
 * @param leads those known within that distance by air, shortest route first
 */
public record SourceSearch(
    Position site,
    double within,
    int alternatives,
    List<SourceSearch.Lead> leads,
    Function<SourceSearch.Lead, SourceSearch.Attempt> reader) {
  /**
   * A source, and the metres to the site.
   *
   * @param route infinite where no route within reach was found
   * @param street the name of the way that it stands by; empty for none
   */
  public record Lead(WaterPoint point, double air, double route, String street) {}

  /** The lay from a source, or else why there is none. */
  public record Attempt(@Nullable HoseSystem system, Message why) {}
}
