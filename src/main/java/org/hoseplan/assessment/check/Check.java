package org.hoseplan.assessment.check;

import java.util.Locale;
import org.hoseplan.model.Rule;
import org.hoseplan.units.Measure;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * One figure held against one limit.
 *
 * @param link the link that it is about, or OUTSIDE for the whole system
 * @param probe the link at whose inlet the value is read, where that is another
 * @param rule the rule that asks for it, if a named one does
 * @param measured whether the value is a reading rather than a calculated figure
 */
public record Check(
    Type type,
    String subject,
    int link,
    int probe,
    double value,
    double limit,
    @Nullable Rule rule,
    boolean measured) {
  /** A shortfall within this share of the limit is rounding in the inputs, and passes. */
  public static final double TOLERANCE = 1e-4;

  /** What is checked. */
  public enum Type {
    OUTLET_PRESSURE(Measure.PRESSURE, true),
    OUTLET_FLOW(Measure.FLOW, true),
    OUTLET_WET(Measure.PRESSURE, true),
    TIP_OPENS(Measure.PRESSURE, true),
    HOSE_RATING(Measure.PRESSURE, false),
    HOSE_FULL(Measure.PRESSURE, true),
    PUMP_INLET(Measure.PRESSURE, true),
    PUMP_CAPACITY(Measure.PRESSURE, false),
    PUMP_RUN_OUT(Measure.FLOW, false),
    PUMP_SETTING(Measure.PRESSURE, false),
    CAVITATION(Measure.PRESSURE, true),
    BOILING(Measure.PRESSURE, true),
    SUCTION_REACH(Measure.HEIGHT, true),
    BACK_PRESSURE(Measure.PRESSURE, false),
    INDUCTOR_INLET(Measure.PRESSURE, true),
    RESIDUAL(Measure.PRESSURE, true),
    SHUTTLE_FLOW(Measure.FLOW, true),
    SHUTTLE_BUFFER(Measure.VOLUME, true),
    STORE_INFLOW(Measure.FLOW, true),
    STORE_FILLS_HOSE(Measure.VOLUME, true),
    STORE_AFTER_HOSE(Measure.VOLUME, true),
    TANK_FED(Measure.PRESSURE, true),
    TANK_INFLOW(Measure.FLOW, true),
    RULE_FLOW(Measure.FLOW, true),
    RULE_RATED_FLOW(Measure.FLOW, true),
    RULE_MIN_PRESSURE(Measure.PRESSURE, true),
    RULE_MAX_PRESSURE(Measure.PRESSURE, false),
    RULE_MAX_STATIC(Measure.PRESSURE, false),
    BUDGET_FLOW(Measure.FLOW, true),
    BUDGET_DURATION(Measure.TIME, true),
    BUDGET_VOLUME(Measure.VOLUME, true),
    STOCK_PUMPS(Measure.COUNT, false),
    STOCK_SECTIONS(Measure.COUNT, false);

    private final Measure measure;
    private final boolean atLeast;
    private final String key = name().toLowerCase(Locale.ROOT);

    Type(Measure measure, boolean atLeast) {
      this.measure = measure;
      this.atLeast = atLeast;
    }

    public Measure measure() {
      return measure;
    }

    /** Whether the limit is a least value rather than a greatest. */
    public boolean atLeast() {
      return atLeast;
    }

    public String key() {
      return key;
    }
  }

  public String id() {
    return subject.isEmpty() ? type.key() : subject + "/" + type.key();
  }

  /** How far the value is on the safe side of the limit. */
  public double margin() {
    return type.atLeast() ? value - limit : limit - value;
  }

  /** The least margin that passes. A nozzle needs some pressure to count as wet. */
  public double leastMargin() {
    if (type == Type.OUTLET_WET) {
      return 1;
    }
    if (type.measure() == Measure.COUNT) {
      return 0;
    }
    return -Math.max(TOLERANCE * Math.abs(limit), type.measure() == Measure.PRESSURE ? 1 : 0);
  }

  public Check withValue(double other) {
    return new Check(type, subject, link, probe, other, limit, rule, measured);
  }

  public boolean passed() {
    return margin() >= leastMargin();
  }

  /** Its figures in a sentence of the group with this prefix, such as "why.". */
  public Message worded(String group) {
    Measure measure = type.measure();
    return Message.of(
        group + type.key(),
        subject,
        measure.of(value),
        measure.of(limit),
        measure.of(Math.abs(margin())));
  }

  public Message label() {
    return Message.of(
        "check." + type.key(),
        subject,
        Measure.PRESSURE.of(rule == null ? 0 : rule.at().orElse(0)));
  }
}
