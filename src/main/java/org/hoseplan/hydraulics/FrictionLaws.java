package org.hoseplan.hydraulics;

import java.util.List;
import org.hoseplan.units.Unit;

/** The friction laws of the fire services, each brought to Pa per metre against m³/s. */
public final class FrictionLaws {
  /** Dupuit's λ for hose. */
  public static final double DUPUIT = 0.03025;

  private FrictionLaws() {}

  /** Darcy–Weisbach: Δp = λ·(L/d)·ρv²/2. */
  public static Friction.Power constant(double lambda, double diameter) {
    return square(lambda / diameter * Water.velocityHead(Water.area(diameter)));
  }

  /** Darcy's λ = (0.01989 + 0.0005078/d)·σ; σ is 1.1 for lined hose and 2.2 for canvas. */
  public static double darcyLambda(double sigma, double diameter) {
    return (0.01989 + 0.0005078 / diameter) * sigma;
  }

  /** Prandtl–Nikuradse, fully rough flow: 1/√λ = −2·log(k / 3.71d). */
  public static double nikuradseLambda(double roughness, double diameter) {
    return Math.pow(-2 * Math.log10(roughness / (3.71 * diameter)), -2);
  }

  /** Hazen–Williams: h = 10.667·L·Q^1.852 / (C^1.852·d^4.871). */
  public static Friction.Power hazenWilliams(double c, double diameter) {
    return new Friction.Power(
        Water.WEIGHT * 10.667 / (Math.pow(c, 1.852) * Math.pow(diameter, 4.871)), 1.852);
  }

  /** psi = C·(gpm/100)²·(ft/100). */
  public static Friction.Power us(double c) {
    return point(new FlowPoint(Unit.GPM.toSi(100), Unit.PSI.toSi(c)), Unit.FOOT.toSi(100));
  }

  /** kPa = c·(l/min / 100)²·(m / 100). */
  public static Friction.Power metric(double c) {
    return point(new FlowPoint(Unit.LPM.toSi(100), Unit.KPA.toSi(c)), 100);
  }

  /** bar = 9000·f·m·(l/min)² / mm⁵, with f as Fanning's factor. */
  public static Friction.Power uk(double f, double diameter) {
    return point(
        new FlowPoint(
            Unit.LPM.toSi(1), Unit.BAR.toSi(9000 * f / Math.pow(Unit.MM.fromSi(diameter), 5))),
        1);
  }

  /** Metres of head = S·(l/s)² for each {@code per} of length. */
  public static Friction.Power resistance(double s, double per) {
    return point(new FlowPoint(Unit.LPS.toSi(1), s * Water.WEIGHT), per);
  }

  /** The square law through one loss measured over {@code per} of length. */
  public static Friction.Power point(FlowPoint measured, double per) {
    return square(measured.resistance() / per);
  }

  /** Losses measured over {@code per} of length, in order of flow. */
  public static Friction.Tabulated table(List<FlowPoint> measured, double per, double trustedTo) {
    List<FlowPoint> perMetre =
        measured.stream().map(p -> new FlowPoint(p.flow(), p.pressure() / per)).toList();
    return new Friction.Tabulated(
        FlowCurve.ofLosses(perMetre), measured.get(measured.size() - 1).flow(), trustedTo);
  }

  private static Friction.Power square(double coefficient) {
    return new Friction.Power(coefficient, 2);
  }
}
