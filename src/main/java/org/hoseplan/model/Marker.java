package org.hoseplan.model;

/** A junction (one point) or a parallel (two): a step that is no link of its own. */
public record Marker(String id, Kind kind, int from, int to, Gauges gauges) {}
