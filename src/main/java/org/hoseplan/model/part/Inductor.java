package org.hoseplan.model.part;

/**
 * A foam inductor.
 *
 * @param share the share of its inlet pressure that it loses while water flows
 * @param backPressure the most outlet pressure at which it still draws concentrate, or NaN
 * @param ratedFlow the flow that it is built for, or NaN
 */
public record Inductor(double share, double concentration, double backPressure, double ratedFlow)
    implements Part {}
