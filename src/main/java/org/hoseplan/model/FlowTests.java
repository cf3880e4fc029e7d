package org.hoseplan.model;

import java.util.List;
import org.hoseplan.hydraulics.FlowPoint;
import org.hoseplan.model.part.HoseType;
import org.jspecify.annotations.Nullable;

/**
 * A department's measurements of one hose.
 *
 * @param perMetre each test's flow and its friction loss per metre, height already taken out
 * @param reference the catalogue hose to compare with, and its name; null and empty for none
 * @param sameKind whether the user named that hose, rather than its bore being the nearest
 */
public record FlowTests(
    String hose,
    double diameter,
    List<FlowPoint> perMetre,
    @Nullable HoseType reference,
    String referenceName,
    boolean sameKind) {
  public double leastFlow() {
    return perMetre.stream().mapToDouble(FlowPoint::flow).min().orElseThrow();
  }

  public double mostFlow() {
    return perMetre.stream().mapToDouble(FlowPoint::flow).max().orElseThrow();
  }
}
