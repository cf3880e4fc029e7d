package org.hoseplan.model;

import java.util.List;
import org.hoseplan.model.part.HoseType;
import org.jspecify.annotations.Nullable;

/**
 * A department's measurements of one hose.
 *
 * @param offsets inlet less outlet pressure in each row with no flow; of several set-ups, in the
 *     least checked
 * @param resolution the last digit to which the gauges were read, Pa
 * @param reference the catalogue hose to compare with, and its name; null and empty for none
 * @param sameKind whether the user named that hose, rather than its bore being the nearest
 */
public record FlowTests(
    String hose,
    double diameter,
    List<Run> runs,
    List<Double> offsets,
    double resolution,
    @Nullable HoseType reference,
    String referenceName,
    boolean sameKind) {
  /**
   * The gauges at one flow.
   *
   * @param row its row in the table
   * @param correction what comes off the gauges' difference: the offset, or else the height
   */
  public record Run(
      int row, double flow, double length, double inlet, double outlet, double correction) {
    public double loss() {
      return inlet - outlet - correction;
    }
  }

  public double leastFlow() {
    return runs.stream().mapToDouble(Run::flow).min().orElseThrow();
  }

  public double mostFlow() {
    return runs.stream().mapToDouble(Run::flow).max().orElseThrow();
  }

  public FlowTests without(Run run) {
    return new FlowTests(
        hose,
        diameter,
        runs.stream().filter(other -> !other.equals(run)).toList(),
        offsets,
        resolution,
        reference,
        referenceName,
        sameKind);
  }

  /** As if these had been its checks of the gauges. */
  public FlowTests withOffsets(List<Double> others) {
    double mean = others.stream().mapToDouble(offset -> offset).average().orElseThrow();
    return new FlowTests(
        hose,
        diameter,
        runs.stream()
            .map(run -> new Run(run.row, run.flow, run.length, run.inlet, run.outlet, mean))
            .toList(),
        others,
        resolution,
        reference,
        referenceName,
        sameKind);
  }

  /** The offset that came off every run; NaN where there is none, or not one for all. */
  public double offset() {
    return offsets.isEmpty()
            || runs.stream().anyMatch(run -> Math.abs(run.correction - runs.get(0).correction) > 1)
        ? Double.NaN
        : runs.get(0).correction;
  }
}
