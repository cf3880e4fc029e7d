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

  /**
   * Whether it can be used, from best to worst. Those between the two ends are tried, and prove
   * nothing.
   */
  public enum State {
    READY,
    /** Its test is too old, or dated after the plan. */
    OLD,
    POSTDATED,
    /** Its readings are beyond any hydrant's. */
    IMPLAUSIBLE,
    /** Its id stands for hydrants in several places. */
    NAMESAKE,
    /** Its register has a bad cell for it. */
    BAD_ROW,
    /** Its state is not understood, or its test is void. */
    UNSURE,
    OUT_OF_ORDER
  }

  /** In this state, unless its own is worse. */
  public WaterPoint noBetterThan(State other) {
    return other.compareTo(state) > 0
        ? new WaterPoint(id, sort, position, origin, other, figures, remark, tested)
        : this;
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
