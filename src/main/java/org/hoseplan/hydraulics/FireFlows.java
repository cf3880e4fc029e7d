package org.hoseplan.hydraulics;

import org.hoseplan.units.Unit;

/** Named formulas for the water that a building requires, in SI. */
public final class FireFlows {
  private FireFlows() {}

  /** National Fire Academy: gpm = ft² / 3 · share involved · floors, plus 25 % per exposure. */
  public static double nationalFireAcademy(
      double floorArea, double involved, int floors, int exposures) {
    return Unit.GPM.toSi(
        Unit.FT2.fromSi(floorArea) / 3 * involved * floors * (1 + 0.25 * exposures));
  }

  /** Iowa: gpm = ft³ / 100. */
  public static double iowa(double volume) {
    return Unit.GPM.toSi(Unit.FT3.fromSi(volume) / 100);
  }

  /** NFPA 1142's least store: gal = ft³ / hazard class · construction number, with its floors. */
  public static double nfpa1142Volume(
      double volume, int hazardClass, double construction, boolean exposure) {
    double gallons = Unit.FT3.fromSi(volume) / hazardClass * construction * (exposure ? 1.5 : 1);
    return Unit.GALLON.toSi(Math.max(gallons, exposure ? 3000 : 2000));
  }

  /** Dz.U. 2009 nr 124 poz. 1030, § 5: 10 l/s up to 5000 m³ and 1000 m², else 20 l/s. */
  public static double polishPublic(double volume, double floorArea) {
    return Unit.LPS.toSi(volume <= 5000 && floorArea <= 1000 ? 10 : 20);
  }

  /** The same rule's store in place of hydrants: 10 m³ for each l/s. */
  public static double polishStore(double flow) {
    return 10 * Unit.LPS.fromSi(flow);
  }

  /**
   * DVGW W 405: 48 m³/h for low housing with a small risk of spread, else 96; for denser building
   * and for industry, 96 with a small risk, else 192.
   */
  public static double w405(boolean lowHousing, boolean smallRisk) {
    return Unit.M3H.toSi((lowHousing ? 48 : 96) * (smallRisk ? 1 : 2));
  }
}
