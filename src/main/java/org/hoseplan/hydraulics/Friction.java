package org.hoseplan.hydraulics;

import java.util.ArrayList;
import java.util.List;

/** Friction in one line of a given bore, as Pa for each metre of length. */
public sealed interface Friction extends LossLaw {
  /** coefficient · Q^exponent. Every law with a constant λ is one of these. */
  record Power(double coefficient, double exponent) implements Friction {
    @Override
    public Loss forward(double flow) {
      return Loss.power(coefficient, exponent, flow);
    }
  }

  /** Darcy–Weisbach with Weisbach's λ = a + b/√v. */
  record Weisbach(double diameter, double a, double b) implements Friction {
    @Override
    public Loss forward(double flow) {
      return Loss.power(squareTerm(), 2, flow).plus(Loss.power(rootTerm(), 1.5, flow));
    }

    /** The coefficient of Q². */
    public double squareTerm() {
      return FrictionLaws.constant(a, diameter).coefficient();
    }

    /** The coefficient of Q^1.5. */
    public double rootTerm() {
      return FrictionLaws.constant(b * Math.sqrt(Water.area(diameter)), diameter).coefficient();
    }
  }

  /** Colebrook–White from Re 4000, 64/Re up to Re 2000, and λ linear in Re between them. */
  record Colebrook(double diameter, double roughness, double viscosity) implements Friction {
    public static final double LAMINAR = 2000;
    public static final double TURBULENT = 4000;

    public double reynolds(double flow) {
      return flow * diameter / (Water.area(diameter) * viscosity);
    }

    @Override
    public Loss forward(double flow) {
      double re = reynolds(flow);
      double lambda;
      double growth; // d ln λ / d ln Re
      if (re <= LAMINAR) {
        lambda = 64 / re;
        growth = -1;
      } else if (re < TURBULENT) {
        double rate = (turbulentLambda(TURBULENT) - 64 / LAMINAR) / (TURBULENT - LAMINAR);
        lambda = 64 / LAMINAR + rate * (re - LAMINAR);
        growth = rate * re / lambda;
      } else {
        lambda = turbulentLambda(re);
        double c =
            2
                / Math.log(10)
                * 2.51
                / re
                / (roughness / (3.7 * diameter) + 2.51 / (re * Math.sqrt(lambda)));
        growth = -2 * c / (1 + c);
      }
      double value = FrictionLaws.constant(lambda, diameter).coefficient() * flow * flow;
      return new Loss(value, (2 + growth) * value / flow);
    }

    public double turbulentLambda(double re) {
      double x = 7; // 1/√λ
      for (int i = 0; i < 50; i++) {
        double before = x;
        x = -2 * Math.log10(roughness / (3.7 * diameter) + 2.51 * x / re);
        if (Math.abs(x - before) < 1e-14) {
          break;
        }
      }
      return 1 / (x * x);
    }
  }

  /**
   * Measured losses, linear in Q² between them.
   *
   * @param lastMeasured the greatest flow in the table; the square law carries on from there
   * @param trustedTo above this flow the table falls below the square law, or infinity
   */
  record Tabulated(FlowCurve perMetre, double lastMeasured, double trustedTo) implements Friction {
    @Override
    public Loss forward(double flow) {
      return perMetre.at(flow);
    }

    /** The table up to the last trusted flow, and the square law from there. */
    public Tabulated trustedOnly() {
      List<FlowPoint> points =
          new ArrayList<>(
              perMetre.points().stream()
                  .filter(point -> point.flow() < trustedTo * (1 - 1e-9))
                  .toList());
      points.add(new FlowPoint(trustedTo, perMetre.at(trustedTo).value()));
      return new Tabulated(FlowCurve.ofLosses(points), trustedTo, Double.POSITIVE_INFINITY);
    }

    /** The loss per metre by the square law from the last trusted flow. */
    public double squareLawAt(double flow) {
      return perMetre.at(trustedTo).value() * flow * flow / (trustedTo * trustedTo);
    }
  }

  /** Another law's losses times a factor. */
  record Scaled(Friction law, double factor) implements Friction {
    @Override
    public Loss forward(double flow) {
      return law.forward(flow).times(factor);
    }
  }
}
