package org.hoseplan.hydraulics;

/** A printed table, read linearly between its points. Outside them it holds its end values. */
public final class Lookup {
  private final double[] xs;
  private final double[] ys;

  Lookup(double[] xs, double... ys) {
    this.xs = xs;
    this.ys = ys;
  }

  static double[] over(double... xs) {
    return xs;
  }

  public double first() {
    return xs[0];
  }

  public double last() {
    return xs[xs.length - 1];
  }

  public boolean covers(double x) {
    return x >= first() * (1 - 1e-6) && x <= last() * (1 + 1e-6);
  }

  public double at(double x) {
    int i = 0;
    while (i < xs.length - 2 && x > xs[i + 1]) {
      i++;
    }
    double share = Math.max(0, Math.min(1, (x - xs[i]) / (xs[i + 1] - xs[i])));
    return ys[i] + share * (ys[i + 1] - ys[i]);
  }
}
