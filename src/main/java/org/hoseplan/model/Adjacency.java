package org.hoseplan.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** JoinedPoints the links of a graph by the point at one of their ends. */
public final class Adjacency {
  private Adjacency() {}

  /** For each point, the links whose {@code end} is there, in order. */
  public static int[][] of(int points, int links, IntUnaryOperator end) {
    int[] counts = new int[points];
    for (int link = 0; link < links; link++) {
      if (end.applyAsInt(link) != Link.OUTSIDE) {
        counts[end.applyAsInt(link)]++;
      }
    }
    int[][] groups = new int[points][];
    Arrays.setAll(groups, point -> new int[counts[point]]);
    for (int link = links - 1; link >= 0; link--) {
      int point = end.applyAsInt(link);
      if (point != Link.OUTSIDE) {
        groups[point][--counts[point]] = link;
      }
    }
    return groups;
  }
}
