package org.hoseplan.model;

import java.util.Locale;
import org.hoseplan.units.Message;

/**
 * Something that an answer rests on and nobody has shown.
 *
 * @param step the id of the step, as written, that it is about
 * @param reason says what would settle it
 */
public record Doubt(String step, Ground ground, Message reason) {
  /** What is in doubt. */
  public enum Ground {
    HOSE_RATING,
    PUMP_RANGE,
    FRICTION_RANGE,
    PROJECTED,
    SHARED_MAIN,
    DURATION,
    DUMP_POINTS,
    BUFFER,
    READING,
    HEIGHTS,
    INDUCTOR_FLOW,
    WEAK_JET,
    SHUT,
    AT_ONCE,
    FRICTION_TESTS,
    SOURCE_DATA,
    AS_LAID,
    STOCK;

    /** Whether other pressures or flows can bring or lift it, rather than only more knowledge. */
    public boolean followsFigures() {
      return switch (this) {
        case HOSE_RATING, PUMP_RANGE, FRICTION_RANGE, INDUCTOR_FLOW, WEAK_JET, PROJECTED, AS_LAID ->
            true;
        case STOCK,
            SHARED_MAIN,
            DURATION,
            DUMP_POINTS,
            BUFFER,
            READING,
            HEIGHTS,
            SHUT,
            AT_ONCE,
            FRICTION_TESTS,
            SOURCE_DATA ->
            false;
      };
    }
  }

  public String id() {
    return step + "/" + ground.name().toLowerCase(Locale.ROOT);
  }

  /** For a list of many reports, in which most may have this doubt. */
  public Message brief() {
    return ground == Ground.SOURCE_DATA ? Message.of("doubt.source") : reason;
  }
}
