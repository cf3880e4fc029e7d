package org.hoseplan.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoseplan.Fixtures;
import org.hoseplan.RandomPlan;
import org.hoseplan.Results;
import org.hoseplan.TypedOrders;
import org.junit.jupiter.api.Test;

/** What must be true of every plan, on seeded random ones. */
class OrdersHoldTest {
  private static Results solved(String yaml) {
    return Results.of(Fixtures.withoutAdvice(yaml));
  }

  @Test
  void theOrdersTypedIntoAScenarioHold() {
    Map<String, Integer> seen = new TreeMap<>();
    int ok = 0;
    int doubted = 0;
    for (int seed = 0; seed < 900; seed++) {
      String plan = RandomPlan.withLimiters(seed).text();
      Results results = solved(plan);
      if (!results.status().equals("ok")) {
        continue;
      }
      ok++;
      if (results.at("systems.0.unproven").toString().contains("as_laid")) {
        doubted++;
        continue;
      }
      for (String typed : TypedOrders.scenarios(plan, results)) {
        assertHolds(typed, plan);
      }
      Stream.of("relay", "divider", "tank:", "limiter")
          .filter(plan::contains)
          .forEach(kind -> seen.merge(kind, 1, Integer::sum));
    }
    assertThat(seen)
        .hasSize(4)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(20));
    assertThat(doubted).as("of %d", ok).isLessThan(ok / 20);
  }

  private static void assertHolds(String typed, String plan) {
    Results laid = solved(typed);
    assertThat(laid.status()).as("%s%nfrom%n%s", typed, plan).isNotEqualTo("infeasible");
    for (Object listed : (List<?>) laid.at("systems.0.checks")) {
      Map<?, ?> check = (Map<?, ?>) listed;
      if (check.get("passed").equals(false)) {
        double allowed =
            check.get("id").toString().matches(".*(cavitation|hose_rating)")
                ? 0
                : check.get("unit").equals("kPa") ? 10 : 0.01 * (Double) check.get("limit");
        assertThat(-(Double) check.get("margin"))
            .as("%s in%n%s%nfrom%n%s", check, typed, plan)
            .isLessThanOrEqualTo(allowed);
      }
    }
  }

  /** A seeded relay without its pumps' type, their pressure or its hose's rating. */
  private static String route(Random random) {
    return "hose: W75, min_inlet: 1.5 bar, mode: "
        + (random.nextInt(4) == 0 ? "open" : "closed")
        + ", route: [[0 m, 500 m], ["
        + random.nextInt(200, 600)
        + " m, "
        + random.nextInt(440, 560)
        + " m], ["
        + random.nextInt(700, 1500)
        + " m, "
        + random.nextInt(460, 580)
        + " m]]";
  }

  @Test
  void aRelayOfOneTypeAListAndAStockHaveOneVerdict() {
    Random random = new Random(2);
    Set<Object> verdicts = new TreeSet<>();
    for (int trial = 0; trial < 60; trial++) {
      String keys =
          ", "
              + route(random)
              + ", pressure: "
              + random.nextInt(6, 11)
              + " bar, max_pressure: "
              + random.nextInt(7, 16)
              + " bar";
      String end =
          "demand: "
              + 100 * random.nextInt(3, 10)
              + " l/min, pressure: "
              + random.nextInt(1, 7)
              + " bar";
      String rules = random.nextBoolean() ? "rules: {margin: 10 %}\n" : "";
      Results one = solved(rules + Fixtures.lay("relay: M16/8" + keys, end));
      verdicts.add(one.at("systems.0.verdict"));
      for (String other :
          List.of(
              Fixtures.lay("relay: " + Collections.nCopies(30, "M16/8") + keys, end),
              "stock: {pumps: {M16/8: 30}}\n" + Fixtures.lay("relay: stock" + keys, end))) {
        Results same = solved(rules + other);
        assertThat(same.at("systems.0.verdict"))
            .as(rules + other)
            .isEqualTo(one.at("systems.0.verdict"));
        assertThat(same.number("pumps.#")).as(rules + other).isEqualTo(one.number("pumps.#"));
      }
    }
    assertThat(verdicts).contains("pass", "infeasible");
  }

  @Test
  void twinLinesAndTwoParallelHosesHaveOneVerdict() {
    int compared = 0;
    for (int seed = 0; seed < 900; seed++) {
      RandomPlan plan = RandomPlan.withLimiters(seed);
      String twin = plan.text();
      Map<String, Object> hose =
          plan.steps().values().stream()
              .filter(step -> step.containsKey("lines"))
              .findFirst()
              .orElse(null);
      if (hose != null && !twin.matches("(?s).*(zeta|large-1938).*")) {
        hose.keySet().removeAll(Set.of("lines", "id"));
        List<Object> lines =
            List.of(List.of(new LinkedHashMap<>(hose)), List.of(new LinkedHashMap<>(hose)));
        hose.clear();
        hose.put("parallel", lines);
        assertThat(solved(plan.text()).at("systems.0.verdict"))
            .as(twin)
            .isEqualTo(solved(twin).at("systems.0.verdict"));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  private static double greatest(String route, int pumps, int pressure, int rating) {
    Results results =
        solved(
            "stock: {pumps: {M16/8: "
                + pumps
                + "}}\n"
                + Fixtures.lay(
                    "relay: stock, "
                        + route
                        + ", pressure: "
                        + pressure
                        + " bar, max_pressure: "
                        + rating
                        + " bar",
                    "demand: max, pressure: 3 bar"));
    return results.status().equals("ok") ? results.number("flow_lpm") : 0;
  }

  @Test
  void allowingMoreNeverGivesLess() {
    Random random = new Random(3);
    int flowing = 0;
    for (int trial = 0; trial < 40; trial++) {
      String route = route(random);
      int pumps = random.nextInt(2, 5);
      int pressure = random.nextInt(6, 12);
      int rating = random.nextInt(7, 15);
      double flow = greatest(route, pumps, pressure, rating);
      flowing += flow > 0 ? 1 : 0;
      // A flow is taken down in steps of 0.5 % until its orders hold.
      assertThat(
              List.of(
                  greatest(route, pumps + 1, pressure, rating),
                  greatest(route, pumps, pressure + 2, rating),
                  greatest(route, pumps, pressure, rating + 2)))
          .as("%d pumps at %d bar, rated %d: %s gave %f", pumps, pressure, rating, route, flow)
          .allMatch(more -> more >= 0.99 * flow);
    }
    assertThat(flowing).isGreaterThan(20);
  }
}
