package org.hoseplan.model.part;

import java.util.OptionalDouble;
import org.hoseplan.hydraulics.Cone;
import org.hoseplan.hydraulics.FlowCurve;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.hydraulics.Jets;
import org.hoseplan.hydraulics.Loss;
import org.hoseplan.hydraulics.LossLaw;
import org.jspecify.annotations.Nullable;

/**
 * A nozzle or a free outflow.
 *
 * @param curve its pressure by flow
 * @param stated which target the scenario states; only a stated target becomes a check
 * @param tip its bore, where it has one
 * @param opensAt the pressure below which the tip does not open to that bore; mostly 0
 * @param monitor whether it is mounted, so that nobody holds its reaction
 */
public record Nozzle(
    Pattern pattern,
    FlowCurve curve,
    @Nullable FlowPoint target,
    Stated stated,
    boolean closed,
    OptionalDouble tip,
    Jets.TipForm form,
    @Nullable Cone cone,
    double opensAt,
    boolean monitor)
    implements Outlet, LossLaw {
  /** How the nozzle shapes its stream. */
  public enum Pattern {
    SMOOTH_BORE,
    FOG,
    AUTOMATIC,
    CUSTOM,
    OPEN
  }

  /** What a scenario asks of a nozzle. */
  public enum Stated {
    NOTHING,
    /** Nothing, and it has no rating either, so its rule gives the target. */
    ONLY_A_RULE,
    PRESSURE,
    FLOW
  }

  /** Whether the scenario gives it a pressure or a flow. */
  public boolean statesTarget() {
    return stated == Stated.PRESSURE || stated == Stated.FLOW;
  }

  public Nozzle aimedAt(double flow) {
    return new Nozzle(
        pattern,
        curve,
        new FlowPoint(flow, curve.at(flow).value()),
        stated,
        closed,
        tip,
        form,
        cone,
        opensAt,
        monitor);
  }

  @Override
  public Loss forward(double flow) {
    return curve.at(flow);
  }

  @Override
  public Role role() {
    return Role.NOZZLE;
  }
}
