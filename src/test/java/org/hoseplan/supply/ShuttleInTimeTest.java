package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.hoseplan.Fixtures;
import org.hoseplan.ShuttleSimulation;
import org.hoseplan.assessment.verdict.Status;
import org.junit.jupiter.api.Test;

/** A shuttle's verdict against a plain simulation in time. */
class ShuttleInTimeTest {
  @Test
  void aShuttleThatPassesNeverRunsDryAndOneThatFailsHasLittleToSpare() {
    Random random = new Random(1);
    int passed = 0;
    for (int trial = 0; trial < 300; trial++) {
      int count = random.nextInt(1, 6);
      int load = 1000 * random.nextInt(2, 13);
      int km = random.nextInt(1, 6);
      int dumpRate = 500 * random.nextInt(2, 9);
      int points = random.nextInt(1, 3);
      int tank = List.of(10, 1000, 3000, 6000, 12_000).get(random.nextInt(5));
      int draw = 100 * random.nextInt(1, 15);
      String yaml =
          Fixtures.lay(
              "source: shuttle, distance: "
                  + km
                  + " km, speed: 40 km/h, fill_rate: 2000 l/min, dump_rate: "
                  + dumpRate
                  + " l/min, dump_points: "
                  + points
                  + ", tankers: [{volume: "
                  + load
                  + " l, count: "
                  + count
                  + "}]",
              "tank: custom, volume: " + tank + " l",
              "pump: custom",
              "demand: " + draw + " l/min");
      ShuttleSimulation day =
          new ShuttleSimulation(count, load, 1.5 * km, 2000, dumpRate, points, tank);
      if (Fixtures.withoutAdvice(yaml).systems().get(0).status() == Status.OK) {
        passed++;
        assertThat(day.met(draw)).as(yaml).isGreaterThan(0.998);
      } else {
        assertThat(day.met(1.2 * draw)).as(yaml).isLessThan(0.998);
      }
    }
    assertThat(passed).isBetween(60, 240);
  }
}
