package org.hoseplan.model.part;

/** A reducing valve. It passes on the lower of its inlet pressure and its setting, one way only. */
public record Limiter(double setting) implements Part {
  public double passes(double inlet) {
    return Math.min(inlet, setting);
  }

  @Override
  public Role role() {
    return Role.LIMITER;
  }
}
