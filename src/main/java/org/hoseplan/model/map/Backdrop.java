package org.hoseplan.model.map;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hoseplan.geo.Position;
import org.hoseplan.geo.road.Feature;

/**
 * What a map shows under a plan.
 *
 * @param heights NaN where there is none
 * @param credited whether its features are OpenStreetMap's
 */
public record Backdrop(
    List<Feature> features, ToDoubleFunction<Position> heights, boolean credited) {
  public static final Backdrop BLANK = new Backdrop(List.of(), position -> Double.NaN, false);
}
