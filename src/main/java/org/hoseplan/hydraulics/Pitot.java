package org.hoseplan.hydraulics;

import org.hoseplan.units.Unit;

/**
 * A pitot reading at one flowing outlet.
 *
 * @param pumper whether NFPA 291's further factor for a pumper outlet applies
 */
public record Pitot(double bore, double coefficient, double pressure, boolean pumper) {
  /** NFPA 291's further factor for a pumper outlet, by pitot pressure in psi. */
  public static final Lookup PUMPER_OUTLET =
      Lookup.of(
          """
          psi    |    2    3    4    5    6    7
          factor | 0.97 0.92 0.89 0.86 0.84 0.83
          """);

  /** Where the table is read. Its last factor holds for 7 psi and more. */
  public double psiInTable() {
    return Math.min(Unit.PSI.fromSi(pressure), PUMPER_OUTLET.last());
  }

  public double pumperFactor() {
    return pumper ? PUMPER_OUTLET.at(psiInTable()) : 1;
  }

  /** c·A·√(2p/ρ), which in US units is gpm = 29.8·c·d²·√psi. */
  public double flow() {
    return pumperFactor()
        * coefficient
        * Math.sqrt(pressure / Water.velocityHead(Water.area(bore)));
  }
}
