package org.hoseplan.model.part;

import java.util.OptionalDouble;

/**
 * A foam inductor.
 *
 * @param share the share of its inlet pressure that it loses while water flows
 * @param backPressure the most outlet pressure at which it still draws concentrate
 * @param minInlet the least inlet pressure at which it mixes as it should
 * @param ratedFlow the flow that it is built for
 */
public record Inductor(
    double share,
    double concentration,
    OptionalDouble backPressure,
    OptionalDouble minInlet,
    OptionalDouble ratedFlow)
    implements Part {
  public Inductor needing(OptionalDouble leastInlet) {
    return new Inductor(share, concentration, backPressure, leastInlet, ratedFlow);
  }

  @Override
  public Role role() {
    return Role.INDUCTOR;
  }
}
