package org.hoseplan.files.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** Joins the ways of a relation end to end. */
final class Rings {
  /**
   * A way.
   *
   * @param from and {@code to} are the ids of its end nodes, which may lie beyond what is kept
   */
  @SuppressWarnings("ArrayRecordComponent") // Two pieces are alike only if they are the same.
  record Piece(long from, long to, long[] points) {}

  private Rings() {}

  /** An outline that goes on beyond what is kept is closed by a straight line. */
  static List<long[]> of(List<Piece> pieces) {
    Map<Long, List<Piece>> byEnd = new HashMap<>();
    pieces.forEach(
        piece ->
            LongStream.of(piece.from, piece.to)
                .forEach(end -> byEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(piece)));
    Set<Piece> left = new LinkedHashSet<>();
    // Loose ends first, so that an open outline is followed from its start.
    pieces.stream()
        .filter(
            piece ->
                byEnd.getOrDefault(piece.from, List.of()).size() == 1
                    || byEnd.getOrDefault(piece.to, List.of()).size() == 1)
        .forEach(left::add);
    left.addAll(pieces);
    List<long[]> rings = new ArrayList<>();
    while (!left.isEmpty()) {
      LongStream.Builder ring = LongStream.builder();
      Piece piece = left.iterator().next();
      long at = byEnd.getOrDefault(piece.to, List.of()).size() == 1 ? piece.to : piece.from;
      while (piece != null) {
        left.remove(piece);
        boolean onwards = piece.from == at;
        for (int i = 0; i < piece.points.length; i++) {
          ring.add(piece.points[onwards ? i : piece.points.length - 1 - i]);
        }
        at = onwards ? piece.to : piece.from;
        piece =
            byEnd.getOrDefault(at, List.of()).stream()
                .filter(left::contains)
                .findFirst()
                .orElse(null);
      }
      rings.add(ring.build().toArray());
    }
    return rings;
  }
}
