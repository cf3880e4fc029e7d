package org.hoseplan.geo;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of the earth, made of patches about 2 km wide that are the same for everybody. */
public record Patches(Set<Long> keys) {
  public static final Patches NONE = new Patches(Set.of());

  /** A patch's sides, in the steps of a packed position. */
  private static final int TALL = 200_000;

  private static final int WIDE = 300_000;

  private static int row(double latitude) {
    return (int) Math.floor(latitude * Position.PER_DEGREE / TALL);
  }

  private static int column(double longitude) {
    return (int) Math.floor(longitude * Position.PER_DEGREE / WIDE);
  }

  /** The box of the whole patches that cover another. */
  public static Extent whole(Extent box) {
    return new Extent(
        row(box.south()) * (double) TALL / Position.PER_DEGREE,
        column(box.west()) * (double) WIDE / Position.PER_DEGREE,
        ((row(box.north()) + 1.0) * TALL - 1) / Position.PER_DEGREE,
        ((column(box.east()) + 1.0) * WIDE - 1) / Position.PER_DEGREE);
  }

  public static Patches covering(Collection<Extent> boxes) {
    Set<Long> keys = new HashSet<>();
    for (Extent box : boxes) {
      for (int row = row(box.south()); row <= row(box.north()); row++) {
        for (int column = column(box.west()); column <= column(box.east()); column++) {
          keys.add(key(row, column));
        }
      }
    }
    return new Patches(keys);
  }

  private static long key(int row, int column) {
    return row * 100_003L + column;
  }

  /** The patch of a packed position. */
  public static long of(long packed) {
    return key(Math.floorDiv((int) (packed >> 32), TALL), Math.floorDiv((int) packed, WIDE));
  }

  public boolean holds(Patches other) {
    return keys.containsAll(other.keys);
  }

  public Patches with(Patches other) {
    return new Patches(
        Stream.concat(keys.stream(), other.keys.stream()).collect(Collectors.toSet()));
  }
}
