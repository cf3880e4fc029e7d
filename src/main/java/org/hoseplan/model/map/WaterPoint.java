package org.hoseplan.model.map;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hoseplan.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * A place where water may be had.
 *
 * @param figures those that are known, in SI
 * @param remark its state as it was written, or why its readings prove nothing
 * @param tested the day of its readings, where a register gives it
 */
public record WaterPoint(
    String id,
    Sort sort,
    Position position,
    Origin origin,
    State state,
    Map<Figure, Double> figures,
    String remark,
    @Nullable LocalDate tested) {
  /** What it is. */
  public enum Sort {
    HYDRANT,
    OPEN_WATER,
    TANK;

    /** The word in scenarios, tables and results. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Set<Figure> figures() {
      return this == HYDRANT
          ? EnumSet.of(Figure.STATIC, Figure.RESIDUAL, Figure.TEST_FLOW)
          : EnumSet.of(Figure.LIFT, Figure.VOLUME, Figure.INFLOW);
    }
  }

  /** Who knows of it. */
  public enum Origin {
    LIST,
    MAP
  }

  /** Whether it can be used. An unsure one is tried, and proves nothing. */
  public enum State {
    READY,
    UNSURE,
    OUT_OF_ORDER
  }

  /** A key of a source. */
  public enum Figure {
    STATIC,
    RESIDUAL,
    TEST_FLOW,
    LIFT,
    VOLUME,
    INFLOW;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
