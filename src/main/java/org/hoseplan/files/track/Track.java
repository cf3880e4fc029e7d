package org.hoseplan.files.track;

import java.util.List;

/** One track, route or line of a file: its name, if any, and its stretches in order. */
public record Track(String name, List<List<Fix>> segments) {}
