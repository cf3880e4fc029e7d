package org.hoseplan.model.part;

/**
 * A divider, appliance or fitting: a square law, or a fixed loss while water flows.
 *
 * @param resistance Pa per (m³/s)²
 * @param above the flow from which the fixed loss applies; 0 for any flow
 * @param count how many alike, one after another, these losses are those of
 */
public record Restriction(double resistance, double fixed, double above, int count)
    implements Part {
  public Restriction(double resistance, double fixed, double above) {
    this(resistance, fixed, above, 1);
  }

  public static Restriction square(double resistance) {
    return new Restriction(resistance, 0, 0);
  }

  public Restriction times(int many) {
    return new Restriction(many * resistance, many * fixed, above, many * count);
  }

  @Override
  public Role role() {
    return Role.RESTRICTION;
  }
}
