package org.hoseplan.model;

import java.util.List;
import org.hoseplan.model.part.HoseType;
import org.jspecify.annotations.Nullable;

/**
 * A department's measurements of one hose.
 *
 * @param offsets inlet less outlet pressure in each row with no flow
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
}
