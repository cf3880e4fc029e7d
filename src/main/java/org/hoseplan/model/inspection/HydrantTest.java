package org.hoseplan.model.inspection;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoseplan.geo.Position;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.HydrantCurve;
import org.hoseplan.hydraulics.Pitot;
import org.hoseplan.model.Rule;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * One hydrant on one day. Text that is not given is empty, and so is a value whose cell is bad.
 *
 * @param state as it was written
 * @param together the label of the hydrants that were drawn at once
 * @param voided why the test proves nothing, if the register says so
 * @param badCells where each is, what is wrong and how to mend it
 */
public record HydrantTest(
    String id,
    String place,
    @Nullable Position position,
    @Nullable LocalDate date,
    @Nullable Rule rule,
    Condition condition,
    String state,
    Measured measured,
    String together,
    String remarks,
    String voided,
    List<Message> badCells) {
  /** What the words of a state say. No words count as in order. */
  public enum Condition {
    IN_ORDER,
    OUT_OF_ORDER,
    UNKNOWN
  }

  /**
   * The readings.
   *
   * @param k of the measuring nozzle in l/min per √bar, where the flow follows from it
   * @param outlets those that flowed, where the flow follows from pitot readings
   */
  public record Measured(
      OptionalDouble atRest,
      OptionalDouble residual,
      OptionalDouble flow,
      OptionalDouble k,
      List<Pitot> outlets) {
    /** The NFPA 291 curve, where water flowed and the pressure fell. */
    public Optional<HydrantCurve> curve() {
      return flow.orElse(0) > 0
              && atRest.isPresent()
              && residual.isPresent()
              && atRest.getAsDouble() > residual.getAsDouble()
          ? Optional.of(
              new HydrantCurve(
                  atRest.getAsDouble(), new FlowPoint(flow.getAsDouble(), residual.getAsDouble())))
          : Optional.empty();
    }

    /** Whether nothing was read at all. */
    public boolean isEmpty() {
      return atRest.isEmpty() && residual.isEmpty() && flow.isEmpty();
    }
  }

  /** This test under another id, with these bad cells. */
  public HydrantTest with(String otherId, List<Message> otherBadCells) {
    return new HydrantTest(
        otherId,
        place,
        position,
        date,
        rule,
        condition,
        state,
        measured,
        together,
        remarks,
        voided,
        otherBadCells);
  }
}
