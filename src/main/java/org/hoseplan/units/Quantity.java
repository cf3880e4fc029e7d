package org.hoseplan.units;

/** A figure in SI that knows how it is to be printed. */
public record Quantity(double si, Measure measure) {}
