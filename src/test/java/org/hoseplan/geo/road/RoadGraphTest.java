package org.hoseplan.geo.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hoseplan.Land;
import org.hoseplan.geo.Extent;
import org.hoseplan.geo.Position;

/** Shortest walks against Floyd and Warshall's method, on random streets. */
class RoadGraphTest {
  private static final int SIDE = 5;

  @Property(tries = 150, seed = "16")
  void aWalkIsTheShortestFromTheNearestPointOfAWay(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Position> points =
        new ArrayList<>(
            IntStream.range(0, SIDE * SIDE)
                .mapToObj(
                    n ->
                        Position.unpack(
                            Land.at(
                                    200 * (n % SIDE) + random.nextInt(60),
                                    200 * (n / SIDE) + random.nextInt(60))
                                .packed()))
                .toList());
    // Every row is a street, the first column joins them, and other columns do so in part.
    List<int[]> streets = new ArrayList<>();
    for (int line = 0; line < SIDE; line++) {
      int at = line;
      streets.add(IntStream.range(0, SIDE).map(n -> at * SIDE + n).toArray());
      int from = line == 0 ? 0 : random.nextInt(SIDE - 1);
      streets.add(
          IntStream.range(from, line == 0 ? SIDE : random.nextInt(from + 2, SIDE + 1))
              .map(n -> n * SIDE + at)
              .toArray());
    }
    List<Feature> ways =
        streets.stream()
            .map(
                street ->
                    Feature.of(
                        Feature.Type.STREET,
                        Feature.Level.GROUND,
                        "",
                        Arrays.stream(street).mapToLong(n -> points.get(n).packed()).toArray()))
            .toList();
    List<int[]> segments =
        new ArrayList<>(
            streets.stream()
                .flatMap(
                    street ->
                        IntStream.range(1, street.length)
                            .mapToObj(n -> new int[] {street[n - 1], street[n]}))
                .toList());
    for (int end = 0; end < 2; end++) {
      int[] cut = segments.remove(random.nextInt(segments.size()));
      points.add(points.get(cut[0]).towards(points.get(cut[1]), random.nextDouble(0.1, 0.9)));
      segments.addAll(
          List.of(new int[] {cut[0], points.size() - 1}, new int[] {points.size() - 1, cut[1]}));
    }
    double[][] apart = new double[points.size()][points.size()];
    Arrays.stream(apart).forEach(row -> Arrays.fill(row, 1e9));
    for (int[] segment : segments) {
      apart[segment[0]][segment[1]] = points.get(segment[0]).to(points.get(segment[1]));
      apart[segment[1]][segment[0]] = apart[segment[0]][segment[1]];
    }
    for (int via = 0; via < apart.length; via++) {
      for (double[] from : apart) {
        for (int to = 0; to < apart.length; to++) {
          from[to] = Math.min(from[to], from[via] + apart[via][to]);
        }
      }
    }
    Walk walk =
        new RoadGraph(ways, Extent.of(points).grown(10), Ways.DRIVABLE)
            .walk(points.get(SIDE * SIDE), points.get(SIDE * SIDE + 1), Double.POSITIVE_INFINITY)
            .orElseThrow();
    assertThat(walk.length()).isCloseTo(apart[SIDE * SIDE][SIDE * SIDE + 1], within(0.1));
  }
}
