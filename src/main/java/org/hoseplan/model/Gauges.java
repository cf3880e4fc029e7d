package org.hoseplan.model;

/** What an inspector measured at a step; NaN where nothing was. */
public record Gauges(double inlet, double outlet, double flow) {
  public static final Gauges NONE = new Gauges(Double.NaN, Double.NaN, Double.NaN);
}
