package org.hoseplan.model.part;

/**
 * A divider, appliance or fitting: a square law, or a fixed loss while water flows.
 *
 * @param resistance Pa per (m³/s)²
 * @param above the flow from which the fixed loss applies; 0 for any flow
 */
public record Restriction(double resistance, double fixed, double above) implements Part {
  public static Restriction square(double resistance) {
    return new Restriction(resistance, 0, 0);
  }

  @Override
  public Role role() {
    return Role.RESTRICTION;
  }
}
