package org.hoseplan.supply;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hoseplan.Fixtures;
import org.hoseplan.ShuttleSimulation;
import org.hoseplan.assessment.verdict.Findings;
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
          new ShuttleSimulation(
              Collections.nCopies(count, (double) load), 1.5 * km, 2000, 1, dumpRate, points, tank);
      if (Fixtures.withoutAdvice(yaml).systems().get(0).status() == Status.OK) {
        passed++;
        assertThat(day.met(draw)).as(yaml).isGreaterThan(0.998);
      } else {
        assertThat(day.met(1.2 * draw)).as(yaml).isLessThan(0.998);
      }
    }
    assertThat(passed).isBetween(60, 240);
  }

  private static String mixed(
      List<Double> loads, int km, int fillPoints, int dumpPoints, int tank, String draw) {
    return Fixtures.lay(
        "source: shuttle, distance: %d km, speed: 40 km/h, fill_rate: 2000 l/min, dump_rate: 3000 l/min, fill_points: %d, dump_points: %d, tankers: %s"
            .formatted(
                km,
                fillPoints,
                dumpPoints,
                loads.stream().map(load -> "{volume: " + load + " l}").toList()),
        "tank: custom, volume: " + tank + " l",
        "pump: custom",
        "demand: " + draw);
  }

  /** The small one follows the large one, whose cycle is 6 + 6 + 4 minutes. */
  @Test
  void aSmallTankerMakesNoMoreTripsThanTheLargeOneThatItWaitsFor() {
    Fixtures.results(mixed(List.of(12_000.0, 2000.0), 2, 1, 1, 12_000, "900 l/min"))
        .has("shuttles.0.flow_lpm", 12_000 / 16.0 + 2000 / (6 + 1 + 2 / 3.0))
        .has("shuttles.0.sustained_lpm", 14_000 / 16.0)
        .fails("S1/shuttle_flow");
  }

  /**
   * Filling takes 4 minutes and driving 6, so two more tankers keep one at the tank all the time.
   */
  @Test
  void aMarginCanBeMetThroughASmallTank() {
    Fixtures.results(
            "rules: {margin: 10 %}\n"
                + mixed(List.of(8000.0, 8000.0, 8000.0), 2, 1, 1, 500, "800 l/min"))
        .passes();
  }

  @Test
  void unlikeTankersPassWithThePointsThatTheyAreSaidToNeed() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      List<Double> loads = random.ints(4, 1, 15).mapToObj(each -> 1000.0 * each).toList();
      Findings most =
          Fixtures.withoutAdvice(mixed(loads, 2, 3, 3, 8000, "max, pressure: 5 bar"))
              .systems()
              .get(0)
              .findings();
      ShuttlePlan plan = most.shuttles().get(0);
      String draw = Math.round(plan.drawn() * 600_000) / 10.0 + " l/min";
      assertThat(plan.tankersNeeded()).isLessThanOrEqualTo(4);
      Fixtures.results(mixed(loads, 2, plan.fillPointsNeeded(), 3, 8000, draw)).passes();
      Fixtures.results(mixed(loads, 2, 3, plan.dumpPointsNeeded(), 8000, draw)).passes();
    }
  }

  @Test
  void unlikeTankersThatPassNeverRunDryInAnyOrder() {
    Random random = new Random(2);
    int passed = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<Double> loads = new ArrayList<>();
      random.ints(random.nextInt(2, 6), 2, 19).forEach(each -> loads.add(1000.0 * each));
      int km = random.nextInt(1, 6);
      int fillPoints = random.nextInt(1, 3);
      int dumpPoints = random.nextInt(1, 3);
      int tank = 1000 * random.nextInt(2, 15);
      // The greatest draw that passes is the hardest on the tank.
      int draw = 0;
      for (int step = 2048; step >= 16; step /= 2) {
        String yaml = mixed(loads, km, fillPoints, dumpPoints, tank, (draw + step) + " l/min");
        draw += Fixtures.withoutAdvice(yaml).systems().get(0).status() == Status.OK ? step : 0;
      }
      if (draw > 0) {
        passed++;
        ShuttleSimulation day =
            new ShuttleSimulation(loads, 1.5 * km, 2000, fillPoints, 3000, dumpPoints, tank);
        assertThat(day.met(draw)).as("%s at %d l/min", day, draw).isGreaterThan(0.998);
      }
    }
    assertThat(passed).isGreaterThan(50);
  }
}
