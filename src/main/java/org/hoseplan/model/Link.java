package org.hoseplan.model;

import org.hoseplan.model.part.Hose;
import org.hoseplan.model.part.Label;
import org.hoseplan.model.part.Part;
import org.hoseplan.model.part.Pump;
import org.hoseplan.model.part.Restriction;
import org.hoseplan.model.part.Setting;
import org.hoseplan.model.part.Source;
import org.jspecify.annotations.Nullable;

/**
 * A step between two points of a layout. Sources start, and outlets end, {@link #OUTSIDE}.
 *
 * @param numbered whether its id is of our making, rather than the user's
 */
public record Link(
    String id,
    Kind kind,
    Part part,
    int from,
    int to,
    Label label,
    @Nullable Rule rule,
    Gauges gauges,
    Sizing sizing,
    boolean numbered) {
  public static final int OUTSIDE = -1;

  public Link withPart(Part other) {
    return new Link(id, kind, other, from, to, label, rule, gauges, sizing, numbered);
  }

  public Link startingAt(int point) {
    return new Link(id, kind, part, point, to, label, rule, gauges, sizing, numbered);
  }

  public Link withRule(@Nullable Rule other) {
    return new Link(id, kind, part, from, to, label, other, gauges, sizing, numbered);
  }

  /** A pump or a fixed source at this setting; any other link as it is. */
  public Link set(Setting setting) {
    if (part instanceof Pump pump) {
      return withPart(pump.set(setting));
    }
    return part instanceof Source.Fixed ? withPart(new Source.Fixed(setting)) : this;
  }

  /** The metres of hose that the step covers. */
  public double length() {
    return part instanceof Hose hose ? hose.length() : 0;
  }

  /** Whether it is a pump or a fixed source whose pressure is to be found. */
  public boolean free() {
    return part.asksNeed();
  }

  /** How many alike it stands for: lines of hose side by side, or appliances one after another. */
  public int count() {
    if (part instanceof Hose hose) {
      return hose.lines();
    }
    return part instanceof Restriction restriction ? restriction.count() : 1;
  }
}
