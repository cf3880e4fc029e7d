package org.hoseplan.files.osm;

import java.util.Arrays;

/** The packed positions of nodes by their ids, in little memory. */
final class Points {
  /** In place of a position that is not kept. */
  static final long MISSING = Long.MIN_VALUE;

  private long[] ids = new long[1 << 12];
  private long[] positions = new long[ids.length];
  private int size;
  private boolean sorted = true;

  void add(long id, long position) {
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, size + size / 2);
      positions = Arrays.copyOf(positions, ids.length);
    }
    sorted &= size == 0 || id > ids[size - 1];
    ids[size] = id;
    positions[size++] = position;
  }

  int size() {
    return size;
  }

  long get(long id) {
    if (!sorted) {
      sort();
    }
    int at =
        size == 0 || id < ids[0] || id > ids[size - 1] ? -1 : Arrays.binarySearch(ids, 0, size, id);
    return at < 0 ? MISSING : positions[at];
  }

  private void sort() {
    long[] order = Arrays.copyOf(ids, ids.length);
    Arrays.sort(order, 0, size);
    long[] moved = new long[ids.length];
    for (int i = 0; i < size; i++) {
      moved[Arrays.binarySearch(order, 0, size, ids[i])] = positions[i];
    }
    ids = order;
    positions = moved;
    sorted = true;
  }
}
