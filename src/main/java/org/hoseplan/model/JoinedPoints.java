package org.hoseplan.model;

import java.util.Arrays;

/** Disjoint sets of points that can be joined. */
public final class JoinedPoints {
  private int[] parent = new int[8];
  private int size;

  public JoinedPoints(int points) {
    while (size < points) {
      add();
    }
  }

  /** Adds a point in a group of its own. */
  public int add() {
    if (size == parent.length) {
      parent = Arrays.copyOf(parent, 2 * size);
    }
    parent[size] = size;
    return size++;
  }

  public int size() {
    return size;
  }

  /** The lowest point of this point's group. */
  public int find(int point) {
    int at = point;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }
}
