package org.hoseplan.model;

import java.util.List;

/**
 * The hoses whose bore a step's loss was worked out from.
 *
 * @param hoses their ids
 * @param byVelocity whether the loss goes with the square of the velocity in them and nothing else
 */
public record Sizing(List<String> hoses, boolean byVelocity) {
  public static final Sizing NONE = new Sizing(List.of(), true);
}
